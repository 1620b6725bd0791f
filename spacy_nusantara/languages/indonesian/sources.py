"""Build time only: the Indonesian lexicon, from hunspell-id, spaCy's lookup table and wordfreq."""

import re
from collections import Counter, defaultdict
from dataclasses import replace
from math import log, log10

from ...build.forms import with_forms
from ...build.lists import irregular_forms, word_list, word_table
from ...build.packages import lookup_table, zipf_frequencies
from ...morphology.analyser import Analyser
from ...morphology.automaton import BARE
from ...morphology.lexicon import Entry, Lexicon
from ...morphology.reading import Reading
from ..profile import Profile
from . import hunspell

_WORD = re.compile("(?=.*[aeiou])[a-z]{2,}(?:[- ][a-z]+)*").fullmatch
#: What is left of *menyapu-nyapu* without its prefix.
_NASAL_COPY = re.compile(r"[kpst]?([aeiou]\w+)-(?:ng|ny|m|n)\1").fullmatch
_NEGATED = re.compile("tak[a-z]{4}").match
#: Zipf frequencies: the English that turns up in Indonesian.
_ENGLISH = 3.3
#: Rarer English is listed only where a root would be guessed in it: *discontinue*.
_RARE_ENGLISH, _LOOKS_PREFIXED = 2.3, re.compile("(?:di|me[lmnr]|[bt]er)[a-z]{4}").match
#: A root this frequent is used with any of these patterns (the first is clitics alone).
_EVERYDAY = 4.0
#: The least Zipf frequency of a colloquial root. The word counts are older than much of the slang.
_COLLOQUIAL = 3.5
_PRODUCTIVE = ("", "se-", "ber-", "ter-", "ku-", "-an", "-kan", "-wan", "-wati", "ke- -an")


