"""Javanese word formation, ngoko and krama. `morphology/grammar.py` explains the columns."""

import re
from collections.abc import Sequence
from dataclasses import replace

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
from ..word_classes import words

V, C = "[aeiou]", "[^aeiou]"
ONE_SYLLABLE = f"{C}+{V}{C}*$"
LONGER = f"(?!{C}+{V}{C}+$)"
ONSETS = "b c d dh g j k l m n ng ny p r s t th w".split()

NUMERALS = words(
    "loro pindho telu papat lima enem pitu wolu sanga sepuluh kalih tiga sekawan gangsal"
)

# fmt: off
PREFIXES = (
    Affix("N-",
        Form("ng",    V,              "ngombe < ombe"),
        Form("m",     "w",            "maca < waca", replaces="w"),
        Form("ng",    "[glrwy]",      "nggambar < gambar, nglangi < langi"),
        Form("ng",    "k",            "ngirim < kirim", replaces="k"),
        Form("m",     "b",            "mbayar < bayar"),
        Form("m",     "p",            "mikir < pikir", replaces="p"),
        Form("n",     "[dj]",         "njaluk < jaluk, ndhelikake < dhelik"),
        Form("n",     "t[^h]",        "nulis < tulis", replaces="t"),
        Form("n",     "th",           "nuthuk < thuthuk", replaces="th", rarity=0.1),
        Form("ny",    "s",            "nyawang < sawang", replaces="s"),
        Form("ny",    "c",            "nyekel < cekel", replaces="c"),
        Form("n",     "c",            "nacad < cacad", replaces="c", rarity=1),
        Form("n",     "s",            "nusul < susul", replaces="s", rarity=1),
        Form("ng",    "h",            "ngindari < hindar, ngubungi < hubung", replaces="h", rarity=0.7),
        Form("nge",   ONE_SYLLABLE,   "ngetrapake < trap"),
        Form("nge",   "[lrw]",        "ngerasakake < rasa", rarity=0.1),
        Form("nge",   "[bcdghjnps]",  "ngebayangke < bayang, ngehindari < hindar", rarity=0.8, informal=True),
        Form("nga",   "[lrw]",        "ngawontenaken < wonten", rarity=1),
        Feature("Voice=Act", "nulis"),
    ),
    Affix("di-",      Form("di", example="diwaca < waca"), Form("dipun", example="dipuntampi < tampi"),
                      Feature("Voice=Pass", "diwaca")),
    Affix("tak-",     Form("tak", example="takjupuk < jupuk"), Form("dak", example="daktulis < tulis"),
                      Feature("Voice=Pass", "takjupuk")),
    Affix("kok-",     Form("kok", example="kokgawa < gawa"), Form("mbok", rarity=1),
                      Feature("Voice=Pass", "kokgawa")),
    Affix("ka-",
        Form("ka",    "",             "kapilih < pilih"),
        Form("ke",    "",             "kepungkur < pungkur"),
        Form("k",     f"{V}|[lr]",    "krasa < rasa, kelingan < eling", rarity=0.3),
        Form("ke",    "i",            "kelangan < ilang", replaces="i", rarity=0.3),
        Form("ko",    "u",            "kodanan < udan", replaces="u", rarity=0.3),
        Feature("NumType=Ord", "kapitu", roots=NUMERALS),
        Feature("Voice=Pass", "kapilih"),
    ),
    Affix("sa-",
        Form("sa",    "",             "sawise < wis"),
        Form("sak",   "",             "sakbanjure < banjur"),
        Form("se",    "",             "sewengi < wengi", rarity=0.3),
    ),
    Affix("pa-",      Form("pa"), Form("pe", rarity=0.3), Form("p", V, rarity=1.5)),
    # These are no longer put on new words, so before one syllable they are chance: picek.
    Affix("pi-",      Form("pi", LONGER)),
    Affix("pra-",     Form("pra", LONGER)),
    Affix("a-",       Feature("Voice=Act", "andadosaken")),
    Affix("ma-",
        Form("ma",    "",             "makarya < karya"),
        Form("me",    "",             "", rarity=0.5),
        # What is left of -um- at the start of a root.
        Form("m",     f"{V}|[lr]",    "mlaku < laku, munggah < unggah"),
        Feature("Voice=Act", "makarya"),
    ),
    Affix("kuma-"),
    Affix("kami-"),
    Affix("pari-"),
    # Partial reduplication copies the first consonant, of the root or of its nasal form.
    Affix("Ce-",      *(Form(onset + "e", onset) for onset in ONSETS),
                      *(Form(onset + "a", onset + "a", rarity=1) for onset in ONSETS)),
)

INFIXES = (
    Affix("-in-",     Form("in", C), Form("ing", V, "ingaran < aran", rarity=0.5),
                      Feature("Voice=Pass", "tinulis")),
    Affix("-um-",     Form("um", C), Form("em", C, rarity=1)),
)


