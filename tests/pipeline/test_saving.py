import json
import pickle
import re
import sys
from pathlib import Path

import pytest
import spacy
from spacy.tokens import Doc, DocBin
from support import analyses, lemmas, run

import spacy_nusantara

NAME = "indonesian_lemmatizer"
TEXT = "Gw memblorpa makanan berilmu."
RELEASED = Path(__file__).parent / "released"


@pytest.fixture
def custom(tmp_path):
    """A used pipeline with lists from a file, from the config, and from the API."""
    roots = tmp_path / "roots.txt"
    roots.write_text("blorpa\n")
    nlp = spacy.blank("xx")
    nlp.add_pipe(NAME, config={"add_roots": str(roots), "overrides": {"gw": "saya"}, "n": 3})
    nlp.get_pipe(NAME).lemmatizer.protect(["makanan"])
    assert lemmas(nlp(TEXT)) == ["saya", "blorpa", "makanan", "ilmu", "."]
    roots.unlink()
    return nlp


@pytest.fixture
def saved(custom, tmp_path):
    custom.to_disk(tmp_path / "saved")
    return tmp_path / "saved"


def test_to_disk_saves_the_words_and_not_their_path(custom, saved):
    assert analyses(spacy.load(saved)(TEXT)) == analyses(custom(TEXT))


def test_bytes(custom):
    nlp = spacy.blank("xx")
    nlp.add_pipe(NAME)
    assert analyses(nlp.from_bytes(custom.to_bytes())(TEXT)) == analyses(custom(TEXT))


def test_pickling_after_use(custom):
    assert analyses(pickle.loads(pickle.dumps(custom))(TEXT)) == analyses(custom(TEXT))


def test_a_config_override_wins_over_what_was_saved(saved):
    nlp = spacy.load(saved, config={"components": {NAME: {"mode": "nazief_adriani"}}})
    assert lemmas(nlp(TEXT))[:4] == ["saya", "blorpa", "makanan", "beril"]


def test_a_word_list_in_a_config_override_replaces_the_saved_one(saved):
    nlp = spacy.load(saved, config={"components": {NAME: {"add_roots": ["berilmu"]}}})
    assert nlp.get_pipe(NAME).lemmatizer.__getstate__()["add_roots"] == ["berilmu"]


def test_settings_that_came_as_bytes_are_saved_too(nlp, tmp_path):
    nlp.from_bytes(spacy_nusantara.load("id", informal=False).to_bytes()).to_disk(tmp_path)
    assert lemmas(spacy.load(tmp_path)("yg")) == ["yg"]


def test_forms_that_a_config_cannot_hold(tmp_path):
    overrides = {":": "colon", "=": "equals", "@x": "y"}
    spacy_nusantara.load("id", overrides=overrides).to_disk(tmp_path)
    assert lemmas(spacy.load(tmp_path)(": = @x")) == ["colon", "equals", "y"]
    with pytest.raises(ValueError, match="config cannot hold"):
        spacy.blank("xx").add_pipe(NAME, config={"overrides": {":)": "a", ":(": "b"}})


def test_sourcing_the_component(custom, saved):
    nlp = spacy.blank("xx")
    nlp.add_pipe(NAME, source=spacy.load(saved))
    assert lemmas(nlp(TEXT)) == lemmas(custom(TEXT))


def test_a_missing_list_is_reported_before_any_lemma_is_given():
    with pytest.raises(ValueError, match=r"missing\.txt: cannot be read"):
        spacy_nusantara.load("id", add_roots="missing.txt")
    nlp = spacy.blank("xx")
    nlp.add_pipe(NAME, config={"add_roots": "missing.txt"})
    with pytest.raises(ValueError, match=r"missing\.txt: cannot be read"):
        nlp("makanan")


