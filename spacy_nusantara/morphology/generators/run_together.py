"""Two words that lost the space between them: *bagussekali*."""

from collections.abc import Iterator

from ..choice import Search
from ..reading import Evidence, Reading


def run_together(search: Search) -> Iterator[Reading]:
    word, lexicon, contest = search.word, search.lexicon, search.contest
    forms = lexicon.forms
    for first, second in [
        (word[:i], word[i:]) for i in range(2, len(word) - 1) if word[:i] in forms
    ]:
        # English compounds and names are best left whole: *roadtrip*, *jokowidodo*.
        if second not in forms or any(
            w in lexicon.foreign or w in lexicon.kept for w in (first, second)
        ):
            continue
        evidence = (
            *_of_part(first, "first", search),
            *_of_part(second, "second", search),
            ("run together, frequency of the rarer word", min(forms[first], forms[second])),
            ("run together, second word is a suffix", search.analyser.automaton.is_suffix(second)),
            ("run together, one word twice", first == second),
        )
        if contest.lead(contest.model.score((("run together", 1), *evidence))) > 0:
            phrase = search.analyser.phrase((first, second))
            phrase.corrected = True
            # A negation before a word has a generator of its own. After one, it is spelt in full.
            if lexicon.negations.intersection(phrase.stem.split()) <= {second}:
                yield phrase.given(*evidence)


def _of_part(part: str, which: str, search: Search) -> Evidence:
    lexicon = search.lexicon
    return (
        (f"run together, frequency of the {which} word", lexicon.forms[part]),
        (f"run together, {which} word of {min(len(part), 6)} letters", 1),
        ("run together, slang", part in lexicon.informal),
        ("run together, word without a vowel", not search.analyser.grammar.has_vowel(part)),
    )
