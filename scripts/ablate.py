"""Switch each generator and context rule off in turn: metrics/ablation.json.

A part helps a token if the token is right with it and wrong without it. Only tuning sets are read.
Give names, such as ``negation register``, to try only those parts.
"""

import sys
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any
from unittest.mock import patch

from spacy_nusantara import Lemmatizer
from spacy_nusantara.evaluation.gold import Gold, GoldWord
from spacy_nusantara.evaluation.metrics import comparable
from spacy_nusantara.languages import profiles
from spacy_nusantara.morphology.choice import Search
from spacy_nusantara.morphology.generators import GENERATORS
from spacy_nusantara.text import line, reader
from spacy_nusantara.text.ambiguity import TOO_SHORT_TO_TELL
from spacy_nusantara.text.labeller import Labeller
from spacy_nusantara.text.names import MIDDLE
from spacy_nusantara.text.table import NO_TABLE
from spacy_nusantara.text.tokens import tokens_of

from . import corpora
from .datasets import DEV, DOWNLOADED, FIT, METRICS, select
from .slang_pairs import stif, stif_files
from .studies.capitals import retyped, title_case
from .studies.mixed import is_running_text, spliced
from .tables import Table, save

#: Where each rule is, and what it gives when it is off.
_RULES = {
    "other languages": (Labeller, "_mix", {}),
    "register": (line.Line, "_judge_register", TOO_SHORT_TO_TELL),
    "literal neighbour": (line.Line, "is_literal", False),
    "previous number": (line.Line, "follows_quantity", False),
    "previous word": (line.Line, "word_class", ""),
    "run of capitals": (line.Line, "_is_in_run", False),
    "free capitals": (line, "habit_of_capitals", MIDDLE),
}
_UNLABELLED_TEXTS = 800
_SCRAPED = {
    "id": "indonesian/headlines.txt",
    "ms": "malay/comments.txt",
    "su": "sundanese/tweets.txt",
}


@dataclass(frozen=True)
class Text:
    language: str
    gold: Gold
    #: Whether a capital on a lemma must agree with the gold's tag for names.
    marks_names: bool = False


def _texts() -> Iterator[Text]:
    datasets = [d for d in select(FIT, DEV) if d.present and is_running_text(d)]
    yield from (Text(d.language, d.read(), d.path.suffix == ".conllu") for d in datasets)
    first = {dataset.language: dataset.read() for dataset in reversed(datasets)}
    if "id" in first:
        yield Text("id", retyped(first["id"], title_case)[::3])
        yield Text("id", retyped(first["id"], str.upper)[1::3])
    if "id" in first and "jv" in first:
        yield Text("id", spliced(first["id"], first["jv"]))
    if all(path.exists() for path in stif_files("train")):
        yield Text("id", list(_stif()))
    for language, texts in _unlabelled():
        tokens = map(tokens_of(language).findall, texts[:_UNLABELLED_TEXTS])
        yield Text(language, [[GoldWord(token, ()) for token in each] for each in tokens])


def _stif() -> Iterator[list[GoldWord]]:
    """A tweet's word should get the root of the word that people rewrote it as."""
    root = Lemmatizer(informal=False).lemmatize
    for tweet, standard in stif("train"):
        yield [
            GoldWord(w, (root(standard[i]),) if i in standard else ()) for i, w in enumerate(tweet)
        ]


def _unlabelled() -> Iterator[tuple[str, list[str]]]:
    if corpora.FILES["tweets"].exists():
        yield "id", corpora.corpus("tweets")
    for code, name in _SCRAPED.items():
        if (path := DOWNLOADED / name).exists():
            lines = path.read_text("utf-8").splitlines()
            yield code, [line for i, line in enumerate(lines) if i % corpora.KEPT_ASIDE]
    for code in sorted(profiles().keys() & set(corpora.REGIONAL_CODES) - {"id"}):
        if corpora.has_regional(code):
            yield code, corpora.regional(code, "tune")[-_UNLABELLED_TEXTS // 10 :]


def _without(name: str) -> Any:
    """A way to start a `Search` that leaves this generator out."""
    start = Search.__init__

    def started(
        self: Search, analyser: Any, cuts: Any, analyses: Any, each: Any, contest: Any
    ) -> None:
        start(self, analyser, cuts, analyses, [g for g in each if g.name != name], contest)

    return started


def _switches() -> Iterator[tuple[str, str, Any]]:
    for generator in GENERATORS:
        yield (
            "generator",
            generator.name,
            patch.object(Search, "__init__", _without(generator.name)),
        )
    for name, (owner, attribute, nothing) in _RULES.items():
        yield "rule", name, patch.object(owner, attribute, lambda *_, nothing=nothing: nothing)


def _lemmas(texts: list[Text]) -> list[str]:
    with patch.object(reader, "load_table", return_value=NO_TABLE):
        lemmatizers = {language: Lemmatizer(language) for language in {t.language for t in texts}}
        return [
            lemma
            for text in texts
            for sentence in text.gold
            for lemma in lemmatizers[text.language].lemmatize_words([w.form for w in sentence])
        ]


def _is_right(lemma: str, word: GoldWord, marks_names: bool) -> bool:
    if marks_names and word.form[0].isupper() and lemma[:1].isupper() != word.is_name:
        return False
    return comparable(lemma) in map(comparable, word.lemmas)


def main(names: list[str]) -> None:
    texts = list(_texts())
    if not texts:
        raise SystemExit("There is no text to try. Run: python -m spacy project assets")
    words = [(word, t.marks_names) for t in texts for sentence in t.gold for word in sentence]
    with_all, rows = _lemmas(texts), []
    for kind, name, switch in _switches():
        if names and name not in names:
            continue
        with switch:
            without = _lemmas(texts)
        changed = [row for row in zip(words, with_all, without, strict=True) if row[1] != row[2]]
        gains = [_is_right(on, *word) - _is_right(off, *word) for word, on, off in changed]
        rows.append([name, kind, *map(str, (gains.count(1), gains.count(-1), len(changed)))])
        examples = dict.fromkeys(f"{word.form}: {on}, not {off}" for (word, _), on, off in changed)
        print(*rows[-1], "; ".join(list(examples)[:8]), sep="\t", flush=True)
    labelled = sum(bool(word.lemmas) for word, _ in words)
    note = f"Tokens among {len(words):,}, of which {labelled:,} have a gold lemma."
    header = ["part", "kind", "helped", "hurt", "changed"]
    save(METRICS / "ablation.json", [Table("Ablation", header, rows, note)])
    print(note)


if __name__ == "__main__":
    main(sys.argv[1:])
