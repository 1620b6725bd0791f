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
    Rewrite("o$",                                  "a", "tukokno < tuku, ngomongo < omong", 0.5),
    Rewrite(r"([a-z])\1{2,}",                      r"\1", "apiiik < apik", informal=True),
)
# fmt: on

SPELLING = Spelling(dict.fromkeys("éèêě", "e") | {"å": "a", "ḍ": "dh", "ṭ": "th"}, ALIKE, VARIANTS)
