"""Which language each word of a line is in: its own evidence, the line's mix, and its neighbours.

All costs are in bits; see ``evidence.py``.
"""

from collections import Counter
from collections.abc import Iterable, Sequence
from functools import cache
from itertools import chain
from math import log2

from ..languages import AUTO, get_profile, get_profiles, profiles
from .evidence import ENGLISH, FORMAL, OTHER, Costs, load_evidence, plain
from .tokens import LONGEST_WORD, is_word, token_pattern

#: A word is informal if it costs this much more in formal Indonesian than in Indonesian at large.
INFORMAL_MARGIN = 4
#: The language of a word that is in none of ours.
NO_LANGUAGE = ""
#: The priors: what it costs to assume one more language in a line. An unexpected one with a
#: million speakers costs this, and a larger one less.
_EXPECTED, _UNEXPECTED, _NONE_OF_OURS = 3, 10, 12
#: The prior of Indonesian inside a regional text.
_BORROWED = 5
#: A language is considered only if it is about the cheapest for a word that costs this much
#: in the main one.
_SURPRISING = 4
#: What it costs to change language between two words.
_SWITCH = 2.5
#: How much a language's share of the line counts, at each word.
_WEIGHT_OF_SHARE = 0.25
#: A long line has a mix of languages for each stretch of about this many tokens.
_STRETCH = 150


@cache
def column_of(language: str) -> int | None:
    """Its place in a word's costs. Dialects share one, and a new language has none until `fit`."""
    names = {language}
    if language in profiles():
        names = {p.code for p in profiles().values() if p.folder == get_profile(language).folder}
    return next((i for i, name in enumerate(load_evidence().varieties) if name in names), None)


def is_informal(costs: Costs) -> bool:
    return costs[column_of(FORMAL) or 0] - costs[column_of("id") or 0] >= INFORMAL_MARGIN


class Labeller:
    """The languages that a lemmatizer expects, and the choice between them."""

    def __init__(self, spec: str, is_mixed: bool = True) -> None:
        named = [profile.code for profile in get_profiles(spec)]
        self.main = named[0]
        #: The languages that are lemmatized. Every regional text has some Indonesian in it.
        self.served = named if "id" in named or "ms" in named else [*named, "id"]
        priors: dict[str, float] = dict.fromkeys([*self.served, ENGLISH], _EXPECTED)
        if spec in (AUTO, "id"):
            priors |= {p.code: _UNEXPECTED - log2(p.speakers) for p in get_profiles(AUTO)[1:]}
            priors[OTHER] = _NONE_OF_OURS
        if len(named) < len(self.served):
            priors["id"] = _BORROWED
        self._main = column_of(self.main) if is_mixed else None
        self._width = len(load_evidence().varieties)
        self._codes = {i: code for code in reversed(priors) if (i := column_of(code)) is not None}
        self._priors = {i: priors[code] for i, code in reversed(self._codes.items())}

    def label(self, tokens: Sequence[Costs]) -> list[str]:
        """Each token's language. One with no costs, such as a name, joins its neighbours."""
        size, count = len(tokens), len(tokens) // _STRETCH
        if count > 1:
            parts = (tokens[size * i // count : size * (i + 1) // count] for i in range(count))
            return list(chain.from_iterable(map(self.label, parts)))
        mix = self._mix(list(filter(None, tokens)))
        if len(mix) < 2:
            return [self.main] * size
        codes = [self._codes[column] for column in mix]
        path = _viterbi(list(mix.values()))
        steps, label = iter(path), codes[path[0]]
        return [label := codes[next(steps)] if costs else label for costs in tokens]

    def _mix(self, words: Sequence[Costs]) -> dict[int, bytes]:
        """The line's languages, each with its costs for the words. Most lines have only one.

        A language joins if it could save more than its prior, even if changing to it were free.
        """
        main, priors = self._main, self._priors
        if main is None:
            return {}
        surprising = [word for word in words if word[main] >= _SURPRISING]
        cheapest = {column for word in surprising for column in priors if word[column] <= 1}
        table = b"".join(words)
        candidates = {column: table[column :: self._width] for column in cheapest - {main}}
        mix = {main: table[main :: self._width]}
        best = mix[main]
        while candidates:
            total, column = min(
                (sum(map(min, best, c)) + priors[i], i) for i, c in candidates.items()
            )
            if total >= sum(best):
                break
            mix[column] = candidates.pop(column)
            best = bytes(map(min, best, mix[column]))
        return mix


def _viterbi(languages: Sequence[bytes]) -> list[int]:
    """From each language's costs for the words to each word's language."""
    words = list(zip(*languages, strict=True))
    votes, places = [costs.index(min(costs)) for costs in words], range(len(languages))
    shares = [(votes.count(i) + 0.5) / (len(words) + 0.5 * len(places)) for i in places]
    penalties = [-_WEIGHT_OF_SHARE * log2(share) for share in shares]
    totals, history = [0.0] * len(places), []
    for costs in words:
        switched = min(totals) + _SWITCH
        totals = [
            (totals[i] if totals[i] < switched else switched) + costs[i] + penalties[i]
            for i in places
        ]
        history.append(totals)
    path, chosen = [], totals.index(min(totals))
    for totals in reversed(history):
        if totals[chosen] > min(totals) + _SWITCH:
            chosen = totals.index(min(totals))
        path.append(chosen)
    return path[::-1]


def language_shares(texts: Iterable[str]) -> dict[str, float]:
    """Each language's share of the words, the largest first. It loads no lexicon."""
    labeller, evidence = Labeller(AUTO), load_evidence()
    counts: Counter[str] = Counter()
    for text in texts:
        words = [t for t in token_pattern().findall(text) if len(t) <= LONGEST_WORD and is_word(t)]
        latin = [word for word in words if word[0] < "\u0250"]
        counts.update(labeller.label([evidence.of(plain(word)) for word in latin]))
        counts[OTHER] += len(words) - len(latin)
    total = counts.total()
    return {NO_LANGUAGE if c == OTHER else c: n / total for c, n in counts.most_common() if n}
