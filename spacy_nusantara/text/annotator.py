"""From the tokens of a text to their lemmas. Read it from top to bottom to see why.

1. Each token is read as its spelling usually is, in the main language.
2. A word of another language goes to that language's reader, or is left alone.
3. Each doubtful token asks its line about its capital, the register, and the previous word.
4. A tagger's tags, and what a tokenizer cut apart, are taken into account.
5. The user's own words have the last say.
"""

from collections.abc import Iterator, Sequence
from operator import attrgetter
from threading import Lock

from ..morphology.result import DERIVED, GUESSED, NAME, ROOT, UNKNOWN
from .annotation import Annotation
from .cache import Cache
from .evidence import ENGLISH, OTHER, load_evidence
from .line import Line
from .lists import WordLists
from .own_words import OwnWords
from .reader import CACHE_SIZE, Analysed, Reader
from .settings import Settings
from .situation import EDITED, MARKUP, OF_TAG, TAGGED_NAME, TAGGED_OTHER, UNIT, Situation
from .split_words import join_pieces
from .tokens import LONGEST_WORD, tokens_of
from .varieties import CLEAR_LEAD, NO_LANGUAGE, Languages, Prices
from .word import CAPITALISED, LINE_BREAK, LOWER, SPACE, Word, is_word

Tags = Sequence[str | None]

#: What a language costs more, in bits, for a word that its lexicon does not vouch for.
_UNVOUCHED = 2
_SUGGESTS = attrgetter("traits.suggests")


