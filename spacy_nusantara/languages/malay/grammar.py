"""Malay word formation: what differs from Indonesian. `morphology/grammar.py` explains the columns."""

from dataclasses import replace

from ...morphology.grammar import NOUN, VERB, Affix, Form, Shape, Slot
from ..indonesian.grammar import GRAMMAR as INDONESIAN
from ..indonesian.grammar import V

#: The affixes of Jakarta speech. Malay's own bare nasal has fewer forms.
FOREIGN_TO_MALAY = {"N-", "-in"}

# fmt: off
PREFIXES = (
    Affix("juru-"),
    Affix("N-",
        Form("m",     f"p{V}",          "mancing < pancing", replaces="p"),
        Form("m",     "fik",            "mikir < fikir", replaces="f"),
        Form("n",     f"t{V}",          "nangis < tangis", replaces="t"),
        Form("ny",    f"s{V}",          "nyesal < sesal", replaces="s"),
        Form("ng",    V,                "ngaku < aku"),
        Form("ng",    f"k{V}",          "ngutuk < kutuk", replaces="k"),
    ),
)

#: More forms of the Indonesian affixes.
FORMS = {
    "meN-": (Form("mem", "fik|fah", "memikirkan < fikir, memahami < faham", replaces="f"),
             Form("meng", "z", "mengzahirkan < zahir", rarity=2)),
    "peN-": (Form("pem", "fik|fah", "pemikiran < fikir", replaces="f"),),
    # Speech drops the r of these, and chat follows it.
    "ber-": (Form("be", "[bghlmnw]", "belakon < lakon", rarity=1.5, informal=True),),
    "ter-": (Form("te", "[^aeiour]", "tebaik < baik", rarity=1.5, informal=True),),
    "Ce-":  (Form("ke", "k", "kekunci < kunci, kekacang < kacang", rarity=0.5),),
    "-nya": (Form("nye", "", "rumahnye < rumah", rarity=0.5, informal=True),),
    "-lah": (Form("la", "[a-z]{5}", "janganla < jangan", rarity=1, informal=True),),
}

SHAPES = (
    Shape("juru-",         "∅",            NOUN,  "jurumasak < masak", rarity=2),
    Shape("ke- juru-",     "-an",          NOUN,  "kejurumasakan < masak", rarity=2),
    Shape("ke-",           "-wan+-an",     NOUN,  "keteoriwanan < teori", rarity=2),
    Shape("ke-",           "-kan",         VERB,  "ketepikan < tepi, keluarkan < luar", rarity=0.5),
    Shape("se-",           "-kan -i",      VERB,  "setujui < tuju", rarity=1.5),
    Shape("meN- per- se-", "-i",           VERB,  "mempersetujui < tuju"),
    Shape("di- per- se-",  "-kan -i",      VERB,  "dipersetujui < tuju"),
    Shape("ke- ber- se-",  "-an",          NOUN,  "kebersendirian < sendiri", rarity=1),
    # Malay coins nouns by copying the first consonant.
    Shape("Ce-",           "∅",            NOUN,  "cecair < cair, bebola < bola, tetingkap < tingkap", rarity=0.5),
    Shape("N-",            "∅",            VERB,  "nonton < tonton", informal=True),
    Shape("N-",            "-kan",         VERB,  "nyusahkan < susah", informal=True, rarity=1),
)

NEGATIONS = (
    Affix("tidak",    Form("x", example="xsedap < tidak sedap"), *map(Form, "tk tdk tidak".split())),
    Affix("tak",      Form("tak", example="taknak < tak nak", rarity=0.5),
                      Form("ta", example="tasabar < tak sabar", rarity=2)),
    Affix("belum",    *map(Form, "belum belom blum blom blm".split())),
    Affix("bukan",    *map(Form, "bukan bkn".split())),
    Affix("jangan",   *map(Form, "jangan jgn".split())),
    Affix("kurang",   Form("kurang")),
)
# fmt: on


def _in_malay(affixes: tuple[Affix, ...]) -> tuple[Affix, ...]:
    return tuple(
        Affix(a.name, *a.forms, *FORMS.get(a.name, ()), *a.features)
        for a in affixes
        if _is_used(a.name)
    )


def _is_used(affixes: str) -> bool:
    return FOREIGN_TO_MALAY.isdisjoint(affixes.split())


GRAMMAR = replace(
    INDONESIAN,
    prefixes=(*_in_malay(INDONESIAN.prefixes), *PREFIXES),
    suffixes=_in_malay(INDONESIAN.suffixes),
    clitics=tuple(Slot(s.name, *_in_malay(s.affixes), guess=s.guess) for s in INDONESIAN.clitics),
    shapes=(*SHAPES, *(s for s in INDONESIAN.shapes if _is_used(f"{s.prefixes} {s.suffixes}"))),
    negations=NEGATIONS,
    # A loan keeps its first letter under meN- (mentadbir), so that form is no misspelling.
    inflection=replace(INDONESIAN.inflection, standard={"N-": "meN-"}, prescribed=("-kan",)),
)
