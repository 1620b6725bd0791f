"""How much of the Nyo corpus the Lampung lexicon knows, and what the dictionary adds."""

import csv
import zlib
from collections import Counter
from collections.abc import Callable

from spacy_nusantara import Lemmatizer
from spacy_nusantara.languages import get_profile
from spacy_nusantara.morphology.result import GUESSED, UNKNOWN
from spacy_nusantara.options.glossary import Glossary

from ..datasets import DOWNLOADED
from ..tables import Table, percent
from .dictionaries import local_dictionary

_PARALLEL = DOWNLOADED / "lampung" / "nyo-indonesian-sample.csv"


def sentence_pairs() -> list[list[str]]:
    """Each Nyo sentence, with its Indonesian translation."""
    return list(csv.reader(_PARALLEL.read_text("utf-8").splitlines()))[1:]


def is_held_back(sentence: str) -> bool:
    """A quarter of the sentences are only for measuring. Take no roots from them."""
    return zlib.crc32(sentence.encode()) % 4 == 0


def unlisted_words() -> Table | None:
    if not _PARALLEL.exists():
        return None
    analyze = Lemmatizer("abl").analyze
    rows = []
    for name, held_back in (("held back", True), ("read", False)):
        part = (nyo for nyo, _ in sentence_pairs() if is_held_back(nyo) == held_back)
        words = {word for nyo in part for word in nyo.split() if word[0].isalpha()}
        unlisted = sum(analyze(word)[0].status in (UNKNOWN, GUESSED) for word in words)
        rows.append([name, f"{len(words):,}", percent(unlisted, len(words))])
    note = (
        "Distinct words in a sample of the Nyo corpus of Abidin et al. (2021). We read three "
        "quarters of its sentences to add roots to our list, and held back the rest. But for 450 "
        "of the roots, we had seen the whole sample."
    )
    return Table("Lampung coverage", ["sentences", "words", "unknown or guessed"], rows, note)


def glosses() -> Table | None:
    dictionary = local_dictionary("abl")
    if not (dictionary and _PARALLEL.exists()):
        return None
    ranked, indonesian = Lemmatizer("abl", dictionary=dictionary), Lemmatizer()
    lemmatizers: dict[str, Callable[[str], str]] = {
        "no lemmatization": str,
        "ngram": Lemmatizer("abl", "ngram", dictionary=dictionary).lemmatize,
        "ranked": ranked.lemmatize,
    }
    look_up = Glossary(ranked.options["dictionary"], get_profile("abl").spelling).glosses
    found: Counter[str] = Counter()
    total = 0
    for nyo, translation in sentence_pairs():
        said = {*translation.split(), *indonesian.lemmatize_text(translation).split()}
        for word in (word for word in nyo.split() if word[0].isalpha()):
            total += 1
            found.update(n for n, lemma in lemmatizers.items() if said & set(look_up(lemma(word))))
    rows = [[name, f"{found[name]:,}", percent(found[name], total)] for name in lemmatizers]
    note = (
        f"Of {total:,} words in a sample of the Nyo corpus of Abidin et al. (2021), those with a "
        "dictionary gloss that is a word of the sentence's translation, or the root of one."
    )
    return Table("Lampung glosses", ["looked up after", "words", "percent"], rows, note)
