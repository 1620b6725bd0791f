"""Mixed text: each word's language, and what not naming the language costs."""

import csv
from collections import Counter
from itertools import cycle

from spacy_nusantara import Lemmatizer
from spacy_nusantara.evaluation import evaluate
from spacy_nusantara.evaluation.gold import Gold
from spacy_nusantara.languages import AUTO, get_profile, get_profiles
from spacy_nusantara.running_text import analyse_text
from spacy_nusantara.text.tokens import tokens_of

from .. import corpora
from ..datasets import DOWNLOADED, REPORT, Dataset, select
from ..tables import Table, percent

_RUNNING_TEXT = {
    "abl": DOWNLOADED / "lampung" / "nyo-indonesian-sample.csv",
    "ban": DOWNLOADED / "balinese" / "examples.txt",
}
_MOST_LINES = 500
_LABELS = {"ID": "id", "JV": "jv", "EN": "en"}
#: A gold set is running text if its sentences have this many words on average.
_SHORTEST_SENTENCE = 4


def on_ijelid() -> Table | None:
    if not corpora.IJELID.exists():
        return None
    tweets = corpora.ijelid()
    total = Counter(label for tweet in tweets for _, label in tweet if label in _LABELS)
    rows = []
    for languages in (AUTO, "id,jv"):
        lemmatizer, right = Lemmatizer(languages), Counter[str]()
        for tweet in tweets:
            found = lemmatizer.annotate([word for word, _ in tweet])
            right.update(x for i, (_, x) in enumerate(tweet) if found.language(i) == _LABELS.get(x))
        each = [percent(right[label], total[label]) for label in _LABELS]
        rows.append([languages, percent(right.total(), total.total()), *each])
    names = {"ID": "Indonesian", "JV": "Javanese", "EN": "English"}
    header = [f"{names[label]} ({total[label]:,})" for label in _LABELS]
    note = (
        "Percent of words given the right language, in the validation tweets of IJELID "
        "(Hidayatullah et al. 2023). Nothing was fitted on them, but we saw these totals while "
        "we chose the model's settings."
    )
    return Table(
        "Languages of words", ["languages", f"all ({total.total():,})", *header], rows, note
    )


def on_nusax(part: str = "report") -> Table | None:
    codes = [p.code for p in get_profiles(AUTO) if p.code in corpora.REGIONAL_CODES]
    if not corpora.has_regional(*codes):
        return None
    lemmatizer, rows = Lemmatizer(AUTO), []
    for code in codes:
        texts = corpora.regional(code, part, "nusax")
        tokens = (token for text in texts for token in analyse_text(lemmatizer, text))
        found = Counter(token.language for token in tokens if token.status != "nonword")
        own, loans = found[code], found["en"] + (found["id"] if code != "id" else 0)
        shares = (percent(n, found.total()) for n in (own, loans, found.total() - own - loans))
        rows.append([get_profile(code).name, f"{found.total():,}", *shares])
    note = (
        "Percent of the words of NusaX's test reviews (Winata et al. 2023), by the language that "
        "auto gives them. The texts do hold Indonesian and English words."
    )
    header = ["text", "words", "its language", "Indonesian or English", "another"]
    return Table("Languages of reviews", header, rows, note)


def lemmas_with_auto(*uses: str) -> Table | None:
    datasets = [d for d in select(*uses or [REPORT]) if d.present and is_running_text(d)]
    texts = [(dataset.name, dataset.language, dataset.read()) for dataset in datasets]
    first = {language: gold for _, language, gold in reversed(texts)}
    if "id" in first and "jv" in first:
        texts.append(("Indonesian and Javanese, spliced", "id", spliced(first["id"], first["jv"])))
    rows = []
    for name, language, gold in texts:
        mixed = AUTO if get_profile(language) in get_profiles(AUTO) else f"{language},jv"
        named, found = (evaluate(Lemmatizer(each), gold).to_dict() for each in (language, mixed))
        figures = [f"{each['tokens']['percent']:.2f}" for each in (named, found)]
        rows.append(
            [name, f"{named['tokens']['total']:,}", language, figures[0], mixed, figures[1]]
        )
    note = (
        "Percent of all words given the right root. A spliced sentence is half of an Indonesian "
        "sentence and half of a Javanese one."
    )
    header = ["text", "words", "named", "right", "mixed", "right when mixed"]
    return Table("Lemmas in mixed text", header, rows, note) if rows else None


def agreement_with_auto() -> Table | None:
    """The papers' two regional languages have no gold in running text."""
    rows = []
    for code, path in _RUNNING_TEXT.items():
        if path.exists():
            lines = path.read_text("utf-8").splitlines()
            texts = [row[0] for row in csv.reader(lines)] if path.suffix == ".csv" else lines
            named, auto = Lemmatizer(code), Lemmatizer(AUTO)
            differs = [
                one.lower() != other.lower()
                for words in map(tokens_of(code).findall, texts[2::2][:_MOST_LINES])
                for word, one, other in zip(
                    words, named.lemmatize_words(words), auto.lemmatize_words(words), strict=True
                )
                if word.isalpha()
            ]
            rows.append(
                [get_profile(code).name, f"{len(differs):,}", percent(sum(differs), len(differs))]
            )
    note = (
        "Percent of words whose lemma under auto is not that under their own language, in "
        "sentences of Abidin et al. (2021) and of the BASAbali wiki. Nothing was fitted on them, "
        "but we read other sentences of the same files."
    )
    return (
        Table("Auto against one language", ["text", "words", "another lemma"], rows, note)
        if rows
        else None
    )


def is_running_text(dataset: Dataset) -> bool:
    gold = dataset.read()
    return sum(map(len, gold)) >= _SHORTEST_SENTENCE * len(gold)


def spliced(first: Gold, second: Gold) -> Gold:
    pairs = (pair[::step] for pair, step in zip(zip(first, second, strict=False), cycle((1, -1))))
    return [head[: len(head) // 2] + tail[len(tail) // 2 :] for head, tail in pairs]
