"""Minangkabau word formation. `morphology/grammar.py` explains the columns."""

from ...morphology.grammar import (
    NOUN,
    OTHER,
    VERB,
    Affix,
    Feature,
    Form,
    Grammar,
    Inflection,
    Shape,
    Slot,
    Voice,
)
from ..indonesian_affixes import with_indonesian_affixes
from ..malayic import CLIPPED_NASAL, PLAUSIBLE_ROOT, C, V, nasal_prefix
from .features import ADJECTIVES, NOT_NOUNS, NUMERALS, WORD_FEATURES

# Of two forms that fit a root equally well, the first is used to build a word.
# fmt: off
PREFIXES = (
    nasal_prefix("maN-", "maambiak < ambiak, malompek < lompek, mambaco < baco, mamukua < pukua, "
                         "mancaliak < caliak, manulih < tulih, manyabuik < sabuik, "
                         "manggaleh < galeh, mangecek < kecek, menyukoi < suko",
                 Feature("Voice=Act", "mambaco")),
    nasal_prefix("paN-", "panggaleh < galeh, panulih < tulih, pambarasiahan < barasiah"),
    Affix("ba-",
        Form("ba",    "",       "baranang < ranang, baisi < isi"),
        Form("bar",   V,        "barubek < ubek", rarity=0.5),
        Form("bar",   C,        "barhasil < hasil", rarity=1),
        Form("be",    C,        "bekarajo < karajo", rarity=1.5),
        Form("bal",   "aja",    "pambalajaran < ajar"),
        Feature("Voice=Act",    "bajalan"),
    ),
    Affix("ta-",
        Form("ta",    "",       "takajuik < kajuik, taingek < ingek"),
        Form("tar",   V,        "tarutamo < utamo", rarity=0.5),
        Form("tar",   C,        "tarnyato < nyato", rarity=1),
        Form("te",    C,        "teraso < raso", rarity=1.5),
        Feature("Degree=Sup",   "tagadang, tabaiak", roots=ADJECTIVES),
        Feature("Voice=Pass",   "tabaok"),
    ),
    Affix("pa-",
        Form("pa",    "",       "pajalanan < jalan"),
        Form("par",   V,        "parubahan < ubah", rarity=0.5),
        Form("par",   C,        "parmainan < main", rarity=1),
        Form("pal",   "aja",    "palajaran < ajar"),
        Form("per",   "",       "mamperbaiki < baik", rarity=1),
        Form("pe",    C,        "pekarajoan < karajo", rarity=1),
    ),
    Affix("ka-",      Form("ka"), Form("ke", example="keduo < duo", rarity=0.5),
                      Feature("NumType=Ord", "katigo", roots=NUMERALS)),
    Affix("sa-",      Form("sa"), Form("se", example="sebalun < balun", rarity=0.5)),
    Affix("di-",      Feature("Voice=Pass", "dibaco")),
    Affix("si-"),
    CLIPPED_NASAL,
)


def _with_old_final(name: str, example: str) -> list[Form]:
    """Before a vowel, a root may get back the last consonant that it has lost or weakened."""
    return [
        Form("r" + name, "[iu]a", example, rarity=1),
        Form("l" + name, "[iu]a", rarity=1),
        Form("t" + name, "[au]ik", replaces="k", rarity=1),
        Form("p" + name, "uik", replaces="k", rarity=1),
        Form("s" + name, "uih", replaces="h", rarity=1),
    ]


SUFFIXES = (
    Affix("-an",      Form("an", example="tulihan < tulih"), *_with_old_final("an", "ukuaran < ukua")),
    # The causative is mostly -an too. Only the prefix tells the two apart.
    Affix("-kan",     Form("an", example="manjalehan < jaleh"),
                      Form("kan", example="marasokan < raso"),
                      Form("n", "[iu]a", "mangaluan < kalua", rarity=1.5)),
    Affix("-i",       Form("i", "[^a]", "manyamoi < samo"),
                      Form("i", "a", "manyukai < suka", rarity=1),  # many roots end in ai
                      *_with_old_final("i", "manakuiti < takuik")),
)

CLITICS = (
    Slot("possessive",
        Affix("-nyo", Form("nyo", example="namonyo < namo"),
                      Form("nya", example="rumahnya < rumah", rarity=0.5),
                      Form("yo", "n", "kawanyo < kawan", rarity=1.5, informal=True),
                      Feature("Number[psor]=Sing|Person[psor]=3", "rumahnyo")),
        Affix("-ku",  Form("ku", example="hatiku < hati", rarity=1),
                      Feature("Number[psor]=Sing|Person[psor]=1", "rumahku")),
        Affix("-mu",  Form("mu", example="dirimu < diri", rarity=1),
                      Feature("Number[psor]=Sing|Person[psor]=2", "rumahmu")),
        guess=True,
    ),
    Slot("particle",
        Affix("-lah", Form("lah", example="cubolah < cubo")),
        Affix("-kah", Form("kah", example="apokah < apo", rarity=0.5)),
        Affix("-pun", Form("pun", example="siapopun < siapo", rarity=0.5)),
    ),
)

