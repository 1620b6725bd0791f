"""Typos and shortened spellings that no list holds: *mngkin* is *mungkin*.

The lexicon's word forms are indexed by their skeletons, so only those like the word are tried.
"""

import re
from collections.abc import Iterator

from ..choice import Search
from ..edits import ADD, DROP, FIRST, REPEAT
from ..reading import Reading, respelled

#: Other generators take a word with a sign or with repeated letters, and then come back here.
_NO_TYPO = re.compile(r"[^a-z]|(.)\1(?:\1|$)").search
_SINGLE = re.compile(r"(.)\1").sub


def loose_spelling(search: Search) -> Iterator[Reading]:
    """The word has the consonants of a known form, with or without a clitic: *prjuangannya*."""
    word, analyser = search.word, search.analyser
    clitics = (c for _, _, [c, *_] in analyser.automaton.tails(word) if c.guess and not c.key)
    for clitic in clitics:
        host = word[: len(word) - len(clitic.text)]
        if alike := search.lexicon.skeletons.get(analyser.spelling.speller.skeleton(host)):
            yield from _corrections(search, "loose spelling", alike.split(), clitic.text)


def wrong_consonant(search: Search) -> Iterator[Reading]:
    """A consonant is missing, wrong or extra: one of the two skeletons loses it, or both do."""
    word, lexicon, speller = search.word, search.lexicon, search.analyser.spelling.speller
    index, near, skeleton = lexicon.skeletons, lexicon.near_skeletons, speller.skeleton(word)
    shorter = speller.neighbours(skeleton)
    found = filter(None, [*map(near.get, (skeleton, *shorter)), *map(index.get, shorter)])
    # One such slip leaves half of the word as it was.
    head, tail = word[: len(word) // 2 - 1], word[len(word) // 2 + 1 :]
    forms = {
        form: lexicon.forms[form]
        for form in " ".join(found).split()
        if -1 <= len(form) - len(word) <= 1 and (form.startswith(head) or form.endswith(tail))
    }
    return _corrections(search, "wrong consonant", sorted(forms, key=forms.__getitem__)[::-1])


def _corrections(
    search: Search, name: str, forms: list[str], clitic: str = ""
) -> Iterator[Reading]:
    """The word less its `clitic` may stand for any of `forms`, which come commonest first."""
    lexicon, speller, contest = search.lexicon, search.analyser.spelling.speller, search.contest
    written, score = search.word.removesuffix(clitic), contest.model.cached_score
    for form in forms if forms and not _NO_TYPO(search.word) else ():
        evidence = (
            (f"{name}, frequency", lexicon.forms[form]),
            ("typo before a clitic", bool(clitic)),
        )
        if (lead := contest.lead(score(((name, 1), *evidence)))) <= 0:
            return  # The other forms are rarer still, and edits only cost.
        edits = []
        for edit in speller.edits(form, written):
            edits.append(edit)
            if (lead := lead + score(speller.evidence(edit))) <= 0:
                break
        # A first consonant too many may be a negation, which must not be lost: *xsedap*.
        if lead <= 0 or not edits or (edits[0][::2] == (ADD, FIRST) and speller.is_slip(edits[0])):
            continue
        is_mixed = len(edits) > 1 and any(kind not in (DROP, REPEAT) for kind, _, _ in edits)
        for reading in search.analyser.analyse(form + clitic)[:1]:
            yield _corrected(reading, search).given(
                *evidence,
                *(each for edit in edits for each in speller.evidence(edit)),
                ("typo, several edits that are not all drops", is_mixed),
                ("typo, more than one slip", sum(map(speller.is_slip, edits)) > 1),
                ("typo, more than two edits", len(edits) > 2 and is_mixed),
                ("typo, of slang", form in lexicon.informal),
                ("typo, of a foreign word", form in lexicon.foreign or form in lexicon.kept),
                ("typo, of an unconfirmed word", not reading.confirmed),
            )


def _corrected(reading: Reading, search: Search) -> Reading:
    """No correction makes a negation. The word then stays, so that it becomes nothing else."""
    word, analyser = search.word, search.analyser
    negations = search.lexicon.negations.intersection(analyser.root(reading).split())
    forms = analyser.grammar.negations_by_letter.get(word[0], ())
    spelt = {name for name, form in forms if word.startswith(form.text) and len(form.text) > 1}
    if any(negation not in _SINGLE(r"\1", word) for negation in negations - spelt):
        return Reading.unknown(word)
    reading.corrected, reading.confirmed = True, False
    return respelled(reading)
