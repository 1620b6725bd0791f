"""Spelling repair: a log-linear model that weighs real word forms against leaving a word alone.

A form scores by how common it is, less the cost of the edits that lead from it to the word.
"""

import re
from collections.abc import Iterator, Mapping
from math import inf
from operator import mul
from typing import NamedTuple

from .automaton import EMPTY, Chain, Cuts
from .edits import ADD, DROP, FIRST, REPEAT, Edit, Speller
from .lexicon import Lexicon
from .reading import Reading

#: A letter three times, or twice at the end: *baguuus*, *baguss*.
_STRETCHED = re.compile(r"(.)\1(?:\1+|$)")
#: No standard word or name has that.
is_stretched = re.compile(r"(.)\1\1").search
_BY_STEM, _BY_SLIP = "matched by its stem", "matched but for a consonant"
_SHORTEST_STEM, _SHORTEST_AFFIXED = 3, 7
_SHORTEST_WITH_SLIP = 6
#: The highest Zipf frequency that counts. Commoner stems are function words, and seldom affixed.
_COMMONEST = {"": inf, _BY_SLIP: inf, _BY_STEM: 5.5}
#: Beyond this, more letters are no more evidence that a match is not chance.
_LONG_WORD = 9
#: Few native roots are longer.
_USUAL_ROOT = 6
#: The log-probability of a letter that no well-formed root has in that place.
_ODD_LETTER = -5.0
TO_LEAVE = (
    "leave",
    "leave, wordlike",
    "leave, oddest letter",
    "leave, letters",
    "leave, stretched",
    "leave, in wide use",
    "leave, has a reading",
    "leave, regular prefix on a rare root",
    "leave, regular prefix",
    "leave, regular suffix",
    "leave, letters of regular affixes",
    "leave, letters of a long root",
)


class Repair(NamedTuple):
    #: The whole word, mended, and the part of it that was matched.
    word: str
    form: str
    #: One of the ways of matching, or "" for the whole word's own skeleton.
    match: str
    edits: list[Edit]
    score: float


