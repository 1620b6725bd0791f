"""Banjar word formation, Hulu and Kuala. `morphology/grammar.py` explains the columns."""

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
from ..malayic import CLIPPED_NASAL, PLAUSIBLE_ROOT, nasal_prefix
from .features import ADJECTIVES, NOT_NOUNS, NUMERALS, WORD_FEATURES

ONSETS = "b c d g h j k l m n p r s t w".split()

# The forms with e are those of the Kuala dialect, and of Indonesian.
# fmt: off
PREFIXES = (
    nasal_prefix("maN-", "maulah < ulah, mahadang < hadang, mambari < bari, mamadahi < padah, "
                         "manjulung < julung, manukar < tukar, manyambat < sambat, "
                         "manggawi < gawi, mangayuh < kayuh, meulah < ulah",
                 Feature("Voice=Act", "manukar")),
    nasal_prefix("paN-", "panyarikan < sarik, pangulir < kulir"),
    Affix("ba-",
        Form("ba",    "",       "bapandir < pandir, baandak < andak"),
        Form("be",    "",       "begawi < gawi", rarity=0.5),
        Form("bar",   "",       "barhasil < hasil", rarity=1.5),
        Form("bal",   "ajar",   "balajar < ajar"),
        Feature("Voice=Act",    "bajalan"),
    ),
    Affix("ta-",
        Form("ta",    "",       "takajut < kajut"),
        Form("te",    "",       "teguring < guring", rarity=0.5),
        Form("tar",   "",       "tarkanal < kanal", rarity=1.5),
        Feature("Degree=Cmp",   "taganal, tamurah", roots=ADJECTIVES),
        Feature("Voice=Pass",   "tabawa"),
    ),
    Affix("pa-",
        Form("pa",    "",       "pahumaan < huma"),
        Form("pe",    "",       "pegawian < gawi", rarity=0.5),
        Form("par",   "",       "parjalanan < jalan", rarity=1),
        Form("per",   "",       "dipertahankan < tahan", rarity=1),
        Form("pal",   "ajar",   "palajaran < ajar"),
    ),
    Affix("ka-",      Form("ka"), Form("ke", example="kelaparan < lapar", rarity=0.5),
                      Feature("NumType=Ord", "katiga", roots=NUMERALS)),
    Affix("sa-",      Form("sa"), Form("se", example="sebuting < buting", rarity=0.5)),
    Affix("di-",      Feature("Voice=Pass", "ditukar")),
    Affix("ku-"),
    Affix("sing-"),
    # Partial reduplication copies the first consonant.
    Affix("Ca-",      *(Form(f"{onset}a", onset) for onset in ONSETS),
                      *(Form(f"{onset}e", onset, rarity=0.5) for onset in ONSETS)),
    CLIPPED_NASAL,
)

SUFFIXES = (
    Affix("-akan",    Form("akan", example="dibarasihakan < barasih, disadiaakan < sadia"),
                      Form("kan", example="mahabiskan < habis", rarity=0.7)),
    Affix("-i",       Form("i", "[^a]", "hadangi < hadang"),
                      Form("i", "a", "mancubai < cuba", rarity=1.3)),  # many roots end in ai
    Affix("-an",      Form("an", example="gawian < gawi"),
                      Form("yan", "i", "gawiyan < gawi", rarity=0.5),
                      Form("wan", "u", "katujuwan < katuju", rarity=0.5)),
)

CLITICS = (
    Slot("possessive",
        Affix("-nya", Form("nya", example="ngarannya < ngaran"),
                      Form("ya", "n", "gawianya < gawi", rarity=1.5, informal=True),
                      Feature("Number[psor]=Sing|Person[psor]=3", "rumahnya")),
        Affix("-ku",  Form("ku", example="umaku < uma", rarity=0.5),
                      Feature("Number[psor]=Sing|Person[psor]=1", "rumahku")),
        Affix("-mu",  Form("mu", example="adingmu < ading", rarity=0.5),
                      Feature("Number[psor]=Sing|Person[psor]=2", "rumahmu")),
        guess=True,
    ),
    Slot("particle",
        Affix("-lah", Form("lah", example="ayulah < ayu")),
        Affix("-kah", Form("kah", example="bujurkah < bujur", rarity=0.5)),
        Affix("-pun", Form("pun", example="siapapun < siapa", rarity=0.5)),
        Affix("-ai",  Form("ai", example="banarai < banar", rarity=1)),
        Affix("-am",  Form("am", example="sudaham < sudah", rarity=1.5)),
        Affix("-pang", Form("pang", example="kayapapang < kayapa", rarity=1)),
        Affix("-gin", Form("gin", example="ulungin < ulun", rarity=1)),
    ),
)

TRANSITIVE = "∅ -akan -i -i+-akan"