def _fusing(name: str, after_consonant: str, after_vowel: str, example: str, rarity: float = 0,
            also: Sequence[Form] = ()) -> Affix:
    """A suffix before which a root's final u becomes o, and its final i becomes e."""
    return Affix(name,
        Form(after_consonant,    C if after_vowel[0] != "n" else "[^aeioun]", example, rarity=rarity),
        # An n before the suffix is rather its link than the root's: nekani is teka before tekan.
        *([Form(after_consonant, "n", rarity=rarity + 0.2)] if after_vowel[0] == "n" else []),
        Form(after_vowel,        V,       rarity=rarity),
        Form("o" + after_vowel,  "u",     replaces="u", rarity=rarity),
        Form("e" + after_vowel,  "i",     replaces="i", rarity=rarity),
        # Loans take either form whatever they end in: dijelaskake, rekomendasiake.
        *([Form(after_consonant[1:], "a", rarity=rarity + 1), Form(after_vowel, C, rarity=rarity + 0.5),
           Form(after_consonant, V, rarity=rarity + 1)] if after_consonant[:2] == "ak" else []),
        # A final n gives way to the k: takon, nakokake.
        *([Form(after_vowel, "n", replaces="n", rarity=rarity + 0.5)] if "k" in after_vowel else []),
        *also,
    )


def _with_o(suffix: Affix) -> Affix:
    """A suffix in a, also as it sounds: *jupukno*, *ngomongo*."""
    heard = (
        replace(form, text=re.sub("a(?=(?:na)?$)", "o", form.text), example="", rarity=form.rarity + 0.1)
        for form in suffix.forms
    )
    return Affix(suffix.name, *suffix.forms, *heard)


SUFFIXES = (
    _fusing("-i",     "i",    "ni",    "nyedhaki < cedhak, nukoni < tuku, nglaleni < lali",
            also=[Form("i", "[a-z]{4}a", "diwawancarai < wawancara", rarity=1),
                  Form("i", "[aeu]h", "ngewenei < weneh", replaces="h", rarity=1, informal=True)]),
    _fusing("-ake",   "ake",  "kake",  "ninggalake < tinggal, nukokake < tuku, nglalekake < lali, nakokake < takon",
            # Speech drops the last k.
            also=[Form("kae", "", "didhasarkae < dhasar", rarity=1), Form("okae", "u", "nglakokae < laku", replaces="u", rarity=1)]),
    _fusing("-aken",  "aken", "kaken", "ngginakaken < gina"),
    _fusing("-ke",    "ke",   "kke",   "dikabarke < kabar", 0.3,
            also=[Form("ke", "[iu]", "nyajike < saji", rarity=1), Form("eke", "i", "ndadeke < dadi", replaces="i", rarity=1),
                  Form("oke", "u", "nemoke < temu", replaces="u", rarity=1), Form("ke", "[ae]", "ngrameke < rame, ngerasake < rasa", rarity=0.6)]),
    _fusing("-ne",    "ne",   "kne",   "ngrungokne < rungu", 0.7),
    _with_o(_fusing("-na",  "na",  "kna",  "jupukna < jupuk, tukokna < tuku", 0.3)),
    _with_o(_fusing("-ana", "ana", "nana", "wenehana < weneh", 0.5)),
    _fusing("-ane",   "ane",  "nane",  "takjupukane < jupuk, taktukonane < tuku"),
    Affix("-an",
        Form("an",    "",       "tanduran < tandur"),
        Form("n",     "[aeo]",  "kekancan < kanca, kaprawiran < prawira", rarity=0.3),
        Form("on",    "u",      "temon < temu", replaces="u", rarity=0.3),
        Form("en",    "i",      "gladhen < gladhi", replaces="i", rarity=0.3),
        Form("yan",   "[ei]",   "gaweyan < gawe"),
        Form("eyan",  "i",      "kedadeyan < dadi", replaces="i"),
        Form("ean",   "i",      "", replaces="i"),
        Form("wan",   "[ou]",   "tujuwan < tuju"),
        Form("nan",   V,        "", rarity=1),
        Form("an",    "[ei]h",  "pilian < pilih", replaces="h", rarity=0.7, informal=True),
    ),
    Affix("-en",      Form("en", C, "jupuken < jupuk"), Form("nen", V, "gawanen < gawa")),
    _with_o(Affix("-a", Form("a", "", "arepa < arep"), Form("ya", "[ei]"), Form("wa", "[ou]"))),
)

