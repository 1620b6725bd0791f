"""A negation written onto the next word: *gabisa* is *tidak bisa*, and *xsedap* *tidak sedap*."""

import re
from collections.abc import Iterator

from ..choice import Search
from ..reading import Reading


def negation(search: Search) -> Iterator[Reading]:
    analyser, word = search.analyser, search.word
    forms = analyser.grammar.negations_by_letter.get(word[:1], ())
    # No negation is gained: standard affixes on a long root spell none, whatever the model says.
    if not forms or any(r.long_root and not (r.informal or r.respelled) for r in search.analyses):
        return
    for name, form in forms:
        rest = word.removeprefix(form.text)
        if rest == word or len(rest) < 2 or rest[0] == "-" or not re.match(form.stem, rest):
            continue
        # After a negation, slang that is also something else is slang: *gamake*.
        for reading in search.nested(search.lexicon.ambiguous.get(rest, rest)):
            # Nor is a negation guessed together with a typo, if its letters start other words.
            if (reading.entry or reading.confirmed) and not (reading.corrected and form.rarity):
                phrase = analyser.phrase([analyser.as_root(name), reading])
                phrase.corrected = reading.corrected
                yield phrase.given(
                    *reading.evidence,
                    (f"negation [{form.text}]", 1),
                    ("negation, rarity", form.rarity),
                    (f"negation, before {min(len(rest), 6)} letters", 1),
                    ("negation, before a suffix", analyser.automaton.is_suffix(rest)),
                    ("negation, before a confirmed word", reading.confirmed),
                    ("negation, before a respelled word", reading.respelled),
                    ("negation, before a frequent root", reading.entry[0] if reading.entry else 0),
                )
