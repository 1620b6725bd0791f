"""What learning from examples gains: metrics/learning.json."""

import random
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator

from spacy_nusantara import Lemmatizer
from spacy_nusantara.evaluation.gold import Gold, GoldWord
from spacy_nusantara.evaluation.metrics import comparable
from spacy_nusantara.languages import get_profile
from spacy_nusantara.learning.review import Review, sighting
from spacy_nusantara.running_text import Token

from .datasets import DATASETS, METRICS, in_tune_half
from .slang_pairs import stif, stif_files
from .tables import NONE, Table, percent, save

RESULTS = METRICS / "learning.json"
_SETS = {dataset.name: dataset for dataset in DATASETS}
#: Each set to learn from, its test set, and what UDPipe 2 publishes for its UD 2.15 model.
_TREEBANKS = (
    ("CSUI train", "CSUI test", "98.81"),
    ("GSD dev", "GSD test", "98.49"),
    ("Javanese CSUI tune", "Javanese CSUI", NONE),
)
_CURVES = (
    ("Javanese CSUI tune", "Javanese CSUI"),
    ("Sundanese dictionary tune", "Sundanese dictionary"),
    ("Balinese dictionary tune", "Balinese dictionary"),
)
_CHECKED = (0, 50, 200, 1_000)
_EPOCHS, _BATCH = 20, 8

#: Words with their lemmas. One with no lemma is only context.
Sentences = list[list[tuple[str, str]]]
System = Callable[[list[str]], list[str]]


def _score(system: System, test: Sentences) -> str:
    marks = [
        found == lemma
        for sentence in test
        for found, (_, lemma) in zip(system([w for w, _ in sentence]), sentence, strict=True)
        if lemma
    ]
    return percent(sum(marks), len(marks))


def _size(sentences: Sentences) -> str:
    return f"{sum(bool(lemma) for sentence in sentences for _, lemma in sentence):,}"


def _as_cut(gold: Gold) -> Sentences:
    """The treebank's own words, in which a clitic stands apart."""
    cut = ([part for word in sentence for part in word.parts or [word]] for sentence in gold)
    return [[(word.form, "".join(word.lemmas[:1])) for word in sentence] for sentence in cut]


def _plain_table(train: Sentences) -> System:
    """A training word gets its commonest lemma, and any other word stays."""
    lemmas: defaultdict[str, Counter[str]] = defaultdict(Counter)
    for word, lemma in (pair for sentence in train for pair in sentence if pair[1]):
        lemmas[word][lemma] += 1
    table = {word: counts.most_common(1)[0][0] for word, counts in lemmas.items()}
    return lambda words: [table.get(word, word) for word in words]


def _trainable_lemmatizer(train: Sentences) -> System:
    """spaCy's own. Where it has no answer, it falls back on what fits the training words best."""
    import spacy
    from spacy.tokens import Doc
    from spacy.training import Example
    from thinc.api import fix_random_seed

    fix_random_seed(0)
    nlp = spacy.blank("xx")
    pairs = [pair for sentence in train for pair in sentence]
    lead = sum((lemma == word.lower()) - (lemma == word) for word, lemma in pairs)
    nlp.add_pipe("trainable_lemmatizer", config={"backoff": "lower" if lead > 0 else "orth"})
    examples = [
        Example(Doc(nlp.vocab, words), Doc(nlp.vocab, words, lemmas=lemmas))
        for words, lemmas in (map(list, zip(*sentence, strict=True)) for sentence in train)
    ]
    optimizer, chance = nlp.initialize(lambda: examples), random.Random(0)
    for _ in range(_EPOCHS):
        chance.shuffle(examples)
        for batch in spacy.util.minibatch(examples, _BATCH):
            nlp.update(batch, sgd=optimizer, drop=0.1)
    return lambda words: [token.lemma_ for token in nlp(Doc(nlp.vocab, words))]


def treebanks() -> Table:
    rows = []
    for tune, report, published in _TREEBANKS:
        if _SETS[tune].present and _SETS[report].present:
            train, test = _as_cut(_SETS[tune].read()), _as_cut(_SETS[report].read())
            language = _SETS[report].language
            # A whole file is given as a user would give it.
            examples = train if _SETS[tune].halved else _SETS[tune].path
            systems = (
                Lemmatizer(language).lemmatize_words,
                Lemmatizer(language, learn=examples).lemmatize_words,
                _trainable_lemmatizer(train),
            )
            scores = [_score(system, test) for system in systems]
            rows.append([report, _size(test), _size(train), *scores, published])
    note = (
        "Percent right of all words, names and marks, as the treebank cuts them. Case counts. We "
        "learn from CSUI train, GSD dev and the other half of the Javanese sample. spaCy's "
        f"`trainable_lemmatizer` gets the same words, for {_EPOCHS} epochs, and is not tuned. "
        "UDPipe 2's figures are those published for UD 2.15; for GSD it had 97,000 training words."
    )
    header = ["test set", "words", "learnt from", "before", "after learning", "spaCy", "UDPipe 2"]
    return Table("Learning from a treebank", header, rows, note)


