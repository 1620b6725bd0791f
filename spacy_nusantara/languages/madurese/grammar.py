"""Madurese word formation. `morphology/grammar.py` explains the columns."""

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

# fmt: off
PREFIXES = (
    Affix("N-",
        Form("ng",   V,              "ngenom < enom"),
        Form("ng",   "k",            "ngakan < kakan", replaces="k"),
        Form("ng",   "gh",           "ngiba < ghiba", replaces="gh", rarity=0.3),
        Form("ng",   "g(?!h)",       "ngarap < garap", replaces="g", rarity=0.4),
        Form("n",    "t",            "noles < toles", replaces="t"),
        Form("n",    "dh",           "", replaces="dh", rarity=1.1),
        Form("n",    "d(?!h)",       "nante' < dante'", replaces="d", rarity=1),
        Form("m",    "p",            "mekker < pekker", replaces="p"),
        Form("m",    "b(?!h)",       "maca < baca", replaces="b", rarity=0.1),
        Form("m",    "bh",           "mungka < bhungka", replaces="bh", rarity=0.25),
        Form("ny",   "s",            "nyare < sare", replaces="s"),
        Form("ny",   "c",            "nyoba' < coba'", replaces="c"),
        Form("ny",   "jh",           "nyelling < jhelling", replaces="jh", rarity=0.3),
        Form("ny",   "j(?!h)",       "nyawab < jawab", replaces="j", rarity=0.4),
        Form("nga",  "[hlmnrwy]",    "ngarassa < rassa"),
        Form("nge",  "[hlmnrwy]",    "ngerassa < rassa", rarity=0.1, informal=True),
        Form("ng",   "h",            "penghaselan < hasel", rarity=0.5),
        Form("ng",   "[lr]",         "nglakone < lako", rarity=0.3),
        Form("nge",  ONE_SYLLABLE,   "ngecat < cat", rarity=0.3),
        Form("nge",  "[bdgj]",       "ngejaga < jaga", rarity=1, informal=True),
        Feature("Voice=Act", "noles"),
    ),
    Affix("a-",
        Form("a",    "",             "ajhalan < jhalan"),
        Form("a'",   V,              "a'oba < oba", rarity=0.3),
        Feature("Voice=Act", "ajhuwal"),
    ),
    Affix("e-",
        Form("e",    "",             "ekakan < kakan"),
        Form("ey",   V,              "eyangghuy < angghuy"),
        Form("e'",   V,              "e'enom < enom"),
        Feature("Voice=Pass", "etoles"),
    ),
    # Before a vowel it may be written ta', but in running text that is the negation.
    Affix("ta-",
        Form("ta",   "",             "tatedung < tedung"),
        Form("te",   C,              "tetedung < tedung", rarity=0.7, informal=True),
        Feature("Voice=Pass", "taghighir"),
    ),
    Affix("ka-",
        Form("ka",   "",             "kabaca < baca"),
        Form("ka'",  V,              "ka'odi'an < odi'"),
        Form("ke",   "",             "kelakowan < lako", rarity=0.4, informal=True),
    ),
    Affix("sa-",
        Form("sa",   "",             "sataon < taon"),
        Form("sa'",  V,              "sa'are < are"),
        Form("se",   "",             "sebulan < bulan", rarity=0.4, informal=True),
    ),
    # With N- it is the causative ma-.
    Affix("pa-",
        Form("pa",   "",             "pabali < bali"),
        Form("pa'",  V,              "ma'odi' < odi'"),
        Form("pe",   "",             "mekalowar < kalowar", rarity=0.5, informal=True),
    ),
    Affix("pe-",     Form("pe", example="petolong < tolong")),
    Affix("par-",    Form("par", example="parsiyapan < siyap"), Form("per", rarity=0.2)),
    Affix("koma-",   Form("koma", example="komapenter < penter")),
    Affix("kame-",   Form("kame", example="kametodusan < todus")),
    Affix("kapeng-", Form("kapeng", example="kapengtello' < tello'"),
                     Feature("NumType=Ord", "kapengtello'")),
    # This comes in with Indonesian words.
    Affix("me-"),
)

