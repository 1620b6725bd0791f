"""Balinese word formation, after Negara & Sanjaya. `morphology/grammar.py` explains the columns."""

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
#: The particle ja is written onto a few function words.
BEFORE_JA = "sing|tuara|nenten|boya|keto|kene|apa|nyen|kenken|dija|kija|mula|suba"
ONSETS = "bcdgjklmprstw"

# fmt: off
PREFIXES = (
    Affix("N-",
        Form("ng",   V,              "ngalih < alih"),
        Form("ng",   "k",            "ngirim < kirim", replaces="k"),
        Form("ng",   "g",            "ngae < gae", replaces="g"),
        Form("n",    "t",            "negak < tegak", replaces="t"),
        Form("n",    "d",            "ningeh < dingeh", replaces="d"),
        Form("m",    "p",            "manggihin < panggih", replaces="p"),
        Form("m",    "b",            "mayah < bayah", replaces="b"),
        Form("ny",   "c",            "nyingak < cingak", replaces="c"),
        Form("ny",   "j",            "nyemak < jemak", replaces="j"),
        Form("ny",   "s",            "nyurat < surat", replaces="s"),
        Form("ng",   "[lrwy]",       "ngwacen < wacen"),
        Form("nga",  "[lmnrwy]",     "ngamaling < maling"),
        Form("nge",  "[lmnrwy]",     "ngelaksanayang < laksana", rarity=0.5),
        Form("nge",  ONE_SYLLABLE,   "ngebom < bom", rarity=0.5),
        Form("m",    "w",            "madahin < wadah", replaces="w", rarity=1),
        Form("ng",   "[bdgj]",       "nggambar < gambar", rarity=2),
        Feature("Voice=Act", "nakutin"),
    ),
    Affix("ma-",
        Form("ma",   "",             "majalan < jalan"),
        Form("me",   "",             "mejalan < jalan", rarity=0.3),
        Form("m",    V,              "madan < adan", rarity=0.3),
        Form("m",    "[lr]",         "mlaib < laib", rarity=0.5),
        Feature("Voice=Act", "majalan"),
    ),
    Affix("ka-",
        Form("ka",   "",             "kaambil < ambil"),
        Form("ke",   "",             "keaba < aba", rarity=0.3),
        Form("k",    V,              "kicen < icen", rarity=1),
        Form("ko",   "u",            "kocap < ucap", replaces="u", rarity=1),
        Feature("Voice=Pass", "kaambil", suffixes="∅ -ang -in"),
    ),
    Affix("sa-",     Form("sa", example="sadina < dina"), Form("se", rarity=0.3)),
    Affix("pa-",
        Form("pa",   "",             "pasirepan < sirep"),
        Form("pe",   "",             "pesirepan < sirep", rarity=0.3),
        Form("p",    V,              "", rarity=2),
        Form("pak",  "[lr]",         "", rarity=2),
        Form("pat",  "[lr]",         "", rarity=2),
    ),
    Affix("pi-",     Form("pi", example="pitutur < tutur"), Form("pik", V, "pikolihang < olih", rarity=1)),
    Affix("a-"),
    Affix("pra-",    Form("pra"), Form("pre", rarity=0.5)),
    Affix("pari-"),
    Affix("pati-"),
    Affix("maka-",   Form("maka"), Form("meka", rarity=0.3)),
    Affix("saka-",   Form("saka"), Form("seka", rarity=0.3)),
    Affix("kuma-"),
    Affix("kaping-",  Feature("NumType=Ord", "kapingkalih")),
    Affix("bra-"),
    Affix("ba-",     Form("ba"), Form("be", rarity=0.3)),
    # Partial reduplication copies the first consonant.
    Affix("Ca-",     *(Form(letter + vowel, letter) for letter in ONSETS for vowel in "ae")),
)

INFIXES = (Affix("-in-"), Affix("-um-"), Affix("-el-"), Affix("-er-"))

# After a vowel a suffix takes a linking n or y.
SUFFIXES = (
    Affix("-ang",
        Form("ang",  "",             "jemakang < jemak"),
        Form("nang", V,              "gedenang < gede"),
        Form("ng",   "a",            "ngortang < orta", rarity=1.5),
        Form("yang", V,              "satuayang < satua"),
    ),
    Affix("-in",
        Form("in",   "",             "miluin < milu"),
        Form("nin",  V,              "belinin < beli"),
        Form("onin", "u",            "nemonin < temu", replaces="u", rarity=0.5),
    ),
    Affix("-an",
        Form("an",   "",             "kasugihan < sugih"),
        Form("nan",  V,              "gedenan < gede"),
        Form("yan",  V,              "", rarity=1),
        Form("n",    "a",            "kasengsaran < sengsara", rarity=0.5),
        Form("on",   "u",            "tetujon < tuju, pakubon < kubu", replaces="u", rarity=0.5),
    ),
)