CLITICS = (
    Slot("possessive",
        Affix("-e",    Form("e", "[^aeioun]", "omahe < omah"), Form("ne", V, "klambine < klambi"),
                       Form("e", "n", "dalane < dalan", rarity=0.2),  # isine is isi before isin
                       Form("e", V, "usahae < usaha", rarity=1), Form("ne", C, "contohne < contoh", rarity=1.2),
                       Form("e", "ah", "bocae < bocah", replaces="h", rarity=0.9, informal=True),
                       Form("nya", "", "katanya < kata", rarity=0.3),
                       Form("eh", C, "soaleh < soal", rarity=1.2, informal=True)),
        Affix("-ipun", Form("ipun", C, "akhiripun < akhir"), Form("nipun", V, "putranipun < putra")),
        Affix("-ku",   Form("ku", example="atiku < ati"),
                       Feature("Number[psor]=Sing|Person[psor]=1", "atiku")),
        Affix("-mu",   Form("mu", example="mbahmu < mbah"),
                       Feature("Number[psor]=Sing|Person[psor]=2", "mbahmu")),
        Affix("-ing",  Form("ing", C, "drajating < drajat", rarity=0.3), Form("ning", V, "sarupaning < rupa")),
        Affix("-ira",  Form("ira", C, rarity=1), Form("nira", V, rarity=0.5)),
        guess=True,
    ),
    Slot("particle",   Affix("-lah", Form("lah", example="wislah < wis", rarity=0.5))),
)

TRANSITIVE = "∅ -i -ake -aken -ke -ne"

SHAPES = (
    Shape("",             "-an",                       NOUN,  "dolanan < dolan", guess=True),
    Shape("",             "-i -ake -aken -ke -na -ana", VERB, "resiki < resik", rarity=0.5),
    Shape("",             "-en -a",                    VERB,  "wacanen < waca", rarity=1),
    Shape("N-",           TRANSITIVE,                  VERB,  "ngarani < aran", guess=True),
    Shape("N-",           "-na",                       VERB,  "ngerasakno < rasa, nukokna < tuku", guess=True),
    Shape("N-",           "-an -a -ana",               VERB,  "nggalengan < galeng, ngomongo < omong", rarity=1),
    Shape("di-",          TRANSITIVE,                  VERB,  "digunakake < guna", guess=True),
    Shape("di-",          "-na",                       VERB,  "ditukokna < tuku, diomongno < omong", guess=True),
    Shape("di-",          "-a -ana",                   VERB,  "diwenehana < weneh", rarity=0.5),
    Shape("tak-",         f"{TRANSITIVE} -na -ane",    VERB,  "taktibakake < tiba, taktukokne < tuku"),
    Shape("kok-",         f"{TRANSITIVE} -na",         VERB,  "koktukoni < tuku"),
    Shape("ka-",          "∅ -ake -aken -ke -na",      VERB,  "kasebut < sebut"),
    Shape("ka-",          "-an",                       NOUN,  "kabungahan < bungah", guess=True),
    Shape("ka-",          "-en",                       OTHER, "kedhuwuren < dhuwur", rarity=0.5),
    Shape("sa-",          "∅ -an",                     OTHER, "sadurunge < durung"),
    Shape("pa-",          "∅",                         NOUN,  "pakaryane < karya", rarity=0.5),
    Shape("pa-",          "-an",                       NOUN,  "pakurmatan < kurmat", guess=True),
    Shape("pa- N-",       "∅ -an",                     NOUN,  "panjaluke < jaluk, pamulangan < wulang", guess=True),
    Shape("pi-",          "∅ -an",                     NOUN,  "piwulang < wulang, pitakonane < takon"),
    Shape("pra-",         "∅ -an",                     NOUN,  "pratandha < tandha", rarity=0.5),
    Shape("a-",           "∅",                         VERB,  "arupa < rupa", rarity=0.5),
    Shape("ma-",          "∅ -i -ake -aken -an -a",    VERB,  "mlebu < lebu", rarity=0.3),
    Shape("kuma-",        "∅",                         OTHER, "kumawani < wani"),
    Shape("kami-",        "-an -en",                   OTHER, "kamigilan < gila", rarity=0.5),
    Shape("pari-",        "∅ -an",                     NOUN,  "paribasan < basa", rarity=0.5),
    Shape("Ce-",          "-an",                       NOUN,  "sesawangan < sawang"),
    Shape("Ce-",          "∅",                         OTHER, "tetuku < tuku", rarity=0.5),
    Shape("-in-",         "∅ -an -ake -aken",          VERB,  "tinulis < tulis", rarity=0.5),
    Shape("-um-",         "∅",                         VERB,  "lumaku < laku, gumantung < gantung", rarity=0.5),
    Shape("-um-",         "-an",                       OTHER, "dumadakan < dadak", rarity=1),

    Shape("Ce- N-",       "∅ -i -ake -aken",           VERB,  "nenandur < tandur, memuji < puji", rarity=0.3),
    Shape("N- Ce-",       "∅ -i -ake -aken",           VERB,  "ndedawa < dawa, mbebedhag < bedhag", rarity=0.3),
    Shape("di- Ce-",      "∅ -i -ake -aken",           VERB,  "dilelipur < lipur", rarity=1),
    Shape("pa- N- Ce-",   "∅",                         NOUN,  "panglelipur < lipur", rarity=1),
    Shape("a- Ce-",       "∅",                         VERB,  "adhedhasar < dhasar", rarity=0.5),
    Shape("a- N-",        TRANSITIVE,                  VERB,  "andadosaken < dados", rarity=0.3),
    Shape("ma- N-",       TRANSITIVE,                  VERB,  "mangerteni < ngerti", rarity=0.5),
    Shape("N- pi-",       "∅ -i -ake -aken",           VERB,  "migunakaken < guna", rarity=0.3),
    Shape("N- ka-",       "∅ -i -ake",                 VERB,  "ngelingake < eling", rarity=1.5),
    Shape("di- pi-",      "-i -ake -aken",             VERB,  "dipitulungi < tulung", rarity=0.5),
    Shape("N- pra-",      "∅ -i -ake -aken",           VERB,  "mratandhani < tandha", rarity=0.5),
    Shape("di- pra-",     "-i -ake -aken",             VERB,  "dipratandhani < tandha", rarity=0.5),
    Shape("di- ma-",      "-i -ake -aken",             VERB,  "dimangerteni < ngerti", rarity=1),
    Shape("ka- pi-",      "∅ -an",                     OTHER, "kapitulungan < tulung", rarity=0.5),
    Shape("sa- pa- N-",   "∅",                         OTHER, "sapandeleng < deleng", rarity=0.5),
    Shape("sa- pa-",      "∅ -an",                     OTHER, "sapatemon < temu", rarity=1),
    Shape("sa- N-",       "∅",                         OTHER, "sanjabane < jaba", rarity=0.5),

    Shape("per-",         "-an",                       NOUN,  "pertandhingan < tandhing", rarity=0.5),
    Shape("di- per-",     f"{TRANSITIVE} -na -kan",    VERB,  "diperjuangake < juang", rarity=0.5),
    Shape("N- per-",      f"{TRANSITIVE} -na",         VERB,  "mertahanke < tahan", rarity=0.5),
)

