"""How well the laws of ``scripts/laws.py`` hold."""

from collections.abc import Iterator
from typing import NamedTuple

from spacy_nusantara import Lemmatizer
from spacy_nusantara.evaluation import evaluate
from spacy_nusantara.languages import get_profile
from spacy_nusantara.languages.compiled import load_lexicon
from spacy_nusantara.morphology.lexicon import BORROWED, EVERYDAY
from spacy_nusantara.running_text import analyse_text

from .. import corpora
from ..datasets import DATASETS, LANGUAGES
from ..laws import LAWS, SENTENCES, Law, changed
from ..made_up import some
from ..tables import NONE, Table, percent

_MOST_WORDS = 1000
#: The Zipf frequency of a common word, where words are counted.
_COMMON = 4.0


class Outcome(NamedTuple):
    spelling: str
    lemma: str
    wanted: str
    gains_negation: bool


def common_words(language: str) -> list[str]:
    """A sample of the lexicon's frequent words, or else of its frequent roots."""
    lexicon = load_lexicon(language)
    words = [w for w, zipf in lexicon.forms.items() if zipf >= _COMMON and w not in lexicon.foreign]
    own = (
        key for key, e in lexicon.roots.items() if e.frequency >= EVERYDAY and e.origin != BORROWED
    )
    words = words or [lexicon.written.get(key, key) for key in own]
    # A letter is no word, and the line decides what ambiguous slang is.
    return some((w for w in words if len(w) > 2 and w not in lexicon.ambiguous), _MOST_WORDS)


def outcomes(law: Law, words: list[str], lemmatizer: Lemmatizer) -> Iterator[Outcome]:
    analyser = lemmatizer.annotator.main.chooser.analyser
    spellings = changed(law, words, analyser)
    for word, spelling in ((word, spellings[word]) for word in words if word in spellings):
        lemma, wanted = map(lemmatizer.lemmatize, (spelling, word))
        negations = get_profile(lemmatizer.language).word_classes.negations
        gains = negations.isdisjoint(wanted.split()) and not negations.isdisjoint(lemma.split())
        yield Outcome(spelling, lemma, wanted, gains)


def _wikipedia() -> list[str]:
    """The running words of GSD's test file that get the right lemma."""
    [gsd] = [dataset for dataset in DATASETS if dataset.name == "GSD test"]
    found = evaluate(Lemmatizer(), gsd.read()).outcomes if gsd.present else []
    return [o.gold.form for o in found if o.correct and o.gold.form.islower()]


def spellings() -> Table:
    texts = [("Indonesian, Wikipedia", "id", _wikipedia())]
    texts += [(get_profile(code).name, code, common_words(code)) for code in LANGUAGES]
    rows = []
    for name, language, words in filter(lambda text: text[2], texts):
        lemmatizer = Lemmatizer(language)
        found = [list(outcomes(law, words, lemmatizer)) for law in LAWS.values()]
        kept = [
            percent(sum(o.lemma == o.wanted for o in of), len(of)) if of else NONE for of in found
        ]
        gained = sum(outcome.gains_negation for each in found for outcome in each)
        rows.append([name, f"{len(words):,}", *kept, str(gained)])
    note = (
        "Percent of words that keep their lemma when their spelling is changed. A change that "
        "gives "
        "another word of the lexicon is left out. The first row has the running words of GSD test "
        "that we get right. The others have common words of our own lexicons, and the model was "
        "fitted on the same changes to such words."
    )
    return Table("Laws", ["words of", "words", *LAWS, "negations gained"], rows, note)


def capitalised_words() -> list[str]:
    """Those of FacQA that never stand in lower case there, and have no clear analysis."""
    tokens = {token for passage in corpora.corpus("news") for token in passage.split()}
    analyser = get_profile("id").analyser(load_lexicon("id"))
    return sorted(
        token
        for token in tokens
        if token.isalpha() and token.istitle() and token.lower() not in tokens
        if not any(r.confirmed or r.regular for r in analyser.rooted(token.lower())[:1])
    )


def changed_names(sentence: str, words: list[str], lemmatizer: Lemmatizer) -> dict[str, str]:
    """The words that do not keep their letters and their capital, with their lemmas."""
    tokens = ((word, analyse_text(lemmatizer, sentence.format(word))) for word in words)
    lemmas = {word: next(t.lemma for t in each if t.text == word) for word, each in tokens}
    return {word: lemma for word, lemma in lemmas.items() if lemma != word}


def names() -> Table | None:
    if not corpora.FILES["news"].exists():
        return None
    words, lemmatizer, rows = capitalised_words(), Lemmatizer(), []
    for place, sentence in SENTENCES.items():
        wrong = changed_names(sentence, words, lemmatizer)
        other = [word for word, lemma in wrong.items() if lemma != word.lower()]
        rows.append([place, *(percent(len(words) - len(w), len(words)) for w in (other, wrong))])
    note = (
        f"Percent of {len(words):,} capitalised words of FacQA that the lexicon lacks. They were "
        "not fitted on, but we read our errors on them."
    )
    return Table("Law of names", ["place", "keep their letters", "and their capital"], rows, note)
