import pickle

import pytest
from support import shared

from spacy_nusantara import Lemmatizer, Preparer
from spacy_nusantara.languages import profiles
from spacy_nusantara.running_text import analyse_text


def sentences(*texts):
    """A word is its own lemma unless it is written ``word/lemma``."""
    return [[(w.partition("/")[0], w.rpartition("/")[2]) for w in text.split()] for text in texts]


def taught(*texts, **options):
    return Lemmatizer(learn=sentences(*texts), **options)


@pytest.mark.parametrize("language", [*profiles(), "auto", "id,jv"])
@pytest.mark.parametrize("level", ["root", "word", "form"])
def test_a_word_is_learnt_in_every_language_and_at_every_level(language, level):
    lemmatizer = taught("zwq/saya", language=language, level=level)
    assert lemmatizer.lemmatize("zwq") == "saya"
    assert lemmatizer.lemmatize_words(["12", "zwq", "."]) == ["12", "saya", "."]


@pytest.mark.parametrize("mode", profiles()["id"].modes)
def test_every_mode_learns(mode):
    assert taught("zwq/saya", mode=mode).lemmatize_text("zwq") == "saya"


@pytest.mark.parametrize(
    "examples",
    [
        sentences("Dia/dia menangis/tangis di Bekasi .", "dikirim/kirim", "yg/yang"),
        [[("menangis", ""), ("dikirim", "_"), ("zwq", None), ("yg", float("nan"))]],
        [],
    ],
)
def test_what_we_know_and_blank_lemmas_teach_nothing(examples):
    assert Lemmatizer(learn=examples).options == shared("id").options


@pytest.mark.parametrize(
    ("examples", "lemma"),
    [
        ("makanan/pangan makanan/boga makanan/boga", "boga"),
        ("makanan makanan makanan/makan", "makanan"),
        ("makanan makanan/makan makanan/makan", "makan"),
        ("makanan makanan/makan", "makan"),
    ],
)
def test_the_majority_decides_and_a_tie_changes_nothing(examples, lemma):
    assert taught(*examples.split()).lemmatize("makanan") == lemma


@pytest.mark.parametrize(
    ("language", "example", "family"),
    [
        ("id", "diblorpkan/blorp", "blorp blorpnya memblorp pemblorpan blorp2"),
        ("id", "menyeruntul/seruntul", "diseruntul penyeruntulan"),
        ("jv", "dikrampyangake/krampyang", "ngrampyang krampyange ngrampyangi"),
        ("su", "dikecroskeun/kecros", "ngecros kecrosna dikarecros"),
        ("ban", "kablorpang/blorp", "blorpin blorpne"),
        ("auto", "dikrampyangake/krampyang", "krampyange dikrampyang"),
    ],
)
def test_a_new_root_brings_its_family(language, example, family):
    lemmatizer, root = taught(example, language=language), example.partition("/")[2]
    found = {(c.root, c.status) for word in family.split() for c in lemmatizer.analyze(word)[:1]}
    assert found <= {(root, "root"), (root, "derived"), (root, "fuzzy")}
    assert lemmatizer.options["learn"] == {"roots": [root], "habits": {}, "lemmas": {}}


def test_a_lemma_that_the_grammar_does_not_derive_is_no_root():
    assert taught("zwq/blorp").options["learn"]["roots"] == []


@pytest.mark.parametrize(
    ("level", "example", "text", "lemmas"),
    [
        ("root", "zwuq/bagus", "Zwuq zwuqnya", "bagus bagus"),
        ("form", "zwuq/dibeli", "zwuqnya", "dibelinya"),
        ("root", "ta/saya", "tanya", "tanya"),
        ("root", "kuningan/logam", "dia ke Kuningan beli kuningan", "dia ke Kuningan beli logam"),
        ("root", "km/kamu", "jauhnya 5 km", "jauh 5 kamu"),
    ],
)
def test_how_far_a_word_reaches(level, example, text, lemmas):
    assert taught(example, level=level).lemmatize_text(text) == lemmas


LOWER = sentences("Budi/budi ke Jakarta/jakarta dan Bandung/bandung")
AS_WRITTEN = sentences(
    "kata Menteri Dan Presiden Di Dalam rapat di Bogor dan Ambon",
    *(
        f"{name}/{name.lower()} ke Jakarta dan Bandung"
        for name in "Sheeran Fitch BPJS Depok".split()
    ),
)


@pytest.mark.parametrize(
    ("examples", "lemmas"),
    [
        (LOWER, "surabaya dan bekasi untuk gubernur, http://X.id/A"),
        (AS_WRITTEN, "surabaya dan Bekasi untuk Gubernur, http://X.id/A"),
        # Corrections of single words show no habit.
        (sentences("Zwuq/zwuq", "Qwuz/qwuz", "Wuzq/wuzq"), "Surabaya dan Bekasi untuk gubernur, http://X.id/A"),
    ],
)  # fmt: skip
def test_the_habit_for_case(examples, lemmas):
    text = "Surabaya dan Bekasi untuk Gubernur, http://X.id/A"
    assert Lemmatizer(learn=examples).lemmatize_text(text) == lemmas


def test_a_correction_of_a_name_leaves_the_common_word_alone():
    learnt = taught("oleh Pemerintah/perintah Bekasi").options["learn"]
    assert learnt["lemmas"] == {"root": {"Pemerintah": "perintah"}}