def build(profile: Profile, with_pairs: bool = True) -> Lexicon:
    """`with_pairs=False` leaves out spaCy's lookup table, to measure what it is worth."""
    headwords = list(hunspell.headwords())
    pairs = _attested_pairs() if with_pairs else {}
    zipf = zipf_frequencies("id")
    ours = set(word_list(profile, "headwords.txt"))
    colloquial = set(word_list(profile, "colloquial.txt"))
    forms: dict[str, list[str]] = defaultdict(list)
    for headword in headwords:
        forms[_key(headword.text)] += headword.forms

    entries = {h.text for h in headwords if _WORD(h.text)} | ours | colloquial
    entries |= {root for root in pairs.values() if " " in root}
    # Some roots occur only doubled, under an affix, and the spelling dictionary lacks them.
    entries |= {
        root for form, root in pairs.items() if f"{root}-{root}" in form[1:] and len(root) > 3
    }
    spellings = {_key(entry): entry for entry in sorted(entries) if " " in entry}
    keys = sorted(set(map(_key, entries)))

    derived = _derived_entries(_analyser(profile, keys), pairs, forms, zipf)
    derived |= set(word_list(profile, "derived.txt"))
    # A bound stem that is no phrase is a piece of some derived word: *ketahu*, *pikir-mikir*.
    bound = {h.text for h in headwords if h.bound} - {h.text for h in headwords if not h.bound}
    derived |= {key for key in keys if _NASAL_COPY(key) and forms[key]}
    derived |= {stem for stem in bound if "-" in stem or _has_prefix(stem, spellings)}
    # The spelling dictionary writes a negation onto some everyday words: *takboleh*.
    derived |= {key for key in keys if _NEGATED(key) and zipf.get(key[3:], 0) >= _EVERYDAY}
    derived -= ours | colloquial
    keys = [key for key in keys if key not in derived]

    analyser = _analyser(profile, keys)
    attested = {}
    for form, root in sorted(pairs.items()):
        possible = {reading.key for reading in analyser.rooted(form)}
        # Leave out what the grammar cannot derive, and what cuts into a root that we keep whole.
        cuts = any(
            _key(root) in key[1:] or key.startswith(root) for key in possible & ours - {root}
        )
        if _key(root) in possible and form not in possible and not cuts:
            attested[form] = _key(root)
    takes = _patterns_taken(analyser, forms, attested, ours)
    roots = counted_entries(analyser, takes, zipf)
    for root in colloquial:
        roots[root] = roots[root]._replace(frequency=max(roots[root].frequency, _COLLOQUIAL))
    variants = word_table(profile, "variants.txt")
    for variant, root in variants.items():
        if variant in roots:
            roots[root] = _pooled(roots[root], roots[variant])
    attested = {form: variants.get(root, root) for form, root in attested.items()}

    informal = word_table(profile, "informal.txt")
    our_names = set(word_list(profile, "names.txt"))
    names = {h.text.lower() for h in headwords if h.text.istitle() and h.text.isalpha()}
    in_english = zipf_frequencies("en", "large")
    english = {
        word
        for word, frequency in in_english.items()
        if frequency
        >= max(_RARE_ENGLISH if _LOOKS_PREFIXED(word) else _ENGLISH, zipf.get(word, 0) - 1)
        and word.isascii()
        and word.isalpha()
    }
    # Borrowed verbs often come in this form, however rare it is in English: *ghosting*.
    english |= {
        word
        for word, frequency in in_english.items()
        if word.endswith("ing")
        and frequency >= _RARE_ENGLISH
        and not english.isdisjoint((word[:-3], word[:-3] + "e", word[:-4]))
        and len(word) > 6
    }
    lexicon = Lexicon(
        roots=roots,
        spellings={key: spellings[key] for key in keys if key in spellings},
        attested=attested
        | word_table(profile, "pairs.txt")
        | word_table(profile, "homographs.txt"),
        irregular=irregular_forms(profile),
        informal=informal,
        ambiguous=word_table(profile, "ambiguous.txt"),
        variants=variants,
        patterns=_likelihoods(analyser, takes),
        names=frozenset(names - informal.keys() | our_names),
        foreign=frozenset(english - informal.keys() - variants.keys() - roots.keys()),
        kept=frozenset(word_list(profile, "kept.txt")) | our_names,
    )
    # The spelling dictionary has a few phrases only in their solid form, to carry a confix.
    solid = {
        stem: lexicon.as_phrase(stem) for stem in sorted(bound & roots.keys()) if stem.isalpha()
    }
    phrases = {stem: phrase for stem, phrase in solid.items() if phrase != stem}
    lexicon = replace(lexicon, spellings=phrases | lexicon.spellings)
    return with_forms(profile, lexicon, zipf).with_letter_model(
        key for key in keys if key.isalpha()
    )


def _key(root: str) -> str:
    return root.replace(" ", "")


def _analyser(profile: Profile, keys: list[str]) -> Analyser:
    return Analyser(profile.grammar, Lexicon(dict.fromkeys(keys, Entry())), informal=False)


def _attested_pairs() -> dict[str, str]:
    table = lookup_table("id_lemma_lookup")
    return {form: root for form, root in table.items() if _WORD(form) and _WORD(root)}


def _has_prefix(stem: str, phrases: dict[str, str]) -> bool:
    return stem not in phrases and stem.startswith(("ke", "pe", "ber", "ter", "tidak"))


def _derivations(analyser: Analyser, word: str) -> list[Reading]:
    return [r for r in analyser.rooted(word) if not r.whole and not r.pattern.shape.fossil]


def _derived_entries(
    analyser: Analyser, pairs: dict[str, str], forms: dict[str, list[str]], zipf: dict[str, float]
) -> set[str]:
    """The entries that the attested table takes apart, doublings of a living root, and shadows."""
    derived = set()
    for word in analyser.lexicon.roots:
        if word in pairs or "-" in word:
            for reading in _derivations(analyser, word):
                # An echo (*bolak-balik*) is weaker evidence than an exact copy.
                exact = word.count(reading.key[1:]) > 1
                living = forms.get(reading.key) and zipf.get(reading.key, 0) >= (3 if exact else 4)
                # *bahak-bahak* is listed only to carry the affix of *terbahak-bahak*.
                living = living or (exact and bool(forms.get(word)))
                if _key(pairs.get(word, "")) == reading.key or (reading.doubled and living):
                    derived.add(word)
        elif word not in zipf and not forms.get(word):
            # An obscure entry such as *serendah* (a palm) hides an everyday word.
            for reading in _derivations(analyser, word):
                everyday = forms.get(reading.key) and zipf.get(reading.key, 0) >= _EVERYDAY
                plain = len(reading.key) > 3 and reading.suffix.rarity < 1
                if everyday and plain and reading.pattern.name in _PRODUCTIVE:
                    derived.add(word)
    return derived