class RepairModel:
    def __init__(self, lexicon: Lexicon, speller: Speller, weights: Mapping[str, float]) -> None:
        self._lexicon = lexicon
        self._speller = speller
        self._weights = weights
        self._to_leave = [weights.get(name, 0.0) for name in TO_LEAVE]
        self._costs: dict[Edit, float] = {}

    def evidence_to_leave(
        self, word: str, found: list[Reading], regular: list[Reading]
    ) -> tuple[float, ...]:
        """For leaving `word` as it is, with the readings `found` so far; see `TO_LEAVE`.

        Its `regular` readings have usual affixes on a root that is rare or unlisted. If that root
        is well formed, the word is likely real, and only too rare for the lexicon.
        """
        plain, lexicon = unstretched(word), self._lexicon
        letters, prefix, suffix = list(lexicon.letter_scores(plain)), EMPTY, EMPTY
        for reading in regular if plain == word else ():
            in_root = list(lexicon.letter_scores(reading.stem))
            if sum(in_root) > sum(letters) and min(in_root) > _ODD_LETTER:
                letters, prefix, suffix = in_root, reading.prefix, reading.suffix
        return (
            1,
            sum(letters) / len(letters),
            min(letters),
            min(len(plain), _LONG_WORD),
            plain != word,
            plain == word and word in lexicon.common,
            bool(found),
            any(reading.solid and reading.prefix.key and not reading.informal for reading in found),
            bool(prefix.key),
            bool(suffix.key),
            len(prefix.text) + len(suffix.text),
            max(0, len(letters) - 1 - _USUAL_ROOT) if prefix.text or suffix.text else 0,
        )

    def evidence(self, repair: Repair) -> dict[str, float]:
        """The same for a repair."""
        evidence = {"frequency": min(self._lexicon.forms[repair.form], _COMMONEST[repair.match])}
        names = [name for edit in repair.edits for name in self._speller.evidence(edit)]
        for name in filter(None, [*names, repair.match, *self._kinds(repair.form, repair.edits)]):
            evidence[name] = evidence.get(name, 0) + 1
        return evidence

    def score_to_leave(self, word: str, found: list[Reading], regular: list[Reading]) -> float:
        score: float = sum(map(mul, self._to_leave, self.evidence_to_leave(word, found, regular)))
        return score

    def repairs(self, word: Cuts, to_beat: float = -inf, within: float = inf) -> list[Repair]:
        """The repairs that score over `to_beat`, best first.

        Those that cannot come `within` this much of the best may be passed over.
        """
        weight, costs, frequencies = self._weights.get, self._costs, self._lexicon.forms
        per_zipf, found = weight("frequency", 0), []
        for match, written, prefix, suffix, forms in self._matches(word):
            commonest, for_match = _COMMONEST[match], weight(match, 0)
            for form in forms:
                score = per_zipf * min(frequencies[form], commonest) + for_match
                if score <= to_beat:
                    break  # The rest are rarer still, and no edit adds to a score.
                edits = []
                for edit in self._speller.edits(form, written):
                    score += costs[edit] if edit in costs else self._cost(edit)
                    edits.append(edit)
                    if score <= to_beat:
                        break
                else:
                    score += min(0, sum([weight(kind, 0) for kind in self._kinds(form, edits)]))
                    mended = prefix.text + form[len(prefix.replaces) :] + suffix.text
                    is_new = mended != word.text and form.startswith(prefix.replaces)
                    if score > to_beat and is_new and not _is_far_fetched(edits, self._speller):
                        found.append(Repair(mended, form, match, edits, score))
                        to_beat = max(to_beat, score - within)
        return sorted(found, key=lambda repair: -repair.score)

    def _matches(self, word: Cuts) -> Iterator[tuple[str, str, Chain, Chain, list[str]]]:
        """The word and each stem in it, with the forms that are like it, commonest first."""
        skeleton_of, index = self._speller.skeleton, self._lexicon.skeletons
        plain = unstretched(word.text)
        skeleton = skeleton_of(plain)
        same = index.get(skeleton, "").split()
        yield "", plain, EMPTY, EMPTY, same
        if len(plain) >= _SHORTEST_WITH_SLIP:
            # A consonant is missing, wrong or extra: one of the two skeletons loses it, or both.
            near, shorter = self._lexicon.near_skeletons, self._speller.neighbours(skeleton)
            found = filter(None, [*map(near.get, (skeleton, *shorter)), *map(index.get, shorter)])
            # One slip leaves half of the word as it was.
            head, tail = plain[: len(plain) // 2 - 1], plain[len(plain) // 2 + 1 :]
            forms = [
                form
                for form in dict.fromkeys(" ".join(found).split())
                if (form.startswith(head) or form.endswith(tail))
                and -1 <= len(form) - len(plain) <= 1
                and form not in same
            ]
            forms.sort(key=self._lexicon.forms.__getitem__, reverse=True)
            yield _BY_SLIP, plain, EMPTY, EMPTY, forms
        for stem, prefixes, suffixes in word.stems if len(plain) >= _SHORTEST_AFFIXED else ():
            prefix, suffix = prefixes[0], suffixes[0]
            usual = prefix.rarity < 1 and suffix.rarity < 1 and not suffix.replaces
            if usual and len(word.text) - 2 >= len(stem) - len(prefix.replaces) >= _SHORTEST_STEM:
                stem = stem if plain == word.text else unstretched(stem)
                if alike := index.get(skeleton_of(stem)):
                    yield _BY_STEM, stem, prefix, suffix, alike.split()

    def _kinds(self, form: str, edits: list[Edit]) -> list[str]:
        lexicon, kinds = self._lexicon, []
        if edits and form in lexicon.informal:
            kinds.append("to slang")
        elif edits and (form in lexicon.foreign or form in lexicon.kept):
            kinds.append("to a foreign word")
        if len(edits) > 1 and any(kind not in (DROP, REPEAT) for kind, _, _ in edits):
            kinds.append("several edits, not all drops")
        return kinds

    def _cost(self, edit: Edit) -> float:
        cost = min(0, sum(self._weights.get(name, 0) for name in self._speller.evidence(edit)))
        self._costs[edit] = cost
        return cost


def _is_far_fetched(edits: list[Edit], speller: Speller) -> bool:
    """Two slips of the finger, or a first consonant too many, which may be a negation: *xsedap*."""
    slips = [edit for edit in edits if speller.is_slip(edit)]
    return len(slips) > 1 or any(kind == ADD and place == FIRST for kind, _, place in slips)


def unstretched(word: str, letters: int = 1) -> str:
    return _STRETCHED.sub(lambda run: run[1] * letters, word)