SHAPES = (
    Shape("",              "-an",               NOUN,  "ulahan < ulah", guess=True),
    Shape("",              "-akan -i+-akan",    VERB,  "takunakan < takun, ingatiakan < ingat", guess=True),
    Shape("",              "-i",                VERB,  "itihi < itih", rarity=0.3),
    Shape("maN-",          TRANSITIVE,          VERB,  "mandangariakan < dangar", guess=True),
    Shape("maN-",          "-an",               VERB,  "manangisan < tangis", rarity=1),
    Shape("di-",           TRANSITIVE,          VERB,  "disurungakan < surung, dipadahi < padah", guess=True),
    Shape("ku-",           TRANSITIVE,          VERB,  "kutukar < tukar", rarity=0.5),
    Shape("ba-",           "∅ -an",             VERB,  "bakunjang < kunjang, baramian < rami", guess=True),
    Shape("ba-",           "-i -akan",          VERB,  "badiami < diam", rarity=1),
    Shape("ta-",           "∅ -akan -i",        VERB,  "taganal < ganal, tabayarakan < bayar", guess=True),
    Shape("ta-",           "-an",               VERB,  "taguringan < guring", rarity=1),
    Shape("paN-",          "∅ -an",             NOUN,  "panggawi < gawi, panguliran < kulir", guess=True),
    Shape("pa-",           "-an",               NOUN,  "paguringan < guring", guess=True),
    Shape("pa-",           "∅ -akan -i",        OTHER, "patugas < tugas", rarity=1),
    Shape("ka-",           "-an",               NOUN,  "kapadasan < padas", guess=True),
    Shape("ka-",           "∅",                 OTHER, "kadua < dua", rarity=0.7),
    Shape("sa-",           "∅ -an",             OTHER, "saikung < ikung, saharian < hari", rarity=0.3, guess=True),
    Shape("sing-",         "-an",               OTHER, "singganalan < ganal"),

    Shape("Ca-",           "-an",               NOUN,  "kakawalan < kawal, lalakian < laki", guess=True),
    Shape("Ca-",           "∅",                 OTHER, "tatamba < tamba", rarity=0.7, guess=True),
    Shape("ba- Ca-",       "∅ -an",             VERB,  "batatukar < tukar, bamamacam < macam", guess=True),
    Shape("ta- Ca-",       "∅",                 VERB,  "tagaguring < guring", rarity=1),
    Shape("maN- Ca-",      TRANSITIVE,          VERB,  "mambabagi < bagi", rarity=1),
    Shape("di- Ca-",       TRANSITIVE,          VERB,  "dihahadang < hadang", rarity=1),
    Shape("ka- Ca-",       "∅ -an",             OTHER, "kababanyakan < banyak, kadaduanya < dua", rarity=0.5),
    Shape("sa- Ca-",       "∅ -an",             OTHER, "sagaganal < ganal", rarity=1),

    Shape("maN- pa-",      TRANSITIVE,          VERB,  "mampalihatakan < lihat", rarity=0.5),
    Shape("di- pa-",       TRANSITIVE,          VERB,  "dipatamuakan < tamu", rarity=0.5),
    Shape("maN- ka-",      "-akan -i",          VERB,  "mangatahui < tahu", rarity=1),
    Shape("di- ka-",       "-akan -i",          VERB,  "dikatahui < tahu", rarity=1),
    Shape("ba- paN-",      "∅ -an",             VERB,  "bapangalaman < alam", rarity=0.5),
    Shape("ba- pa-",       "∅ -an",             VERB,  "bapahumaan < huma", rarity=1),
    Shape("ba- ka-",       "∅ -an",             VERB,  "bakalabihan < labih", rarity=0.5),
    Shape("ba- sa-",       "∅ -an",             VERB,  "basabalahan < balah", rarity=1),
    Shape("ka- ba-",       "-an",               NOUN,  "kabasamaan < sama", rarity=1),
    Shape("ka- ta-",       "-an",               NOUN,  "katalambatan < lambat", rarity=1),
    Shape("sa- paN-",      "∅ -an",             OTHER, "sapaninggal < tinggal", rarity=1),
    Shape("sa- pa-",       "∅ -an",             OTHER, "sapaguringan < guring", rarity=1),

    Shape("N-",            "∅ -akan -i",        VERB,  "nukar < tukar", rarity=0.5, informal=True),
)

# Written onto the next word. A form with a rarity also starts other words.
NEGATIONS = (
    Affix("kada", Form("kada", example="kadanyaman < kada nyaman", rarity=2)),
)

INFLECTION = Inflection(
    voices=(
        Voice("di-",   "maN-",  TRANSITIVE,  "ditukar > manukar, diulah > maulah, dibaikiakan > mambaikiakan"),
        Voice("ku-",   "maN-",  TRANSITIVE,  "kusambat > manyambat"),
    ),
    standard={"N-": "maN-"},
    prepositions=("di-", "ka-"),
    places=frozenset("""
        atas bawah dalam luar muka balakang tangah higa sini situ sana sia mana rumah kampung pasar
        wadah antara sakitar parak
    """.split()),
    not_nouns=NOT_NOUNS,
    features=WORD_FEATURES,
)

GRAMMAR = with_indonesian_affixes(
    Grammar(PREFIXES, SUFFIXES, SHAPES, CLITICS, plausible_root=PLAUSIBLE_ROOT, inflection=INFLECTION,
            negations=NEGATIONS)
)
# fmt: on
