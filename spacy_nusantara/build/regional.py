"""A regional language's lexicon: its own lists, and loans from Indonesian."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace

from ..languages.compiled import ASSETS, load_lexicon
from ..languages.profile import Profile
from ..morphology.analyser import Analyser
from ..morphology.automaton import BARE
from ..morphology.lexicon import BORROWED, EVERYDAY, NATIVE, Entry, Lexicon
from ..morphology.reading import Reading, respelled
from ..morphology.spelling import Rewrite, rewritings
from .lists import irregular_forms, word_list, word_table
from .packages import zipf_frequencies

_LISTED = Entry(EVERYDAY, 5, in_use=EVERYDAY)
_RARER = Entry(EVERYDAY - 1, 3, in_use=EVERYDAY - 1)
_ANY = Entry()
#: Function words are commoner still, but seldom take affixes.
_FUNCTION_WORD = Entry(EVERYDAY + 1, 2)
#: An Indonesian root this frequent, or one that takes affixes, is a likely loan.
_LOAN = 3.0
_MIXED_IN = 3.5
#: A root this long is no chance match inside a foreign word, however rare it is.
_DISTINCTIVE = 5
#: Slang that is long enough to be cut, and is no verb with a nasal prefix.
_SLANG = re.compile("[^mn].{3}").match
#: On the Zipf scale, how much rarer than an English look-alike a loan with a clitic may be.
_LOAN_MAY_TRAIL = 0.5


def own_lexicon(profile: Profile) -> Lexicon:
    """A regional language's word lists, all but ``roots.txt`` optional, and closed classes."""
    key = profile.spelling.key
    closed = profile.word_classes.stop_words | profile.word_classes.number_words
    entries = dict.fromkeys(word_list(profile, "roots.txt"), _LISTED)
    everyday = set(map(key, entries))
    entries |= {w: _RARER for w in word_list(profile, "rarer.txt") if key(w) not in everyday}
    for word in sorted(closed):
        entries[word] = entries.get(word, _FUNCTION_WORD)._replace(frequency=EVERYDAY + 1)
    variants = _optional_table(profile, "variants.txt")
    # A closed class lists its words' other spellings too, which are no roots.
    entries = {word: entry for word, entry in entries.items() if word not in variants}
    return Lexicon(
        roots={key(root): entry for root, entry in entries.items()},
        written={key(root): root for root in reversed(entries) if key(root) != root},
        attested={form: key(root) for form, root in word_table(profile, "pairs.txt").items()},
        irregular=irregular_forms(profile),
        informal=_optional_table(profile, "informal.txt"),
        variants={spelling: key(root) for spelling, root in variants.items()},
        negations=frozenset(map(key, profile.word_classes.negations)),
        names=frozenset(word_list(profile, "names.txt")),
    )


def _optional_table(profile: Profile, name: str) -> dict[str, str]:
    return word_table(profile, name) if (ASSETS / profile.folder / name).exists() else {}


def with_spoken_spellings(lexicon: Lexicon, rules: Sequence[Rewrite]) -> Lexicon:
    """`lexicon` with the spellings that `rules` make of its everyday roots, as they are heard.

    A spelling that several roots could have goes to the commonest, or in a tie to none.
    """
    indonesian = load_lexicon("id")
    taken = {root for root, entry in indonesian.roots.items() if entry.frequency >= _LOAN}
    taken |= {*lexicon.roots, *lexicon.variants}
    # A form that has lost letters may as well be Indonesian slang, or an acronym: *pns*.
    short_forms = {
        *indonesian.informal,
        *indonesian.ambiguous,
        *indonesian.kept,
        *indonesian.common,
        *indonesian.foreign,
    }
    rivals = defaultdict(list)
    for key, entry in lexicon.roots.items():
        for form in rewritings(key, rules) if entry.frequency >= EVERYDAY else ():
            if len(form) >= len(key) or form not in short_forms:
                rivals[form].append((entry.frequency, key))
    by_ear = {}
    for form in sorted(rivals.keys() - taken):
        (frequency, key), *others = sorted(rivals[form], reverse=True)
        if not others or others[0][0] < frequency:
            by_ear[form] = lexicon.written.get(key, key)
    return replace(lexicon, by_ear=by_ear)


