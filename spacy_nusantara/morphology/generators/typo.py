"""Typos and shortened spellings that no list holds: *mngkin* is *mungkin*.

The lexicon's word forms are indexed by their skeletons, so only those like the word are tried.
"""

import re
from collections.abc import Iterator

from ..automaton import EMPTY, Chain
from ..choice import Search
from ..edits import ADD, DROP, FIRST, REPEAT
from ..reading import Reading, respelled

#: Other generators take a word with a sign or with repeated letters, and then come back here.
_NO_TYPO = re.compile(r"[^a-z]|(.)\1(?:\1|$)").search
_SINGLE = re.compile(r"(.)\1").sub


def loose_spelling(search: Search) -> Iterator[Reading]:
    """The word has the consonants of a known form."""
    if alike := search.lexicon.skeletons.get(
        search.analyser.spelling.speller.skeleton(search.word)
    ):
        yield from _corrections(search, "loose spelling", search.word, alike.split())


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
        if (form.startswith(head) or form.endswith(tail)) and abs(len(form) - len(word)) <= 1
    }
    commonest_first = sorted(forms, key=forms.__getitem__, reverse=True)
    return _corrections(search, "wrong consonant", word, commonest_first)


def loose_stem(search: Search) -> Iterator[Reading]:
    """Inside usual affixes, the stem has the consonants of a known form."""
    skeleton_of, index = search.analyser.spelling.speller.skeleton, search.lexicon.skeletons
    for stem, [prefix, *_], [suffix, *_] in search.cuts.stems:
        is_usual = prefix.rarity < 1 and suffix.rarity < 1 and not suffix.replaces
        is_stem = len(search.word) - 2 >= len(stem) - len(prefix.replaces) >= 3
        if is_usual and is_stem and (alike := index.get(skeleton_of(stem))):
            yield from _corrections(search, "loose stem", stem, alike.split(), prefix, suffix)


def _corrections(
    search: Search,
    name: str,
    written: str,
    forms: list[str],
    prefix: Chain = EMPTY,
    suffix: Chain = EMPTY,
) -> Iterator[Reading]:
    """`written` may stand for any of `forms`, which come commonest first."""
    lexicon, speller, contest = search.lexicon, search.analyser.spelling.speller, search.contest
    for form in () if _NO_TYPO(search.word) else forms:
        frequency = (f"{name}, frequency", lexicon.forms[form])
        if (lead := contest.lead(((name, 1), frequency))) <= 0:
            return  # The other forms are rarer still, and edits only cost.
        edits = []
        for edit in speller.edits(form, written):
            edits.append(edit)
            if (lead := lead + contest.model.cached_score(speller.evidence(edit))) <= 0:
                break
        meant = prefix.text + form[len(prefix.replaces) :] + suffix.text
        if lead <= 0 or meant == search.word or not form.startswith(prefix.replaces):
            continue
        # A first consonant too many may be a negation, which must not be lost: *xsedap*.
        if any(edit[::2] == (ADD, FIRST) and speller.is_slip(edit) for edit in edits):
            continue
        is_mixed = len(edits) > 1 and any(kind not in (DROP, REPEAT) for kind, _, _ in edits)
        for reading in search.analyser.analyse(meant)[:1]:
            yield _corrected(reading, search).given(
                frequency,
                *(evidence for edit in edits for evidence in speller.evidence(edit)),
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