#: What stands between a root and a suffix that starts with a vowel.
JOINTS = (
    Form("",     ""),                                       # toles + an: tolesan
    Form("y",    "[ei]"),                                   # a glide: belli + an: belliyan
    Form("w",    "[ou]"),                                   # lako + an: lakowan
    Form("'",    V),                                        # sakola + an: sakola'an
    *(Form(c, c) for c in ("l", "m", "n", "ng", "r", "s")), # doubled: senneng + e: sennengnge
    *(Form(c, c, rarity=0.3) for c in "ptkbdf"),            # niyat + a: niyatta
    Form("bh",   "p", replaces="p"),                        # voiced: totop + an: totobhan
    Form("dh",   "t", replaces="t"),                        # sebbhut + an: sebbhudhan
    Form("gh",   "k", replaces="k"),                        # ajhak + an: ajhaghan
    Form("bbh",  "p", replaces="p"),                        # both: totop + a: totobbha
    Form("ddh",  "t", replaces="t"),                        # sorat + a: soraddha
    Form("ggh",  "k", replaces="k"),                        # rosak + a: rosaggha
    Form("bh",   "[pb]"),                                   # ketab + a: ketabbha
    Form("dh",   "[td]"),                                   # pangkat + a: pangkatdha
    Form("gh",   "[kg]"),                                   # ajhak + a: ajhakgha
)


def joined(text: str, example: str = "", rarity: float = 0, informal: bool = False) -> list[Form]:
    """A suffix after each of the joints."""
    forms = [replace(j, text=j.text + text, rarity=j.rarity + rarity, informal=informal) for j in JOINTS]
    return [replace(forms[0], example=example), *forms[1:]]


# The informal forms are spellings by ear: e for â, and an h after a last vowel.
SUFFIXES = (
    Affix("-e",
        *joined("e",     "tolese < toles, sennengnge < senneng, anyama'e < nyama"),
        *joined("i",     "ghuli'i < ghuli, ngobadhi < obat", 0.1),
        Form("ne",   V,  "ngalakone < lako", rarity=0.2),
        Form("ni",   V,  "alakoni < lako", rarity=0.5),
        Form("eh",   "", "ngorangeh < korang", rarity=0.7, informal=True),
        Form("ih",   "", "ekasennengih < senneng", rarity=0.7, informal=True),
        Form("neh",  V,  "elakoneh < lako", rarity=0.7, informal=True),
        Form("nih",  V,  "elakonih < lako", rarity=0.7, informal=True),
        Form("en",   "", "nolongen < tolong", rarity=0.7, informal=True),
        Form("nen",  V,  "ngelakonen < lako", rarity=0.7, informal=True),
        *joined("in",    "lengkapin < lengkap, ngobadhin < obat", 0.7, informal=True),
    ),
    Affix("-an",
        *joined("an",    "tolesan < toles, lakowan < lako, sakola'an < sakola, sebbhudhan < sebbhut"),
        *joined("en",    "ajharen < ajhar", 0.6, informal=True),
        Form("n",    "a", "kasangsaran < sangsara", rarity=1.5),
    ),
    Affix("-aghi",
        *joined("aghi",  "tolesaghi < toles, melleyaghi < melle, ngosongngaghi < kosong"),
        Form("agi",   "", "ngedingagi < keding", rarity=0.3, informal=True),
        Form("aghin", "", "ningghalaghin < tingghal", rarity=0.3, informal=True),
        Form("agih",  "", "nyiyapagih < siyap", rarity=0.3, informal=True),
        Form("aghih", "", "ngompolaghih < kompol", rarity=0.3, informal=True),
        Form("agin",  "", "nolesagin < toles", rarity=0.3, informal=True),
        Form("eghi",  "", "ebacaeghi < baca", rarity=0.5, informal=True),
        Form("'eghi", V,  "nyadiya'eghi < sadiya", rarity=0.5, informal=True),
        Form("ghi",   "a", "ngaropaghi < ropa", rarity=1),
    ),
)

