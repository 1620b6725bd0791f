"""The record on the Doc, through everything that spaCy does to Docs."""

import pickle
from copy import deepcopy

import pytest
import srsly
from spacy.matcher import Matcher
from spacy.tokens import Doc, DocBin
from spacy.vocab import Vocab
from support import analyses, python

import spacy_nusantara

TEXT = "Warga Bekasi menangis. Beruang berlari-larian."


@pytest.mark.parametrize(
    "copy",
    [
        lambda doc: doc.copy(),
        deepcopy,
        lambda doc: pickle.loads(pickle.dumps(doc)),
        lambda doc: Doc(Vocab()).from_bytes(doc.to_bytes()),
        lambda doc: next(
            DocBin()
            .from_bytes(DocBin(store_user_data=True, docs=[doc]).to_bytes())
            .get_docs(Vocab())
        ),
    ],
)
@pytest.mark.parametrize("level", ["root", "word", "form"])
def test_a_copy_is_whole(level, copy):
    doc = spacy_nusantara.load("id", level=level)(TEXT)
    assert analyses(copy(doc)) == analyses(doc)
    assert copy(doc).user_data == doc.user_data


def test_user_data_as_json(nlp):
    [(version, starts, entries)] = srsly.json_loads(srsly.json_dumps(nlp(TEXT).user_data)).values()
    assert (version, starts[2], srsly.json_loads(entries[2])[1][0][0]) == (2, 13, "tangis")
    assert nlp(TEXT).to_json()["tokens"][2]["lemma"] == "tangis"


def test_a_doc_stored_in_a_memory_zone_opens_after_it(nlp):
    with nlp.memory_zone():
        doc = nlp("memblorpakan zzqx menangis")
        data, expected = doc.to_bytes(), analyses(doc)
    assert analyses(Doc(nlp.vocab).from_bytes(data)) == expected


def test_a_docbin_without_user_data_keeps_the_lemmas(nlp):
    [doc] = DocBin().from_bytes(DocBin(docs=[nlp(TEXT)]).to_bytes()).get_docs(Vocab())
    assert (doc[2].lemma_, doc[2]._.lemma_status) == ("tangis", None)


def test_a_docbin_opens_in_a_new_process_without_our_import(nlp, tmp_path):
    DocBin(store_user_data=True, docs=[nlp(TEXT)]).to_disk(tmp_path / "docs.spacy")
    assert (
        python(
            "import spacy; from spacy.tokens import DocBin\n"
            "[doc] = DocBin().from_disk('docs.spacy').get_docs(spacy.blank('xx').vocab)\n"
            "print(doc[2]._.lemma_morphemes)",
            cwd=tmp_path,
        )
        == "('meN-', 'tangis')"
    )


def test_merging_keeps_the_other_tokens_analyses(nlp):
    doc, before = nlp(TEXT), analyses(nlp(TEXT))
    with doc.retokenize() as retokenizer:
        retokenizer.merge(doc[0:2])
    assert analyses(doc)[1:] == before[2:]
    assert doc[0]._.lemma_candidates == []


def test_splitting_keeps_the_other_tokens_analyses(nlp):
    doc, before = nlp(TEXT), analyses(nlp(TEXT))
    with doc.retokenize() as retokenizer:
        retokenizer.split(doc[0], ["War", "ga"], heads=[(doc[0], 0), (doc[0], 0)])
    assert analyses(doc)[2:] == before[1:]
    assert doc[0]._.lemma_status == doc[1]._.lemma_status == ""


@pytest.mark.parametrize("start", [0, 2, 4])
def test_a_span_as_a_doc(nlp, start):
    doc = nlp(TEXT)
    assert analyses(doc[start:6].as_doc(copy_user_data=True)) == analyses(doc[start:6])


def test_joined_docs(nlp):
    docs = list(nlp.pipe(["", TEXT, "", "Dia berilmu", TEXT]))
    joined = Doc.from_docs(docs)
    before = dict(joined.user_data)
    assert analyses(joined) == [row for doc in docs for row in analyses(doc)]
    assert joined.user_data == before