def _patterns_taken(
    analyser: Analyser, forms: dict[str, list[str]], attested: dict[str, str], ours: set[str]
) -> dict[str, set[str]]:
    """The affix patterns that hunspell's flags give each root."""
    takes = defaultdict(set)
    for entry, generated in forms.items():
        # A derived entry hands its flags to the root that it was taken back to.
        roots = {entry}
        if entry not in analyser.lexicon.roots and entry.islower():
            generated = [entry, *generated]
            roots = {reading.key for reading in _derivations(analyser, entry)}
            roots = {attested[entry]} if entry in attested else roots
        for form in generated:
            readings = analyser.listed(form) if "-" not in form else _derivations(analyser, form)
            # *memulai* is listed under mula, but we keep mulai whole.
            owners = {r.key for r in readings if r.key in ours and entry in r.key} or roots
            for reading in readings:
                if reading.key in owners and reading.pattern is not BARE:
                    takes[reading.key].update(with_voices(reading.pattern.name))
    return takes


def with_voices(pattern: str) -> list[str]:
    """A transitive verb has a passive and an imperative, which the flags often leave out."""
    if pattern == "meN-":
        return [pattern, "di-"]
    if pattern.startswith("meN- ") and pattern.endswith(("-kan", "-i")):
        stem = pattern.removeprefix("meN- ")
        return [pattern, f"di- {stem}", stem]
    return [pattern]


def counted_entries(
    analyser: Analyser, takes: dict[str, set[str]], zipf: dict[str, float]
) -> dict[str, Entry]:
    """Each root with its family: the patterns it takes, and the words in use that must be its."""
    roots = analyser.lexicon.roots
    family = defaultdict(set, {root: set(patterns) for root, patterns in takes.items()})
    bare: dict[str, float] = defaultdict(float)
    derived: dict[str, float] = defaultdict(float)
    for word, frequency in zipf.items():
        readings = [r for r in analyser.listed(word) if not r.pattern.shape.fossil]
        likely = (
            [r for r in readings if r.whole]
            or [r for r in readings if r.pattern is BARE and len(r.key) > 3]
            or [r for r in readings if r.pattern.name in takes.get(r.key, ())]
            or [r for r in readings if len(r.key) > 3 or r.prefix.key == "di-"]
        )
        if len({reading.key for reading in likely}) == 1:
            root, pattern = likely[0].key, likely[0].pattern
            (bare if pattern is BARE else derived)[root] += 10**frequency
            family[root].update(filter(None, with_voices(pattern.name)))

    def to_zipf(count: float) -> float:
        return round(2 * log10(count or 1)) / 2

    return {
        root: Entry(
            to_zipf(bare[root] + derived[root]),
            len(family[root]),
            frozenset(takes.get(root, ())),
            in_use=to_zipf(derived[root]),
        )
        for root in roots
    }


def _pooled(standard: Entry, variant: Entry) -> Entry:
    """What is known of a root in either of its spellings."""
    return Entry(
        max(standard.frequency, variant.frequency),
        max(standard.family, variant.family),
        standard.takes | variant.takes,
        in_use=max(standard.in_use, variant.in_use),
    )


def _likelihoods(analyser: Analyser, takes: dict[str, set[str]]) -> dict[str, float]:
    """How many roots take each pattern, as a log-ratio to the commonest."""
    counts = Counter(pattern for patterns in takes.values() for pattern in patterns)
    most = max(counts.values())
    patterns = Analyser(analyser.grammar, Lexicon()).automaton.patterns.values()
    # The dictionary is formal, so it says nothing of the informal patterns.
    return {
        p.name: -2.0 if p.shape.informal else round(log((counts[p.name] + 5) / most), 2)
        for p in patterns
        if p is not BARE
    }
