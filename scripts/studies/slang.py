"""What becomes of informal Indonesian words."""

from collections import Counter
from collections.abc import Callable, Iterable

from spacy_nusantara import Lemmatizer
from spacy_nusantara.build.lists import word_table
from spacy_nusantara.evaluation.metrics import comparable
from spacy_nusantara.evaluation.peers import PEERS
from spacy_nusantara.languages import get_profile

from ..slang_pairs import INDOCOLLEX, Pair, indocollex, stif, stif_files
from ..tables import Table, percent

_OUTCOMES = ("mended", "left", "made another word")
_LISTS = ("informal.txt", "ambiguous.txt", "variants.txt")


def on_indocollex() -> Table | None:
    if not INDOCOLLEX.exists():
        return None
    pairs = _distinct(indocollex("report"))
    ours = {word for name in _LISTS for word in word_table(get_profile("id"), name)}
    listed = {pair for pair in pairs if pair[0] in ours}
    groups = {"all": pairs, "listed": listed, "unlisted": pairs - listed}
    rows = [
        [system, name, f"{len(group):,}", *_shares(group, lemma)]
        for system, lemma in _systems().items()
        for name, group in groups.items()
    ]
    note = (
        "Percent of distinct pairs, from the report half of IndoCollex. A listed word is in our "
        "own lists of slang and variants, so only the unlisted ones show what the rules do."
    )
    return Table("Informal words", ["system", "words", "pairs", *_OUTCOMES], rows, note)


def on_stif() -> Table | None:
    if not all(path.exists() for path in stif_files("test")):
        return None
    pairs = _distinct((tweet[i], x) for tweet, forms in stif("test") for i, x in forms.items())
    rows = [[system, *_shares(pairs, lemma)] for system, lemma in _systems().items()]
    note = (
        f"Percent of {len(pairs):,} distinct pairs, from STIF test. Words are aligned by their "
        "spelling, so some pairs are different words."
    )
    return Table("Informal words in tweets", ["system", *_OUTCOMES], rows, note)


def _systems() -> dict[str, Callable[[str], str]]:
    peers = {p.name: p.load() for p in PEERS if p.name == "pysastrawi" and p.installed}
    return {"ranked": Lemmatizer().lemmatize, **peers}


def _distinct(pairs: Iterable[Pair]) -> set[Pair]:
    return {(word, form) for word, form in pairs if word != form}


def _shares(pairs: set[Pair], lemma: Callable[[str], str]) -> list[str]:
    counts = Counter(_outcome(pair, lemma) for pair in pairs)
    return [percent(counts[outcome], len(pairs)) for outcome in _OUTCOMES]


def _outcome(pair: Pair, lemma: Callable[[str], str]) -> str:
    word, found, wanted = pair[0], *(comparable(lemma(form)) for form in pair)
    return _OUTCOMES[0 if found == wanted else 1 if found == comparable(word) else 2]
