"""Which language each word of a line is in. Its own evidence, the line's mix and its neighbours
decide. All costs are in bits; see ``evidence.py``.
"""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from math import log2
from operator import itemgetter

from ..languages import AUTO, get_profile, get_profiles, profiles
from .evidence import ENGLISH, FORMAL, INFORMAL, OTHER, Costs, load_evidence
from .tokens import LONGEST_WORD, is_word, token_pattern

#: A word suggests a language in which it is this much cheaper than in its lemmatizer's own.
CLEAR_LEAD = 4
#: The same for informal against formal Indonesian.
INFORMAL_LEAD = 4
#: What it costs to assume one more language in a line. An unexpected one with a million speakers
#: costs this, and a larger one less.
_EXPECTED, _UNEXPECTED, _NONE_OF_OURS = 3, 10, 12
#: What it costs to change language between two words.
SWITCH = 2.5
#: How much a language's share of the line counts, at each word.
_WEIGHT_OF_SHARE = 0.25
#: The language of a word that is in none of ours.
NO_LANGUAGE = ""

#: A word's cost in each language.
Prices = Mapping[str, int]


class Judge:
    """Weighs one word's evidence against its lemmatizer's own language."""

    def __init__(self, language: str) -> None:
        self.evidence = load_evidence()
        names = self.evidence.varieties
        self._own = columns_of(language)
        self._registers = names.index(FORMAL), names.index(INFORMAL)
        others = [i for i, name in enumerate(names) if i not in self._own and name != "ms"]
        self._of_others = itemgetter(*others)
        self._others = ["id" if names[i] in (FORMAL, INFORMAL) else names[i] for i in others]

    def is_informal(self, costs: Costs) -> bool:
        formal, informal = self._registers
        return costs[formal] - costs[informal] >= INFORMAL_LEAD

    def rival(self, costs: Costs) -> tuple[str, int]:
        """The likeliest other language, and how far it leads."""
        others = self._of_others(costs)
        least, own = min(others), min([costs[i] for i in self._own] or [0])
        return self._others[others.index(least)], own - least


def columns_of(language: str) -> list[int]:
    """A language's varieties in the model. A new language has none until the model is fitted."""
    if language in (ENGLISH, OTHER):
        names = {language}
    else:
        profile = get_profile(language)
        names = {p.code for p in profiles().values() if p.folder == profile.folder}
        names |= {FORMAL, INFORMAL} if "id" in (language, profile.extends) else set()
    return [i for i, name in enumerate(load_evidence().varieties) if name in names]


class Languages:
    """The languages that a lemmatizer expects, and the choice between them."""

    def __init__(self, spec: str) -> None:
        named = [profile.code for profile in get_profiles(spec)]
        self.main = named[0]
        has_indonesian = "id" in named or "ms" in named
        #: Those that are lemmatized. Every regional text has some Indonesian in it.
        self.served = named if has_indonesian else [*named, "id"]
        #: What a word may suggest that is worth a reader of its own.
        others = {*load_evidence().varieties, "id"} - {ENGLISH}
        self.awaited = frozenset(others if len(self.served) > 1 else ())
        #: What it costs to assume each language in a line.
        self.entry: dict[str, float] = dict.fromkeys([*self.served, ENGLISH], _EXPECTED)
        if spec in (AUTO, "id"):
            regional = get_profiles(AUTO)[1:]
            self.entry |= {p.code: _UNEXPECTED - log2(p.speakers) for p in regional}
            self.entry[OTHER] = _NONE_OF_OURS
        columns = {code: found for code in self.entry if (found := columns_of(code))}
        columns = columns if self.main in columns else {}
        self._first = [(code, found[0]) for code, found in columns.items()]
        self._more = [(code, i) for code, found in columns.items() for i in found[1:]]

    def prices(self, costs: Costs) -> dict[str, int]:
        """A language costs what its likeliest variety does."""
        prices = {code: costs[i] for code, i in self._first}
        for code, i in self._more:
            if costs[i] < prices[code]:
                prices[code] = costs[i]
        return prices or {self.main: 0}

    def label(self, words: Sequence[Prices | None]) -> list[str]:
        """Each word's language. None is a token with no evidence, which joins its neighbours."""
        mix = self._mix([prices for prices in words if prices])
        if len(mix) == 1:
            return [self.main] * len(words)
        codes, path = list(mix), _cheapest_path(list(zip(*mix.values(), strict=True)))
        step, labels = iter(path), []
        label = codes[path[0]]
        for prices in words:
            if prices:
                label = codes[next(step)]
            labels.append(label)
        return labels

    def _mix(self, words: Sequence[Prices]) -> dict[str, list[int]]:
        """The line's languages, with its words' costs. One joins if it saves more than it costs."""
        main = self.main
        best = [prices[main] for prices in words]
        cheapest = [min(each, key=each.__getitem__) for each in words if each[main] >= CLEAR_LEAD]
        suggested = {c: [each[c] for each in words] for c in dict.fromkeys(cheapest) if c != main}
        mix = {main: best}
        while suggested:
            totals = {c: sum(map(min, best, own)) + self.entry[c] for c, own in suggested.items()}
            code = min(totals, key=totals.__getitem__)
            if totals[code] >= sum(best):
                break
            mix[code] = suggested.pop(code)
            best = list(map(min, best, mix[code]))
        return mix


def _cheapest_path(words: Sequence[tuple[int, ...]]) -> list[int]:
    """Viterbi's algorithm: for each word's costs, the place of the chosen one."""
    votes = [costs.index(min(costs)) for costs in words]
    places = range(len(words[0]))
    shares = [(votes.count(i) + 0.5) / (len(words) + 0.5 * len(places)) for i in places]
    rarities = [-_WEIGHT_OF_SHARE * log2(share) for share in shares]
    totals, history = [0.0] * len(places), []
    for costs in words:
        switched = min(totals) + SWITCH
        totals = [
            (totals[i] if totals[i] < switched else switched) + costs[i] + rarities[i]
            for i in places
        ]
        history.append(totals)
    path, chosen = [], totals.index(min(totals))
    for totals in reversed(history):
        if totals[chosen] > min(totals) + SWITCH:
            chosen = totals.index(min(totals))
        path.append(chosen)
    return path[::-1]


def language_shares(texts: Iterable[str]) -> dict[str, float]:
    """Each language's share of the words, the largest first. It loads no lexicon."""
    languages, evidence = Languages(AUTO), load_evidence()
    counts: Counter[str] = Counter()
    for text in texts:
        words = [t for t in token_pattern().findall(text) if len(t) <= LONGEST_WORD and is_word(t)]
        latin = [word for word in words if word[0] < "\u0250"]
        counts.update(languages.label([languages.prices(evidence.of(word)) for word in latin]))
        counts[OTHER] += len(words) - len(latin)
    total = counts.total()
    return {NO_LANGUAGE if c == OTHER else c: n / total for c, n in counts.most_common() if n}
