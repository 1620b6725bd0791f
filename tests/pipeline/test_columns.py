"""`set_norm` and `set_morph`."""

import pickle

import pytest
import spacy
from spacy.matcher import Matcher
from spacy.tokens import Doc, DocBin
from spacy.training import Example
from spacy.vocab import Vocab

import spacy_nusantara

NAME = "indonesian_lemmatizer"
BOTH = {"set_norm": True, "set_morph": True}
TEXT = "Gw gabisa pake buku2 yg dibeli di Bekasi"
NORMS = ["gue", "tidak bisa", "pakai", "buku-buku", "yang", "dibeli", "di", "bekasi"]
MORPHS = ["", "Polarity=Neg", "", "Number=Plur", "", "Voice=Pass", "", ""]


def columns(doc):
    return [token.norm_ for token in doc], [str(token.morph) for token in doc]


@pytest.fixture
def both():
    return spacy_nusantara.load("id", **BOTH)


def test_both_are_off_by_default(nlp):
    doc = nlp(TEXT)
    assert columns(doc)[0] == columns(nlp.make_doc(TEXT))[0]
    assert not doc.has_annotation("MORPH")


@pytest.mark.parametrize("level", ["root", "word", "form"])
@pytest.mark.parametrize("set_norm", [False, True])
@pytest.mark.parametrize("set_morph", [False, True])
def test_each_sets_its_own_column_at_any_level(level, set_norm, set_morph):
    nlp = spacy_nusantara.load("id", level=level, set_norm=set_norm, set_morph=set_morph)
    doc = nlp(TEXT)
    norms = NORMS if set_norm else TEXT.lower().split()
    assert columns(doc) == (norms, MORPHS if set_morph else [""] * len(doc))
    assert [t.lemma_ for t in doc] == nlp.get_pipe(NAME).lemmatizer.lemmatize_words(TEXT.split())


def test_batches_and_workers(both):
    texts = ["", TEXT, " \n", "Dia menangis “keras”"]
    expected = [columns(both(text)) for text in texts]
    assert expected[3][0] == ["dia", "menangis", '"', "keras", '"']
    assert list(map(columns, both.pipe(texts))) == expected
    assert list(map(columns, both.pipe(texts, n_process=2))) == expected


def test_the_lexemes_keep_their_norms(both):
    both(TEXT)
    assert both.make_doc("yg")[0].norm_ == "yg"


@pytest.mark.parametrize("overwrite", [False, True])
def test_overwrite_decides_only_where_both_have_a_norm(overwrite):
    nlp = spacy.blank("id")
    nlp.add_pipe(NAME, config={"overwrite": overwrite, "set_norm": True})
    doc = nlp.make_doc("yg dibeli gabisa Jan.")
    doc[0].norm_ = doc[1].norm_ = "mine"
    assert columns(nlp(doc))[0] == [
        "yang" if overwrite else "mine",
        "mine",
        "tidak bisa",
        "Januari",
    ]


@pytest.mark.parametrize("overwrite", [False, True])
def test_overwrite_decides_only_where_both_have_a_feature(overwrite):
    nlp = spacy_nusantara.load("id", overwrite=overwrite, set_morph=True)
    words, morphs = (
        ["dia", "dibeli", "buku2", "tidak"],
        ["Person=3", "Mood=Ind", "Case=Nom|Number=Sing", ""],
    )
    number = "Plur" if overwrite else "Sing"
    expected = ["Person=3", "Mood=Ind|Voice=Pass", f"Case=Nom|Number={number}", "Polarity=Neg"]
    with nlp.memory_zone():
        assert columns(nlp(Doc(nlp.vocab, words, morphs=morphs)))[1] == expected
    assert columns(nlp(Doc(nlp.vocab, words, morphs=morphs)))[1] == expected


def test_our_features_join_a_morphologizers():
    spacy.util.fix_random_seed(0)
    nlp = spacy.blank("xx")
    nlp.add_pipe("morphologizer")
    gold = {"pos": ["PRON", "PART", "VERB"], "morphs": ["Person=3", "", "Mood=Ind"]}
    examples = [Example.from_dict(nlp.make_doc("dia tidak dibeli"), gold)]
    nlp.initialize(lambda: examples)
    for _ in range(20):
        nlp.update(examples)
    nlp.add_pipe(NAME, config={"set_morph": True})
    assert columns(nlp("dia tidak dibeli"))[1] == [
        "Person=3",
        "Polarity=Neg",
        "Mood=Ind|Voice=Pass",
    ]


def test_a_matcher_finds_every_negation_and_takes_a_doc_without_features(both):
    matcher = Matcher(both.vocab)
    matcher.add("negation", [[{"MORPH": {"IS_SUPERSET": ["Polarity=Neg"]}}]])
    doc = both("gabisa masuk, tdk jelas, tanpa alasan")
    assert [span.text for span in matcher(doc, as_spans=True)] == ["gabisa", "tdk"]
    assert matcher(both("buku")) == []


def test_they_are_stored_with_a_doc(both):
    [doc] = DocBin().from_bytes(DocBin(docs=[both(TEXT)]).to_bytes()).get_docs(Vocab())
    assert columns(doc) == (NORMS, MORPHS)


def test_memory_zones(both):
    for _ in range(2):
        with both.memory_zone():
            doc = both(TEXT)
            assert columns(doc) == (NORMS, MORPHS)
            assert doc[5].morph.get("Voice") == ["Pass"]
    assert columns(both(TEXT)) == (NORMS, MORPHS)


def test_they_are_saved(both, tmp_path):
    both.to_disk(tmp_path)
    from_bytes = spacy_nusantara.load("id").from_bytes(both.to_bytes())
    for nlp in (spacy.load(tmp_path), from_bytes, pickle.loads(pickle.dumps(both))):
        assert columns(nlp(TEXT)) == (NORMS, MORPHS)
    changed = spacy.load(tmp_path, config={"components": {NAME: {"set_norm": False}}})
    assert columns(changed(TEXT)) == (TEXT.lower().split(), MORPHS)


@pytest.mark.parametrize("option", BOTH)
def test_a_published_mode_has_neither(option):
    with pytest.raises(ValueError, match=f"For {option}, use mode 'ranked'"):
        spacy_nusantara.load("id", mode="ecs", **{option: True})


def test_spacys_scorer_scores_what_is_set(nlp, both):
    def scores(pipeline):
        words, morphs = ["yg", "dibeli", "ada"], ["PronType=Rel", "Voice=Pass", "Voice=Act"]
        gold = Doc(pipeline.vocab, words, morphs=morphs)
        gold[0].norm_ = "yang"
        return pipeline.evaluate([Example(pipeline.make_doc(gold.text), gold)])

    found = scores(both)
    assert (found["norm_acc"], found["morph_acc"]) == (1, pytest.approx(1 / 3))
    assert found["morph_per_feat"]["Voice"] == {"p": 1, "r": 0.5, "f": pytest.approx(2 / 3)}
    assert {"norm_acc", "morph_acc"}.isdisjoint(scores(nlp))


def test_a_morphologizer_keeps_its_weight_in_training():
    nlp = spacy.blank("xx")
    nlp.add_pipe("morphologizer")
    nlp.add_pipe(NAME)
    assert nlp.config["training"]["score_weights"]["morph_acc"] > 0