def with_loans(
    profile: Profile, lexicon: Lexicon, keys: Callable[[str], Iterable[str]] | None = None
) -> Lexicon:
    """`lexicon` with the commoner Indonesian roots, under the keys they would have as loans."""
    indonesian = load_lexicon("id")
    roots = dict(lexicon.roots)
    lent = [(root, e) for root, e in indonesian.roots.items() if e.frequency >= _LOAN or e.family]
    for root, entry in sorted(lent, key=lambda item: -item[1].frequency):
        if len(root) > 2 and root not in indonesian.spellings and root not in indonesian.informal:
            loan = entry._replace(takes=frozenset(), origin=BORROWED)
            for changes, key in enumerate(keys(root) if keys else [profile.spelling.key(root)]):
                # A changed form is a prediction, and so weaker evidence.
                found = loan._replace(frequency=max(entry.frequency - bool(changes), 0))
                if key not in roots or _weaker_loan(roots[key], found):
                    roots[key] = found
    return _with_other_languages(profile.analyser(replace(lexicon, roots=roots), fitted=False))


def _with_other_languages(analyser: Analyser) -> Lexicon:
    """The lexicon with the English, the names and the Indonesian words that writers mix in."""
    lexicon, indonesian = analyser.lexicon, load_lexicon("id")
    english = zipf_frequencies("en")

    def is_ours(word: str, rarest: Entry = _ANY) -> bool:
        # A root heard by ear is too loose a match to overrule English.
        readings = _readings(word, analyser, by_ear=word not in english)
        return any(
            _is_convincing(reading, english.get(word, 0))
            for reading in readings
            if reading.whole or (reading.entry or _ANY).frequency >= rarest.frequency
        )

    common = {word for word, zipf in zipf_frequencies("id").items() if zipf >= _MIXED_IN}
    mixed_in = {
        form: root
        for form, root in indonesian.attested.items()
        if form in common and root not in indonesian.spellings and not is_ours(form, _RARER)
    }
    # Brands and loans that Indonesian text is full of, so that no affix is guessed off them.
    brands = {word for word in indonesian.common | indonesian.kept if len(word) >= _DISTINCTIVE}
    unlisted = {w for w in brands if not _readings(w, analyser, by_ear=True)}
    # Indonesian has taken in some English words, and so does not list them as foreign.
    taken_in = english.keys() & indonesian.roots.keys()
    # Its slang for a plain root is better left whole than cut: *kasian* is no form of *asih*.
    slang = {w for w, standard in indonesian.informal.items() if standard in indonesian.roots}
    slang = {w for w in slang if _SLANG(w) and w not in lexicon.informal}
    foreign = {w for w in indonesian.foreign | taken_in | slang if not is_ours(w)}
    # Its abbreviations are typed inside every language: *yg*, *bgt*.
    abbreviations = {
        word: standard
        for word, standard in indonesian.informal.items()
        if not analyser.grammar.has_vowel(word) and not _readings(word, analyser, by_ear=True)
        if standard in lexicon.roots and standard not in indonesian.negations
    }
    return replace(
        lexicon,
        informal=abbreviations | lexicon.informal,
        irregular=mixed_in | lexicon.irregular,
        names=lexicon.names | {name for name in indonesian.names if not is_ours(name)},
        foreign=frozenset(foreign | unlisted),
    )


def _readings(word: str, analyser: Analyser, by_ear: bool) -> list[Reading]:
    """Its analyses, and those of the other spellings that the language allows."""
    spelling = analyser.spelling
    others = [*spelling.respellings(word)]
    if by_ear and (heard := analyser.lexicon.by_ear.get(spelling.sound(word))):
        others.append(heard)
    return analyser.rooted(word) + [respelled(r) for each in others for r in analyser.rooted(each)]


def _is_convincing(reading: Reading, in_english: float) -> bool:
    """Whether a reading of a foreign word is better than chance: *more* is no *bor* + *-e*."""
    entry = reading.entry
    if entry is None:
        return False
    everyday = entry.origin == NATIVE and entry.frequency >= EVERYDAY
    if reading.respelled:
        return everyday and reading.whole
    if reading.whole:
        return True
    rarity = reading.prefix.rarity + reading.suffix.rarity + reading.pattern.shape.rarity
    if entry.origin == BORROWED:
        # Javanese *mobile* is the car, but *figure* is English.
        rivals = entry.frequency + _LOAN_MAY_TRAIL >= in_english
        return rivals and reading.long_root and reading.pattern is BARE and not rarity
    if len(reading.stem) >= _DISTINCTIVE:
        return reading.regular
    # *done* is the leaf. A short root is a chance match if it is rare or a function word, or if
    # its affixes are unusual or many.
    affixes = len(reading.prefix.morphemes) + len(reading.suffix.morphemes)
    if reading.long_root:
        plain = reading.regular and not reading.suffix.rarity
    else:
        plain = affixes == 1 and len(reading.stem) > 2 and not rarity
    return plain and everyday and entry.family >= _LISTED.family


def _weaker_loan(entry: Entry, other: Entry) -> bool:
    return entry.origin == BORROWED and entry.frequency < other.frequency