@pytest.mark.parametrize("stored", [False, True])
@pytest.mark.parametrize(
    ("first", "end", "second", "start"),
    [
        # Both records are shifted to the same place.
        ("Dia menangis. Kami berlari.", 3, "Ia membaca ya Mereka menulis.", 3),
        # The first record goes on to match the second part, where the word has another root.
        ("Dia melihat orang yang beruang", 4, "beruang", 0),
    ],
)
def test_parts_of_two_docs_joined(nlp, stored, first, end, second, start):
    parts = nlp(first)[:end], nlp(second)[start:]
    joined = Doc.from_docs([part.as_doc(copy_user_data=True) for part in parts])
    if stored:
        joined = Doc(Vocab()).from_bytes(joined.to_bytes())
    assert analyses(joined) == analyses(parts[0]) + analyses(parts[1])


def test_the_extensions_are_those_of_the_last_component_to_run(nlp):
    doc = nlp("menangis nukokake")
    assert doc[1]._.lemma_status != "derived"
    nlp.add_pipe("javanese_lemmatizer")(doc)
    assert (doc[1]._.lemma_candidates[0].root, len(doc.user_data)) == ("tuku", 1)
    assert doc[1].lemma_ != "tuku"  # It does not overwrite.


@pytest.mark.parametrize("stored", [False, True])
@pytest.mark.parametrize("order", [1, -1])
def test_sentences_joined_without_the_one_between(nlp, stored, order):
    # The second sentence starts as the third does, so the first part's record matches both.
    doc = nlp("Dia menangis. ke Kuningan saja. ke Kuningan lagi, katanya sambil berlari.")
    if stored:
        doc = Doc(nlp.vocab).from_bytes(doc.to_bytes())
    parts = doc[:3], doc[7:]
    joined = Doc.from_docs([part.as_doc(copy_user_data=True) for part in parts])
    expected = analyses(parts[0]) + analyses(parts[1])
    assert analyses(list(joined)[::order]) == expected[::order]
    assert analyses(Doc(Vocab()).from_bytes(joined.to_bytes())) == expected


def test_a_matcher_can_compare_tokens_without_an_analysis(nlp):
    nlp.add_pipe("entity_ruler").add_patterns([{"label": "GROUP", "pattern": "Warga Bekasi"}])
    nlp.add_pipe("merge_entities")
    doc = nlp(TEXT)
    matcher = Matcher(nlp.vocab)
    matcher.add("derived", [[{"_": {"lemma_status": "derived", "dice_score": {">": 0.1}}}]])
    assert [doc[start].text for _, start, _ in matcher(doc)] == ["menangis", "berlari-larian"]
    assert (doc[0]._.lemma_status, doc[0]._.dice_score) == ("", 0.0)


def test_a_matcher_can_compare_the_white_space_in_the_commands_docbin(cli, nlp):
    assert cli("lemmatize", "Dia  menangis\tkeras", "-o", "out.spacy").code == 0
    [doc] = DocBin().from_disk("out.spacy").get_docs(nlp.vocab)
    matcher = Matcher(nlp.vocab)
    matcher.add("derived", [[{"_": {"lemma_status": "derived"}}]])
    matcher.add("space", [[{"_": {"dice_score": {"<": 0.1}}}]])
    assert [doc[start].text for _, start, _ in matcher(doc)] == [" ", "menangis", "\t"]
    assert (doc[1]._.lemma_status, doc[1]._.dice_score) == ("", 0.0)


def test_a_doc_keeps_its_analyses_when_the_word_lists_change():
    nlp = spacy_nusantara.load("id")
    doc = nlp("makanannya")
    nlp.get_pipe("indonesian_lemmatizer").lemmatizer.add_roots(["makanan"])
    assert doc[0]._.lemma_morphemes == ("makan", "-an", "-nya")
    assert nlp("makanannya")[0]._.lemma_morphemes == ("makanan", "-nya")


def test_a_pickled_record_is_plain_data(nlp):
    data = pickle.dumps(nlp(TEXT).user_data)
    assert len(data) < 2_000
    assert b"spacy_nusantara" not in data


def test_a_newer_record_says_so(nlp):
    doc = nlp(TEXT)
    [key] = doc.user_data
    doc.user_data[key] = (99, [], [])
    with pytest.raises(ValueError, match=r"format 99.*Upgrade"):
        _ = doc[0]._.lemma_status
