import pytest
import spacy
from spacy.tokens import Doc
from spacy.training import Example
from support import analyses, lemmas

import spacy_nusantara
from spacy_nusantara.text import annotator

NAME = "indonesian_lemmatizer"


@pytest.fixture(scope="module")
def stock():
    nlp = spacy.blank("id")
    nlp.add_pipe(NAME)
    return nlp


def test_the_main_job_needs_no_initialize(stock):
    doc = stock("Warga Bekasi mempertanggungjawabkannya kepada anak-anak berilmu.")
    assert lemmas(doc) == ["warga", "Bekasi", "tanggung jawab", "kepada", "anak", "ilmu", "."]


@pytest.mark.parametrize(
    ("word", "root", "pieces"),
    [
        ("buku-bukunya", "buku", ["buku", "-", "buku"]),
        ("di-download", "download", ["di", "-", "download"]),
        ("kutukan-Ku", "kutuk", ["kutuk", "-Ku"]),
        ("menari-narikan", "tari", ["tari", "-", "tari"]),
        ("makanan-minuman", "makanan-minuman", ["makan", "-", "minum"]),
        ("kupu-kupunya", "kupu-kupu", ["kupu-kupu", "-", "kupu-kupu"]),
    ],
)
def test_hyphenated_words_under_either_tokenizer(stock, nlp, word, root, pieces):
    assert lemmas(nlp(word)) == [root]
    assert lemmas(stock(word)) == pieces
    assert [token.text for token in stock(word)] == [t.text for t in stock.make_doc(word)]


def test_a_dash_between_words_joins_nothing(stock):
    assert lemmas(stock("menari - nari")) == ["tari", "-", "tari"]
    assert lemmas(stock("laba - labanya")) == ["laba", "-", "laba"]


def test_the_four_extensions(nlp):
    token = nlp("mempergunakan")[0]
    assert token._.lemma_morphemes == ("meN-", "per-", "guna", "-kan")
    assert token._.lemma_status == "derived"
    best = token._.lemma_candidates[0]
    assert (best.root, best.dice, best.morphemes) == (
        "guna",
        token._.dice_score,
        token._.lemma_morphemes,
    )
    assert token._.dice_score == pytest.approx(6 / 19, abs=1e-4)


def test_a_doc_that_we_never_saw_has_empty_extensions(nlp):
    assert analyses(nlp.make_doc("menangis")) == [("", None, (), None, [])]


@pytest.mark.parametrize(("overwrite", "first"), [(False, "mine"), (True, "tangis")])
@pytest.mark.parametrize("copies", [1, 50])
def test_overwrite(overwrite, first, copies):
    nlp = spacy_nusantara.load("id", overwrite=overwrite)
    docs = [Doc(nlp.vocab, ["menangis", "berlari"], lemmas=["mine", ""]) for _ in range(copies)]
    assert [lemmas(doc) for doc in nlp.pipe(docs)] == [[first, "lari"]] * copies


def test_an_earlier_components_tags_are_used():
    nlp = spacy_nusantara.load("id")
    ruler = nlp.add_pipe("attribute_ruler", first=True)
    ruler.add([[{"LOWER": "dia"}, {"LOWER": "beruang"}]], {"POS": "VERB"}, index=1)
    assert [doc[1].lemma_ for doc in nlp.pipe(["dia beruang", "itu beruang"])] == [
        "uang",
        "beruang",
    ]


def test_every_tag_of_spacys_is_taken(nlp):
    tags = list(spacy.parts_of_speech.IDS)
    doc = nlp(Doc(nlp.vocab, ["menangis"] * len(tags), pos=tags))
    assert {token.lemma_ for token in doc if token.pos_ != "PROPN"} == {"tangis"}


def test_it_declares_what_it_assigns(nlp):
    extensions = [
        "lemma_candidates",
        "dice_score",
        "lemma_morphemes",
        "lemma_status",
        "lemma_language",
    ]
    assigns = nlp.analyze_pipes()["summary"][NAME]["assigns"]
    assert assigns == ["token.lemma", *(f"token._.{name}" for name in extensions)]


