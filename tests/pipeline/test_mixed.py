"""The component for text in several languages."""

import pickle

import pytest
import spacy
from spacy.tokens import Doc
from spacy.vocab import Vocab
from support import analyses, lemmas, shared

import spacy_nusantara

NAME = "nusantara_lemmatizer"
TEXT = "Harganya sudah dinaikkan kemarin, nanging aku ora gelem nukokake klambine."


def languages_of(nlp):
    return nlp.get_pipe(NAME).lemmatizer.language


@pytest.mark.parametrize("blank", ["xx", "jv"])
@pytest.mark.parametrize(
    "config", [{}, {"languages": "id,jv"}, {"languages": ["id", "jv"]}], ids=str
)
def test_each_word_has_its_own_language(blank, config):
    nlp = spacy.blank(blank)
    nlp.add_pipe(NAME, config=config)
    found = {token.text: (token.lemma_, token._.lemma_language) for token in nlp(TEXT)}
    assert (found["dinaikkan"], found["nukokake"]) == (("naik", "id"), ("tuku", "jv"))


@pytest.mark.parametrize("languages", ["auto", "id,jv", "jv,mad"])
def test_load_gives_the_lemmatizers_lemmas(languages):
    nlp = spacy_nusantara.load(languages)
    assert (nlp.pipe_names, languages_of(nlp)) == ([NAME], languages)
    text = f"{TEXT} Rp5.000 di Jl. Solo, ta' 'bagus'"
    found = "".join(token.lemma_ + token.whitespace_ for token in nlp(text))
    assert found == shared(languages).lemmatize_text(text)


def test_a_stored_doc_keeps_its_languages():
    doc = spacy_nusantara.load("id,jv")(TEXT)
    copy = Doc(Vocab()).from_bytes(doc.to_bytes())
    assert analyses(copy) == analyses(doc)
    assert {"id", "jv"} <= {token._.lemma_language for token in copy}


def test_a_doc_that_the_component_has_not_seen_has_no_language(nlp):
    assert nlp.make_doc("buku")[0]._.lemma_language is None


def test_the_languages_and_the_slang_are_saved(tmp_path):
    nlp = spacy.blank("xx")
    nlp.add_pipe(NAME, config={"languages": ["id", "jv"], "slang": {"blorp": "membeli"}})
    nlp.to_disk(tmp_path)
    plain = spacy.blank("xx")
    plain.add_pipe(NAME)
    copies = spacy.load(tmp_path), plain.from_bytes(nlp.to_bytes()), pickle.loads(pickle.dumps(nlp))
    for copy in copies:
        assert (languages_of(copy), lemmas(copy("saya blorp"))) == ("id,jv", ["saya", "beli"])
    other = spacy.load(tmp_path, config={"components": {NAME: {"languages": "id,su"}}})
    assert (languages_of(other), lemmas(other("saya blorp"))) == ("id,su", ["saya", "beli"])


@pytest.mark.parametrize(
    ("config", "message"),
    [
        ({"languages": "id,zz"}, "zz"),
        ({"languages": []}, "language"),
        ({"languages": "id,jv", "mode": "ecs"}, "ranked"),
        ({"dialect": "api"}, "dialect"),
    ],
)
def test_a_bad_config_says_what_is_wrong(config, message):
    with pytest.raises(ValueError, match=message):
        spacy.blank("xx").add_pipe(NAME, config=config)


def test_a_loaded_pipeline_is_saved_with_its_tokenizer(tmp_path):
    nlp = spacy_nusantara.load("jv,id")
    nlp.to_disk(tmp_path)
    text = "Regane Rp5.000 ing Jl. Solo"
    assert "Jl." in [token.text for token in nlp(text)]
    for copy in (spacy.load(tmp_path), pickle.loads(pickle.dumps(nlp))):
        assert analyses(copy(text)) == analyses(nlp(text))
