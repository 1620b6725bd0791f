"""Print the function calls of one pass over the lines on stdin: ``calls LANGUAGE [clean]``."""

import cProfile
import json
import sys
from collections import deque
from collections.abc import Callable

from spacy_nusantara import Lemmatizer, Preparer
from spacy_nusantara.languages import AUTO, get_profiles

#: These are calls only before Python 3.12.
_COMPREHENSIONS = ("<listcomp>", "<dictcomp>", "<setcomp>")


def count_calls(function: Callable[[str], object], lines: list[str]) -> int:
    """Calls from Python code, of functions in Python and in C."""
    with cProfile.Profile() as profile:
        deque(map(function, lines), 0)
    entries = profile.getstats()
    return sum(
        e.callcount for e in entries if getattr(e.code, "co_name", "") not in _COMPREHENSIONS
    )


def main(language: str, clean: bool) -> None:
    # Any text may need another language's lexicon, and the calls of loading one depend on which
    # files happen to be in the checkout.
    for profile in get_profiles(AUTO):
        Lemmatizer(profile.code).lemmatize_text("memuatnya")
    function: Callable[[str], object] = Lemmatizer(language).lemmatize_text
    if clean:
        function = Preparer(language, clean=True, remove_stop_words=True).text
    print(count_calls(function, json.load(sys.stdin)))


if __name__ == "__main__":
    main(sys.argv[1], "clean" in sys.argv[2:])
