"""Our component beside spaCy's own."""

import pytest
import spacy
from spacy.matcher import Matcher
from spacy.training import Example

import spacy_nusantara


@pytest.mark.parametrize(
    ("make", "matches"),
    [(spacy_nusantara.load, ["buku-bukunya"]), (spacy.blank, ["buku", "bukunya"])],
)
def test_a_lemma_pattern_matches_each_piece_that_spacys_tokenizer_cuts(make, matches):
    nlp = make("id")
    if not nlp.pipe_names:
        nlp.add_pipe("indonesian_lemmatizer")
    matcher = Matcher(nlp.vocab)
    matcher.add("book", [[{"LEMMA": "buku"}]])
    assert [span.text for span in matcher(nlp("buku-bukunya"), as_spans=True)] == matches


def test_a_trained_components_tags_choose_the_root():
    spacy.util.fix_random_seed(0)
    nlp = spacy.blank("xx")
    nlp.add_pipe("morphologizer")
    tagged = {"Dia beruang": ["PRON", "VERB"], "Beruang tidur": ["NOUN", "VERB"]}
    examples = [Example.from_dict(nlp.make_doc(t), {"pos": tags}) for t, tags in tagged.items()]
    nlp.initialize(lambda: examples)
    for _ in range(20):
        nlp.update(examples)
    nlp.add_pipe("indonesian_lemmatizer")
    found = [[token.lemma_ for token in doc] for doc in nlp.pipe(tagged)]
    assert found == [["dia", "uang"], ["beruang", "tidur"]]
