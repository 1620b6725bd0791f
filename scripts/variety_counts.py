"""How often each word occurs in each variety, with the words that were only borrowed taken out."""

from collections import Counter, defaultdict
from collections.abc import Container, Iterable, Iterator, Mapping
from pathlib import Path

from spacy_nusantara.build.packages import zipf_frequencies
from spacy_nusantara.languages import AUTO, get_profiles, profiles
from spacy_nusantara.languages.compiled import load_lexicon
from spacy_nusantara.languages.profile import Profile
from spacy_nusantara.morphology.automaton import EMPTY
from spacy_nusantara.morphology.lexicon import BORROWED, EVERYDAY
from spacy_nusantara.morphology.reading import Reading
from spacy_nusantara.morphology.spelling import Rewrite, rewritings
from spacy_nusantara.morphology.synthesis import Synthesiser, spell
from spacy_nusantara.text.evidence import ENGLISH, FORMAL, OTHER, plain
from spacy_nusantara.text.tokens import is_word, token_pattern

from . import corpora
from .datasets import DATASETS
from .slang_pairs import stif_files

#: Each word's share of running text.
Shares = dict[str, float]

#: The variety whose column ends as that of Indonesian at large.
INFORMAL = "id"
#: "None of ours". Betawi is left out: it is so like Jakarta slang that it is best read as that.
_NEIGHBOURS = ("btk", "mak", "ace", "bug", "nij", "bbc")
_TREEBANKS = [d for d in DATASETS if d.name in ("CSUI train", "GSD dev")]
#: Taken off each count, since a word that was seen once is rarer than it seems.
_DISCOUNT = 0.7
#: About this much of Indonesian text is English, and this much of regional text is Indonesian.
_ENGLISH_INSIDE, _INDONESIAN_INSIDE = 0.03, 0.1
#: A word that is this many times commoner than in its own language is no longer a loan.
_MOST_FASHIONABLE = 20
#: Fewer texts than this are all reviews, which makes *makanannya* look Banjar. There a common
#: Indonesian word may be only so many times commoner than in Indonesian.
_ONE_TOPIC, _COMMON_IN_INDONESIAN, _MOST_TOPICAL = 1000, 4e-6, 6
#: What a word keeps of its share, however sure we are that it was only borrowed.
_KEPT, _KEPT_OF_LOAN = 0.03, 0.01
#: The shares given to words that only a lexicon vouches for.
_FUNCTION_WORD, _EVERYDAY_WORD, _LISTED_WORD, _GENERATED_WORD = 4e-4, 4e-5, 3e-6, 6e-6
#: The Zipf frequency from which an Indonesian root is expected with a regional clitic.
_OFTEN_LENT = 4.2
_DERIVED_WORD, _COMMONEST_CLITICS = 2e-6, 3
#: How a root is written in a language whose lexicon holds only keys. Each rule is optional.
_SPELT_IN = {
    "abl": (
        Rewrite("r", "gh"),
        *(Rewrite("[ao]$", ending) for ending in ("o", "ou", "ow")),
        *(Rewrite("(?<![aeo])u$", ending) for ending in ("eu", "ew")),
        *(Rewrite("(?<![aeu])i$", ending) for ending in ("ei", "ey")),
    )
}


def fitted_files() -> list[Path]:
    codes = [code for code in (*profiles(), *_NEIGHBOURS) if code in corpora.REGIONAL_CODES]
    regional = [path for code in codes for path in corpora.regional_files(code, "tune")]
    treebanks = [dataset.path for dataset in _TREEBANKS]
    return [*corpora.FILES.values(), *stif_files("train"), *treebanks, *dict.fromkeys(regional)]


