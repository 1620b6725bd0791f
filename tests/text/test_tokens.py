import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import spacy_nusantara
from spacy_nusantara.text.tokens import KINDS, tokens_of

PIECES = [
    *(kind.example for kind in KINDS),
    *"a Dr b ' \" . , - 2 < > & ; / : _ é \u200b \u00a0 \t \n".split(" "),
    *[" "] * 8,
]
NLP = {code: spacy_nusantara.load(code) for code in ("id", "mad", "auto")}


@pytest.mark.parametrize("kind", KINDS, ids=lambda kind: kind.name)
def test_each_kinds_example_is_one_token(kind):
    after = {"final word": ".", "bytes literal": "x"}.get(kind.name, "")
    assert tokens_of("id").match(kind.example + after)[0] == kind.example
    if kind.name not in ("abbreviation", "number", "word"):  # A language fills these in.
        assert re.match(kind.pattern, kind.example + after)[0] == kind.example


@pytest.mark.parametrize("code", NLP)
@settings(max_examples=400)
@given(st.lists(st.sampled_from(PIECES), max_size=8).map("".join) | st.text())
def test_our_tokenizer_gives_the_tokens_of_lemmatize_text(code, text):
    """spaCy cuts at every space, so a tag with a space in it is the one exception."""
    expected = tokens_of(code).findall(text)
    if not any(" " in token for token in expected):
        assert [token.text for token in NLP[code].make_doc(text) if not token.is_space] == expected


@pytest.mark.parametrize("tag", ['<a href="x">', '<putusan id="yg">', "<br />", "</amar_putusan>"])
def test_a_tag_keeps_its_text_however_it_is_cut(tag):
    text = f"dibaca {tag} yg ditulis"
    expected = f"baca {tag} yang tulis"
    assert "".join(token.lemma_ + token.whitespace_ for token in NLP["id"](text)) == expected
    assert spacy_nusantara.Lemmatizer().lemmatize_text(text) == expected
