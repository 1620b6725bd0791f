"""The user's protected words, overrides and slang. Each changes its own word and no other."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import compress
from typing import Protocol

from ..morphology.features import merged
from ..morphology.result import DERIVED, FUZZY, OVERRIDE, ROOT, Candidate
from ..options.lists import WordLists
from .cache import Cache
from .reader import CACHE_SIZE, Analysed, Reader
from .tokens import LONGEST_WORD
from .word import Word

#: *cwk2*, *cwk2nya* and *cwk-cwk*.
_DOUBLED = re.compile(r'([^\W\d]+?)(?:[2²"]|-\1)(?:-?([^\W\d]+))?').fullmatch


class Annotating(Protocol):
    main: Reader
    tokens: re.Pattern[str]

    def standard(self, text: str) -> list[Analysed]: ...


@dataclass(slots=True, eq=False)
class Respelled(Word):
    """A word that is read as other words. With none, it is the rest of a phrase."""

    parts: Sequence[Word] = ()
    #: What the user wrote between them.
    gaps: Sequence[str] = ()
    reader: Reader = field(default=None, repr=False)  # type: ignore[assignment]

    def at_level(self, level: str) -> str:
        return _joined([part.lemma(level) for part in self.parts], self.gaps)

    def candidates(self, language: str) -> tuple[Candidate, ...]:
        each = [part.candidates(language) for part in self.parts]
        if len(each) != 1:
            morphemes = tuple(morpheme for found in each for morpheme in found[0].morphemes)
            each = [(Candidate(self.root, 1.0, 0.0, morphemes, FUZZY, (), language),)]
        status, dice = self.status, self.reader.dice
        return tuple(replace(c, status=status, dice=dice(self.text, c.root)) for c in each[0])

    def features(self) -> str:
        return merged(part.features() for part in self.parts)

    def reasons(self) -> list[str]:
        if not self.parts:
            return ["your slang list makes it a part of the word before"]
        standard = _joined([part.text for part in self.parts], self.gaps)
        return [f"your slang list has {standard} for it"]


@dataclass(slots=True, eq=False)
class Overridden(Word):
    dice: float = 1.0

    def candidates(self, language: str) -> tuple[Candidate, ...]:
        return (Candidate(self.root, 1.0, self.dice, (self.root,), OVERRIDE, (), language),)

    def reasons(self) -> list[str]:
        return ["it is among your overrides or protected words"]


class OwnWords:
    def __init__(self, lists: WordLists, annotator: Annotating) -> None:
        self._lists, self._annotator = lists, annotator
        self._reader = annotator.main
        self._normalise = self._reader.normalise
        chains = self._reader.chooser.analyser.automaton.suffixes
        usual = (c.text for c in chains if c.clitics and not (c.key or c.replaces) and c.rarity < 1)
        self._clitics = tuple(sorted(dict.fromkeys(usual), key=len))
        self._phrases: dict[str, list[tuple[list[str], str]]] = {}
        for key, standard in lists.slang.items():
            tokens = annotator.tokens.findall(key) if " " in key else ()
            if len(tokens) > 1:
                self._phrases.setdefault(tokens[0], []).append((tokens, standard))
        for phrases in self._phrases.values():
            phrases.sort(key=lambda phrase: -len(phrase[0]))
        self._concerned = Cache(self._is_concerned, CACHE_SIZE)
        self._words = Cache(self._word, CACHE_SIZE)
        self._respelled = Cache(self._respell, CACHE_SIZE)

    def apply(self, texts: Sequence[str], read: Sequence[Word]) -> list[Word]:
        words, done = list(read), -1
        for i in compress(range(len(texts)), map(self._concerned.__getitem__, texts)):
            if i > done:
                found = (self._phrases and self._phrase(texts, i)) or [self.of(words[i])]
                done = i + len(found) - 1
                words[i : done + 1] = found
        return words

    def of(self, word: Word) -> Word:
        return self._words[word.text, word] if self._concerned[word.text] else word

    def _is_concerned(self, text: str) -> bool:
        if len(text) > LONGEST_WORD:
            return False
        key, lists = self._normalise(text), self._lists
        if key in lists.overrides or key in lists.protected or key in self._phrases:
            return True
        return bool(lists.slang) and self._standard(key) is not None

    def _word(self, text: str, word: Word) -> Word:
        key, lists = self._normalise(text), self._lists
        if key in lists.overrides or key in lists.protected:
            lemma = lists.overrides.get(key, text)
            dice = self._reader.dice(text, lemma)
            return Overridden(text, lemma, OVERRIDE, word.language, word.confirmed, dice=dice)
        standard = self._standard(key)
        # Many lists map a word to itself.
        if standard is None or standard == key:
            return word
        return self._respelled[text, standard] if standard else replace(word, removed=True)

    def _standard(self, key: str) -> str | None:
        """An entry serves its word when that is doubled too, or has clitics."""
        slang = self._lists.slang
        if key in slang:
            return slang[key]
        if not key.isalpha() and (doubled := _DOUBLED(key)) and doubled[1] in slang:
            standard, ending = slang[doubled[1]], doubled[2] or ""
            twice = standard if " " in standard else f"{standard}-{standard}"
            return standard and twice + ending
        for host, clitics in self._without_clitics(key):
            if host in slang and self._is_host(host, key):
                return slang[host] and slang[host] + clitics
        return None

    def _without_clitics(self, key: str) -> Iterator[tuple[str, str]]:
        for ending in self._clitics if key.endswith(self._clitics) else ():
            if key.endswith(ending):
                yield key.removesuffix(ending).rstrip("-"), ending

    def _is_host(self, host: str, key: str) -> bool:
        """*Tanya* is a word of its own, whatever *ta* stands for."""
        word, alone = (self._reader.words[each] for each in (key, host))
        is_other_word = word.status in (ROOT, DERIVED) and word.root not in (
            host,
            alone.root,
        )
        return not is_other_word and word.status != ROOT

    def _phrase(self, texts: Sequence[str], start: int) -> list[Word]:
        """The longest that starts here. Its first token takes the lemma, as in CoNLL-U."""
        for tokens, standard in self._phrases.get(self._normalise(texts[start]), ()):
            written = texts[start : start + len(tokens)]
            keys = list(map(self._normalise, written))
            if keys[:-1] != tokens[:-1] or len(keys) < len(tokens):
                continue
            endings = {tokens[-1]: ""} if keys == tokens else dict(self._without_clitics(keys[-1]))
            if tokens[-1] not in endings or (
                keys != tokens and not self._is_host(tokens[-1], keys[-1])
            ):
                continue
            if not standard:
                return [replace(self._reader.words[text], removed=True) for text in written]
            standards = (standard + endings[tokens[-1]]).split()
            if len(standards) != len(written):
                standards = [" ".join(standards), *[""] * (len(written) - 1)]
            return [self._respelled[pair] for pair in zip(written, standards, strict=True)]
        return []

    def _respell(self, text: str, standard: str) -> Word:
        """The replacement is read as usual, but not by the user's slang again."""
        parts = list(map(self._part, self._annotator.standard(standard)))
        gaps = self._annotator.tokens.split(standard)[::2]
        root = _joined([part.root for part in parts], gaps)
        language = parts[0].language if parts else self._reader.profile.code
        return Respelled(text, root, FUZZY, language, parts=parts, gaps=gaps, reader=self._reader)

    def _part(self, word: Word) -> Word:
        key = self._normalise(word.text)
        is_listed = key in self._lists.overrides or key in self._lists.protected
        return self._word(word.text, word) if is_listed else word


def _joined(texts: Sequence[str], gaps: Sequence[str]) -> str:
    return "".join(gap + text for gap, text in zip(gaps, [*texts, ""], strict=True))