def tweets() -> Table:
    rows = []
    if all(path.exists() for part in ("train", "test") for path in stif_files(part)):
        train, test = (
            [[(w, forms.get(i, "")) for i, w in enumerate(tweet)] for tweet, forms in stif(part)]
            for part in ("train", "test")
        )
        systems: list[System] = [
            list,
            Lemmatizer(level="form").lemmatize_words,
            Lemmatizer(level="form", learn=train).lemmatize_words,
            _plain_table(train),
        ]
        rows.append(["STIF test", _size(test), _size(train), *(_score(s, test) for s in systems)])
    note = (
        "Percent of tweets' words that get exactly their standard form, at level `form`. We learn "
        "from STIF train. A plain table gives each training word its commonest form."
    )
    header = ["test set", "words", "learnt from", "unchanged", "before", "after learning"]
    return Table("Learning from tweets", [*header, "plain table"], rows, note)


def learning_curves() -> Table:
    rows = []
    for tune, report in _CURVES:
        if _SETS[tune].present:
            language = _SETS[report].language
            reviewed, other = _SETS[tune].read(), _SETS[report].read()
            if all(len(sentence) == 1 for sentence in other):
                # These halves share no root, unlike two real texts. So some words change sides.
                reviewed = reviewed + [s for s in other if in_tune_half(s[0].form, cut=2)]
                other = [s for s in other if not in_tune_half(s[0].form, cut=2)]
            checks = list(_checks(Lemmatizer(language), reviewed))
            taught = [Lemmatizer(language, learn=checks[:count]) for count in _CHECKED]
            for name, gold in (("reviewed", reviewed), ("other", other)):
                words = [word for sentence in gold for word in sentence if _is_judged(word)]
                scores = [percent(_right(each, gold), len(words)) for each in taught]
                rows.append([get_profile(language).name, name, f"{len(words):,}", *scores])
    note = (
        "Percent of words with the right root, after the first rows of a review are corrected from "
        "the gold. Words that we do not doubt come last. Case and accents do not count. The "
        "Javanese texts are the halves of the treebank. Sundanese and Balinese have only word "
        "lists, in which no word repeats; a quarter of each is kept as the other text."
    )
    header = ["language", "text", "words", *(f"{count:,} checked" for count in _CHECKED)]
    return Table("Learning from a review", header, rows, note)


def _checks(lemmatizer: Lemmatizer, gold: Gold) -> Iterator[list[tuple[str, str]]]:
    """For each row of the review, the correction that its user would write, or nothing."""
    review = Review()
    answers: defaultdict[str, Counter[tuple[str, ...]]] = defaultdict(Counter)
    for sentence in gold:
        annotation = lemmatizer.annotate([word.form for word in sentence])
        for i, (word, lemma) in enumerate(zip(sentence, annotation.lemmas, strict=True)):
            if _is_judged(word) and (seen := sighting(Token(word.form, 0, lemma, annotation, i))):
                review.add([(seen, "")])
                answers[word.form.lower()][word.lemmas] += 1
    for row in review.rows():
        [(lemmas, _)] = answers[row.word.lower()].most_common(1)
        yield [] if _is_among(row.lemma, lemmas) else [(row.word, lemmas[0])]


def _right(lemmatizer: Lemmatizer, gold: Gold) -> int:
    return sum(
        _is_judged(word) and _is_among(lemma, word.lemmas)
        for sentence in gold
        for lemmas in [lemmatizer.lemmatize_words([word.form for word in sentence])]
        for word, lemma in zip(sentence, lemmas, strict=True)
    )


def _is_judged(word: GoldWord) -> bool:
    return bool(word.lemmas) and any(map(str.isalpha, word.form))


def _is_among(lemma: str, lemmas: tuple[str, ...]) -> bool:
    return comparable(lemma) in map(comparable, lemmas)


def main() -> None:
    tables = [table for table in (treebanks(), tweets(), learning_curves()) if table.rows]
    if not tables:
        raise SystemExit("This needs the treebanks. Run: python -m spacy project assets")
    save(RESULTS, tables)
    print("\n".join(f"{table.note}\n\n{table.markdown()}" for table in tables), end="")


if __name__ == "__main__":
    main()