CLITICS = (
    Slot("agent",
        Affix("-a",
            Form("a",     "ang|in",  "jemakina < jemak, baanga < baang"),
            Form("a",     "(?<!ang)(?<!in)", "jemaka < jemak", rarity=0.1),
            Form("na",    V,         "abana < aba, raina < rai"),
            Form("e",     "ang|in",  "orahange < orah"),
            Feature("Voice=Pass", "jemakina"),
        ),
        guess=True,
    ),
    Slot("determiner",
        Affix("-e",
            Form("e",     C,         "dokare < dokar"),
            Form("ne",    V,         "bukune < buku"),
        ),
        Affix("-ne",
            Form("ne",    C,         "lumurne < lumur"),
            Form("nne",   V,         "bajunne < baju"),
        ),
        Affix("-n",       Form("n", V, "bukun < buku, bajun < baju", rarity=0.3)),
        Affix("-ing",     Form("ing", "", "jeroing < jero", rarity=1),
                          Form("ning", V, "purnamaning < purnama", rarity=0.5)),
        Affix("-ipun",    Form("ipun", "", "pianakipun < pianak"), Form("nipun", V, "wastanipun < wasta")),
        Affix("-nyane",   Form("nyane", "", "panjaknyane < panjak"), Form("nnyane", V, "rabinnyane < rabi"),
                          Feature("Number[psor]=Sing|Person[psor]=3", "panjaknyane")),
        Affix("-nya",     Form("nya", "", "wastanya < wasta", rarity=0.5)),
        Affix("-ida",     Form("ida", C, "", rarity=1), Form("nida", V, "putranida < putra", rarity=0.5)),
        Affix("-idane",   Form("idane", C, "panjakidane < panjak", rarity=0.5), Form("nidane", V, rarity=0.5)),
        guess=True,
    ),
    Slot("particle",      Affix("-ke", Form("ke", example="nangingke < nanging", rarity=0.5)),
                          Affix("-ja", Form("ja", BEFORE_JA, "tusingja < tusing", rarity=0.5)),
                          Affix("-lah", Form("lah", example="tulunglah < tulung", rarity=1))),
)

