"""Words of another language than the main one: who reads them, and which are left alone."""

from collections.abc import Callable, Iterator, Sequence
from itertools import chain
from operator import attrgetter

from ..morphology.result import DERIVED, FUZZY, GUESSED, NAME, ROOT, UNKNOWN
from .cache import Cache
from .evidence import OTHER, load_evidence
from .line import Line
from .reader import Analysed, Reader
from .tokens import LONGEST_WORD
from .varieties import CLEAR_LEAD, NO_LANGUAGE, SWITCH, Languages, Prices
from .word import CAPITALISED, LOWER, Traits, Word, is_word

#: The lexicon is evidence too. In bits: the most that a word costs in the main language, if it is
#: listed slang there, or a regional language's own word.
_MOST_IF_SLANG, _MOST_IF_OWN = 5, 2
#: How much less any other word of a regional text costs as Indonesian.
_LIKELY_LOAN = 2
#: The lead that makes a word another language's negation: Sundanese *nga* is a prefix.
_LEAD_OF_NEGATION = 6
#: Words up to this far away are neighbours.
_NEAR = 3
#: A long line has a mix of languages for each stretch of about this many tokens.
_STRETCH = 150
_PRICES_KEPT = 8_000
_NOT_KNOWN = (UNKNOWN, GUESSED)
_AS_SPELT = (ROOT, DERIVED, NAME)
_SUGGESTS = attrgetter("traits.suggests")