@pytest.mark.parametrize(
    ("damage", "message"),
    [
        (lambda file: file.write_text(file.read_text()[:40]), "is damaged"),
        (lambda file: file.write_text("[]"), "is damaged"),
        (lambda file: file.write_bytes(b"\xff\xfe\x00"), "is damaged"),
        (lambda file: file.unlink(), "is damaged"),
        (lambda file: file.write_text('{"format": 5}'), "newer spacy-nusantara"),
        (lambda file: file.write_text(file.read_text().replace('"id"', '"jv"')), "language 'jv'"),
    ],
)
def test_a_damaged_or_newer_pipeline_says_so(saved, damage, message):
    damage(saved / NAME / "lemmatizer.json")
    with pytest.raises(ValueError, match=message):
        spacy.load(saved)


@pytest.mark.parametrize("method", ["fork", "spawn"])
def test_several_processes(saved, tmp_path, method):
    if method == "fork" and sys.platform != "linux":
        pytest.skip("fork is safe only on Linux")
    (tmp_path / "job.py").write_text(f"""
import multiprocessing, spacy
if __name__ == "__main__":
    multiprocessing.set_start_method({method!r})
    nlp, texts = spacy.load("saved"), [{TEXT!r}, "Dia menangis.", ""] * 4
    def seen(docs):
        return [[(t.lemma_, t._.lemma_candidates) for t in doc] for doc in docs]
    alone = seen(nlp.pipe(texts))
    pairs = list(nlp.pipe(zip(texts, texts), as_tuples=True, n_process=2, batch_size=2))
    print(seen(doc for doc, text in pairs if doc.text == text) == alone, alone[0][1][0])
""")
    assert run(sys.executable, "job.py", cwd=tmp_path).split() == ["True", "blorpa"]


@pytest.mark.parametrize("release", sorted(RELEASED.iterdir()), ids=lambda path: path.name)
def test_what_a_release_saved_opens_whole(release):
    """Never make these files again: add a folder for each new format."""
    expected = json.loads((release / "expected.json").read_text("utf-8"))
    nlp = spacy.load(release / "pipeline")
    state = nlp.get_pipe(NAME).lemmatizer.__getstate__()
    assert {key: state[key] for key in expected["lemmatizer"]} == expected["lemmatizer"]
    blorpa = {"root": "blorpa", "word": "memblorpa"}[state["level"]]
    assert lemmas(nlp("gw memblorpa makanan")) == ["saya", blorpa, "makanan"]
    [doc] = DocBin().from_disk(release / "docs.spacy").get_docs(nlp.vocab)
    found = [
        [t.lemma_, [[c.root, c.score, c.dice, [*c.morphemes], c.status, [*c.path]] for c in found]]
        for t in doc
        for found in [t._.lemma_candidates]
    ]
    assert found == expected["tokens"]
    assert [t._.lemma_language for t in doc] == expected.get("languages", [""] * len(doc))
    assert analyses(Doc(nlp.vocab).from_bytes(doc.to_bytes())) == analyses(doc)


def test_format_3_keeps_its_columns_slang_and_languages():
    nlp = spacy.load(RELEASED / "1.2.0" / "pipeline")
    [token] = nlp("blp")
    assert (token.norm_, str(token.morph)) == ("membeli", "Voice=Act")
    assert nlp.get_pipe("nusantara_lemmatizer").lemmatizer.language == "id,jv"


@pytest.mark.parametrize("release", ["1.0.0", "1.1.0"])
@pytest.mark.parametrize(("config", "norm"), [({}, "yg"), ({"set_norm": True}, "yang")])
def test_older_formats_set_no_norm_unless_asked(release, config, norm):
    nlp = spacy.load(RELEASED / release / "pipeline", config={"components": {NAME: config}})
    assert nlp("yg")[0].norm_ == norm


