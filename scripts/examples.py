"""The words that the model of ``choice.py`` is fitted on: labelled ones, and listed ones that are
hidden from the lexicon. ``made_up.py`` adds more.
"""

import zlib
from collections import Counter
from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace
from math import sqrt
from typing import NamedTuple

from spacy_nusantara.build.packages import zipf_frequencies
from spacy_nusantara.evaluation.gold import Gold
from spacy_nusantara.evaluation.metrics import comparable
from spacy_nusantara.languages import get_profile
from spacy_nusantara.languages.compiled import load_lexicon
from spacy_nusantara.morphology.analyser import Analyser
from spacy_nusantara.morphology.grammar import example_pairs
from spacy_nusantara.morphology.lexicon import BORROWED, Lexicon
from spacy_nusantara.text.tokens import is_word

from .datasets import DEV, FIT, OWN, select
from .made_up import MadeUp, Pair, some, with_clitic
from .rare_words import held_out
from .slang_pairs import INDOCOLLEX, indocollex, stif, stif_files

#: Beside each language's sets for fitting.
INDONESIAN_FILES = [INDOCOLLEX, *stif_files("train")]
INDONESIAN_FILES += [dataset.path for dataset in select(DEV, language="id")]
#: A list is hidden one part at a time, so that the lexicon stays much as it is.
_PARTS = 4
#: How much an example counts: one from a language's own tables, and one from real text.
_OF_TABLES, _OF_TEXT = 8, 2
#: A list holds the odd spellings that no rule mends, so without text to choose by it counts little.
_OF_LISTS = 0.3


class Example(NamedTuple):
    analyser: Analyser
    word: str
    #: Any of these is right.
    lemmas: Collection[str]
    weight: float = 1


def examples_of(language: str) -> Iterator[Example]:
    profile, lexicon = get_profile(language), load_lexicon(language)
    # The ranking weights are fitted first. The model of choice is not asked.
    analyser = profile.analyser(lexicon)
    gold = _gold_lemmas(language, [dataset.read() for dataset in select(FIT, language=language)])
    uses = Counter(w.form for d in select(FIT, language=language) for s in d.read() for w in s)
    # A small lexicon has little gold, which must not drown among the made-up words.
    weight = _OF_TEXT if profile.small_lexicon else 1
    for word, lemmas in gold.items():
        yield Example(analyser, word, lemmas, weight * sqrt(uses[word] or 1))
    yield from _each(_of_tables(analyser), analyser, _OF_TABLES)
    yield from _each(_labelled(language, analyser), analyser, _OF_TEXT)
    yield from _each(MadeUp(language, analyser, gold).pairs(), analyser)
    yield from _hidden_slang(language, dict(_rewritten()) if language == "id" else {})
    if profile.small_lexicon:
        yield from _hidden_roots(language, gold)
    else:
        yield from _rare_words(language)
        yield from _hidden_names(language)


def ranking_examples(language: str) -> list[Example]:
    """The labelled words and the grammar's examples, for the weights of step 1."""
    # Without the fitted weights, so that a fit does not depend on the one before it.
    analyser = get_profile(language).analyser(load_lexicon(language), fitted=False)
    words = _gold_lemmas(language, [dataset.read() for dataset in select(FIT, language=language)])
    return [
        *(Example(analyser, word, lemmas) for word, lemmas in words.items()),
        *_each(_of_tables(analyser), analyser, _OF_TABLES / 2),
        *_each(_labelled(language, analyser), analyser),
    ]


def _gold_lemmas(language: str, golds: Iterable[Gold]) -> dict[str, set[str]]:
    """Each distinct normalised word, names aside, with every lemma that the gold gives it."""
    normalise = get_profile(language).spelling.normalise
    lemmas: dict[str, set[str]] = {}
    for word in (word for gold in golds for sentence in gold for word in sentence):
        if not word.is_name and is_word(form := normalise(word.form)):
            lemmas.setdefault(form, set()).update(map(comparable, word.lemmas))
    return dict(sorted(lemmas.items()))


def _each(pairs: Iterable[Pair], analyser: Analyser, weight: float = 1) -> Iterator[Example]:
    normalise = analyser.spelling.normalise
    return (Example(analyser, normalise(w), lemma.split("|"), weight) for w, lemma in pairs)


def _of_tables(analyser: Analyser) -> Iterator[Pair]:
    """The example beside each rule."""
    grammar = analyser.grammar
    fossils = " ".join(shape.example for shape in grammar.shapes if shape.fossil)
    yield from ((word, word if word in fossils else root) for word, root in grammar.examples())
    negations = [form for negation in grammar.negations for form in negation.forms]
    for example in [row.example for row in negations] + [
        r.example for r in analyser.spelling.variants
    ]:
        yield from example_pairs(example)


def _labelled(language: str, analyser: Analyser) -> Iterator[Pair]:
    """Our own labels give a word's standard form or its root, or itself if it should stay."""
    path = OWN / f"{get_profile(language).folder}-spellings-tune.tsv"
    lines = path.read_text("utf-8").splitlines() if path.exists() else []
    for word, standard in (line.split("\t") for line in lines if not line.startswith("#")):
        yield word, "|".join(w if w == word else _lemma(w, analyser) for w in standard.split("|"))


def _lemma(standard: str, analyser: Analyser) -> str:
    return analyser.root(analyser.phrase(standard.split()))


