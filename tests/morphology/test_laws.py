"""The laws that need no labels, on the common words of every language."""

import pytest
from support import downloaded, shared

from scripts.datasets import LANGUAGES
from scripts.laws import LAWS, SENTENCES
from scripts.studies.laws import capitalised_words, changed_names, common_words, outcomes
from spacy_nusantara.running_text import analyse_text

#: The share of distinct words that must keep their lemma. The rest look like another word.
LEAST = {
    "stretched": 0.995,
    "last letter twice": 0.99,
    "doubled with 2": 0.995,
    "a root with a clitic": 0.99,
    "old spelling": 0.97,
    "ku- before a verb": 0.97,
}
OF_INDONESIAN = {"old spelling": ["id"], "ku- before a verb": ["id", "ms"]}


@pytest.mark.parametrize(
    ("language", "law"), [(code, law) for law in LAWS for code in OF_INDONESIAN.get(law, LANGUAGES)]
)
def test_a_changed_spelling_keeps_its_lemma_and_gains_no_negation(language, law):
    found = list(outcomes(LAWS[law], common_words(language), shared(language)))
    wrong = [outcome for outcome in found if outcome.lemma != outcome.wanted]
    assert len(found) > 100
    assert len(wrong) <= (1 - LEAST[law]) * len(found), wrong
    assert [outcome for outcome in found if outcome.gains_negation] == []


@pytest.mark.parametrize(("place", "least"), [*zip(SENTENCES, [0.998, 0.994, 0.992], strict=True)])
def test_a_capitalised_word_that_the_lexicon_lacks_keeps_its_letters(place, least):
    downloaded("indonesian/facqa-train.csv")
    words = capitalised_words()
    wrong = changed_names(SENTENCES[place], words, shared("id"))
    assert len(wrong) <= (1 - least) * len(words), wrong
    assert [word for word, lemma in wrong.items() if lemma.startswith("tidak ")] == []


@pytest.mark.parametrize("place", SENTENCES)
@pytest.mark.parametrize("name", "Sheeran Chechnya Slamet John Boedi GPCR".split())
def test_a_name_keeps_its_text(place, name):
    assert changed_names(SENTENCES[place], [name], shared("id")) == {}


@pytest.mark.parametrize(
    ("language", "text", "word", "lemma"),
    [
        ("id", "gw pergi SM dia aja deh", "SM", "sama"),
        ("id", "udh nyoba, Sukaa bgt", "Sukaa", "suka"),
        ("id", "Thanks kak, udh sampe", "Thanks", "thanks"),
        ("id", "aku ora gelem mangan, senenggg tenan", "senenggg", "senang"),
        ("id", "aku ora gelem mangan, edaaan tenan", "edaaan", "edan"),
        ("auto", "aku ora gelem mangan, edaaan tenan", "edaaan", "edan"),
        ("id", "ini bener2n bagus bgt", "bener2n", "benar"),
    ],
)
def test_neither_a_capital_nor_another_language_hides_slang(language, text, word, lemma):
    assert [t.lemma for t in analyse_text(shared(language), text) if t.text == word] == [lemma]