def variety_shares() -> dict[str, Shares]:
    english, lexicon = _from_wordfreq("en"), load_lexicon("id")
    foreign = lexicon.foreign - lexicon.informal.keys() - lexicon.ambiguous.keys()
    as_written = _indonesian_and_malay()
    formal, informal, malay = (
        _less(each, english, _ENGLISH_INSIDE, foreign) for each in as_written
    )
    # The English that Indonesians write is not quite that of English speakers: *unfollow*.
    borrowed = {
        word: share - informal[word] for word, share in as_written[1].items() if word in foreign
    }
    in_indonesia = _mixed((english, 0.6), (borrowed, 0.4 / sum(borrowed.values())))
    indonesian = _mixed((formal, 0.5), (informal, 0.5))
    found = {FORMAL: formal, INFORMAL: informal, "ms": malay, ENGLISH: in_indonesia}

    def own(shares: Shares, known: Container[str]) -> Shares:
        """A word that is not `known` to the language's lexicon may be a loan."""
        unknown = {word for word in shares if word not in known}
        shares = _less(shares, indonesian, _INDONESIAN_INSIDE, unknown)
        return _less(shares, english, 0.01, lexicon.foreign & unknown)

    for profile in get_profiles(AUTO)[1:]:
        has_text = profile.code in corpora.REGIONAL_CODES
        texts = corpora.regional(profile.code, "tune") if has_text else []
        counted = _counted(texts)
        shares = own(counted, _known_words(profile, counted.keys() & (indonesian | english)))
        if len(texts) < _ONE_TOPIC:
            for word in shares.keys() - profile.word_classes.stop_words:
                if (usual := indonesian.get(word, 0)) >= _COMMON_IN_INDONESIAN:
                    shares[word] = min(shares[word], _MOST_TOPICAL * usual)
        taken = indonesian.keys() | english.keys()
        made = _generated(profile, taken) if len(texts) < _ONE_TOPIC else ()
        for word, share in (*_from_lexicon(profile, taken), *made):
            shares[word] = max(share, shares.get(word, 0))
        found[profile.code] = shares
    neighbours = [(_counted(corpora.regional(code, "tune")), 0.3) for code in _NEIGHBOURS]
    return found | {OTHER: own(_mixed(*neighbours), ())}


def _known_words(profile: Profile, words: Iterable[str]) -> set[str]:
    """Those that rest on one of the language's own roots."""
    analyser = profile.analyser(load_lexicon(profile.code))
    found = ((word, analyser.rooted(word)) for word in words)
    return {
        word
        for word, readings in found
        if any(r.entry and r.entry.origin != BORROWED and _is_likely(r) for r in readings)
        or word in analyser.lexicon.informal
    }


def _is_likely(reading: Reading) -> bool:
    is_everyday = reading.entry is not None and reading.entry.frequency >= EVERYDAY
    return reading.whole or reading.regular or (is_everyday and len(reading.stem) > 2)


def listed_slang() -> set[str]:
    """Informal spellings that are nothing else, and are not found in edited text."""
    indonesian, malay = load_lexicon("id"), load_lexicon("ms")
    slang = indonesian.informal.keys() | (malay.informal.keys() - indonesian.roots.keys())
    return set(map(plain, slang - indonesian.variants.keys()))


def _indonesian_and_malay() -> tuple[Shares, Shares, Shares]:
    tweets, rewritten = (path.read_text("utf-8").splitlines() for path in stif_files("train"))
    sentences = [" ".join(w.form for w in s) for dataset in _TREEBANKS for s in dataset.read()]
    everywhere, malay = _from_wordfreq("id"), _from_wordfreq("ms")
    # With a little Malay in both, a Malay word counts as Indonesian unless Malay is named.
    general = _mixed((everywhere, 0.9), (malay, 0.1))
    reviews = _counted([*corpora.corpus("reviews"), *rewritten])
    news = _counted([*corpora.corpus("news"), *sentences])
    formal = _mixed((news, 0.35), (reviews, 0.25), (general, 0.4))
    chat = _counted([*corpora.corpus("tweets"), *tweets])
    informal = _mixed((chat, 0.45), (reviews, 0.15), (general, 0.4))
    for word in listed_slang():
        informal[word] = max(informal.get(word, 0), _LISTED_WORD)
    for word in load_lexicon("id").ambiguous:
        informal[word] = max(informal.get(word, 0), _EVERYDAY_WORD)
    return formal, informal, malay