class Guests:
    """Each method takes one line's words, as the main language usually reads them."""

    def __init__(self, languages: Languages, reader: Callable[[str], Reader]) -> None:
        self._languages, self._reader = languages, reader
        self._main = reader(languages.main)
        self._prices = Cache(self._price, _PRICES_KEPT)

    def read(self, words: Sequence[Analysed], doubtful: Sequence[int]) -> Sequence[Analysed]:
        """Each word as its own language usually reads it; `words` itself if none can differ."""
        if len(words) < 2 * _STRETCH:
            return self._read(words) if self.may_matter(words, doubtful) else words
        parts = (words[own] for own in _stretches(len(words)))
        found = (self.read(p, [i for i, word in enumerate(p) if word.doubtful]) for p in parts)
        return list(chain.from_iterable(found))

    def languages(self, words: Sequence[Analysed], read: Sequence[Word]) -> list[str]:
        """The language of each word that has been `read`."""
        found = (self._languages_in(words[own], read[own]) for own in _stretches(len(words)))
        return list(chain.from_iterable(found))

    def may_matter(self, words: Sequence[Analysed], doubtful: Sequence[int]) -> bool:
        """Whether another language could change a lemma. Most lines need no more than this."""
        awaited, entries = self._languages.awaited, []
        for i in doubtful:
            traits = words[i].traits
            if traits.yields and self._has_support(words, i):
                return True
            if traits.travels and traits.suggests in awaited:
                entries.append(self._languages.entry.get(traits.suggests, 0))
        return bool(entries) and min(entries) <= sum(
            [w.traits.lead for w in words if w.traits.suggests in awaited]
        )

    def _has_support(self, words: Sequence[Analysed], i: int) -> bool:
        """Whether the words around this one could pay for a change of language, and back."""
        near = [w.traits for w in words[max(i - _NEAR, 0) : i + _NEAR + 1] if w.traits.lead]
        if words[i].traits.solid and all(traits.solid for traits in near):
            return False
        price = SWITCH * ((i > _NEAR) + (i + _NEAR < len(words)))
        entry = min([self._languages.entry.get(traits.suggests, 0) for traits in near] or [1])
        return sum([traits.lead for traits in near]) > max(price, entry)

    def _read(self, words: Sequence[Analysed]) -> list[Analysed]:
        evidence = self._evidence(words)
        labels = self._languages.label(evidence)
        read, main, mix = list(words), self._languages.main, set(labels)
        # Slang is shared, so *sambel* and *seger* alone do not make a line Javanese.
        witnessed = {word.traits.suggests for word in words if not word.traits.solid}
        for i, (word, label, prices) in enumerate(zip(words, labels, evidence, strict=True)):
            if label == main and word.traits.status not in _NOT_KNOWN:
                continue
            if label not in self._languages.served:
                is_likelier = prices and word.traits.yields and prices[label] < prices[main]
                if is_likelier and (not word.traits.solid or label in witnessed):
                    read[i] = word.within(word.situation._replace(guest=True))
            elif is_word(word):
                is_inside = _is_inside(labels, i)
                read[i] = self._best_reading(word.text, label, prices or {}, mix, is_inside)
        return read

    def _languages_in(self, words: Sequence[Analysed], read: Sequence[Word]) -> list[str]:
        found = [word.language if is_word(word) else NO_LANGUAGE for word in read]
        if any(map(_SUGGESTS, words)):
            labels, main = self._languages.label(self._evidence(words)), self._languages.main
            for i, label in enumerate(labels):
                # The main lexicon reads many words of other languages, which are no less theirs.
                if label != main and found[i] == main and not self._is_own(read[i], labels, i):
                    found[i] = NO_LANGUAGE if label == OTHER else label
        return found

    def _is_own(self, word: Word, labels: Sequence[str], i: int) -> bool:
        """A small lexicon's reading of affixes is evidence that outweighs one word's letters."""
        is_derived = word.traits.status in (DERIVED, FUZZY)
        return is_derived and self._main.profile.small_lexicon and not _is_inside(labels, i)

    def _best_reading(
        self, text: str, label: str, prices: Prices, mix: set[str], is_inside: bool
    ) -> Analysed:
        """A small lexicon lacks many of its own words, so a full one must vouch for a guest."""
        languages = self._languages
        own = label if self._reader(label).profile.small_lexicon else languages.main
        usual = self._reader(own).words[text]
        if own == label and usual.traits.status not in _NOT_KNOWN:
            return usual
        others = (code for code in languages.served if code in prices and code != own)
        for code in sorted(others, key=prices.__getitem__):
            lead = prices[own] - prices[code]
            is_in_line = code in (label, languages.main) or (code in mix and lead >= 0)
            if is_in_line or lead >= max(CLEAR_LEAD, languages.entry[code]):
                other = self._reader(code).words[text]
                if _is_better(other, usual.traits, lead, code == label, is_inside):
                    return other
        return usual

    def _evidence(self, words: Sequence[Analysed]) -> list[Prices | None]:
        """Names are alike in all languages, so they give none."""
        prices = [self._prices[word.text] for word in words]
        shapes = [word.traits.shape for word in words]
        if 0 < sum(map(shapes.count, CAPITALISED)) <= shapes.count(LOWER):
            line = Line(words)
            for i, word in enumerate(words):
                if word.traits.status == NAME and not line.is_first(i):
                    prices[i] = None
        return prices

    def _price(self, text: str) -> Prices | None:
        word, main = self._main.words[text], self._languages.main
        if not is_word(word) or len(text) > LONGEST_WORD:
            return None
        prices = self._languages.prices(load_evidence().of(text))
        if not self._main.profile.small_lexicon:
            if word.traits.solid and word.traits.status == FUZZY:
                prices[main] = min(prices[main], _MOST_IF_SLANG)
        elif word.traits.solid:
            prices[main] = min(prices[main], _MOST_IF_OWN)
        elif "id" in prices and word.traits.status != NAME:
            prices["id"] -= _LIKELY_LOAN
        return prices


def _is_better(
    word: Analysed, usual: Traits, lead: int, is_labelled: bool, is_inside: bool
) -> bool:
    """Whether another language's reading replaces the usual one.

    `is_labelled`: the model chose that language. `is_inside`: it did so for both neighbours too.
    """
    other = word.traits
    if other.status in _NOT_KNOWN:
        return False
    is_open, is_likelier = usual.status in _NOT_KNOWN, lead >= CLEAR_LEAD
    if is_labelled and is_inside:
        return other.solid or is_open
    if other.status == FUZZY:  # Sundanese *jng* is not *jangan*.
        if word.root.partition(" ")[0] in word.reader.classes.negations:
            is_likelier = lead >= _LEAD_OF_NEGATION
        return is_likelier and (other.solid or is_labelled) and usual.status not in _AS_SPELT
    if other.solid:
        return not usual.solid
    return is_open and other.status == DERIVED and (is_likelier or is_labelled)


def _stretches(tokens: int) -> Iterator[slice]:
    count = max(1, tokens // _STRETCH)
    return (slice(tokens * i // count, tokens * (i + 1) // count) for i in range(count))


def _is_inside(labels: Sequence[str], i: int) -> bool:
    """Whether all its neighbours are in its language."""
    return len(labels) > 2 and len(set(labels[max(i - 1, 0) : i + 2])) == 1
