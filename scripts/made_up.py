"""Made-up nonstandard words with their lemmas, for the kinds that labelled text has too few of.

The number of words of each kind sets how likely the model takes that kind to be.
"""

import re
from collections.abc import Iterable, Iterator
from random import Random

from spacy_nusantara.build.packages import zipf_frequencies
from spacy_nusantara.morphology.analyser import Analyser
from spacy_nusantara.morphology.automaton import EMPTY
from spacy_nusantara.morphology.lexicon import BORROWED, Entry
from spacy_nusantara.morphology.reading import Reading
from spacy_nusantara.morphology.synthesis import Synthesiser, spell

from . import laws

#: A word and its lemma.
Pair = tuple[str, str]

#: The Zipf frequency of the words that are changed.
_FREQUENT = 4.0
_INNER_VOWEL = "(?<=.)[aeiou](?=.)"
#: A language's spelling rules, undone: a pattern in a standard word, and what is written for it.
_AS_SPOKEN = {
    "ban": {"a$": "e"},
    "jv": {"a$": "o"},
    "su": {"eu": "e"},
    "ms": {
        "a$": "e",
        "u(?=[hklmnprst]$)": "o",
        "i(?=[hklnprst]$)": "e",
        "(?<=^[^aeiou])[aeiou](?=..)": "",
        _INNER_VOWEL: "",
        "(?<=.)[aeiou](?=.)|(?<=[aeiou])n(?=g$)": "",
        "^(.{3}[iu])$": r"\1k",
    },
}
#: The affixes that writers put on any frequent root, and on English words.
_ON_ANY_ROOT = "di{} ke{} se{} {}an {}in di{}in di{}nya {}lah {}ku {}mu {}pun"
_ON_ENGLISH, _ON_NAMES = "{}nya di{} nge{}", "{}nya di{}"
_ON_ENGLISH_IN_USE = "{}an {}ku {}mu ter{} ke{} di{}nya di{}in {}in"
_PARTICLES = "sih deh dong kok nih tuh aja saja juga lagi ini itu banget"
_KEYBOARD = ("qwertyuiop", "asdfghjkl", "zxcvbnm")


def some(items: Iterable[str], count: int) -> list[str]:
    """A random sample that is the same in every run."""
    every = sorted(items)
    return Random(count).sample(every, min(count, len(every)))


def with_clitic(stem: str, analyser: Analyser) -> str:
    """`stem` with the language's first usual clitic that fits, if any does."""
    chain = laws.usual_clitic(stem, analyser)
    return spell(stem, EMPTY, chain) if chain else stem