class Annotator:
    """Safe to share between threads. New word lists need a new annotator."""

    def __init__(self, settings: Settings, lists: WordLists) -> None:
        self._settings, self._lists = settings, lists
        self._languages = Languages(settings.language)
        # The papers' algorithms know one language.
        self._is_mixed = settings.mode == "ranked"
        served = self._languages.served if self._is_mixed else [self._languages.main]
        self.tokens = tokens_of(settings.language)
        self._served = frozenset(served)
        self._awaited = {*load_evidence().varieties, "id"} - {ENGLISH} if len(served) > 1 else ()
        self._readers: dict[str, Reader] = {}
        self._making_reader = Lock()
        self.main = self.reader(self._languages.main)
        _ = self.main.chooser
        self._prices = Cache(self._price, CACHE_SIZE)
        #: Words out of context.
        self.alone = Cache(self._alone, CACHE_SIZE)
        self._own_words = OwnWords(lists, self) if lists.has_own_words else None

    def reader(self, language: str) -> Reader:
        if language not in self._readers:
            with self._making_reader:
                reader = Reader(language, self._settings, self._lists, self._awaited)
                self._readers.setdefault(language, reader)
        return self._readers[language]

    def annotate(
        self, texts: list[str], tags: Tags | None = None, starts: Sequence[int] | None = None
    ) -> Annotation:
        """With the tokens' offsets as `starts`, words cut at their hyphens are read whole."""
        read = list(map(self.main.words.__getitem__, texts))
        for places in _lines(read):
            if isinstance(places, slice):
                read[places] = self._read_line(read[places])
            else:
                for i, word in zip(places, self._read_line([read[i] for i in places]), strict=True):
                    read[i] = word
        if tags:
            read = list(map(_as_tagged, read, tags))
        words: list[Word] = list(read)
        if self._own_words:
            self._own_words.apply(texts, words)
        if starts is not None:
            join_pieces(texts, starts, read, words, self.own)
        return Annotation(texts, words, self._settings.level, self.languages)

    def annotate_line(self, texts: list[str]) -> Annotation:
        """The same for tokens that hold no white space."""
        words: list[Word] = self._read_line(list(map(self.main.words.__getitem__, texts)))  # type: ignore[assignment]
        if self._own_words:
            self._own_words.apply(texts, words)
        return Annotation(texts, words, self._settings.level, self.languages)

    def _alone(self, text: str) -> Word:
        return self.own(self._read_line([self.main.words[text]])[0])

    def own(self, word: Word) -> Word:
        return self._own_words.of(word) if self._own_words else word

    def standard(self, text: str) -> list[Analysed]:
        """The words of a text that is known to be spelt as it is meant."""
        words = self._read_line(list(map(self.main.words.__getitem__, self.tokens.findall(text))))
        return [
            word.within(word.situation._replace(register=EDITED))
            if word.traits.changes_in
            else word
            for word in words
        ]

    def _read_line(self, words: list[Analysed]) -> list[Analysed]:
        doubtful = [i for i, word in enumerate(words) if word.doubtful]
        if not doubtful:
            return words
        if self._has_guests(words, doubtful):
            words = self._with_guests(words)
            doubtful = [i for i, word in enumerate(words) if word.doubtful]
        line, read = Line(words), words.copy()  # type: ignore[arg-type]
        for i in doubtful:
            word = words[i]
            classes, guest = word.reader.classes, word.situation.guest
            capital = word_class = ""
            if word.traits.shape in CAPITALISED:
                capital = line.capital(i, classes)
                if capital != word.situation.capital:
                    word = word.within(Situation(capital, "", "", guest))
            elif word.traits.looks_back:
                word_class = line.word_class(i, classes)
            if word_class:
                word = word.within(Situation(capital, "", word_class, guest))
            elif (wanted := word.traits.changes_in) and (
                register := line.register(i, wanted, classes)
            ):
                word = word.within(Situation(capital, register, "", guest))
            read[i] = word
        return read

    def _has_guests(self, words: list[Analysed], doubtful: list[int]) -> bool:
        """Whether another language could change a lemma. Most lines need no more than this."""
        for i in doubtful:
            traits = words[i].traits
            if traits.suggests in self._awaited:
                return True
            if traits.yields:
                return self._is_mixed and any(map(_SUGGESTS, words))
        return False

    def _with_guests(self, words: list[Analysed]) -> list[Analysed]:
        prices = self._evidence(words)
        labels = self._languages.label(prices)
        mix = [code for code in dict.fromkeys(labels) if code in self._served]
        return [
            self._in_language(word, label, own, mix) if is_word(word) else word
            for word, label, own in zip(words, labels, prices, strict=True)
        ]

    def _in_language(
        self, word: Analysed, label: str, prices: Prices | None, mix: list[str]
    ) -> Analysed:
        if label not in self._served:
            is_likelier = prices is not None and prices[label] <= prices[word.language]
            is_guest = word.traits.yields and is_likelier
            return word.within(word.situation._replace(guest=True)) if is_guest else word
        chosen = self.reader(label).words[word.text]
        # A full lexicon vouches for its words. A small one lacks many of its own.
        if not (chosen.traits.solid or chosen.reader.profile.small_lexicon):
            chosen = word if word.traits.status in (ROOT, DERIVED) else chosen
        if chosen.traits.status not in (UNKNOWN, GUESSED) or prices is None:
            return chosen
        # Its language does not know it. Another may: one of the line's, or one that it is like.
        likelier = [
            c for c in self._languages.served if prices.get(c, 99) + CLEAR_LEAD <= prices[label]
        ]
        for code in sorted(likelier, key=prices.__getitem__):
            other = self.reader(code).words[word.text]
            if other.traits.solid or other.traits.status == DERIVED:
                return other
        others = (self.reader(code).words[word.text] for code in (word.language, *mix))
        return next((other for other in others if other.traits.solid), chosen)

    def _evidence(self, words: Sequence[Analysed]) -> list[Prices | None]:
        """Names are alike in all languages, so they give no evidence."""
        prices = [self._prices[word.text] for word in words]
        capitalised = [i for i, word in enumerate(words) if word.traits.shape in CAPITALISED]
        if capitalised and len(capitalised) <= sum([word.traits.shape == LOWER for word in words]):
            line = Line(words)  # type: ignore[arg-type]
            for i in capitalised:
                if words[i].traits.status == NAME and not line.is_first(i):
                    prices[i] = None
        return prices

    def _price(self, text: str) -> Prices | None:
        word = self.main.words[text]
        if not is_word(word) or len(text) > LONGEST_WORD:
            return None
        prices = self._languages.prices(load_evidence().of(text))
        if self.main.profile.small_lexicon and word.traits.status != NAME:
            prices[word.language] += -_UNVOUCHED if word.traits.solid else _UNVOUCHED
        return prices

    def languages(self, texts: Sequence[str], words: Sequence[Word]) -> list[str]:
        """Each token's language. It is that of its reader, unless it is a guest of the text."""
        found = [word.language if is_word(word) else NO_LANGUAGE for word in words]
        usual = list(map(self.main.words.__getitem__, texts))
        for places in _lines(usual) if self._is_mixed else ():
            line = range(len(usual))[places] if isinstance(places, slice) else places
            if any(_SUGGESTS(usual[i]) for i in line):
                labels = self._languages.label(self._evidence([usual[i] for i in line]))
                for i, label in zip(line, labels, strict=True):
                    if found[i] and label not in self._served:
                        found[i] = NO_LANGUAGE if label == OTHER else label
        return found


def _lines(words: Sequence[Word]) -> Iterator[slice | list[int]]:
    """The places of each line's tokens, less those that spaCy makes of a second space."""
    gaps = [i for i, word in enumerate(words) if word.traits.shape in (LINE_BREAK, SPACE)]
    start, spaces = 0, set()
    for i in (*gaps, len(words)):
        if i < len(words) and words[i].traits.shape == SPACE:
            spaces.add(i)
            continue
        yield [j for j in range(start, i) if j not in spaces] if spaces else slice(start, i)
        start, spaces = i + 1, set()


def _as_tagged(word: Analysed, tag: str | None) -> Analysed:
    """A tag outranks what the line says, where it can change anything."""
    if tag in (None, "", "X") or word.situation.word_class in (UNIT, MARKUP):
        return word
    word_class = OF_TAG.get(tag or "", TAGGED_OTHER)
    if word_class == TAGGED_NAME or word.traits.ambiguous or word.traits.shape in CAPITALISED:
        return word.within(word.situation._replace(capital="", word_class=word_class))
    return word