def _from_lexicon(profile: Profile, taken: Container[str]) -> Iterator[tuple[str, float]]:
    """A language's own words, and Indonesian roots under its clitics: *hargane*."""
    lexicon = load_lexicon(profile.code)
    automaton = profile.analyser(lexicon, fitted=False).automaton
    own = {lexicon.written.get(k, k): e for k, e in lexicon.roots.items() if e.origin != BORROWED}
    everyday = [root for root, entry in own.items() if entry.frequency >= EVERYDAY]
    yield from ((plain(word), _LISTED_WORD) for word in (*own, *lexicon.informal))
    yield from ((plain(word), _EVERYDAY_WORD) for word in everyday)
    yield from ((plain(word), _FUNCTION_WORD) for word in profile.word_classes.stop_words)
    usual = [c for c in automaton.suffixes if len(c.morphemes) == 1 and not c.rarity]
    # The first clitics of a grammar are its article or its possessives.
    first = {affix.name for slot in profile.grammar.clitics[:1] for affix in slot.affixes}
    clitics = [c for c in usual if c.morphemes[0] in first and not c.replaces]
    lent = [root for root, e in load_lexicon("id").roots.items() if e.frequency >= _OFTEN_LENT]
    for root in lent:
        for clitic in clitics:
            word = plain(spell(root, EMPTY, clitic))
            if clitic.fits(root) and len(root) > 3 and word not in taken:
                yield word, _GENERATED_WORD


def _generated(profile: Profile, taken: Container[str]) -> Iterator[tuple[str, float]]:
    """For a language with little text: the words that its grammar and its sound changes make."""
    lexicon, key = load_lexicon(profile.code), profile.spelling.key
    analyser, rules = profile.analyser(lexicon, fitted=False), _SPELT_IN.get(profile.code, ())
    own = [root for root in lexicon.headwords() if root.isalpha()]
    frequent = [root for root in own if lexicon.roots[key(root)].frequency >= EVERYDAY]
    lent = [root for root, e in load_lexicon("id").roots.items() if e.frequency >= _OFTEN_LENT]
    roots = {
        form for root in frequent + (lent if rules else []) for form in rewritings(root, rules)
    }
    clitics = [c for c in analyser.automaton.suffixes if c.clitics == 1 and not (c.key or c.rarity)]
    made = dict.fromkeys(roots, _EVERYDAY_WORD / 2)
    synthesiser = Synthesiser(analyser)
    for root in sorted(roots):
        for word in synthesiser.derivations(Reading.unknown(root)):
            if not word.affix_rarity and len(word.prefix.morphemes) < 2:
                made.setdefault(word.word, _DERIVED_WORD)
    for root in sorted({*own, *roots}):
        for clitic in [each for each in clitics if each.fits(root)][:_COMMONEST_CLITICS]:
            made.setdefault(spell(root, EMPTY, clitic), _DERIVED_WORD * (1 + 4 * (root in roots)))
    return ((plain(word), share) for word, share in made.items() if plain(word) not in taken)


def _counted(texts: Iterable[str]) -> Shares:
    tokens = Counter(token for text in texts for token in token_pattern().findall(text))
    counts: Counter[str] = Counter()
    for token, count in tokens.items():
        counts[plain(token)] += count
    total = sum(count for word, count in counts.items() if is_word(word))
    return {word: (count - _DISCOUNT) / total for word, count in counts.items() if is_word(word)}


def _from_wordfreq(language: str) -> Shares:
    return _mixed(
        *(
            ({plain(w): 10 ** (z - 9)}, 1)
            for w, z in zipf_frequencies(language).items()
            if is_word(w)
        )
    )


def _mixed(*parts: tuple[Mapping[str, float], float]) -> Shares:
    shares: Shares = defaultdict(float)
    for part, weight in parts:
        for word, share in part.items():
            shares[word] += weight * share
    return dict(shares)


def _less(shares: Shares, lender: Shares, part: float, foreign: Container[str] = ()) -> Shares:
    """`shares` less the `part` of the text that is the lender's, and less its `foreign` words."""
    left = {}
    for word, share in shares.items():
        lent = lender.get(word, 0)
        is_foreign = word in foreign and share < _MOST_FASHIONABLE * lent
        left[word] = (
            _KEPT_OF_LOAN * min(share, lent)
            if is_foreign
            else max(share - part * lent, _KEPT * share)
        )
    return left
