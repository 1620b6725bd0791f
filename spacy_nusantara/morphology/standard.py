"""Step 1 of ``analyser.py``: the ranked analyses of a spelling that is taken as standard."""

from collections.abc import Container, Mapping, Sequence
from dataclasses import replace

from .automaton import BARE, Cuts, Where, automaton_of, under
from .doubling import MOST_HYPHENS, doubled
from .grammar import Grammar
from .lexicon import BORROWED, USER, Entry, Lexicon
from .ranking import Ranker, Weights
from .reading import Reading, respelled
from .spelling import Spelling

#: Where a restored letter can be spelt two ways, the lexicon's way leads by this rarity.
_OTHER_SPELLING = 0.2
#: The rarity of taking apart a root that only looks doubled: *kupu-kupu* is not *kupu*.
_INSIDE_ROOT = 4.0
#: A root of one or two letters takes unattested affixes only if it has this many derived words.
_PRODUCTIVE = 5
#: A shorter word follows the letters of a bound form by chance: *nonton*.
_SHORTEST_AFTER_BOUND_FORM = 5


class StandardAnalyser:
    """Takes normalised words (see `Spelling.normalise`). It keeps no state between words."""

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
        self.grammar, self.lexicon, self.spelling = grammar, lexicon, spelling or Spelling()
        self.informal, self.small_lexicon = informal, small_lexicon
        self.automaton = automaton_of(grammar, informal)
        self.ranker = Ranker(lexicon, Weights(**weights or {}), grammar, small_lexicon)
        self.slang = lexicon.informal if informal else {}
        self._bound_forms = (*grammar.bound_forms, *grammar.proclitics, *grammar.negative_forms)
        self._roots: Container[str] = lexicon.roots
        if self.spelling.alike:
            self._roots = Where(lambda stem: self.spelling.key(stem) in lexicon.roots)

    def analyse(self, word: Cuts | str) -> list[Reading]:
        """The readings, best first. There may be none. If the first is `confirmed`, it stands."""
        cuts = self.automaton.cut(word) if isinstance(word, str) else word
        text, lexicon = cuts.text, self.lexicon
        if text in lexicon.irregular and not lexicon.is_users(self.spelling.key(text)):
            return _confirmed(self._irregular(cuts, lexicon.irregular[text]))
        if text in self.slang and not lexicon.is_users(text):
            return self.standing_for(self.slang[text])
        readings = list(filter(self._may_take, self.listed(cuts)))
        if 0 < text.count("-") <= MOST_HYPHENS:
            readings += self._hyphenated(text, readings)
        for best in self.ranker.rank(readings)[:1]:
            best.confirmed = self._confirms(best)
        if self._stays_whole(cuts, readings):
            return _confirmed([Reading.unknown(text)])
        return (text.startswith(self._bound_forms) and self._compound(text, readings)) or readings

    def listed(self, word: Cuts | str) -> list[Reading]:
        """Every split of `word` into allowed affixes and a root of the lexicon."""
        word = self.automaton.cut(word) if isinstance(word, str) else word
        lexicon, found = self.lexicon, []
        for stem, prefix, suffix, pattern in word.around(self._roots):
            key = self.spelling.key(stem) if self.spelling.alike else stem
            if stem not in lexicon.variants or lexicon.is_users(key):
                rarity = _OTHER_SPELLING * (lexicon.written.get(key, stem) != stem)
                entry = lexicon.roots[key]
                found.append(Reading(word.text, stem, key, entry, prefix, suffix, pattern, rarity))
        found += self.respelled_stems(word, lexicon.variants)
        if any(reading.pattern is BARE for reading in found):
            return found
        # A fossil infix is offered only beside a headword.
        return [reading for reading in found if not reading.pattern.shape.fossil]

    def respelled_stems(self, word: Cuts, roots: Mapping[str, str]) -> list[Reading]:
        """Affixes around a stem that `roots` gives another spelling: *dipraktekkan*."""
        lexicon, found = self.lexicon, []
        for stem, prefix, suffix, pattern in word.around(roots):
            root = roots[stem]
            key, form = self.spelling.key(root), root if stem == word.text else word.text
            # Affixes around what looks like a negation are chance, and would make one.
            is_barred = pattern.shape.fossil or (key in lexicon.negations and pattern is not BARE)
            if (
                key in lexicon.roots
                and " " not in root
                and not (is_barred or lexicon.is_users(stem))
            ):
                reading = Reading(form, root, key, lexicon.roots[key], prefix, suffix, pattern)
                found.append(respelled(reading))
        return found

    def standing_for(self, standard: str) -> list[Reading]:
        """The readings of what slang stands for. A phrase is read solid if it can be: *di sini*."""
        words = standard.split()
        if len(words) == 1:
            readings = self.rooted(standard) or [self.as_root(standard)]
        else:
            solid = [r for r in self.listed("".join(words)) if r.whole or r.stem in words]
            readings = self.ranker.rank(solid) or [self.phrase(words)]
        return _confirmed(list(map(respelled, readings)))

    def rooted(self, word: str) -> list[Reading]:
        """Those of its analyses that have a root in the lexicon."""
        return [reading for reading in self.analyse(word) if reading.entry]

    def as_root(self, root: str) -> Reading:
        key = self.spelling.key(root)
        return Reading(root, root, key, self.lexicon.roots.get(key, Entry()))

    def phrase(self, words: Sequence[str | Reading]) -> Reading:
        """Several words that were written as one, each with its own root: *tidak membeli*."""
        parts = tuple(
            (self.analyse(w) or [Reading.unknown(w)])[0] if isinstance(w, str) else w for w in words
        )
        phrase = self.as_root(" ".join(map(self.root, parts)))
        phrase.parts = parts
        return respelled(phrase)

    def root(self, reading: Reading) -> str:
        """How the reading's root is written: a phrase gets its space back."""
        if reading.entry is None:
            confixed = reading.prefix.key and reading.suffix.key
            return self.lexicon.as_phrase(reading.stem) if confixed else reading.stem
        return self.lexicon.spellings.get(reading.key, reading.stem)

    def _may_take(self, reading: Reading) -> bool:
        """Lexicons are full of roots of one or two letters, which match by chance."""
        assert reading.entry is not None
        is_productive = self.small_lexicon and reading.entry.family >= _PRODUCTIVE
        return len(reading.stem) > 2 or is_productive or self.ranker.is_attested(reading)

    def _confirms(self, best: Reading) -> bool:
        """Whether the lexicon leaves no doubt that the word is standard, and is read like this."""
        assert best.entry is not None
        # Dictionaries are full of roots that nobody uses, whose forms typos match by chance.
        is_used = best.entry.frequency > 0 or "-" in best.key  # Word counts split at hyphens.
        if best.entry.origin == USER or (is_used and self.ranker.is_listed(best)):
            return True
        if best.pattern is not BARE:
            is_usual = best.affix_rarity + best.rarity < 1 and not best.informal
            return is_usual and is_used and self.ranker.is_attested(best)
        # Many words only seem to end in a clitic: *bolah* is no *bo* + *-lah*.
        is_clear = best.suffix.guess and best.long_root and best.stem not in self.slang
        return self.ranker.is_headword(best) and (is_clear or not best.suffix.clitics)

    def _irregular(self, word: Cuts, root: str) -> list[Reading]:
        """Where the grammar finds the listed root too, its morphemes are kept."""
        stated = self.as_root(root)
        regular = [replace(r, stem=root) for r in self.listed(word) if r.key == stated.key]
        return self.ranker.rank(regular) or [replace(stated, word=word.text)]

    def _hyphenated(self, word: str, others: list[Reading]) -> list[Reading]:
        """A doubled word, or else a needless hyphen: *tanggung-jawab*, *ketidak-adilan*."""
        copies = doubled(word, self.automaton, self.rooted, self.grammar.vowels)
        is_root = any(reading.entry and reading.entry.origin != BORROWED for reading in others)
        for copy in copies:
            copy.rarity += _INSIDE_ROOT * is_root
            copy.confirmed = False
        return copies or [
            reading
            for reading in self.listed(word.replace("-", ""))
            if reading.key in self.lexicon.spellings
            or (reading.suffix.key and word.startswith(f"{reading.prefix.text}-"))
        ]

    def _stays_whole(self, word: Cuts, readings: list[Reading]) -> bool:
        """Whether a list of words with no root names it, or the user has removed its root."""
        text, lexicon = word.text, self.lexicon
        is_clear = any(best.confirmed and best.long_root for best in readings[:1])
        is_foreign = text in lexicon.foreign or text in lexicon.names
        is_listed = text in lexicon.kept or (is_foreign and (self.small_lexicon or not is_clear))
        if lexicon.banned and not is_clear:
            is_listed |= any(self.spelling.key(stem) in lexicon.banned for stem, _, _ in word.stems)
        return is_listed and not any(r.whole or lexicon.is_users(r.key) for r in readings)

    def _compound(self, word: str, others: list[Reading]) -> list[Reading]:
        """A bound form or a proclitic on a word: *non-aktif*, *pascakenaikan*, *kumenanti*."""
        # A dictionary may list such a word as a root, so a root that is not in use gives way.
        if any(not r.whole or (r.entry and r.entry.frequency) for r in others):
            return []
        form = next(filter(word.startswith, self._bound_forms))
        rest = word.removeprefix(form).removeprefix("-")
        solid = form + rest
        is_long = solid != word or len(rest) >= _SHORTEST_AFTER_BOUND_FORM
        inner = next(iter(self.rooted(rest) if is_long else ()), None)
        if not inner or inner.respelled or inner.informal or not (inner.confirmed or inner.regular):
            return []
        if inner.prefix.key and form not in self.grammar.negative_forms:
            prefix = under(inner.prefix, (f"{form}-",), ("prefix",), is_prefix=True)
            return _confirmed([replace(inner, word=word, prefix=prefix)])
        if form in self.grammar.proclitics:
            return []
        # Dictionaries list such a compound as a root of its own, written solid: *prabayar*.
        host = solid[: len(solid) - inner.suffix.clitic_letters]
        return _confirmed(
            [
                replace(self.as_root(host), word=solid, suffix=suffix)
                for _, _, suffix, _ in self.automaton.cut(solid).around({host})
            ]
        )


def _confirmed(readings: list[Reading]) -> list[Reading]:
    for best in readings[:1]:
        best.confirmed = True
    return readings
