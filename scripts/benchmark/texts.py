"""The words and sentences to time."""

import random
import warnings
from collections.abc import Iterator
from functools import cache
from itertools import islice

from spacy_nusantara.build.packages import zipf_frequencies
from spacy_nusantara.formats.word_lists import read_slang
from spacy_nusantara.languages.compiled import load_lexicon
from spacy_nusantara.text.tokens import token_pattern

from .. import corpora
from ..datasets import DOWNLOADED
from ..slang_pairs import INDOCOLLEX, stif_files

#: Stands in for the corpora where they have not been downloaded.
MADE_UP = "words drawn from wordfreq"
BALINESE = "Balinese reviews"
FILES = {
    **corpora.FILES,
    "Wikipedia": DOWNLOADED / "indonesian" / "id_gsd-ud-test.conllu",
    "comments": stif_files("test")[0],
    BALINESE: DOWNLOADED / "balinese" / "nusax.txt",
}
_SENTENCE = "# text = "
_SLANG_ENTRIES = 4_000


def names() -> list[str]:
    """The Indonesian texts that are present."""
    return [name for name, path in FILES.items() if name != BALINESE and path.exists()] or [MADE_UP]


@cache
def running_text(name: str) -> list[str]:
    if name in corpora.FILES:
        return corpora.corpus(name)
    if name in FILES:
        lines = FILES[name].read_text("utf-8").splitlines()
        if FILES[name].suffix == ".conllu":
            return [line.removeprefix(_SENTENCE) for line in lines if line.startswith(_SENTENCE)]
        return lines
    zipf = zipf_frequencies("id")
    words = random.Random(0).choices(list(zipf), [10**z for z in zipf.values()], k=24_000)
    return [" ".join(words[i : i + 20]).capitalize() + "." for i in range(0, len(words), 20)]


def beginning(name: str, most_tokens: int) -> tuple[list[str], int]:
    """The lines that reach so many tokens, and how many they have."""
    lines, tokens = [], 0
    for line in running_text(name):
        if tokens < most_tokens:
            lines.append(line)
            tokens += len(token_pattern().findall(line))
    return lines, tokens


def slang() -> dict[str, str]:
    """A dictionary as students bring it: IndoCollex, filled up with spellings from our lexicon."""
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # It gives some words twice.
        published = read_slang(INDOCOLLEX) if INDOCOLLEX.exists() else {}
    ours = {w: form for w, form in load_lexicon("id").informal.items() if w not in published}
    return dict(islice((published | ours).items(), _SLANG_ENTRIES))


def sentences() -> list[str]:
    return running_text(names()[0])


def balinese_reviews() -> list[str]:
    """NusaX's reviews; none if the file is missing."""
    return running_text(BALINESE) if FILES[BALINESE].exists() else []


def ever_new_lines() -> Iterator[str]:
    """Lines of twenty words, two of which have never come before."""
    chance, known = random.Random(0), " ".join(sentences()).split()
    syllables = [consonant + vowel for consonant in "bcdgjklmnprstw" for vowel in "aeiou"]
    while True:
        new = ["".join(chance.choices(syllables, k=5)) for _ in range(2)]
        yield " ".join(chance.choices(known, k=18) + new)
