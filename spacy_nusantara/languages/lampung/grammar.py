"""Lampung word formation. `morphology/grammar.py` explains the columns.

Texts mix the dialects, so each accepts the other's affixes, as less usual.
"""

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
from ..word_classes import words

V, C = "[aeiou]", "[^aeiou]"
ONE_SYLLABLE = f"{C}+{V}+{C}*$"
OTHER_DIALECT = 0.7

# fmt: off
SHAPES = (
    Shape("",            "-ken -ei",        VERB,  "kenalken < kenal, andepei < andep", guess=True),
    Shape("",            "-an",             NOUN,  "lapahan < lapah", guess=True),
    Shape("N-",          "∅ -ken -ei",      VERB,  "ngeguwaiken < guwai, ngubati < ubat", guess=True),
    Shape("di-",         "∅ -ken -ei",      VERB,  "dicawoken < cawo, dipaculei < pacul", guess=True),
    Shape("be-",         "∅ -an",           VERB,  "behasil < hasil, bejualan < jual", guess=True),
    Shape("te-",         "∅ -ken -ei",      VERB,  "tebumbang < bumbang", guess=True),
    Shape("ke-",         "-an",             NOUN,  "keghabaian < ghabai", guess=True),
    Shape("ke-",         "∅",               OTHER, "kewaleu < waleu", rarity=0.5),
    Shape("se-",         "∅ -an",           OTHER, "seghatus < ghatus"),
    Shape("pe-",         "∅ -an",           NOUN,  "pererok < rerok, pelabuhan < labuh", guess=True),
    Shape("pe-",         "-ken -ei",        VERB,  "perebutken < rebut", rarity=0.5),
    Shape("pe- N-",      "∅ -an",           NOUN,  "penulung < tulung", guess=True),
    Shape("per-",        "∅ -an -ken -ei",  NOUN,  "peritungken < itung, peghtumbukan < tumbuk", guess=True),

    Shape("N- per-",     "∅ -ken -ei",      VERB,  "ngeperitungken < itung", rarity=0.5),
    Shape("di- per-",    "∅ -ken -ei",      VERB,  "diperitungken < itung"),
    Shape("be- pe- N-",  "∅ -an",           VERB,  "bepengalaman < alam", rarity=0.5),
    Shape("be- ke-",     "-an",             VERB,  "bekecukupan < cukup", rarity=0.5),
    Shape("N- N-",       "∅ -ken -ei",      VERB,  "ngenulung < tulung", rarity=1.5),
    Shape("N-",          "-an",             VERB,  "", rarity=1.5),
    Shape("Ce-",         "∅ -an",           OTHER, "bebalakan < balak", rarity=1),
    Shape("ku-",         "∅ -ken -ei",      VERB,  "kuakuk < akuk", rarity=0.5),

    # The preposition di and the relative si, written onto the next word.
    Shape("di-",         "-an",             OTHER, "dilapangan < lapang", rarity=0.5),
    Shape("di- per-",    "-an",             OTHER, "diperjalanan < jalan", rarity=0.5),
    Shape("di- pe-",     "-an",             OTHER, "dipelabuhan < labuh", rarity=0.5),
    Shape("di- se-",     "∅",               OTHER, "diseunyen < unyen", rarity=0.5),
    Shape("si-",         "∅",               OTHER, "sijadei < jadei", rarity=1),
    Shape("si- N-",      "∅ -ken -ei",      VERB,  "singakuk < akuk", rarity=1),
    Shape("si- di-",     "∅ -ken -ei",      VERB,  "sidiilingke < iling", rarity=1),

    # Indonesian meN-, which bilingual writers mix in.
    Shape("me-",         "∅ -ken -ei",      VERB,  "melapahken < lapah", rarity=1),
    Shape("me- N-",      "∅ -ken -ei",      VERB,  "menulung < tulung", rarity=0.5),
)

INFLECTION = Inflection(
    voices=(
        Voice("di-",  "N-",  "∅ -ken -ei",  "dipacul > macul"),
        Voice("ku-",  "N-",  "∅ -ken -ei",  "kuakuk > ngakuk"),
        Voice("∅",    "N-",  "-ken -ei",    "kenalken > ngenalken"),
    ),
    prepositions=("di-",),
    places=frozenset("atas bah dalam depan dipa dusun kedo lamban lem luah nuwo pinggir sini tengah unggak".split()),
    not_nouns=words("""
        alun api balak geluk helau lamon lunik nayah nyo sapo temen temon wawai
    """),
)