SHAPES = (
    Shape("",              "-an",          NOUN,  "masakan < masak"),
    Shape("",              "-kan -i",      VERB,  "kecekkan < kecek, sukoi < suko", rarity=0.3),
    Shape("maN-",          "∅ -kan -i",    VERB,  "manangih < tangih, manggunoan < guno", guess=True),
    Shape("di-",           "∅ -kan -i",    VERB,  "diagiah < agiah, dikatoan < kato", guess=True),
    Shape("ba-",           "∅ -an -kan",   VERB,  "basuo < suo, balabiahan < labiah", guess=True),
    Shape("ta-",           "∅ -kan -i",    VERB,  "tagalak < galak, talupoan < lupo", guess=True),
    Shape("paN-",          "∅",            NOUN,  "pambali < bali"),
    Shape("paN-",          "-an",          NOUN,  "panarimoan < tarimo", guess=True),
    Shape("pa-",           "-an",          NOUN,  "patanyoan < tanyo", guess=True),
    Shape("pa-",           "∅ -kan -i",    VERB,  "patunjuak < tunjuak, palamo < lamo", rarity=0.5),
    Shape("ka-",           "-an",          NOUN,  "kabiasoan < biaso", guess=True),
    Shape("ka-",           "∅",            OTHER, "katigo < tigo", rarity=0.5),
    Shape("ka-",           "-i",           VERB,  "katahui < tahu", rarity=2),
    Shape("sa-",           "∅ -an",        OTHER, "sagadang < gadang, saharian < hari"),

    Shape("maN- pa-",      "∅ -kan -i",    VERB,  "mampacaliakan < caliak", guess=True),
    Shape("di- pa-",       "∅ -kan -i",    VERB,  "dipagunoan < guno", guess=True),
    Shape("ta- pa-",       "∅ -kan -i",    VERB,  "tapacaliak < caliak", rarity=0.5),
    Shape("ba- pa-",       "∅ -an",        VERB,  "baparasaan < rasa", rarity=0.5),
    Shape("ba- paN-",      "∅ -an",        VERB,  "bapandapek < dapek"),
    Shape("ba- ka-",       "∅ -an",        VERB,  "bakalabiahan < labiah"),
    Shape("ba- sa-",       "∅ -an",        VERB,  "basabalahan < balah", rarity=0.5),
    Shape("ba- si-",       "∅",            VERB,  "basipakak < pakak", rarity=0.5),
    Shape("maN- ka-",      "-kan -i",      VERB,  "mangatahui < tahu", rarity=0.5),
    Shape("di- ka-",       "-kan -i",      VERB,  "dikatangahan < tangah", rarity=0.5),
    Shape("maN- ba-",      "-kan",         VERB,  "mambalakukan < laku", rarity=1),
    Shape("di- ba-",       "-kan",         VERB,  "dibadayoan < dayo", rarity=1),
    Shape("maN- sa-",      "-kan -i",      VERB,  "manyaimbangkan < imbang", rarity=1),
    Shape("di- sa-",       "-kan -i",      VERB,  "disaimbangkan < imbang", rarity=1),
    Shape("ta- ka-",       "∅",            OTHER, "takamuko < muko", rarity=1),
    Shape("paN- ka-",      "-an",          NOUN,  "pangatahuan < tahu", rarity=0.5),
    Shape("paN- ba-",      "-an",          NOUN,  "pambadayoan < dayo", rarity=1),
    Shape("pa- sa-",       "∅ -an",        NOUN,  "pasaurangan < urang", rarity=1),
    Shape("ka- ba-",       "-an",          NOUN,  "kabasamoan < samo"),
    Shape("ka- ta-",       "-an",          NOUN,  "katalambekan < lambek"),
    Shape("ka- ter-",      "-an",          NOUN,  "katersediaan < sedia", rarity=1),
    Shape("ka- ber-",      "-an",          NOUN,  "keberhasilannyo < hasil", rarity=1),
    Shape("ka- paN-",      "-an",          NOUN,  "kapamimpinan < pimpin"),
    Shape("ka- sa-",       "-an",          NOUN,  "kasaimbangan < imbang", rarity=0.5),
    Shape("sa- paN-",      "∅ -an",        OTHER, "sapandapek < dapek", rarity=0.5),
    Shape("sa- pa-",       "∅ -an",        OTHER, "sapatigo < tigo", rarity=0.5),
    Shape("sa- sa-",       "∅",            OTHER, "sasaurang < urang", rarity=1),

    # Speech, and the preposition di written onto the next word.
    Shape("N-",            "∅ -kan -i",    VERB,  "nangih < tangih, ngecek < kecek", rarity=0.5, informal=True),
    Shape("di- paN-",      "-an",          OTHER, "dipangadilan < adil", rarity=2, informal=True),
    Shape("di- sa-",       "∅",            OTHER, "disapanjang < panjang", rarity=1.5, informal=True),
)

# Written onto the next word. A form with a rarity also starts other words.
NEGATIONS = (
    Affix("indak",  Form("indak", example="indakado < indak ado", rarity=0.5)),
    Affix("ndak",   Form("ndak", example="ndaklamak < ndak lamak", rarity=0.5)),
)

INFLECTION = Inflection(
    voices=(
        Voice("di-",   "maN-",  "∅ -kan -i",  "ditulih > manulih, diagiah > maagiah, dipasulik > mampasulik"),
    ),
    standard={"N-": "maN-"},
    prepositions=("di-", "ka-"),
    places=frozenset("""
        ateh bawah dalam lua muko balakang tangah sampiang siko situ sinan mano rumah kampuang pasa
        sakolah sakola kantua tampek antaro sakita dakek
    """.split()),
    not_nouns=NOT_NOUNS,
    features=WORD_FEATURES,
)

GRAMMAR = with_indonesian_affixes(
    Grammar(PREFIXES, SUFFIXES, SHAPES, CLITICS, plausible_root=PLAUSIBLE_ROOT, inflection=INFLECTION,
            negations=NEGATIONS)
)
# fmt: on