CLITICS = (
    Slot("ending",
        # After a consonant, the n of -na gives way to a copy of it.
        Affix("-na",
            Form("na",    "[aeiou'nwy]", "romana < roma, bapa'na < bapa'"),
            *(form for form in joined("a") if form.text not in ("a", "ya", "wa", "'a", "na")),
            Form("na",    "[^aeiou'nwy]", "bentukna < bentuk", rarity=0.3),
            Form("nna",   V,      "sakabbhinna < kabbhi", rarity=0.6),
            Form("nah",   "",     "romanah < roma", rarity=0.3, informal=True),
            Form("ah",    "n|ng", "settongah < settong", rarity=0.2, informal=True),
            Form("nnah",  V,      "romannah < roma", rarity=0.7, informal=True),
            Form("en",    "'",    "bapa'en < bapa'", rarity=0.2),
            Form("'en",   "k",    "bentuk'en < bentuk", rarity=0.3),
            Form("eng",   "['k]", "poko'eng < poko'", rarity=0.5, informal=True),
            Form("'eng",  "k",    "bentuk'eng < bentuk", rarity=0.5, informal=True),
            *(Form(c + end, c, rarity=0.4, informal=True) for c in ("l", "m", "ng", "r", "s", "t", "p", "k", "f") for end in ("ah", "eh")),
            *(Form(c + end, stop, rarity=0.5, informal=True) for c, stop in (("b", "[pb]"), ("d", "[td]"), ("g", "k|(?<!n)g")) for end in ("eh", "he")),
            Form("nya",   "",     "bentuknya < bentuk", rarity=0.5, informal=True),
        ),
        Affix("-epon",
            Form("epon",  "",     "compo'epon < compo'"),
            Form("nepon", V,      "asmanepon < asma"),
        ),
        guess=True,
    ),
    Slot("mood",
        # The irrealis: what will or would happen.
        Affix("-a",
            Form("a",     "",     "ngakana < kakan", rarity=0.2),
            Form("ya",    "[ei]", "moleya < mole", rarity=0.2),
            Form("wa",    "[ou]", "alakowa < lako", rarity=0.2),
            Form("'a",    V,      "pada'a < pada", rarity=0.2),
            Form("ah",    "",     "ngakanah < kakan", rarity=0.5, informal=True),
        ),
        Affix("-lah",  Form("lah", example="toduslah < todus", rarity=0.6, informal=True)),
    ),
)

