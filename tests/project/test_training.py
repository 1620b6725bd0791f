import re
import sys

import pytest
import spacy
from spacy.tokens import Doc, DocBin
from support import ROOT, run

PAGE = ROOT / "docs" / "contributing.md"
BRIEFLY = "\n[training]\nmax_steps = 40\neval_frequency = 20\n"
# No neighbour here is a cue, so only the tagger can tell the two apart.
SENTENCES = [
    ("dia beruang makanan", "NVN", "dia uang makanan"),
    ("lihat beruang", "VN", "lihat beruang"),
]


@pytest.mark.slow
def test_spacy_train_beside_a_tagger(tmp_path):
    vocab = spacy.blank("xx").vocab
    docs = [
        Doc(vocab, text.split(), tags=[*tags], lemmas=ls.split()) for text, tags, ls in SENTENCES
    ]
    DocBin(docs=docs * 10).to_disk(tmp_path / "data.spacy")
    [config] = re.findall(r"```ini\n(.*?)```", PAGE.read_text("utf-8"), re.DOTALL)
    (tmp_path / "base.cfg").write_text(config + BRIEFLY)
    paths = ["--paths.train", "data.spacy", "--paths.dev", "data.spacy"]
    run(sys.executable, "-m", "spacy", "init", "fill-config", "base.cfg", "full.cfg", cwd=tmp_path)
    run(sys.executable, "-m", "spacy", "train", "full.cfg", "-o", "out", *paths, cwd=tmp_path)
    nlp = spacy.load(tmp_path / "out" / "model-last")
    assert nlp.meta["performance"]["lemma_acc"] == 1
    assert [" ".join(t.lemma_ for t in nlp(text)) for text, _, _ in SENTENCES] == [
        s[2] for s in SENTENCES
    ]


@pytest.mark.parametrize(("block", "lemma"), [("learn = true", "saya"), ("", "zwq")])
def test_spacy_train_teaches_the_component_only_if_asked(tmp_path, block, lemma):
    doc = Doc(spacy.blank("xx").vocab, ["zwq", "menangis"], lemmas=["saya", "tangis"])
    DocBin(docs=[doc]).to_disk(tmp_path / "data.spacy")
    nlp = spacy.blank("xx")
    nlp.add_pipe("indonesian_lemmatizer")
    config = f"{nlp.config.to_str(interpolate=False)}\n\n[initialize.components.indonesian_lemmatizer]\n{block}"
    (tmp_path / "full.cfg").write_text(config)
    flags = "--paths.train data.spacy --paths.dev data.spacy --training.max_steps 1".split()
    run(sys.executable, "-m", "spacy", "train", "full.cfg", "-o", "out", *flags, cwd=tmp_path)
    (tmp_path / "data.spacy").unlink()
    assert spacy.load(tmp_path / "out" / "model-last")("zwq")[0].lemma_ == lemma


def test_a_training_corpus_without_lemmas_gets_a_warning(nlp):
    examples = [spacy.training.Example.from_dict(nlp.make_doc("zwq"), {})]
    with pytest.warns(UserWarning, match="holds no lemmas"):
        nlp.get_pipe("indonesian_lemmatizer").initialize(lambda: examples, learn=True)
