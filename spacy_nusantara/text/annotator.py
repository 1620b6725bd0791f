"""From the tokens of a text to their lemmas. Read it from top to bottom to see why.

1. Each token is read as its spelling usually is, in the main language.
2. A word of another language goes to that language's reader, or is left alone.
3. Each doubtful token asks its line about its capital, the register, and the previous word.
4. A tagger's tags, and what a tokenizer cut apart, are taken into account.
5. The user's own words have the last say.
"""

from collections.abc import Iterator, Sequence
from typing import TypeVar

from ..morphology.result import NAME
from ..options.lists import WordLists
from ..options.settings import Settings
from .annotation import Annotation
from .cache import Cache
from .guests import Guests
from .line import Line
from .own_words import OwnWords
from .reader import CACHE_SIZE, Analysed, Reader
from .situation import EDITED, IN_NAME, MARKUP, OF_TAG, TAGGED_NAME, TAGGED_OTHER, UNIT, Situation
from .split_words import join_pieces
from .tokens import tokens_of
from .varieties import NO_LANGUAGE, Languages
from .word import CAPITALISED, LINE_BREAK, SPACE, Word, is_word

Tags = Sequence[str | None]
Item = TypeVar("Item")


class Annotator:
    """Safe to share between threads. New word lists need a new annotator."""

    def __init__(self, settings: Settings, lists: WordLists) -> None:
        self._settings, self._lists = settings, lists
        self._languages = Languages(settings.language)
        self._readers: dict[str, Reader] = {}
        self.tokens = tokens_of(settings.language)
        self.main = self.reader(self._languages.main)
        self.main.load()
        # The papers' algorithms know one language, and so does a lexicon of the user's.
        is_mixed = settings.mode == "ranked" and lists.replacement is None
        self._guests = Guests(self._languages, self.reader) if is_mixed else None
        self._own_words = OwnWords(lists, self) if lists.has_own_words else None
        #: Words out of context.
        self.alone = Cache(self._alone, CACHE_SIZE)

    def reader(self, language: str) -> Reader:
        if language not in self._readers:
            reader = Reader(language, self._settings, self._lists, self._languages.awaited)
            self._readers.setdefault(language, reader)
        return self._readers[language]

    def annotate(
        self, texts: list[str], tags: Tags | None = None, starts: Sequence[int] | None = None
    ) -> Annotation:
        """With the tokens' offsets as `starts`, words cut at their hyphens are read whole."""
        read = list(map(self.main.words.__getitem__, texts))
        for places in _lines(read):
            _put(read, places, self._read_line(_at(read, places)))
        if tags:
            read = list(map(_as_tagged, read, tags))
        words = self._own_words.apply(texts, read) if self._own_words else list[Word](read)
        if starts is not None:
            join_pieces(texts, starts, read, words, self.own)
        return Annotation(texts, words, self._settings.level, self.languages)

    def annotate_line(self, texts: list[str]) -> Annotation:
        """The same for tokens that hold no white space."""
        words: Sequence[Word] = self._read_line(list(map(self.main.words.__getitem__, texts)))
        if self._own_words:
            words = self._own_words.apply(texts, words)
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

    def _read_line(self, words: Sequence[Analysed]) -> Sequence[Analysed]:
        doubtful = [i for i, word in enumerate(words) if word.doubtful]
        if not doubtful:
            return words
        if self._guests and (mixed := self._guests.read(words, doubtful)) is not words:
            words = mixed
            doubtful = [i for i, word in enumerate(words) if word.doubtful]
        line, read = Line(words), list(words)
        for i in doubtful:
            read[i] = _in_its_line(words[i], line, i)
        return read

    def languages(self, texts: Sequence[str], read: Sequence[Word]) -> list[str]:
        """Each token's language. Most lemmas were found without asking."""
        found = [word.language if is_word(word) else NO_LANGUAGE for word in read]
        if self._guests:
            words = list(map(self.main.words.__getitem__, texts))
            for places in _lines(words):
                line = self._guests.languages(_at(words, places), _at(read, places))
                _put(found, places, line)
        return found


def _in_its_line(word: Analysed, line: Line, i: int) -> Analysed:
    """A word asks only what could change its reading."""
    classes, guest, capital = word.reader.classes, word.situation.guest, ""
    if word.traits.shape in CAPITALISED:
        capital = line.capital(i, classes)
        if capital == IN_NAME and word.traits.status == NAME:
            return word
        if capital != word.situation.capital:
            word = word.within(Situation(capital, guest=guest))
    elif word.traits.looks_back and (word_class := line.word_class(i, classes)):
        return word.within(Situation(word_class=word_class, guest=guest))
    if word.traits.changes_in and (register := line.register(i, word.traits.changes_in, classes)):
        return word.within(Situation(capital, register, guest=guest))
    return word


def _lines(words: Sequence[Word]) -> Iterator[Sequence[int]]:
    """The places of each line's tokens, less those that spaCy makes of a second space."""
    gaps = [i for i, word in enumerate(words) if word.traits.shape in (LINE_BREAK, SPACE)]
    start, spaces = 0, set()
    for i in (*gaps, len(words)):
        if i < len(words) and words[i].traits.shape == SPACE:
            spaces.add(i)
            continue
        yield [j for j in range(start, i) if j not in spaces] if spaces else range(start, i)
        start, spaces = i + 1, set()


def _at(items: Sequence[Item], places: Sequence[int]) -> Sequence[Item]:
    if isinstance(places, range):
        return items[places.start : places.stop]
    return [items[i] for i in places]


def _put(items: list[Item], places: Sequence[int], new: Sequence[Item]) -> None:
    if isinstance(places, range):
        items[places.start : places.stop] = new
    else:
        for i, item in zip(places, new, strict=True):
            items[i] = item


def _as_tagged(word: Analysed, tag: str | None) -> Analysed:
    """A tag outranks what the line says, where it can change anything."""
    if tag in (None, "", "X") or word.situation.word_class in (UNIT, MARKUP):
        return word
    word_class = OF_TAG.get(tag or "", TAGGED_OTHER)
    if word_class == TAGGED_NAME or word.traits.ambiguous or word.traits.shape in CAPITALISED:
        return word.within(word.situation._replace(capital="", word_class=word_class))
    return word