# Written onto the next word. A form with a rarity also starts other words.
NEGATIONS = (
    Affix("ora",     Form("ora", example="oraenak < ora enak", rarity=1),
                     Form("ra", "(?!sa)", "rangerti < ora ngerti", rarity=2)),
    Affix("gak",     Form("gak", example="gakenak < gak enak"),
                     Form("ga", "[aeiou]", "gaiso < gak isa", rarity=2)),
    Affix("mboten",  Form("mboten", example="mbotenwonten < mboten wonten")),
)

INFLECTION = Inflection(
    voices=(
        Voice("di-",   "N-",  f"{TRANSITIVE} -na", "diwaca > maca, dipuntampi > nampi"),
        Voice("tak-",  "N-",  TRANSITIVE,    "takjupuk > njupuk"),
        Voice("kok-",  "N-",  TRANSITIVE,    "koktukoni > nukoni"),
        Voice("ka-",   "N-",  "-ake -aken",  "kaginakaken > ngginakaken"),
    ),
    not_nouns=words("""
        adoh akeh alon apa apik ayu bareng beda bener cedhak cepet cilik dawa dhuwur dhewe eman enak
        endi esuk gedhe isuk kabeh kadhang kaya kira lagi larang liya lungguh mangan meneng mlaku murah
        ngendi padha pira pirang rame sapa sedela sedhela sethithik siji suwe teka tengah tenan turu weruh
    """),
    features={
        **dict.fromkeys(words("tanpa kanggo kaping kajaba kepungkur ngendi ngapa mburi ndhuwur ngisor ngarep njaba njero"), ""),  # they only look marked
        **dict.fromkeys(words("ana dadi dados lunga lungguh teka tekan tindak turu wonten"), "Voice=Act"),  # they have no passive
        **dict.fromkeys(words("kapisan kapisanan kapindho kapindo katelu kapapat kalima kanem kapitu kawolu kasanga"), "NumType=Ord"),
    },
)
# fmt: on

GRAMMAR = with_indonesian_affixes(
    Grammar(
        PREFIXES,
        SUFFIXES,
        SHAPES,
        CLITICS,
        INFIXES,
        onset="[dt]h|[^aeiou]?",
        inflection=INFLECTION,
        negations=NEGATIONS,
        plausible_root="(?:[dt]h|n[gy]|[bcdgjkpstw][lrw]|[^aeiou])?[aeiou][a-z]{2,}(?<![cjwy])",
    )
)
