"""Fit the model of varieties: word frequencies, smoothed with a model of letters."""

from collections.abc import Container, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from spacy_nusantara.text.evidence import (
    ENGLISH,
    FILE_NAME,
    FORMAL,
    MOST_COST,
    STEPS_PER_BIT,
    Evidence,
    run_hashes,
    word_hash,
)
from spacy_nusantara.text.labeller import INFORMAL_MARGIN

from .datasets import ROOT, require_commercial_use
from .variety_counts import INFORMAL, Shares, fitted_files, listed_slang, variety_shares

Array = np.ndarray[Any, Any]

#: These two keep the file under 2 MB.
_RUNS, _WORDS = 30_011, 162_000
_ROUNDS, _RATE, _DECAY = 20, 0.35, 1.0
#: The share of a text that a word has where it was never seen, if its letters fit only there.
_UNSEEN = 1.5e-6
#: More of it, by the word's length.
_UNSEEN_SHORT = {1: 1e-4, 2: 2e-5, 3: 3e-6}
#: English is counted so well that an unseen word costs this many more bits there.
_WELL_COUNTED = 2
#: Letters are weaker evidence than their model believes.
_TRUST_IN_LETTERS = 0.7


def fit_varieties(varieties: dict[str, Shares], slang: Container[str]) -> Evidence:
    words = sorted({word for shares in varieties.values() for word in shares})
    shares = np.array([[each.get(word, 0.0) for each in varieties.values()] for word in words])
    weights = _letter_weights(words, shares)
    # Letters cannot tell the two registers and Malay apart: a rare word would pass for any.
    registers = [list(varieties).index(name) for name in (FORMAL, INFORMAL)]
    weights[:, registers] = weights[:, registers].mean(1, keepdims=True)
    malay = list(varieties).index("ms")
    weights[:, malay] = weights[:, registers[0]]
    steps = (
        _TRUST_IN_LETTERS * STEPS_PER_BIT * (weights.max(1, keepdims=True) - weights) / np.log(2)
    )
    unseen = [STEPS_PER_BIT * _WELL_COUNTED * (name == ENGLISH) for name in varieties]
    letters = Evidence(tuple(varieties), unseen, _as_bytes(steps.round().clip(0, 255)), (), b"")
    guessed = np.array([list(letters.of_letters(word)) for word in words])
    fit = 2.0**-guessed
    likelihood = shares + _UNSEEN * fit / fit.sum(1, keepdims=True)
    # There are few short strings, so any of them may be an abbreviation in any language.
    likelihood += np.array([[_UNSEEN_SHORT.get(len(word), 0)] for word in words])
    costs = np.log2(likelihood.max(1, keepdims=True) / likelihood).round()
    is_slang = np.array([word in slang for word in words])
    formal, informal = registers
    costs[is_slang, formal] = np.maximum(costs[:, formal], costs[:, informal] + INFORMAL_MARGIN)[
        is_slang
    ]
    # Indonesian is either of its registers, and Malay text may hold any Indonesian word.
    costs[:, informal] = costs[:, registers].min(1)
    costs[:, malay] = costs[:, [informal, malay]].min(1)
    costs = (costs - costs.min(1, keepdims=True)).clip(0, MOST_COST)
    # A word earns its row by how often it occurs, and by how far its letters mislead.
    worth = (shares.sum(1) + is_slang) * np.abs(costs - guessed).sum(1)
    rows = {word_hash(words[i]): i for i in np.argsort(worth, kind="stable")[-_WORDS:].tolist()}
    hashes = sorted(rows)
    digits = np.pad(costs[[rows[each] for each in hashes]], ((0, 0), (0, len(varieties) % 2)))
    return replace(letters, hashes=hashes, listed=_as_bytes(16 * digits[:, ::2] + digits[:, 1::2]))


def _letter_weights(words: Sequence[str], shares: Array) -> Array:
    """Multinomial logistic regression on distinct words, since unseen words are like rare ones."""
    runs = [run_hashes(word) for word in words]
    columns = np.array([run % _RUNS for each in runs for run in each])
    lengths = np.array(list(map(len, runs)))
    rows, starts = np.repeat(np.arange(len(words)), lengths), np.cumsum(lengths) - lengths
    # A word belongs to each variety by its share there, and each variety weighs the same.
    wanted = shares / shares.max(1, keepdims=True).clip(1e-12)
    wanted *= len(words) / wanted.shape[1] / wanted.sum(0)
    importance = wanted.sum(1, keepdims=True)
    weights = np.zeros((_RUNS, shares.shape[1]), np.float32)
    squares = np.full_like(weights, 1.0)
    for _ in range(_ROUNDS):  # AdaGrad
        scores = np.add.reduceat(weights[columns], starts)
        odds = np.exp(scores - scores.max(1, keepdims=True))
        errors = wanted - importance * odds / odds.sum(1, keepdims=True)
        sums = [np.bincount(columns, error[rows], _RUNS) for error in errors.T]
        slope = np.stack(sums, 1) - _DECAY * weights
        squares += slope**2
        weights += _RATE * slope / np.sqrt(squares)
    return weights


def _as_bytes(numbers: Array) -> bytes:
    return numbers.astype(np.uint8).tobytes()


def main() -> None:
    for path in fitted_files():
        require_commercial_use(path)
    # A model fitted on a part of the data would silently replace a better one.
    if missing := [path.name for path in fitted_files() if not path.exists()]:
        print(f"Varieties: model kept, for lack of {', '.join(missing)}")
        return
    data = fit_varieties(variety_shares(), listed_slang()).dumps()
    (ROOT / "spacy_nusantara" / "text" / FILE_NAME).write_bytes(data)
    print(f"Varieties: model fitted, {len(data):,} bytes")


if __name__ == "__main__":
    main()
