"""What each source of the Indonesian lexicon is worth."""

from dataclasses import replace
from functools import cache
from unittest.mock import patch

from spacy_nusantara import Lemmatizer
from spacy_nusantara.evaluation import evaluate
from spacy_nusantara.languages import get_profile
from spacy_nusantara.languages.compiled import load_lexicon
from spacy_nusantara.languages.indonesian.sources import build
from spacy_nusantara.morphology.lexicon import Lexicon
from spacy_nusantara.text import chooser, reader, table

from ..datasets import DEV, FIT, REPORT, select
from ..tables import Table, percent


@cache
def _built_without_pairs() -> Lexicon:
    return build(get_profile("id"), with_pairs=False)


def lemmatizer_without_pairs() -> Lemmatizer:
    # No option swaps a whole lexicon, and this measurement is no reason to give users one.
    # The ready-made answers must go too, since they were made with the pairs.
    with (
        patch.object(chooser, "load_lexicon", return_value=_built_without_pairs()),
        patch.object(reader, "load_table", return_value=table.NO_TABLE),
    ):
        return Lemmatizer()


def attested_pairs() -> Table | None:
    datasets = [d for d in select(REPORT, language="id") if d.present]
    if not datasets:
        return None
    rows = []
    for name, lemmatizer in {
        "nothing": Lemmatizer(),
        "the pairs, from the ranking only (attested=False)": Lemmatizer(attested=False),
        "the pairs, with the lexicon rebuilt": lemmatizer_without_pairs(),
    }.items():
        counts = (evaluate(lemmatizer, d.read()).to_dict()["affixed"] for d in datasets)
        rows.append([name, *(percent(count["correct"], count["total"]) for count in counts)])
    note = (
        "Percent of affixed words right without the form–root pairs of spaCy's lookup table. The "
        "pairs help to rank roots, and they also remove derived words from our root list. Only the "
        "last row takes away both. The weights and our own word lists stay as they are."
    )
    return Table("Attested pairs", ["left out", *(d.name for d in datasets)], rows, note)


def ablation() -> Table | None:
    datasets = [d for d in select(FIT, DEV, language="id") if d.present]
    if len(datasets) < 2:
        return None
    whole = load_lexicon("id")
    flat = {r: e._replace(frequency=3.0, in_use=0.0) for r, e in whole.roots.items()}
    flagless = {r: e._replace(takes=frozenset(), family=0) for r, e in whole.roots.items()}
    rows = []
    for name, lexicon in {
        "nothing": whole,
        "attested pairs (spacy-lookups-data), with the lexicon rebuilt": _built_without_pairs(),
        "frequencies (wordfreq), from the built lexicon": replace(
            whole, roots=flat, foreign=frozenset(), common=frozenset()
        ),
        "affix flags and families (hunspell-id), from the built lexicon": replace(
            whole, roots=flagless, patterns={}
        ),
    }.items():
        lemma = get_profile("id").analyser(lexicon).lemma
        runs = [evaluate(lambda w, f=lemma: f(w.lower()), d.read()).to_dict() for d in datasets]
        rows.append([name, *(str(r["tokens"]["total"] - r["tokens"]["correct"]) for r in runs)])
    note = (
        "The number of wrong words on the tuning sets, without context, when one kind of evidence "
        "is left out. In the last two rows, that source was still used to build the root list."
    )
    return Table("Sources", ["left out", *(d.name for d in datasets)], rows, note)
