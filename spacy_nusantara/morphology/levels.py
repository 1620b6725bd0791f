"""The levels above the root: a reading as a dictionary's entry, or in standard spelling."""

import re
from dataclasses import replace

from .analyser import Analyser
from .automaton import BARE, EMPTY, Chain
from .grammar import NOUN, VERB
from .reading import Reading, without_clitics
from .synthesis import Morphemes, Synthesiser, host_of, names, spell

_SIGN_OF_DOUBLING = re.compile('[-2²"]')
#: On the Zipf scale, a word too rare to be counted is taken to have this frequency.
_UNCOUNTED = 2.8
#: A noun is this much commoner than the slip that joins it to its preposition. A verb is not so
#: far ahead of its passive.
_NOUNS_LEAD = 1.5
#: A source lists *anak-anak* beside *anting-anting*. From this frequency a root's doubling is
#: rather its plural.
_COUNTED_NOUN = 4.5
#: A verb this frequent would have a known active, if it had one: *percaya* has none.
_FULLY_KNOWN = 5.5
#: Speakers who say *-in* mostly mean a suffix, so the bare verb must lead by this much.
_SUFFIX_KEPT = 1.7


class Levels:
    """`form` and `word` take a normalised word and its best reading. No state is kept."""

    def __init__(self, analyser: Analyser) -> None:
        self._analyser = analyser
        self._lexicon = analyser.lexicon
        self._synthesiser = Synthesiser(analyser)
        self._rules = analyser.grammar.inflection
        self._plurals = frozenset(self._rules.plurals)
        self._places = frozenset(map(analyser.spelling.key, self._rules.places))

    def form(self, word: str, reading: Reading) -> str:
        """The same word in standard spelling: *dipake* is *dipakai*."""
        if reading.parts:
            return " ".join(
                self.form(self._written(part.word, part), part) for part in reading.parts
            )
        if irregular := self._rules.irregular.get(reading.word):
            return irregular[0]
        if preposition := self._preposition(reading):
            return f"{preposition} {self._written(word, self._noun(reading))}"
        reading = self._stood_for(reading)
        informal = reading.informal or self._has_misspelt_suffix(reading)
        if reading.respelled or (informal and _can_be_built_on(reading)):
            return self._written(word, self._standard(reading))
        return word

    def word(self, word: str, reading: Reading) -> str:
        """The dictionary's entry for it: *disapunya* is *menyapu*."""
        if reading.parts:
            return " ".join(
                self.word(self._written(part.word, part), part) for part in reading.parts
            )
        if word in self._rules.entries:
            return word
        if irregular := self._rules.irregular.get(without_clitics(reading)):
            return irregular[1]
        if not _is_spelt_by_its_morphemes(reading):
            first = "".join(reading.prefix.morphemes[:1]).strip("-")
            if first in self._analyser.grammar.proclitics:  # *kumenanti* is *menanti*.
                verb = reading.word.removeprefix(first).lstrip("-")
                return self.word(verb, self._analyser.rank(verb)[0])
            return reading.word if reading.respelled else word
        if not (reading.prefix.morphemes or reading.suffix.morphemes or reading.doubled):
            return self._analyser.root(reading)
        if self._preposition(reading):
            reading = self._noun(reading)
        elif _can_be_built_on(reading):
            reading = self._standard(self._stood_for(reading))
        if entry := self._listed_entry(word, reading):
            return entry
        host = host_of(reading)
        base = self._uninflected(reading, host)
        as_written = not reading.respelled and base.word == host.word
        if reading.doubled and not self.is_plural(word, self._singular(host)):
            if reading.prefix.key in self._rules.superlatives:
                return self._written(word, reading) if reading.respelled else word
            return _less_clitics(word, reading) if as_written else self._synthesiser.doubled(base)
        if base.pattern is BARE:
            return self._analyser.root(base)
        if as_written and reading.entry is None and not reading.doubled:
            return _less_clitics(word, reading)  # A loan keeps its hyphen: *di-download*.
        return base.word

    def inflected(self, word: str, reading: Reading) -> Reading | None:
        """The reading whose affixes are inflection, or None for an entry such as *akhirnya*."""
        if word in self._rules.entries or self._listed_entry(word, reading):
            return None
        return self._noun(reading) if self._preposition(reading) else self._stood_for(reading)

    # Standard spelling

    def _preposition(self, reading: Reading) -> str:
        """The preposition that is written onto this word, if its first prefix is one."""
        name = reading.prefix.morphemes[0] if reading.prefix.morphemes else ""
        if name not in self._rules.prepositions or reading.entry is None:
            return ""
        if reading.pattern.name != name:
            found = reading.pattern.shape.informal and reading.pattern.shape.makes != VERB
        elif without_clitics(reading) in self._rules.entries:
            found = False
        else:
            found = reading.key in self._places or self._has_noun(reading)
        return name.strip("-") if found else ""

    def _has_noun(self, reading: Reading) -> bool:
        """Whether the root is a noun here. Only a lexicon with word counts can tell."""
        entry, synthesiser = reading.entry, self._synthesiser
        if entry is None or not self._lexicon.forms or self._analyser.ranker.is_attested(reading):
            return False
        verbs = (synthesiser.build(reading, names(v.active), EMPTY) for v in self._rules.voices[:1])
        if any(verb and synthesiser.is_known(verb) for verb in verbs):
            return False
        alone = self._lexicon.forms.get(reading.key, 0)
        return alone - (synthesiser.frequency(reading) or _UNCOUNTED) >= _NOUNS_LEAD

    def _noun(self, reading: Reading) -> Reading:
        """The word after the preposition."""
        noun = self._synthesiser.build(reading, reading.prefix.morphemes[1:], self._suffix(reading))
        return replace(_in_place_of(reading, noun), respelled=True)

    def _stood_for(self, reading: Reading) -> Reading:
        """*kepotong* stands for *terpotong*, but *kedua* is a word of the standard language."""
        prefixes = self._rules.stand_ins.get(reading.pattern.name)
        if prefixes is None or self._analyser.ranker.is_attested(reading):
            return reading
        other = self._synthesiser.build(reading, names(prefixes), self._suffix(reading))
        if other is None or not self._synthesiser.frequency(other):
            return reading
        return replace(_in_place_of(reading, other), respelled=True)

    def _standard(self, reading: Reading) -> Reading:
        """The reading with standard affixes, and its `word` spelt from its morphemes."""
        if not _is_spelt_by_its_morphemes(reading):
            return reading
        prefix, suffix, swaps = reading.prefix, reading.suffix, self._rules.standard
        prefixes: Morphemes | Chain = prefix
        fits = reading.stem.startswith(prefix.replaces) and prefix.fits(reading.stem)
        if prefix.informal or not fits or not swaps.keys().isdisjoint(prefix.morphemes):
            prefixes = tuple(swaps.get(name, name) for name in prefix.morphemes)
        build = self._synthesiser.build
        if suffix.key not in swaps:
            suffixes = self._suffix(reading)
            kept = prefixes is prefix and suffixes is suffix and not reading.informal
            if kept and reading.word == spell(reading.stem, prefix, suffix):
                return reading
            return _in_place_of(reading, build(reading, prefixes, suffixes))
        clitics = suffix.morphemes[len(names(suffix.key)) :]
        endings = [(*names(name), *clitics) for name in swaps[suffix.key].split()]
        verbs = [verb for ending in endings if (verb := build(reading, prefixes, ending))]
        return _in_place_of(reading, max(verbs, key=self._use, default=None))

    def _use(self, verb: Reading) -> tuple[float, ...]:
        """*dengerin* is *dengarkan*, *temenin* is *temani* and *bantuin* is *bantu*."""
        synthesiser, first = self._synthesiser, self._rules.voices[:1]
        suffix = host_of(verb).suffix
        plain = not verb.prefix.morphemes and first
        active = synthesiser.build(verb, names(first[0].active), suffix) if plain else None
        active = active or synthesiser.active(verb) or host_of(verb)
        # *mengapa* is no verb of *apa*, and *membelai* none of *bela*.
        spellings = (active.word, spell(verb.stem, EMPTY, suffix)) if suffix.key else (active.word,)
        anothers = any(spelling in self._lexicon.roots for spelling in spellings)
        frequency = 0 if anothers else synthesiser.frequency(active)
        lead = _SUFFIX_KEPT if suffix.key else 0
        return frequency > 0, frequency + lead, synthesiser.is_known(active)

    def _suffix(self, reading: Reading) -> Morphemes | Chain:
        """The suffixes as they are written, where that is a standard way."""
        suffix = reading.suffix
        fits = reading.stem.endswith(suffix.replaces) and suffix.fits(reading.stem)
        standard = fits and not suffix.informal and not self._has_misspelt_suffix(reading)
        return suffix if standard else suffix.morphemes

    def _has_misspelt_suffix(self, reading: Reading) -> bool:
        return reading.suffix.rarity >= 1 and reading.suffix.key in self._rules.prescribed

    def _written(self, word: str, reading: Reading) -> str:
        """A reading's word, doubled as `word` is. A phrase with no affixes gets its space."""
        if reading.doubled and _copies_affixes(word, reading):
            return f"{without_clitics(reading)}-{reading.word}"
        if reading.doubled:
            return self._synthesiser.doubled(reading)
        if reading.pattern is BARE and reading.key in self._lexicon.spellings:
            return spell(self._analyser.root(reading), EMPTY, reading.suffix)
        return reading.word

    # The dictionary's entry

    def _listed_entry(self, word: str, reading: Reading) -> str | None:
        """The entry that keeps a clitic or its doubling: *akhirnya* in *akhirnyalah*."""
        if reading.respelled:
            whole, bare = self._written(word, reading), self._written(word, host_of(reading))
        else:
            whole, bare = word, _less_clitics(word, reading)
        for end in range(len(whole), len(bare) - 1, -1):
            if whole[:end] in self._rules.entries:
                return whole[:end]
        rare = reading.doubled and reading.entry and reading.entry.frequency < _COUNTED_NOUN
        return bare if rare and reading.pattern is BARE and bare in self._lexicon.attested else None

    def _uninflected(self, reading: Reading, host: Reading) -> Reading:
        """The word with no clitic, in the singular and the active voice, spelt by the rules."""
        host, synthesiser = self._singular(host), self._synthesiser
        if not _can_be_built_on(reading):
            return host
        if active := synthesiser.active(host if host.prefix.morphemes else reading):
            frequent = self._lexicon.forms.get(host.key, 0) >= _FULLY_KNOWN
            if (
                frequent
                and host.pattern.name == host.prefix.key
                and not synthesiser.is_known(active)
            ):
                return synthesiser.build(host, host.prefix.morphemes[1:], EMPTY) or active
            return active
        prefix = host.prefix
        if host.entry and prefix.rarity and prefix.morphemes[0] in self._rules.prescribed:
            return synthesiser.build(host, prefix.morphemes, host.suffix) or host
        return host

    def _singular(self, host: Reading) -> Reading:
        """The word without an affix that marks the plural."""
        if self._plurals.isdisjoint(host.prefix.morphemes):
            return host
        prefixes = tuple(name for name in host.prefix.morphemes if name not in self._plurals)
        return self._synthesiser.build(host, prefixes, host.suffix) or host

    def is_plural(self, word: str, host: Reading) -> bool:
        """Whether a whole noun is said twice, as it is not in *berlari-lari* or *sayur-mayur*."""
        if host.respelled:
            return host.pattern is BARE or _copies_affixes(word, host)
        left, _, right = word.partition("-")
        copies = left == host.word or (host.pattern is BARE and host.word.endswith(left))
        return copies and right.startswith(host.word)


