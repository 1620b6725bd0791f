"""Madurese spelling variation."""

from ...morphology.spelling import Rewrite, Spelling

LETTERS = dict(zip("âáàåèéêëôòóḍṭ`", "aaaaeeeeooodt'", strict=True))

# fmt: off
#: What most writers leave out. Lemmas keep the text's choice.
ALIKE = (
    Rewrite("(?<=[bdgj])h|(?<=.)'",   "",    "jalan < jhalan, kana < kana'"),
)

#: Spelling by ear. A root that matches only through these is given in the dictionary's spelling.
BY_EAR = (
    Rewrite("(?<=[bdgj])h|(?<=.)'(?=.)", "",    "jelen < jhalan"),
    Rewrite("(?<=[aeiou])h$",         "",    "sapeh < sape"),
    # A last stop has no voice, and k is the glottal stop.
    Rewrite("(?<!n)[gk]$",            "'",   "takok < tako', kulag < kulak"),
    Rewrite("d$",                     "t",   "salamed < salamet"),
    Rewrite("b$|[fv]",                "p",   "areb < arep, sefat < sepat"),
    Rewrite(r"(ng|ny|[^aeiou])\1",    r"\1", "segut < segghut"),
    Rewrite("(?<=[aeu])y$",           "i",   "gebei < ghabay"),
    # The vowel â follows a voiced stop, also across l, r, w and y. It sounds like e.
    Rewrite("([bdgj][lr]?|^w)e",      r"\1a", "bejer < bajar, wejib < wajib"),
    Rewrite("([bdgj][lr]?[aiu][lrwy]?)e", r"\1a", "jhelen < jhalan, diye < diya"),
    Rewrite("(?<=[ei])y(?=[aou])|(?<=[ou])w(?=[aei])", "", "koat < kowat"),
    Rewrite("i",                      "e",   "koning < koneng"),
    Rewrite("u",                      "o",   "muso < moso"),
    # The first of three syllables is weak, and before l or r it may be lost.
    Rewrite("^([^aeiou])a(?=[^aeo]+[aeo]+[^aeo]+[aeo])", r"\1e", "sekola < sakola"),
    Rewrite("^([bcgkpst])e(?=[lr][aeo]+[^aeo]+[aeo])", r"\1", "klambi < kalambhi"),
)
# fmt: on

SPELLING = Spelling(LETTERS, ALIKE, by_ear=BY_EAR)