def test_a_name_that_was_cut_at_its_hyphen_keeps_its_pieces():
    found = Lemmatizer(learn=LOWER).annotate(["ke", "Bekasi", "-", "Depok"], starts=[0, 3, 9, 10])
    assert found.lemmas == ["ke", "bekasi", "-", "depok"]


@pytest.mark.parametrize(
    ("examples", "word", "lemma"),
    [
        (["sebesar sebanyak seluas setinggi"], "sepanjang", "sepanjang"),
        (["sebesar sebanyak"], "sepanjang", "panjang"),
        (["sebesar", "sebanyak", "seluas", "setinggi"], "sepanjang", "panjang"),
        # A treebank cuts clitics off, so the words that keep one are not typical.
        (["akhirnya umumnya khususnya lainnya"], "rumahnya", "rumah"),
        (["isteri putera propinsi nasehat"], "praktek", "praktek"),
        (["isteri putera propinsi nasehat"], "gak", "tidak"),
    ],
)
def test_the_habit_of_leaving_words_whole(examples, word, lemma):
    assert taught(*examples).lemmatize(word) == lemma


def test_learning_adds_to_what_was_learnt_and_corrects_it():
    lemmatizer = taught("zwq/saya", "qwz/kamu", "dibeli/jual")
    lemmatizer.learn(LOWER)
    lemmatizer.learn(sentences("qwz/dia", "dibeli/beli"))
    assert lemmatizer.lemmatize_text("zwq qwz dibeli Bekasi") == "saya dia beli bekasi"
    assert lemmatizer.options["learn"]["lemmas"] == {"root": {"qwz": "dia", "zwq": "saya"}}


@pytest.mark.parametrize(
    ("option", "word", "lemma"),
    [
        ({"overrides": {"zwuq": "dia"}}, "zwuq", "dia"),
        ({"protected": ["zwuq"]}, "zwuq", "zwuq"),
        ({"slang": {"zwuq": "membeli"}}, "zwuq", "beli"),
        ({"slang": {"qq": "zwuq"}}, "qq", "saya"),
        ({"add_roots": ["zwuq"]}, "zwuq", "zwuq"),
        ({"remove_roots": ["saya"]}, "zwuq", "zwuq"),
        ({"remove_roots": ["blorp"]}, "diblorpkan", "diblorpkan"),
    ],
)
def test_the_users_other_lists_win(option, word, lemma):
    examples = "zwuq/saya", "diblorpkan/blorp"
    assert taught(*examples, **option).lemmatize(word) == lemma
    assert taught(*examples).replace(**option).lemmatize(word) == lemma


def test_each_level_keeps_what_it_learnt():
    at_form = taught("makanan/pangan").replace(level="form")
    at_form.learn(sentences("zwq/dibeli"))
    assert at_form.lemmatize_text("makanan zwq") == "makanan dibeli"
    assert at_form.replace(level="root").lemmatize_text("makanan zwq") == "pangan beli"


def test_learnt_stop_words_and_negations_are_prepared_as_such():
    preparer = Preparer(
        taught("zwq/yang", "qwz/tidak"), remove_stop_words=True, join_negations=True
    )
    assert preparer.terms("nasi zwq qwz enak") == ["nasi", "tidak_enak"]
    assert "learn=<learnt, " in repr(preparer)


@pytest.mark.parametrize(
    "copy",
    [
        lambda lemmatizer: Lemmatizer(**lemmatizer.options),
        lambda lemmatizer: lemmatizer.replace(n=3),
        lambda lemmatizer: pickle.loads(pickle.dumps(lemmatizer)),
    ],
)
def test_what_was_learnt_outlives_its_file(tmp_path, copy):
    (tmp_path / "a.csv").write_text("zwq,saya\nblorpa,blorpa\nJakarta,jakarta\nSurabaya,surabaya\n")
    lemmatizer = Lemmatizer(learn=tmp_path / "a.csv")
    (tmp_path / "a.csv").unlink()
    assert copy(lemmatizer).lemmatize_text("zwq blorpaan Bekasi") == "saya blorpa bekasi"


def test_the_reason_says_what_was_learnt():
    lemmatizer = Lemmatizer(learn=[*LOWER, *sentences("zwq/saya", "diblorpkan/blorp")])
    tokens = list(analyse_text(lemmatizer, "zwq memblorp Bekasi dibeli"))
    assert [(t.best.root, t.status, "learnt" in t.reason) for t in tokens] == [
        ("saya", "override", True),
        ("blorp", "derived", True),
        ("bekasi", "name", True),
        ("beli", "derived", False),
    ]


@pytest.mark.parametrize(
    ("examples", "message"),
    [
        ([("zwq", "saya")], "Sentence 1 holds 'zwq'"),
        ([[("zwq", "saya")], [("a", "b", "c")]], "Sentence 2 holds"),
        ([[("zwq", 5)]], r"no \(word, lemma\)"),
        (True, "Cannot learn from a bool"),
    ],
)
def test_bad_examples_change_nothing(examples, message):
    lemmatizer = Lemmatizer()
    with pytest.raises(TypeError, match=message):
        lemmatizer.learn(examples)
    assert lemmatizer.options["learn"] is None


@pytest.mark.parametrize(
    "damage", [{"roots": "blorp"}, {"habits": []}, {"lemmas": {"stem": {}}}, {"lemmas": {"root": {"a": 1}}}]
)  # fmt: skip
def test_a_damaged_state_says_so(damage):
    with pytest.raises(ValueError, match="not what a lemmatizer has learnt"):
        Lemmatizer(learn=taught("zwq/saya").options["learn"] | damage)