class MadeUp:
    """Each method makes one kind of word. `gold` stands in where a language has no word counts."""

    def __init__(self, language: str, analyser: Analyser, gold: Iterable[str]) -> None:
        self._language, self._analyser, self._lexicon = language, analyser, analyser.lexicon
        self._synthesiser = Synthesiser(analyser)
        lexicon, respelled = self._lexicon, self._lexicon.informal | self._lexicon.variants
        frequent = {
            k: e for k, e in lexicon.roots.items() if e.frequency >= _FREQUENT and k.isalpha()
        }
        own = (
            lexicon.written.get(k, k) for k, entry in frequent.items() if entry.origin != BORROWED
        )
        self._roots = [root for root in own if root not in respelled]
        self._loans = [key for key, entry in frequent.items() if entry.frequency > _FREQUENT]
        words = [word for word, zipf in lexicon.forms.items() if zipf >= _FREQUENT] or gold
        analyses = {
            word: analyser.rooted(word) for word in (*words, *self._roots) if word.isalpha()
        }
        self._best = {word: found[0] for word, found in analyses.items() if found}
        self._affixed = [self._best[w] for w in some(self._best, 1000) if not self._best[w].whole]
        self._english = [
            word for word in zipf_frequencies("en") if word.isalpha() and len(word) > 2
        ]

    def pairs(self) -> Iterator[Pair]:
        kinds = [self.by_laws, self.stretched, self.spoken, self.negated, self.doubled, self.paired]
        kinds += [self.derived] if self._analyser.small_lexicon else [self.typed, self.on_any_stem]
        return (pair for kind in (*kinds, self.borrowed) for pair in kind())

    def by_laws(self) -> Iterator[Pair]:
        confirmed = [word for word, best in self._best.items() if best.confirmed]
        for number, law in enumerate(laws.LAWS.values()):
            words = some(confirmed, number + (2000 if law is laws.old_spelling else 500))
            changed = laws.changed(law, words + self._drawn(200, 1), self._analyser)
            yield from ((new, self._lemma(word)) for word, new in changed.items())

    def stretched(self) -> Iterator[Pair]:
        """A vowel twice; and words with no root, which must become no other word."""
        for word in self._drawn(60 if self._analyser.small_lexicon else 200, 0.5):
            yield re.sub("([aeiou])(?=[^aeiou]+$)", r"\1\1", word), self._lemma(word)
        names = some(self._lexicon.common | self._lexicon.names, 150)
        for word in (*self._foreign(2000, 120), *names, *self._unlisted()):
            yield laws.stretched(word, self._analyser), word
        yield from ((word + word[-1], word) for word in self._foreign(6000, 200))

    def spoken(self) -> Iterator[Pair]:
        words = {*self._best, *self._loans}
        for pattern, written in _AS_SPOKEN.get(self._language, {}).items():
            for word in some(filter(re.compile(pattern).search, words), 250):
                yield re.sub(pattern, written, word), self._lemma(word)
        heard = {stem: root for stem, root in self._lexicon.by_ear.items() if root in self._best}
        for stem in some(heard, 150):
            yield from (
                (word, self._lemma(heard[stem])) for word in (stem, self._with_affixes(stem))
            )

    def negated(self) -> Iterator[Pair]:
        forms = [(n.name, form) for n in self._analyser.grammar.negations for form in n.forms]
        # A form that starts other words too is the shortest, and so the one most used.
        chance, weights = Random(0), [1 + 2 * bool(form.rarity) for _, form in forms]
        for word in self._drawn(30 * len(forms), 0.6) + self._foreign(500, len(forms)):
            [(negation, form)] = chance.choices(forms, weights)
            if len(word) > 2 and re.match(form.stem, word):
                yield form.text + word, f"{negation} {self._lemma(word)}"

    def doubled(self) -> Iterator[Pair]:
        analyser, synthesiser = self._analyser, self._synthesiser
        for best in self._affixed[:80]:
            if not best.suffix.morphemes:
                yield with_clitic(f"{best.word}-{best.word}", analyser), analyser.root(best)
        for root in some(self._roots, 100):
            # An echo has other vowels, as in *bolak-balik*.
            first = re.sub("[aeiou]", Random(root).choice("ou"), root, count=1)
            echo = re.sub("[aeiou](?=[^aeiou]*$)", "a", first)
            yield (f"{echo}-{root}" if len(root) > 3 else root), root
        for root in self._unlisted():
            prefixes = (analyser.grammar.prefixes[0].name,)
            if verb := synthesiser.build(Reading.unknown(root), prefixes, ()):
                yield synthesiser.doubled(verb), root
        for root in some(self._roots, 40 * analyser.grammar.copies_end):
            end = re.split("(?=[^aeiou]?[aeiou][^aeiou]*$)", root, maxsplit=1)[-1]
            yield from ((f"{prefix}{end}-{root}", root) for prefix in ("", "a", "e"))
        listed = [word for word in self._lexicon.attested if "-" in word]
        yield from ((w, self._lexicon.attested[w]) for w in some(listed, len(listed) // 5))

    def paired(self) -> Iterator[Pair]:
        """Two words keep both, even if they rhyme. A rare word that rhymes is only an echo."""
        rhymes = {root[1:]: root for root in some(self._roots, 1000) if len(root) > 3}
        rhyming = {w: rhymes[w[1:]] for w in self._lexicon.roots if rhymes.get(w[1:], w) != w}
        seconds = some(self._roots, 61)
        pairs = [f"{a}-{b}" for a, b in zip(some(self._roots, 60), seconds, strict=False)]
        pairs += [f"{w}-{rhyming[w]}" for w in some(rhyming.keys() & set(self._roots), 40)]
        yield from ((word, p) for p in pairs for word in (p, with_clitic(p, self._analyser)))
        for echo in some((word for word in rhyming if not self._lexicon.roots[word].family), 40):
            yield f"{rhyming[echo]}-{echo}", rhyming[echo]
        for root in some(self._roots, 100):
            yield with_clitic(root, self._analyser).replace(root, f"{root}-", 1).rstrip("-"), root

    def borrowed(self) -> Iterator[Pair]:
        """English and slang under the language's own affixes."""
        for word in self._foreign(3000, 40):
            yield from ((form.format(word), word) for form in ("{0}-{0}", "di-{0}", "{0}-{0}an"))
        yield from ((f"di-{root}", root) for root in self._unlisted()[:40])
        yield from ((f"ke-{number}", str(number)) for number in range(10, 40))
        yield from ((self._with_affixes(word), word) for word in self._foreign(2000, 80))
        roots = set(self._roots)
        slang = [
            word for word, root in self._lexicon.informal.items() if root in roots and word[2:]
        ]
        for word in some(slang, 100) + self._foreign(3000, 60):
            yield with_clitic(word, self._analyser), self._lemma(word)
        for word in some(slang, 0 if self._analyser.small_lexicon else 150):
            yield self._with_affixes(word), self._lemma(word)

    def derived(self) -> Iterator[Pair]:
        """For a small lexicon: affixes on its frequent roots, its loans and its rare roots."""
        lexicon = self._lexicon
        every = [
            lexicon.written.get(key, key) for key in lexicon.roots if key.isalpha() and key[3:]
        ]
        rare = [root for root in lexicon.headwords() if root not in self._best and root[3:]]
        yield from ((loan, loan) for loan in some(self._loans, 1000))
        for roots, count in ((self._roots, 200), (self._loans, 150), (every, 100), (rare, 500)):
            yield from (
                (self._with_affixes(root), self._lemma(root)) for root in some(roots, count)
            )

    def typed(self) -> Iterator[Pair]:
        """A lost space, lost vowels, and one slip of the finger."""
        # Frequent words are mistyped more often, though less than in proportion.
        drawn, by_use, chance = self._drawn(1600, 0.5), self._drawn(600, 1), Random(0)
        for first, second in zip(by_use[::2], by_use[1::2], strict=True):
            yield first + second, f"{self._lemma(first)} {self._lemma(second)}"
        # Most often a particle or a pronoun is written onto the word before it.
        particles = [word for word in _PARTICLES.split() if word in self._best]
        for word in by_use[:150]:
            particle = chance.choice(particles)
            yield word + particle, f"{self._lemma(word)} {self._lemma(particle)}"
        yield from (
            (re.sub(_INNER_VOWEL, "", word), self._lemma(word)) for word in sorted({*by_use})
        )
        for word in drawn[:400]:
            yield re.sub(_INNER_VOWEL, lambda v: chance.choice(["", v[0]]), word), self._lemma(word)
        yield from ((_with_slip(word), self._lemma(word)) for word in drawn[400:] if len(word) > 6)

    def on_any_stem(self) -> Iterator[Pair]:
        lexicon = self._lexicon
        in_use = lexicon.foreign & lexicon.forms.keys()
        for stems, forms in (
            (some(self._roots, 600), _ON_ANY_ROOT),
            (self._foreign(8000, 5000), _ON_ENGLISH),
            (some((word for word in in_use if len(word) > 3), 150), _ON_ENGLISH_IN_USE),
            (some(lexicon.kept | lexicon.names, 150), _ON_NAMES),
            (some((word for word in in_use | lexicon.kept if len(word) < 4), 60), "{}nya"),
        ):
            for stem in stems:
                word = Random(stem).choice(forms.split()).format(stem)
                if self._analyser.automaton.cut(word).around({stem}):
                    yield word, self._lemma(stem)

    def _lemma(self, word: str) -> str:
        return self._analyser.root(self._analyser.phrase([word]))

    def _with_affixes(self, stem: str) -> str:
        """`stem` with the affixes of a real word, so that each affix is as common as in text."""
        model = Random(stem).choice(self._affixed)
        affixes = model.prefix.morphemes, model.suffix.morphemes
        return (
            self._synthesiser.build(Reading.unknown(stem), *affixes) or Reading.unknown(stem)
        ).word

    def _drawn(self, count: int, power: float) -> list[str]:
        """Words other than negations, each as likely as its frequency to this power."""
        lexicon, root = self._lexicon, self._analyser.root
        words = sorted(
            w for w, r in self._best.items() if lexicon.negations.isdisjoint(root(r).split())
        )
        zipfs = (lexicon.forms.get(w) or lexicon.roots.get(w, Entry(_FREQUENT))[0] for w in words)
        return Random(count).choices(words, [10 ** (power * zipf) for zipf in zipfs], k=count)

    def _foreign(self, commonest: int, count: int) -> list[str]:
        """Some of the commonest English words."""
        return some(self._lexicon.foreign.intersection(self._english[:commonest]), count)

    def _unlisted(self) -> list[str]:
        """Roots that no lexicon has: real ones backwards, or after a vowel."""
        made = [root[::-1] for root in some(self._roots, 100)]
        made += [f"e{root}" for root in some(self._roots, 50)]
        return [root for root in made if root in self._analyser.automaton.plausible_roots]


def _with_slip(word: str) -> str:
    """A letter is left out, doubled, swapped, or hit beside or with its neighbouring key."""
    chance = Random(word)
    i = chance.randrange(1, len(word) - 1)
    letter, following = word[i], word[i + 1]
    row = next(row for row in _KEYBOARD if letter in row)
    near = chance.choice([key for key in row if abs(row.index(key) - row.index(letter)) == 1])
    typed = [each + following for each in ("", near, letter * 2, letter + near)]
    return word[:i] + chance.choice([*typed, following + letter]) + word[i + 2 :]
