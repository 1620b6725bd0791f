"""Build time only: the Malay lexicon, from the Indonesian one, our lists and wordfreq."""

from collections import defaultdict
from dataclasses import replace

from ...build.forms import with_forms
from ...build.lists import irregular_forms, word_list, word_table
from ...build.packages import zipf_frequencies
from ...morphology.analyser import Analyser
from ...morphology.automaton import BARE
from ...morphology.lexicon import Entry, Lexicon
from ..compiled import load_lexicon
from ..indonesian.sources import counted_entries, with_voices
from ..profile import Profile

#: Zipf frequencies: the least for a root that we list, and the most for one that wordfreq lacks.
_LISTED, _UNCOUNTED = 3.0, 2.5
#: A shorter root turns up in a frequent word by chance.
_LONG_ROOT = 4
#: The Zipf frequency of a word that is often spelt as it is said, and the lead that it needs over
#: another language's word of that spelling.
_SPOKEN, _FAR_AHEAD = 4.5, 1.0


def build(profile: Profile) -> Lexicon:
    indonesian, zipf = load_lexicon("id"), zipf_frequencies("ms")
    cognates, verbs = word_table(profile, "cognates.txt"), word_list(profile, "verbs.txt")
    ours = {*word_list(profile, "roots.txt"), *verbs, *cognates}
    informal, names = word_table(profile, "informal.txt"), set(word_list(profile, "names.txt"))
    english = zipf_frequencies("en")
    by_ear, doubtful = _by_ear(indonesian, zipf, english)
    no_roots = {*word_list(profile, "derived.txt"), *informal, *(by_ear - ours)}
    keys = sorted((indonesian.roots.keys() | ours) - no_roots)
    inherited = {key: indonesian.roots.get(cognates.get(key, key), Entry()) for key in keys}
    takes = {key: set(entry.takes) for key, entry in inherited.items()}
    for key in cognates.keys() & indonesian.roots.keys():
        takes[key] |= indonesian.roots[key].takes
    for verb in verbs:
        takes[verb].update(with_voices("meN-"))

    not_derived = indonesian.names | indonesian.foreign | indonesian.kept | names | informal.keys()
    analyser = Analyser(profile.grammar, Lexicon(dict.fromkeys(keys, Entry())), informal=False)
    in_use, irregular_nasals = _derived_words(analyser, zipf.keys() - not_derived, ours)
    for root, patterns in in_use.items():
        takes[root] |= patterns
    roots = {
        root: _merged(entry, inherited[root], root in ours)
        for root, entry in counted_entries(analyser, takes, zipf).items()
    }

    # Indonesia's short acronyms are abbreviations of other words here: *abg*.
    kept = {word for word in indonesian.kept if len(word) > 3 or word in english}
    words = ours | informal.keys() | by_ear
    # The counts hold some Indonesian. No word may be led to a root that Malay spells otherwise.
    twins = {twin for root, twin in cognates.items() if zipf.get(twin, 0) < zipf.get(root, 0)}
    own_roots = roots.keys() - twins
    attested = {f: r for f, r in indonesian.attested.items() if r in own_roots and f not in ours}
    # Indonesian's slang and variants are left behind: they would respell a Malay word.
    lexicon = Lexicon(
        roots=roots,
        spellings={k: s for k, s in indonesian.spellings.items() if k in roots and k not in ours},
        attested=attested | irregular_nasals | word_table(profile, "pairs.txt"),
        irregular=indonesian.irregular | irregular_forms(profile),
        informal=informal,
        ambiguous={word: word[:-1] + "a" for word in sorted(doubtful - ours - informal.keys())},
        patterns=indonesian.patterns,
        letters=indonesian.letters,
        names=indonesian.names - words | names,
        foreign=indonesian.foreign - words,
        kept=frozenset(kept - words | names),
    )
    targets = replace(lexicon, roots={r: entry for r, entry in roots.items() if r not in twins})
    return replace(with_forms(profile, targets, zipf), roots=roots)


def _by_ear(
    indonesian: Lexicon, zipf: dict[str, float], english: dict[str, float]
) -> tuple[set[str], set[str]]:
    """Other languages' words that spell a common Malay word as it is said, with -e for -a.

    The first are too rare to be meant (*mane*, *rase*); the others may be (*die*, *same*).
    """
    rivals = {word: english.get(word, 0) for word in indonesian.foreign}
    rivals |= {root: max(e.frequency, english.get(root, 0)) for root, e in indonesian.roots.items()}
    spoken = {
        word: zipf[word[:-1] + "a"] - frequency
        for word, frequency in rivals.items()
        if word.endswith("e") and len(word) > 2 and zipf.get(word[:-1] + "a", 0) >= _SPOKEN
    }
    meant = {word for word, lead in spoken.items() if lead >= _FAR_AHEAD}
    return meant, {word for word, lead in spoken.items() if 0 <= lead < _FAR_AHEAD}


def _derived_words(
    analyser: Analyser, words: set[str], ours: set[str]
) -> tuple[dict[str, set[str]], dict[str, str]]:
    """The patterns that frequent words show on each root, and the verbs like *mentadbir*."""
    patterns, loans = defaultdict(set), {}
    for word in sorted(words):
        readings = [r for r in analyser.listed(word) if not r.pattern.shape.fossil]
        readings = [r for r in readings if r.key in ours or len(r.key) >= _LONG_ROOT or r.whole]
        if len({reading.key for reading in readings}) != 1 or readings[0].pattern is BARE:
            continue
        reading = readings[0]
        # Alone, di- may be the preposition.
        if reading.pattern.name != "di-":
            patterns[reading.key].update(with_voices(reading.pattern.name))
        if reading.prefix.rarity == 1 and not reading.suffix.clitics:
            loans[word] = reading.key
    return patterns, loans


def _merged(counted: Entry, indonesian: Entry, is_ours: bool) -> Entry:
    """Malay's own counts, with what Indonesian knows of the root's family."""
    frequency = counted.frequency or min(indonesian.frequency, _UNCOUNTED)
    return counted._replace(
        frequency=max(frequency, _LISTED) if is_ours else frequency,
        family=max(counted.family, indonesian.family),
    )