def test_a_column_that_is_off_meets_no_requirement(nlp):
    needed = ["token.lemma", "token.norm", "token.morph"]
    spacy.Language.component("reads_columns", requires=needed, func=lambda doc: doc)
    nlp.add_pipe("reads_columns")
    assert nlp.analyze_pipes()["problems"]["reads_columns"] == ["token.norm", "token.morph"]


def test_the_scorer(nlp):
    words, gold = ["dia", "menangis", "berlari", "kini"], ["dia", "tangis", "wrong", "kini"]
    example = Example(nlp.make_doc(" ".join(words)), Doc(nlp.vocab, words, lemmas=gold))
    scores = nlp.evaluate([example])
    assert (scores["lemma_acc"], scores["lemma_affixed_acc"]) == (0.75, 0.5)


@pytest.mark.parametrize(
    ("config", "message"),
    [
        ({"mode": "lookup"}, "Choose from: ranked, ngram, nazief_adriani"),
        ({"infromal": False}, "(?s)infromal(?=.*'mode')(?=.*'informal')(?=.*'overwrite')"),
        ({"dialect": "api"}, "Unknown dialect"),
    ],
)
def test_a_wrong_option_lists_the_right_ones(config, message):
    with pytest.raises(ValueError, match=message):
        spacy.blank("xx").add_pipe(NAME, config=config)
    with pytest.raises(ValueError, match="Unknown"):
        spacy_nusantara.load("id", **config)


def test_two_pipelines_keep_apart(nlp):
    other = spacy_nusantara.load("id", overrides={"menangis": "other"})
    docs = [nlp("menangis"), other("menangis"), spacy_nusantara.load("ban")("menangis")]
    assert [doc[0]._.lemma_candidates[0].root for doc in docs[:2]] == ["tangis", "other"]


def test_a_doc_from_another_vocabulary(nlp):
    nlp("menangis")
    foreign = spacy.blank("xx")("menangis")
    assert lemmas(nlp.get_pipe(NAME)(foreign)) == ["tangis"]


def test_a_changed_word_list_takes_effect_at_once(nlp):
    assert lemmas(nlp("makanan")) == ["makan"]
    nlp.get_pipe(NAME).lemmatizer.add_roots(["makanan"])
    assert lemmas(nlp("makanan")) == ["makanan"]


def test_a_second_space_parts_no_neighbours(nlp):
    assert lemmas(nlp("yg  5  km")) == ["yang", " ", "5", " ", "km"]


def test_memory_zones_leave_no_dead_hash_and_no_strings(nlp):
    text = "Dia mempergunakan buku-bukunya. " * 20
    sizes = []
    for _ in range(3):
        with nlp.memory_zone():
            assert lemmas(nlp(text))[:3] == ["dia", "guna", "buku"]
        sizes.append(len(nlp.vocab.strings))
    assert "guna" not in nlp.vocab.strings
    assert len(set(sizes)) == 1
    assert lemmas(nlp(text))[:3] == ["dia", "guna", "buku"]


def test_results_survive_a_cache_that_is_always_full(monkeypatch):
    texts = [f"Dia menangis {n} kali dan berlari {n * 7} meter. " * 10 for n in range(30)]
    expected = [analyses(doc) for doc in spacy_nusantara.load("id").pipe(texts)]
    monkeypatch.setattr(annotator, "CACHE_SIZE", 5)
    forgetful = spacy_nusantara.load("id")
    assert [analyses(doc) for doc in forgetful.pipe(texts, batch_size=4)] == expected


def test_the_ready_pipeline_takes_more_than_spacys_max_length(nlp):
    doc = nlp("Dia menangis. " * 75_000)
    assert len(doc.text) > spacy.blank("xx").max_length
    assert (doc[-2].lemma_, doc[-2]._.lemma_status) == ("tangis", "derived")