@pytest.mark.filterwarnings("ignore:.*is several words")  # of the words as spaCy garbled them
def test_a_dollar_sign_survives_saving_again_and_again(tmp_path):
    nlp = spacy.blank("xx")
    config = {"overrides": {"dolar": "US$", "goceng": "$0.3"}, "protected": ["$", "$bbca", "a$$"]}
    options = nlp.add_pipe(NAME, config=config).lemmatizer.options
    for sourced in (False, False, True, False):
        if sourced:
            nlp, source = spacy.blank("xx"), nlp
            nlp.add_pipe(NAME, source=source)
        nlp.to_disk(tmp_path)
        nlp = spacy.load(tmp_path)
        assert nlp.get_pipe(NAME).lemmatizer.options == options
    assert lemmas(nlp("dolar $")) == ["US$", "$"]
    changed = spacy.load(tmp_path, config={"components": {NAME: {"protected": ["tlkm"]}}})
    assert changed.get_pipe(NAME).lemmatizer.options["protected"] == ["tlkm"]


def test_a_config_that_an_older_spacy_garbled(tmp_path):
    nlp = spacy.blank("xx")
    nlp.add_pipe(NAME, config={"protected": ["$bbca"]})
    nlp.to_disk(tmp_path)
    file = tmp_path / "config.cfg"
    garbled, count = re.subn(r"protected = .*", 'protected = ["$$\x01bca"]', file.read_text())
    file.write_text(garbled)
    assert count == 1
    assert spacy.load(tmp_path).get_pipe(NAME).lemmatizer.options["protected"] == ["$bbca"]


def test_the_level_is_saved(tmp_path):
    spacy_nusantara.load("id", level="word").to_disk(tmp_path)
    assert json.loads((tmp_path / NAME / "lemmatizer.json").read_text())["format"] == 4
    assert lemmas(spacy.load(tmp_path)("disapunya")) == ["menyapu"]
    nlp = spacy.load(tmp_path, config={"components": {NAME: {"level": "root"}}})
    assert lemmas(nlp("disapunya")) == ["sapu"]


@pytest.mark.parametrize(("config", "lemma"), [({}, "sapu"), ({"level": "word"}, "menyapu")])
def test_format_1_has_no_level_and_opens_at_the_root(config, lemma, tmp_path):
    nlp = spacy.load(RELEASED / "1.0.0" / "pipeline", config={"components": {NAME: config}})
    nlp.to_disk(tmp_path)
    for each in (nlp, spacy.load(tmp_path)):
        assert lemmas(each("gw disapunya")) == ["saya", lemma]


def test_what_was_learnt_is_saved_and_packaged_without_its_file(tmp_path):
    (tmp_path / "a.csv").write_text("zwq,saya\n$x,US$\n")
    nlp = spacy.blank("xx")
    nlp.add_pipe(NAME, config={"learn": str(tmp_path / "a.csv")})
    nlp.get_pipe(NAME).lemmatizer.learn([[("qwz", "kamu")]])
    (tmp_path / "a.csv").unlink()
    nlp.to_disk(tmp_path / "saved")
    run(sys.executable, "-m", "spacy", "package", "saved", ".", "--build", "none", cwd=tmp_path)
    packaged = spacy.load(tmp_path / "xx_pipeline-0.0.0" / "xx_pipeline" / "xx_pipeline-0.0.0")
    assert lemmas(packaged("zwq qwz")) == ["saya", "kamu"]
    for copy in (spacy.load(tmp_path / "saved"), pickle.loads(pickle.dumps(nlp))):
        assert copy.get_pipe(NAME).lemmatizer.options == nlp.get_pipe(NAME).lemmatizer.options


def test_format_4_keeps_what_was_learnt():
    nlp = spacy.load(RELEASED / "1.3.0" / "pipeline")
    assert lemmas(nlp("zwq seruntulnya ke Bekasi")) == ["saya", "seruntul", "ke", "bekasi"]


def test_an_older_format_can_learn_through_its_config(tmp_path):
    (tmp_path / "a.csv").write_text("zwq,saya\n")
    config = {"components": {NAME: {"learn": str(tmp_path / "a.csv")}}}
    assert lemmas(spacy.load(RELEASED / "1.2.0" / "pipeline", config=config)("zwq")) == ["saya"]