def _rewritten() -> Iterator[tuple[str, set[str]]]:
    """The words of tweets, with what people rewrote them as."""
    pairs = [(tweet[i], form) for tweet, forms in stif("train") for i, form in forms.items()]
    standard: dict[str, set[str]] = {}
    for word, form in pairs + indocollex("tune"):
        standard.setdefault(word, set()).add(form)
    # The rewriters missed some slang, so a word that they changed even once is slang.
    return ((word, forms - {word} or forms) for word, forms in sorted(standard.items()))


def _part(word: str) -> int:
    return zlib.crc32(word.encode()) % _PARTS


def _hidden_slang(language: str, rewritten: dict[str, set[str]]) -> Iterator[Example]:
    """Listed slang never comes to the model, but it teaches what unlisted slang is like."""
    profile, lexicon = get_profile(language), load_lexicon(language)
    whole = profile.analyser(lexicon)
    listed = lexicon.informal | lexicon.variants
    words = rewritten | {
        w: {listed[w]} for w in (rewritten.keys() & listed if rewritten else listed)
    }
    for part in range(_PARTS):
        hidden = {word for word in listed if _part(word) == part}
        analyser = profile.analyser(_without_slang(lexicon, hidden))
        for word, forms in sorted(words.items()):
            # Left as it is by the rewriters, a word with no analysis may still be slang.
            is_labelled = forms != {word} or whole.analyse(word)
            if _part(word) == part and word not in lexicon.ambiguous and is_labelled:
                lemmas = {_lemma(form, whole) for form in forms}
                yield Example(analyser, word, lemmas, 1 if rewritten else _OF_LISTS)


def _without_slang(lexicon: Lexicon, hidden: set[str]) -> Lexicon:
    return replace(
        lexicon,
        informal={word: each for word, each in lexicon.informal.items() if word not in hidden},
        variants={word: each for word, each in lexicon.variants.items() if word not in hidden},
        forms={word: each for word, each in lexicon.forms.items() if word not in hidden},
        skeletons={
            key: " ".join(form for form in forms.split() if form not in hidden)
            for key, forms in lexicon.skeletons.items()
        },
        near_skeletons={
            key: " ".join(form for form in forms.split() if form not in hidden)
            for key, forms in lexicon.near_skeletons.items()
        },
    )


def _hidden_roots(language: str, gold: dict[str, set[str]]) -> Iterator[Example]:
    """New text has more unlisted roots than the tuning data, plain and under affixes."""
    profile, lexicon = get_profile(language), load_lexicon(language)
    key = profile.spelling.key
    own = [root for root in lexicon.headwords() if root.isalpha() and len(root) > 3]
    for part in range(_PARTS):
        roots = {k: e for k, e in lexicon.roots.items() if _part(k) != part or len(k) < 4}
        analyser = profile.analyser(replace(lexicon, roots=roots, attested={}))
        for word, lemmas in gold.items():
            if all(key(lemma) not in roots for lemma in lemmas):
                yield Example(analyser, word, lemmas, 0.4)
        plain = some([root for root in own if key(root) not in roots], 400 // _PARTS)
        yield from _each(zip(plain, plain, strict=True), analyser, 0.7)
    # Loans and names that no lexicon of ours has.
    indonesian, analyser = load_lexicon("id"), profile.analyser(lexicon)
    loans = [root for root in indonesian.roots if root.isalpha() and key(root) not in lexicon.roots]
    loans = some([root for root in loans if len(root) > 4], 300)
    yield from _each(zip(loans, loans, strict=True), analyser, 0.5)
    yield from _each(((with_clitic(loan, analyser), loan) for loan in loans[:100]), analyser, 0.5)
    derived = some(indonesian.attested.keys() & indonesian.forms.keys(), 200)
    yield from _each(((word, indonesian.attested[word]) for word in derived), analyser, 0.5)


def _rare_words(language: str) -> Iterator[Example]:
    """Real words that the lexicon lacks, or whose affixes it does not confirm."""
    profile, rare = get_profile(language), held_out("tune", language)
    derived, step = list(rare.derived.items()), 6 if profile.extends else 2
    plain = [(root, root) for root in some(rare.roots, 600)]
    # A guess that is missed does less harm than a listed root that is passed over.
    yield from _each(derived[::step] + plain, profile.analyser(rare.without_roots), 0.4)
    yield from _each(derived[1::step], profile.analyser(rare.without_affixes), 4)


def _hidden_names(language: str) -> Iterator[Example]:
    """Names, English and the words of neighbouring languages, all to be left alone."""
    profile, lexicon = get_profile(language), load_lexicon(language)
    sentences = [s for d in select(FIT, DEV, language="id") for s in d.read()]
    names = {w.form.lower() for s in sentences for w in s if w.is_name and w.form.isalpha()}
    whole = profile.analyser(lexicon)
    names = {name for name in names if not any(r.regular for r in whole.rooted(name))}
    english = {w for w in zipf_frequencies("en") if w.isascii() and w.isalpha()} - lexicon.foreign
    regional = {
        root
        for code in ("jv", "su")
        for root, entry in load_lexicon(code).roots.items()
        if entry.origin != BORROWED and root.isalpha()
    }
    # A sister language's acronyms are this one's abbreviations: *abg*.
    kept = some(lexicon.kept, 0 if profile.extends else 300)
    words = [*some(names | lexicon.names, 1200), *kept, *some(english, 500)]
    words += some(regional, 400)
    analyser = profile.analyser(replace(lexicon, names=frozenset(), kept=frozenset()))
    yield from _each(zip(words, words, strict=True), analyser)
