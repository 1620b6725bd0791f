"""Fitting the costs of Indonesian spelling repair."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import replace
from itertools import compress

import numpy as np

from spacy_nusantara.languages import get_profile
from spacy_nusantara.languages.compiled import load_lexicon
from spacy_nusantara.morphology.analyser import Analyser
from spacy_nusantara.morphology.edits import FIRST, INNER, LAST, LAST_SYLLABLE
from spacy_nusantara.morphology.reading import Reading
from spacy_nusantara.morphology.repair import TO_LEAVE, RepairModel, is_stretched, unstretched
from spacy_nusantara.morphology.units.repaired import Repaired
from spacy_nusantara.morphology.units.trusted import Trusted
from spacy_nusantara.morphology.units.unit import Settled

from .datasets import OWN
from .fitting import newton_step
from .rare_words import held_out
from .slang_pairs import INDOCOLLEX, indocollex, stif, stif_files

LABELLED = OWN / "indonesian-repair-tune.tsv"
REPAIR_FILES = [INDOCOLLEX, *stif_files("train"), LABELLED]
#: How hard a weight is held to zero. An exact edit has few examples, and leans on its kind.
_PULL, _PULL_ON_GENERAL = 2.0, 0.1
_RAREST_EVIDENCE = 3
_STEPS = 15
_PLACES = (FIRST, INNER, LAST_SYLLABLE, LAST)
_EXACT = re.compile(r"\w+ \w\b(?! foreign)").match
#: A form this many edits further off than the nearest teaches nothing.
_MORE_EDITS = 1
#: One in so many of the held-out words is taken. Chat has far more slips than rare words.
_RARE_DERIVED, _RARE_ROOTS = 2, 60

Evidence = dict[str, float]
Case = tuple[list[Evidence], list[bool]]


def fit_repair() -> dict[str, float]:
    """Maximise the likelihood of the right repairs, or of leaving a word that has none."""
    cases = list(_cases())
    named = Counter(n for rows, marks in cases for row in compress(rows, marks) for n in row)
    every = {name for rows, _ in cases for row in rows for name in row}
    general = {name for name in every if not _EXACT(name)}
    names = sorted(general | {name for name in every if named[name] >= _RAREST_EVIDENCE})
    evidence = np.array(
        [[row.get(n, 0) for n in names] for rows, _ in cases for row in rows], float
    )
    right = np.array([mark for _, marks in cases for mark in marks], float)
    word = np.repeat(np.arange(len(cases)), [len(marks) for _, marks in cases])
    pull = np.array(
        [
            _PULL_ON_GENERAL if name in general and not name.endswith(_PLACES) else _PULL
            for name in names
        ]
    )

    weights = np.zeros(len(names))
    for _ in range(_STEPS):
        odds = np.exp(evidence @ weights)
        believed = odds / np.bincount(word, odds)[word]
        wanted = odds * right / np.bincount(word, odds * right)[word]
        gradient = evidence.T @ (wanted - believed) - pull * weights
        weights += newton_step(evidence, believed, word, gradient, pull)
    return {name: round(float(w), 2) for name, w in zip(names, weights, strict=True)}


def _standard_forms() -> dict[str, set[str]]:
    """Each word of the tuning data, with what it stands for. A name stands for itself."""
    rows = (line.split("\t") for line in LABELLED.read_text("utf-8").splitlines() if line[0] != "#")
    labelled = {word: {standard} for word, standard in rows}
    standard = defaultdict(set)
    pairs = [(tweet[i], form) for tweet, forms in stif("train") for i, form in forms.items()]
    for word, form in pairs + indocollex("tune"):
        standard[word].add(form)
    # The rewriters missed some slang, so a word that they changed even once is slang.
    return {word: forms - {word} or forms for word, forms in standard.items()} | labelled


def _cases() -> Iterator[Case]:
    """For each word: the evidence for leaving it and for each repair, and which are right."""
    profile, lexicon = get_profile("id"), load_lexicon("id")
    analyser = profile.analyser(lexicon, fitted=False)
    # Listed slang never comes to repair, but it teaches what unlisted slang is like.
    unlisted = profile.analyser(replace(lexicon, informal={}, ambiguous={}), fitted=False)
    for word, forms in sorted(_standard_forms().items()):
        if word in lexicon.informal or word in lexicon.ambiguous:
            forms = forms - {word} | {lexicon.informal.get(word) or lexicon.ambiguous[word]}
        roots = {analyser.root(analyser.phrase(form.split())) for form in forms - {word}}
        yield from _case(word, roots, unlisted.known(word), analyser)
    # Real words that the lexicon lacks are to be left.
    rare = held_out("tune")
    derived = list(rare.derived)
    for variant, words in (
        (rare.without_roots, derived[::_RARE_DERIVED] + rare.roots[::_RARE_ROOTS]),
        (rare.without_affixes, derived[1::_RARE_DERIVED]),
    ):
        analyser = profile.analyser(variant, fitted=False)
        for word in words:
            if word not in lexicon.informal:
                yield from _case(word, set(), analyser.known(word), analyser)


def _case(word: str, roots: set[str], found: list[Reading], analyser: Analyser) -> Iterator[Case]:
    """Nothing, if the word never comes to repair or is like no other."""
    unit = next(unit for unit in get_profile("id").units if isinstance(unit, Repaired))
    lexicon, cuts = analyser.lexicon, analyser.automaton.cut(word)
    settled = word in lexicon.foreign or word in lexicon.names or word in lexicon.kept
    if settled or (is_stretched(word) and unit.readings_of(unstretched(word), analyser)):
        return
    if isinstance(Trusted().read(cuts, found, analyser), Settled) or not unit.may_be_misspelt(word):
        return
    model = RepairModel(lexicon, analyser.spelling.speller, {"frequency": 1})
    repairs = model.repairs(cuts)
    most = min([len(repair.edits) for repair in repairs], default=0) + _MORE_EDITS
    listed = word in lexicon.informal or word in lexicon.ambiguous
    options = [
        (model.evidence(repair), analyser.root(analyser.ranker.rank(readings)[0]) in roots)
        for repair in repairs
        if len(repair.edits) <= max(most, 3)
        # Its listed siblings would make slang look a safer repair than it is.
        and not (listed and repair.edits and repair.form in lexicon.informal)
        and (readings := unit.readings_of(repair.word, analyser))
    ]
    if options:
        marks = [is_right for _, is_right in options]
        to_leave = model.evidence_to_leave(
            word, found, unit.regular_readings(cuts, found, analyser)
        )
        leave = dict(zip(TO_LEAVE, to_leave, strict=True))
        yield [leave, *(row for row, _ in options)], [not any(marks), *marks]