SHAPES = (
    Shape("",            "-aghi",           VERB,  "keremaghi < kerem", guess=True),
    Shape("",            "-e",              VERB,  "tolonge < tolong"),
    Shape("",            "-an",             NOUN,  "kakanan < kakan", guess=True),
    Shape("N-",          "∅ -e -aghi",      VERB,  "ngennalaghi < kennal", guess=True),
    Shape("N-",          "-an",             VERB,  "nangesan < tanges", rarity=0.3),
    Shape("a-",          "∅ -e -aghi -an",  VERB,  "ajhuwalan < jhuwal", guess=True),
    Shape("e-",          "∅ -e -aghi",      VERB,  "etolesaghi < toles", guess=True),
    Shape("ta-",         "∅ -an",           VERB,  "taghighir < ghighir"),
    Shape("ka-",         "-an",             NOUN,  "kaodi'an < odi'", guess=True),
    Shape("ka-",         "∅ -e -aghi",      VERB,  "kaghabay < ghabay", rarity=0.3),
    Shape("sa-",         "∅ -an",           OTHER, "sakancaan < kanca"),
    Shape("pa-",         "-an",             NOUN,  "patedungan < tedung", guess=True),
    Shape("pa-",         "∅ -e -aghi",      VERB,  "pamaso' < maso'", rarity=0.2),
    Shape("pe-",         "∅",               NOUN,  "petodu < todu", rarity=0.5),
    Shape("par-",        "∅ -an",           NOUN,  "partandhingan < tandhing", rarity=0.3),
    Shape("koma-",       "∅",               OTHER, "komalake' < lake'", rarity=0.5),
    Shape("kame-",       "∅ -an",           OTHER, "kameposang < posang", rarity=0.5),
    Shape("kapeng-",     "∅",               OTHER, "kapengduwa' < duwa'"),

    Shape("N- pa-",      "∅ -e -aghi -an",  VERB,  "madhaddhi < dhaddhi"),
    Shape("N- ka-",      "∅ -e -aghi",      VERB,  "ngaolle < olle", rarity=0.5),
    Shape("N- pa- N-",   "∅",               VERB,  "mananges < tanges", rarity=0.7),
    Shape("e- pa-",      "∅ -e -aghi",      VERB,  "epadhaddhi < dhaddhi", guess=True),
    Shape("e- ka-",      "∅ -e -aghi",      VERB,  "ekatako'e < tako'", guess=True),
    Shape("e- pa- N-",   "∅ -e -aghi",      VERB,  "epananges < tanges", rarity=0.3),
    Shape("e- pa- ka-",  "∅",               VERB,  "epakatela' < tela'", rarity=1),
    Shape("e- ka- N-",   "∅ -e",            VERB,  "ekanoles < toles", rarity=1),
    Shape("pa- N- ka-",  "∅ -an",           NOUN,  "pangaterro < terro", rarity=0.7),
    Shape("pa- N-",      "∅ -an",           NOUN,  "pangajharan < ajhar, panoles < toles"),
    Shape("N- par-",     "-e -aghi",        VERB,  "mertahanaghi < tahan", rarity=0.5),
    Shape("e- par-",     "-e -aghi",        VERB,  "epertahanaghi < tahan", rarity=0.5),
    Shape("a- pa- N-",   "∅",               VERB,  "apangrassa < rassa", rarity=0.7),
    Shape("a- pa-",      "∅ -an",           VERB,  "apabali < bali", rarity=1),
    Shape("a- ka-",      "∅ -an",           VERB,  "akabhanta < bhanta", rarity=1),
    Shape("a- sa-",      "∅ -an",           VERB,  "asataretanan < taretan", rarity=1),
    Shape("ta- ka-",     "∅",               VERB,  "takaenga' < enga'", rarity=1),
    Shape("ta- pa-",     "∅",               VERB,  "tapakalowar < kalowar", rarity=1),
    Shape("sa- pa-",     "∅ -an",           OTHER, "sapatedungan < tedung", rarity=1),
    Shape("sa- pa- N-",  "∅ -an",           OTHER, "sapanolesan < toles", rarity=1),
    # The relative se, written onto a passive.
    Shape("sa- e-",      "∅ -e -aghi",      VERB,  "seetoles < toles", rarity=0.3, informal=True),
    Shape("sa- e- ka-",  "∅ -e -aghi",      VERB,  "seekaterro < terro", rarity=0.3, informal=True),
    Shape("sa- ka-",     "∅ -an",           OTHER, "sakaenga'na < enga'", rarity=1),

    Shape("me- N-",      "∅ -kan",          VERB,  "menentukan < tentu", rarity=1),
)

# Written onto the next word. A form with a rarity also starts other words.
NEGATIONS = (
    Affix("ta'",  Form("ta'", example="ta'tao < ta' tao"),
                  Form("tak", "[^aeiou]", "takbisa < ta' bisa", rarity=1)),
    Affix("lo'",  Form("lo'", example="lo'tao < lo' tao"),
                  Form("lok", "[^aeiou']", "loktaoh < lo' tao", rarity=1)),
)

INFLECTION = Inflection(
    voices=(
        Voice("e-",   "N-",  "∅ -e -aghi",  "etoles > noles, ekakan > ngakan, epadhaddhi > madhaddhi"),
        # The imperative has no prefix.
        Voice("∅",    "N-",  "-e -aghi",    "tolesaghi > nolesaghi"),
    ),
    # The preposition e is often written onto its noun.
    prepositions=("e-",),
    places=frozenset("attas baba dalem lowar ada budi tengnga penggir roma bengko dimma dinna diya dissa".split()),
    not_nouns=words("""
        apa bhagus bannya' ghancang kene' laon nyaman ongghu pada raja sapa
    """),
)
# fmt: on

GRAMMAR = with_indonesian_affixes(
    Grammar(
        PREFIXES,
        SUFFIXES,
        SHAPES,
        CLITICS,
        inflection=INFLECTION,
        negations=NEGATIONS,
        copies_end=True,
        plausible_root="(?:[bdgj]h?[lr]?|[ckpst][lr]|n[gy]|[^aeiou'])?[aeiou][a-z']{2,}(?<![bdgj]h)",
    )
)