SHAPES = (
    Shape("",             "-ang -in",          VERB,  "tulungin < tulung", guess=True),
    Shape("",             "-an",               NOUN,  "ajengan < ajeng", guess=True),
    Shape("N-",           "∅ -ang -in",        VERB,  "nakutin < takut", guess=True),
    Shape("N-",           "-an",               VERB,  "ngedenan < gede", rarity=0.5),
    Shape("ma-",          "∅ -an",             VERB,  "majemakan < jemak", guess=True),
    Shape("ma-",          "-ang -in",          VERB,  "makenehang < keneh", rarity=0.5),
    Shape("ka-",          "∅ -ang -in -an",    VERB,  "kawastanin < wasta", guess=True),
    Shape("pa-",          "∅ -an",             NOUN,  "pajalan < jalan", guess=True),
    Shape("pa-",          "-ang -in",          VERB,  "patemuang < temu", rarity=0.5),
    Shape("sa-",          "∅ -an",             OTHER, "sadurung < durung"),
    Shape("pi-",          "∅ -ang -in -an",    NOUN,  "pitulung < tulung"),
    Shape("a-",           "∅ -an",             OTHER, "abulan < bulan", rarity=0.5),
    Shape("pra-",         "∅ -an -ang",        OTHER, "prajani < jani", rarity=0.5),
    Shape("pari-",        "∅ -an -ang",        NOUN,  "parisolah < solah"),
    Shape("pati-",        "∅",                 VERB,  "patigrape < grape"),
    Shape("maka-",        "∅ -an",             OTHER, "makadua < dua"),
    Shape("saka-",        "∅",                 OTHER, "sakabesik < besik"),
    Shape("kuma-",        "∅",                 VERB,  "kumajaum < jaum"),
    Shape("kaping-",      "∅",                 OTHER, "kapingkalih < kalih"),
    Shape("bra-",         "-an",               OTHER, "bragedegan < gedeg"),
    Shape("ba-",          "∅ -an",             OTHER, "badelod < delod", rarity=1.5),
    Shape("Ca-",          "-an",               NOUN,  "sesolahan < solah"),
    Shape("Ca-",          "∅",                 NOUN,  "beburon < buron", rarity=1),

    Shape("ma- N-",       "∅ -ang -in -an",    VERB,  "mangorahang < orah, mamaca < baca"),
    Shape("pa- N-",       "∅ -an",             NOUN,  "panyusuk < susuk"),
    Shape("N- N-",        "∅ -ang -in",        VERB,  "ngamolihang < polih", rarity=0.5),
    Shape("N- ma-",       "-ang -in",          VERB,  "ngamasukang < masuk", rarity=1),
    Shape("N- pa-",       "-ang -in",          VERB,  "matemuang < temu", rarity=1),
    Shape("N- pi-",       "∅ -ang -in",        VERB,  "miteketin < teket"),
    Shape("pi- N-",       "∅",                 NOUN,  "pinunas < tunas", rarity=1),
    Shape("ma- pi- N-",   "∅",                 VERB,  "mapinunas < tunas", rarity=1),
    Shape("ka- pi- N-",   "∅",                 VERB,  "kapinunas < tunas", rarity=1),
    Shape("N- pra-",      "∅ -ang",            VERB,  "", rarity=0.5),
    Shape("N- pari-",     "∅ -ang",            VERB,  "marisolah < solah", rarity=0.5),
    Shape("ma- pa-",      "∅ -an",             VERB,  "mapaomongan < omong"),
    Shape("ma- pi-",      "∅ -an",             VERB,  "mapitulung < tulung"),
    Shape("ma- ka-",      "∅ -an",             VERB,  "makaukud < ukud", rarity=1),
    Shape("ma- a-",       "∅",                 VERB,  "", rarity=2),
    Shape("ma- Ca-",      "∅ -an",             VERB,  "mababaosan < baos"),
    Shape("ma- pa- N-",   "∅ -an",             VERB,  "mapanganggo < anggo"),
    Shape("ka- pa-",      "∅ -ang -in -an",    VERB,  "kapatemuang < temu", rarity=0.5),
    Shape("ka- pi-",      "∅ -ang -in -an",    VERB,  "kapitulungin < tulung"),
    Shape("ka- pari-",    "∅ -ang",            VERB,  "kaparisolah < solah"),
    Shape("ka- pa- N-",   "∅ -ang -in",        VERB,  "kapanganggoang < anggo", rarity=0.5),
    Shape("sa- N-",       "∅",                 OTHER, "sanapak < tapak", rarity=0.5),
    Shape("sa- pa-",      "∅ -an",             OTHER, "sapatinggal < tinggal"),
    Shape("sa- pa- N-",   "∅",                 OTHER, "sapaninggal < tinggal"),
    Shape("pa- Ca-",      "-an",               NOUN,  "", rarity=1),
    Shape("N-",           "-an+-in -an+-ang",  VERB,  "ngajenganin < ajeng", rarity=1.5),

    Shape("-in-",         "∅ -an",             VERB,  "tinulung < tulung", rarity=1.5),
    Shape("-um-",         "∅",                 VERB,  "rumaksa < raksa", rarity=1.5),
    Shape("-el-",         "∅",                 NOUN,  "telusuk < tusuk", rarity=2),
    Shape("-er-",         "∅",                 NOUN,  "gerigi < gigi", rarity=2),

    Shape("ma- N-",       "-kan",              VERB,  "menentukan < tentu", rarity=1),
)

INFLECTION = Inflection(
    voices=(
        Voice("ka-",  "N-",  "∅ -ang -in",  "kaambil > ngambil, kawastanin > ngwastanin"),
        Voice("-a",   "N-",  "∅ -ang -in",  "jemaka > nyemak, jemakina > nyemakin"),
        # The object voice and the imperative have no prefix.
        Voice("∅",    "N-",  "-ang -in",    "tulungin > nulungin"),
    ),
    not_nouns=words("""
        adeng apa becik cenik enggal gede jaen joh luung liu melah nyen pesan sai saja seken soang suang
    """),
)
# fmt: on

GRAMMAR = with_indonesian_affixes(
    Grammar(
        PREFIXES,
        SUFFIXES,
        SHAPES,
        CLITICS,
        INFIXES,
        inflection=INFLECTION,
        # A root ends in a vowel, or in a vowel and one consonant that can close a syllable.
        plausible_root="(?:[bcdgjkpst][lrw]|[^aeiou])?[aeiou][a-z]*[aeiou](?:ng|[bdghklmnprst])?",
    )
)
