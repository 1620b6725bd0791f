"""Javanese spelling variation."""

from ...morphology.spelling import Rewrite, Spelling

# fmt: off
ALIKE = (
    Rewrite("(?<=[dt])h",                          "",  "pindah < pindhah, kuta < kutha"),
    Rewrite("(?<=i)y(?=[aeou])|(?<=u)w(?=[aeio])", "",  "pria < priya"),
)

VARIANTS = (
    # An a in an open last syllable, and one just before it, sound like o and are often written so.
    Rewrite("o(?=(?:(?:n?[^aeiou]{1,2})o)?(?:ne|ku|mu)?$)", "a", "sego < sega, negoro < negara, iso < isa", 0.5),
    Rewrite("o$",                                  "a", "kanco < kanca", 0.5),
)

#: From a root's key to the ways that people type it. Each is optional, and they add up.
SPOKEN = (
    Rewrite("a(?=(?:n?[^aeiou]{1,2}a)?$)",         "o",     "konconan < kanca"),
    # In a closed last syllable i sounds like e, and u like o.
    Rewrite("i(?=[^aeiou]+$)",                     "e",     "luweh < luwih, sugehe < sugih"),
    Rewrite("u(?=[^aeiou]+$)",                     "o",     "butoh < butuh, ngamok < amuk"),
    # A last stop has no voice.
    Rewrite("d$",                                  "t",     "wujute < wujud, murit < murid"),
    Rewrite("b$",                                  "p",     "sebap < sebab"),
    Rewrite("(?<!n)g$",                            "k",     "jejek < jejeg"),
    # A weak vowel is heard inside a cluster, and for the a of a long word's first syllable.
    Rewrite("^([bcgkpst])(?=[lrw])",               r"\1e",  "kelambine < klambi"),
    Rewrite("^([^aeiou])a(?=(?:[^aeiou]+[aeiou]){2})", r"\1e", "mesarakat < masarakat"),
    # East Java stresses a quality with a u before its first vowel.
    Rewrite("^([^aeiou]?)(?=[aei][a-z]{2})",       r"\1u",  "buanter < banter, uakeh < akeh, guede < gedhe"),
)
# fmt: on

SPELLING = Spelling(dict.fromkeys("éèêě", "e") | {"å": "a", "ḍ": "dh", "ṭ": "th"}, ALIKE, VARIANTS)
