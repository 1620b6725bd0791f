"""From the tokens of a text to their lemmas. Read it from top to bottom to see why.

1. Each word of a line is labelled with its language (``labeller.py``).
2. That language analyses it (``morphology/analyser.py``).
3. Its line settles whether a capitalised word is a name (``names.py``), and which reading an
   ambiguous word has (``ambiguity.py``).
4. A tagger's tags, and what a tokenizer cut apart, are taken into account.
5. The user's own words have the last say.
"""

from collections.abc import Iterator, Sequence

from ..morphology.result import NONWORD
from ..options.lists import WordLists
from ..options.settings import Settings
from . import names, senses
from .ambiguity import EDITED, NOUN_OR_VERB, SENSES, TYPOS
from .annotation import Annotation
from .cache import Cache
from .evidence import OTHER
from .labeller import NO_LANGUAGE, Labeller
from .line import Line
from .own_words import OwnWords
from .reader import CACHE_SIZE, Analysed, Reader
from .shapes import CAPITALISED, LETTERS, LINE_BREAK, SPACE
from .split_words import join_pieces
from .tokens import tokens_of
from .word import Word

Tags = Sequence[str | None]
_SAYS_NOTHING = (names.START, names.START_OF_SLANG, names.SHOUTED)
#: After a number, so short a word may be a unit that we do not know.
_LONGEST_UNIT = 4
_OF_TAG = {"NOUN": senses.TAGGED_NOUN, "VERB": senses.TAGGED_VERB}


class Annotator:
    """Safe to share between threads. New word lists need a new annotator."""

    def __init__(
        self, settings: Settings, lists: WordLists, own: type[OwnWords] | None = None
    ) -> None:
        self._settings, self._lists = settings, lists
        # The papers' algorithms know one language, and so does a lexicon of the user's.
        is_mixed = settings.mode == "ranked" and lists.replacement is None
        self._labeller = Labeller(settings.language, is_mixed)
        self._readers: dict[str, Reader] = {}
        self.tokens = tokens_of(settings.language)
        self.main = self.reader(self._labeller.main)
        self.main.load()
        self._own_words = own(lists, self) if own else None
        #: Words out of context.
        self.alone = Cache(lambda text: self.own(self._read_line([text])[0]), CACHE_SIZE)

    def reader(self, language: str) -> Reader:
        if language not in self._readers:
            self._readers.setdefault(language, Reader(language, self._settings, self._lists))
        return self._readers[language]

    def annotate(
        self, texts: list[str], tags: Tags | None = None, starts: Sequence[int] | None = None
    ) -> Annotation:
        """With the tokens' offsets as `starts`, words cut at their hyphens are read whole."""
        read = self._words(texts)
        for places in _lines(read):
            for i, word in zip(places, self._in_line([read[i] for i in places]), strict=True):
                read[i] = word
        if tags:
            read = list(map(_as_tagged, read, tags))
        words = self._own_words.apply(texts, read) if self._own_words else list[Word](read)
        if starts is not None:
            join_pieces(texts, starts, read, words, self.own)
        return Annotation(texts, words, self._settings.level, self.languages)

    def annotate_line(self, texts: list[str]) -> Annotation:
        """The same for tokens that hold no white space."""
        read = self._read_line(texts)
        words = self._own_words.apply(texts, read) if self._own_words else read
        return Annotation(texts, words, self._settings.level, self.languages)

    def own(self, word: Word) -> Word:
        return self._own_words.of(word) if self._own_words else word

    def standard(self, text: str) -> list[Analysed]:
        """The words of a text that is known to be spelt as it is meant."""
        return self._read_line(self.tokens.findall(text), EDITED)

    def languages(self, texts: Sequence[str], read: Sequence[Word]) -> list[str]:
        """Each token's language."""
        words, found = self._words(texts), [NO_LANGUAGE] * len(texts)
        for places in _lines(words):
            labels = Line([words[i] for i in places], self._labeller).labels
            for i, label in zip(places, labels, strict=True):
                if label != OTHER and read[i].status != NONWORD:
                    found[i] = label
        return found

    def _words(self, texts: Sequence[str]) -> list[Analysed]:
        """The tokens as the main language reads them, before their context is known."""
        return list(map(self.main.words.__getitem__, texts))

    def _read_line(self, texts: Sequence[str], register: int | None = None) -> list[Analysed]:
        return self._in_line(self._words(texts), register)

    def _in_line(self, words: list[Analysed], register: int | None = None) -> list[Analysed]:
        """Steps 1 to 3. With one language, the labels are needed only if an ambiguous word asks."""
        line, served = Line(words, self._labeller, register), self._labeller.served
        if len(served) > 1 and line.labels.count(served[0]) < len(words):
            line.words = words = [
                self.reader(label).words[word.text]
                if label in served and word.shape in LETTERS
                else word
                for word, label in zip(words, line.labels, strict=True)
            ]
        return [
            _in_context(word, line, i) if word.context_dependent else word
            for i, word in enumerate(words)
        ]


def _in_context(word: Analysed, line: Line, i: int) -> Analysed:
    if word.shape in CAPITALISED:
        place = line.place_of_capital(i)
        # Where a capital says nothing, the word may be nonstandard like any other.
        if not word.confirmed and place in _SAYS_NOTHING:
            word = word.taken_as(senses.LITERAL if line.register == EDITED else senses.USUAL)
        if word.kind and names.is_name(word.kind, word.shape, place):
            return word.taken_as(senses.NAME)
    sense = word.ambiguity and _sense(word, line, i)
    return word.taken_as(sense) if sense else word


def _sense(word: Analysed, line: Line, i: int) -> str:
    """An ambiguous word asks its neighbours first, then its language, and last its register."""
    if word.ambiguity == NOUN_OR_VERB:
        return line.word_class(i)
    if line.follows_quantity(i):
        if word.text in word.reader.classes.units:
            return senses.SYMBOL
        if word.ambiguity in TYPOS and len(word.text) <= _LONGEST_UNIT:  # *2 sdm*
            return senses.LITERAL
    if line.is_literal(i):
        return senses.LITERAL
    if line.labels[i] not in line.labeller.served:
        return senses.FOREIGN
    return SENSES[word.ambiguity][line.register] if word.ambiguity in SENSES else senses.USUAL


def _as_tagged(word: Analysed, tag: str | None) -> Analysed:
    """A tag outranks what the line says about a name or a word class."""
    usual = word.reader.words[word.text]
    if tag in (None, "", "X") or word.sense == senses.SYMBOL or not usual.kind:
        return word
    place = names.NOUN if tag == "NOUN" else names.OTHER_TAG
    is_capitalised = word.shape in CAPITALISED
    if tag == "PROPN" or (is_capitalised and names.is_name(usual.kind, word.shape, place)):
        return word.taken_as(senses.NAME)
    if word.sense in (senses.SLANG, senses.FOREIGN, senses.LITERAL):
        return word
    return word.taken_as(_OF_TAG.get(tag, senses.USUAL))


def _lines(words: Sequence[Analysed]) -> Iterator[Sequence[int]]:
    """The places of each line's tokens, less those that spaCy makes of a second space."""
    gaps = [i for i, word in enumerate(words) if word.shape in (LINE_BREAK, SPACE)]
    start, spaces = 0, set()
    for i in (*gaps, len(words)):
        if i < len(words) and words[i].shape == SPACE:
            spaces.add(i)
            continue
        yield [j for j in range(start, i) if j not in spaces] if spaces else range(start, i)
        start, spaces = i + 1, set()