def _grammar(nyo: float, api: float) -> Grammar:
    """`nyo` and `api` are the rarities of the forms that belong to one dialect."""
    prefixes = (
        Affix("N-",
            Form("ng",   V,            "ngakukken < akuk"),
            Form("ng",   f"k{V}",      "ngirimken < kirim", replaces="k"),
            Form("ng",   f"g{V}",      "ngetasken < getas", replaces="g", rarity=1),
            Form("ny",   f"s{V}",      "nyuluhko < suluh", replaces="s"),
            Form("ny",   f"c{V}",      "nyawoken < cawo", replaces="c"),
            Form("n",    f"t{V}",      "nuangken < tuang", replaces="t"),
            Form("n",    f"d{V}",      "nengei < dengei", replaces="d", rarity=1.5),
            Form("m",    f"p{V}",      "maculken < pacul", replaces="p"),
            Form("m",    f"b{V}",      "macoken < baco", replaces="b", rarity=1.5),
            Form("nge",  f"[bdghjlmnrwy]|kh|{ONE_SYLLABLE}", "ngebalak < balak, ngejuk < juk"),
            Form("nge",  "[cfkpst]",   "ngekirim < kirim", rarity=1),
            Form("nga",  "[bdghjlmnrwy]", "ngaguwai < guwai", rarity=api + 0.5),
            Form("ng",   "[ghjlrw]",   "nglawan < lawan", rarity=1),
            Form("ngen", "[dj]",       "ngenjual < jual", rarity=1),
            Form("ngeb", "b",          "ngebbo < bo", rarity=1),
            Form("m",    "b",          "", rarity=1.5),
            Form("n",    "[dj]",       "", rarity=1.5),
            Feature("Voice=Act", "ngubati"),
        ),
        Affix("di-",     Form("di"), Form("ti", "", "tiguwai < guwai", rarity=api + 0.3),
                         Feature("Voice=Pass", "dipacul")),
        Affix("be-",
            Form("be",   "",           "behambughan < hambugh"),
            Form("bu",   "",           "bulapah < lapah", rarity=api),
            Form("ber",  "",           "berjualan < jual", rarity=0.3),
            Form("begh", V,            "beghubat < ubat"),
            Form("bel",  "aja",        "belajagh < ajagh"),
            Form("b",    C,            "", rarity=2),
            Feature("Voice=Act", "behasil"),
        ),
        Affix("te-",     Form("te"), Form("ter", rarity=0.3), Form("tegh", V)),
        Affix("ke-",     Form("ke"), Form("ka", rarity=api + 1)),
        Affix("se-",     Form("se"), Form("sa", rarity=api + 1)),
        Affix("pe-",
            Form("pe"),
            Form("pu",   "",           "pulapahan < lapah", rarity=api),
            Form("pa",   "",           "pamelok < melok", rarity=1),
        ),
        Affix("per-",    Form("per"), Form("pegh"), Form("pekh"), Form("pe", "r|[gk]h"), Form("pel", "aja")),
        Affix("Ce-",     *(Form(f"{letter}e", letter) for letter in "bcdgjlmrsw")),
        Affix("ku-"),
        Affix("si-"),
        Affix("me-"),
    )
    suffixes = (
        Affix("-ken",
            Form("ken",  "",           "dibouken < bou", rarity=nyo),
            Form("ke",   "",           "jelaske < jelas", rarity=nyo),
            Form("ko",   "",           "ngirimko < kirim"),
            Form("kon",  "",           "ngirimkon < kirim", rarity=api),
            Form("kan",  "",           "jelaskan < jelas", rarity=0.5),
        ),
        Affix("-ei",
            Form("ei",   "",           "dipanasei < panas", rarity=nyo),
            Form("ey",   "",           "", rarity=nyo + 0.3),
            Form("i",    "",           "ngubati < ubat", rarity=api),
            Form("nei",  "n",          "ngebusennei < busen", rarity=nyo + 0.5),
        ),
        Affix("-an"),
    )
    clitics = (
        Slot("possessive",
            Affix("-keu", Form("keu", rarity=nyo), Form("kew", rarity=nyo), Form("ku"),
                          Feature("Number[psor]=Sing|Person[psor]=1", "adikkeu")),
            Affix("-meu", Form("meu", "", "adikmeu < adik", rarity=nyo), Form("mew", rarity=nyo), Form("mu"),
                          Feature("Number[psor]=Sing|Person[psor]=2", "adikmeu")),
            Affix("-no",
                Form("no",   "",       "gelaghno < gelagh", rarity=nyo),
                Form("nou",  "",       "anaknou < anak", rarity=nyo),
                Form("now",  "",       "", rarity=nyo),
                Form("ne",   "",       "bengne < beng"),
                Form("ni",   "",       "lambanni < lamban", rarity=api),
                Form("nya",  "",       "", rarity=0.5),
                Form("nyo",  "",       "", rarity=0.5),
                Feature("Number[psor]=Sing|Person[psor]=3", "adikno"),
            ),
            guess=True,
        ),
        Slot("particle",
            Affix("-lah", Form("lah", example="akuklah < akuk")),
            Affix("-kah", Form("kah", example="nyokah < nyo"), Form("keh", rarity=0.5)),
            Affix("-pun", Form("pun", rarity=0.5)),
        ),
    )
    plausible_root = "(?:[gk]h|n[gy]|[bgkpst][lr]|[^aeiou])?[aeiou][a-z]{2,}(?<!bb|dd|jj|kk|ll|mm|nn|pp|ss|tt|yy)"
    return Grammar(prefixes, suffixes, SHAPES, clitics, plausible_root=plausible_root, inflection=INFLECTION)
# fmt: on


GRAMMARS = {"nyo": _grammar(0, OTHER_DIALECT), "api": _grammar(OTHER_DIALECT, 0)}
