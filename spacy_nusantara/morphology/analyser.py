"""Mode ``ranked``: find every reading of a word, then weigh them."""

import re
from collections.abc import Container, Mapping
from dataclasses import replace

from . import hyphens
from .automaton import BARE, Automaton, Split, Where
from .grammar import Grammar
from .lexicon import BORROWED, NATIVE, USER, Entry, Lexicon
from .ranking import Ranker, Weights, shares
from .reading import TYPO, Reading
from .respelling import as_respelled, is_everyday, respelled
from .result import Parse
from .spelling import Spelling

_MOST_HYPHENS = 3
_RARE = 0.5


class Analyser:
    """Takes normalised words (see `Spelling.normalise`).

    With `small_lexicon`, a root that the lexicon lacks is no surprise, so guesses and respellings
    compete with listed roots. Otherwise they are tried only when nothing is listed.
    """

    def __init__(
        self,
        grammar: Grammar,
        lexicon: Lexicon,
        spelling: Spelling | None = None,
        weights: Mapping[str, float] | None = None,
        *,
        informal: bool = True,
        small_lexicon: bool = False,
    ) -> None:
        self.grammar = grammar
        self.lexicon = lexicon
        self.automaton = Automaton(grammar, informal)
        self.ranker = Ranker(lexicon, Weights(**weights or {}), grammar.vowels, not small_lexicon)
        self._spelling = spelling or Spelling()
        self._informal = informal
        self._small_lexicon = small_lexicon
        self._folds = bool(self._spelling.alike)
        self._slang = lexicon.informal if informal else {}
        self._stems: Container[str] = lexicon.roots
        if self._folds:
            self._stems = Where(lambda stem: self._spelling.key(stem) in lexicon.roots)
        elif self._slang:
            self._stems = {*lexicon.roots, *(word for word in self._slang if len(word) > 2)}
        # A fossil is never the lemma, so where all infixes are fossils `lemma` can skip them.
        self._living_infixes = any(s.prefixes[:1] == "-" and not s.fossil for s in grammar.shapes)
        self._banned = Where(lambda stem: self._spelling.key(stem) in lexicon.banned)
        self._plausible = Where(re.compile(grammar.plausible_root).fullmatch)
        self._foreign = Where(
            lambda s: len(s) > 1 and (s in lexicon.foreign or s in lexicon.common)
        )

    def lemma(self, word: str) -> str:
        """The root of the best reading. Most words have a plain winner, and need no weighing."""
        lexicon, slang = self.lexicon, self._slang
        if self._folds or lexicon.banned or word in slang or word in lexicon.irregular:
            return self.root(self.rank(word)[0])
        if word in lexicon.roots and self.ranker.sure_of(lexicon.roots[word]):
            return lexicon.spellings.get(word, word)
        splits = self.automaton.splits(word, self._stems, self._living_infixes)
        if word in lexicon.foreign or word in lexicon.names or word in lexicon.common:
            if not splits:
                return word
        elif splits and (len(splits) == 1 or len({split[0] for split in splits}) == 1):
            stem, prefix, suffix, pattern = splits[0]
            if len(stem) > 3 and not (stem in slang or pattern.shape.fossil):
                if not self._small_lexicon:
                    plain = not (pattern.shape.informal or prefix.informal or suffix.informal)
                else:
                    rare = prefix.rarity + suffix.rarity + pattern.shape.rarity >= _RARE
                    own = lexicon.roots[stem].origin == NATIVE
                    plain = own and not rare and not self._spelling.varies(word)
                if plain:
                    return lexicon.spellings.get(stem, stem)
        return self.root(self.rank(word, splits)[0])

    def rank(self, word: str, splits: list[Split] | None = None) -> list[Reading]:
        """The readings of `word`, best first. There is always one."""
        lexicon, ranker = self.lexicon, self.ranker
        readings = self._known(word, splits)
        if lexicon.banned and self.automaton.splits(word, self._banned):
            # With its root removed, a word is better left whole than given a far-fetched one.
            readings = [r for r in readings if r.whole or self._plain(r)]
            readings = readings or [Reading(word, word, word)]
            ranker.weigh(readings)
        elif self._small_lexicon and word not in lexicon.foreign and word not in lexicon.names:
            if self._spelling.varies(word):
                known = {reading.key for reading in readings}
                readings += [r for r in self._respelled(word) if r.key not in known]
            # A good listed root makes guessing needless.
            if ranker.weigh(readings) <= ranker.beyond_guessing and not any(map(_solid, readings)):
                guesses = self._guesses(word, readings)
                ranker.weigh(guesses)
                readings += guesses
        elif len(readings := self._completed(word, readings)) > 1:
            ranker.weigh(readings)
        if len(readings) > 1:
            ranker.sort(readings)
        return readings

    def root(self, reading: Reading) -> str:
        if reading.entry is None:
            confixed = reading.prefix.key and reading.suffix.key
            return self.lexicon.as_phrase(reading.stem) if confixed else reading.stem
        return self.lexicon.spellings.get(reading.key, reading.stem)

    def parses(self, ranked: list[Reading]) -> list[Parse]:
        """The best reading for each distinct root, with its share of the evidence."""
        best: dict[str, Reading] = {}
        for reading in ranked:
            best.setdefault(self.root(reading), reading)
        parts = shares([reading.score for reading in best.values()])
        return [best[root].parse(root, part) for root, part in zip(best, parts, strict=True)]

    def readings(self, word: str) -> list[Reading]:
        """Every reading of `word`, not yet weighed."""
        return self._completed(word, self._known(word))

    def listed(self, word: str, splits: list[Split] | None = None) -> list[Reading]:
        """The automaton's readings of `word` whose root is in the lexicon."""
        roots = self.lexicon.roots
        if splits is None:
            splits = self.automaton.splits(word, self._stems)
        found = []
        fossils = False
        for stem, prefix, suffix, pattern in splits:
            key, rarity = stem, 0.0
            if self._folds:
                key = self._spelling.key(stem)
                # Where a restored letter can be spelt two ways, the lexicon's way comes first.
                rarity = 0.2 if self.lexicon.written.get(key, stem) != stem else 0
            if key in roots:
                found.append(Reading(word, stem, key, roots[key], prefix, suffix, pattern, rarity))
                fossils |= pattern.shape.fossil
        if fossils and not any(reading.pattern is BARE for reading in found):
            return [reading for reading in found if not reading.pattern.shape.fossil]
        return found

    def _known(self, word: str, splits: list[Split] | None = None) -> list[Reading]:
        """The readings that rest on the lexicon and on the word as it is spelt."""
        lexicon, slang = self.lexicon, self._slang
        if word in lexicon.irregular and not self._is_users(word):
            return self._irregular(word, lexicon.irregular[word])
        if word in slang and not self._is_users(word):
            return self._standard(slang[word])
        if splits is None:
            splits = self.automaton.splits(word, self._stems)
        found = self.listed(word, splits) if splits else []
        if self._small_lexicon:
            found = [r for r in found if len(r.stem) > 2 or r.whole or _takes_affixes(r)]
        elif found:
            found = [r for r in found if r.pattern is BARE or self._likely(r)]
            if len(found) > 1 and any(r.pattern.shape.informal for r in found):
                found = self._formal_first(found)
        if slang and splits and (on_slang := [split for split in splits if split[0] in slang]):
            found = self._standardised(word, on_slang, found)
        if "-" in word and word.count("-") <= _MOST_HYPHENS:
            found += self._hyphenated(word, found)
        return found

    def _completed(self, word: str, found: list[Reading]) -> list[Reading]:
        """The known readings, with respellings and guesses where they are called for."""
        lexicon = self.lexicon
        if word in lexicon.foreign or word in lexicon.names:
            # *login* is not log + -in, nor *bekasi* bekas + -i.
            # A small lexicon knows too little of affixes to vouch for more than its headwords.
            sure = (r for r in found if r.whole or not (self._small_lexicon or r.informal))
            vouched = any(map(self.ranker.licensed, sure))
            return found if vouched else [Reading(word, word, word)]
        if self._small_lexicon:
            found += self._respelled(word)
            return found + self._guesses(word, found)
        if found or word in lexicon.common:
            return found or [Reading(word, word, word)]
        found = self._respelled(word)
        if not any(reading.whole for reading in found):
            found = self._on_foreign_root(word) or found
        if found or len(found := self._guesses(word, [])) > 1:
            return found
        root = lexicon.misspelt(word) if self._informal else None
        return as_respelled([self._as_root(root)], TYPO) if root else found

    def _guesses(self, word: str, found: list[Reading]) -> list[Reading]:
        guesses = [
            reading
            for reading in self._unlisted(word, self._plausible)
            if reading.pattern.shape.guess and reading.suffix.guess
        ]
        if not any(reading.whole and not reading.respelled for reading in found):
            guesses.append(Reading(word, word, self._spelling.key(word)))
        return guesses

    def _on_foreign_root(self, word: str) -> list[Reading]:
        """*diposting*, *settingan*, *ojolnya*: the stem is a word, though none of ours."""
        return [
            r
            for r in self._unlisted(word, self._foreign)
            if (r.stem in self.lexicon.foreign or (r.suffix.guess and r.suffix.clitics))
            and not (r.prefix.replaces or r.prefix.rarity or r.suffix.rarity)
            # The shorter the stem, the clearer its affix must be: *ngelag*, *hpnya*.
            and len(word) - len(r.stem) > (1 if len(r.stem) > 3 else 2)
            and (len(r.stem) > 2 or not set(r.stem) & set(self.grammar.vowels))
            and not r.pattern.shape.fossil
        ]

    def _unlisted(self, word: str, stems: Container[str]) -> list[Reading]:
        lexicon = self.lexicon
        return [
            Reading(word, stem, key, None, prefix, suffix, pattern)
            for stem, prefix, suffix, pattern in self.automaton.splits(word, stems)
            if stem != word
            and (key := self._spelling.key(stem)) not in lexicon.roots
            and key not in lexicon.banned
        ]

    def _standardised(self, word: str, splits: list[Split], found: list[Reading]) -> list[Reading]:
        """Informal words take affixes too: *senengnya*, *ketauan*."""
        slang, roots, vowels = self._slang, self.lexicon.roots, self.grammar.vowels
        for reading in found:
            root = slang.get(reading.stem, "")
            # *memamah* is a formal word of its own root, whatever *mamah* means in speech.
            formal = reading.pattern is not BARE and self.ranker.licensed(reading)
            if root in roots and not formal and not self._is_users(reading.stem):
                reading.stem = reading.key = root
                reading.entry, reading.respelled = roots[root], True
                reading.rarity += 1
        if any(map(self.ranker.licensed, found)) or word in self.lexicon.common:
            return found
        return found + [
            Reading(word, root, root, roots[root], prefix, suffix, pattern, 1, respelled=True)
            for stem, prefix, suffix, pattern in splits
            if (root := slang[stem]) in roots
            and len(stem) > 2
            and not (prefix.rarity or pattern.shape.fossil)
            # A clipped word such as *dah* turns up inside others by chance, and takes only clitics.
            and (pattern is BARE or len(root) - len(stem) < 2 or not set(stem) & set(vowels))
        ]

    def _plain(self, reading: Reading) -> bool:
        vouched = self._small_lexicon or self.ranker.licensed(reading)
        return vouched and _solid(reading) and not reading.informal

    def _formal_first(self, found: list[Reading]) -> list[Reading]:
        """*mentolnya* is a formal word, so it is no clipped verb of *pentol*."""
        licensed = self.ranker.licensed
        if any(len(r.stem) > 3 and not r.informal and licensed(r) and not r.whole for r in found):
            return [reading for reading in found if not reading.pattern.shape.informal]
        return found

    def _likely(self, reading: Reading) -> bool:
        """A large lexicon is full of tiny roots that take no affixes and match by chance."""
        if reading.informal:
            return is_everyday(reading)
        shortest = 4 if reading.word in self.lexicon.common else 3
        return len(reading.stem) >= shortest or self.ranker.licensed(reading)

    def _standard(self, word: str) -> list[Reading]:
        return as_respelled(self.listed(word) or [self._as_root(word)])

    def _irregular(self, word: str, root: str) -> list[Reading]:
        stated = self._as_root(root)
        found = [replace(r, stem=root) for r in self.listed(word) if r.key == stated.key]
        return found or [replace(stated, word=word)]

    def _is_users(self, word: str) -> bool:
        entry = self.lexicon.roots.get(self._spelling.key(word))
        return entry is not None and entry.origin == USER

    def _as_root(self, root: str) -> Reading:
        key = self._spelling.key(root)
        return Reading(root, root, key, self.lexicon.roots.get(key, Entry()))

    def _hyphenated(self, word: str, whole: list[Reading]) -> list[Reading]:
        doubled = hyphens.doubled(word, self.automaton, self._known, self.grammar.vowels)
        if any(reading.entry and reading.entry.origin != BORROWED for reading in whole):
            # *kupu-kupunya* has nothing to do with *kupu*.
            return [replace(reading, rarity=reading.rarity + 4) for reading in doubled]
        if whole or (doubled and not self._small_lexicon):
            return doubled
        return (
            hyphens.doubled(word, self.automaton, self.readings, self.grammar.vowels)
            or hyphens.set_off(word, self.automaton, self.readings)
            or [r for r in self.listed(word.replace("-", "")) if r.key in self.lexicon.spellings]
            or hyphens.paired(word, self.rank, self.root)
        )

    def _respelled(self, word: str) -> list[Reading]:
        accept = bool if self._small_lexicon else is_everyday
        found = respelled(word, self._spelling, self._informal, self._known, accept, self._foreign)
        if not found and self._informal and word in self.lexicon.shortened:
            return self._standard(self.lexicon.shortened[word])
        return found


def _solid(r: Reading) -> bool:
    """Whether usual affixes stand on one of the language's own roots, too long to be chance."""
    own = r.entry is not None and r.entry.origin in (NATIVE, USER) and not r.respelled
    return (
        own
        and len(r.stem) > 3
        and r.prefix.rarity + r.suffix.rarity + r.pattern.shape.rarity < _RARE
    )


def _takes_affixes(short: Reading) -> bool:
    """Most roots of two letters are particles, and end or begin other words by chance."""
    return len(short.stem) == 2 and short.entry is not None and short.entry.family > 4