def _is_spelt_by_its_morphemes(reading: Reading) -> bool:
    """Not so an irregular word, or a derived one from which a hyphen sets off another affix."""
    prefix, suffix = reading.prefix, reading.suffix
    if not prefix.morphemes and not suffix.morphemes:
        return reading.stem == reading.word or reading.respelled
    own = len(names(prefix.key)) + len(names(suffix.key)) + suffix.clitics
    return own == len(prefix.morphemes) + len(suffix.morphemes)


def _can_be_built_on(reading: Reading) -> bool:
    """A guessed root is sure enough only between a prefix and a suffix of some length."""
    suffix_letters = len(reading.suffix.text) - reading.suffix.clitic_letters
    return reading.entry is not None or bool(reading.prefix.key and suffix_letters > 1)


def _in_place_of(reading: Reading, built: Reading | None) -> Reading:
    if built is None:
        return reading
    built.doubled = reading.doubled
    built.respelled = reading.respelled or reading.informal
    return built


def _copies_affixes(word: str, reading: Reading) -> bool:
    """*makanan2* and *pemain2* do, and *mobil2an* and *berlari2* do not."""
    if reading.pattern.shape.makes != NOUN:
        return False
    suffix = host_of(reading).suffix
    return not suffix.key or _SIGN_OF_DOUBLING.split(word)[0].endswith(
        reading.stem[-1] + suffix.text
    )


def _less_clitics(word: str, reading: Reading) -> str:
    if not reading.suffix.clitics:
        return word
    return word.removesuffix(reading.suffix.text[-reading.suffix.clitic_letters :]).rstrip("-")
