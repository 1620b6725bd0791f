"""What importing and using this package does to the rest of a program. Each test is a new process."""

import pickle
from importlib.metadata import entry_points

import pytest
from spacy.tokens import DocBin
from support import python


def test_srsly_is_left_as_it_is():
    program = (
        "import srsly\n"
        "def state(): return [dict(vars(r)) for r in (srsly.msgpack_encoders, srsly.msgpack_decoders)]\n"
        "before = state()\n"
        "import spacy_nusantara; spacy_nusantara.load('id')('menangis').to_bytes()\n"
        "print(state() == before)"
    )
    assert python(program) == "True"


@pytest.mark.parametrize("module", ["record", "extensions", "component"])
def test_any_module_may_be_the_first_import(module):
    name = f"spacy_nusantara.pipeline.{module}"
    assert python(f"import {name}; print({name}.__name__)") == name


def test_other_import_hooks_still_see_spacy():
    program = (
        "import sys, wrapt\n"
        "wrapt.register_post_import_hook(lambda module: print(module.__name__), 'spacy.tokens')\n"
        "finders = list(sys.meta_path)\n"
        "import spacy_nusantara; print(sys.meta_path == finders)\n"
        "import spacy"
    )
    assert python(program).split() == ["True", "spacy.tokens"]


def test_srsly_finds_our_decoder():
    names = entry_points(group="srsly_msgpack_decoders").names
    assert "spacy_nusantara.extensions" in names, "install the package again"


def test_srsly_reads_other_data_as_before_and_without_spacy():
    program = (
        "import sys, numpy, srsly\n"
        "data = srsly.msgpack_loads(srsly.msgpack_dumps({'a': {'b': numpy.arange(2)}}))\n"
        "print(data['a']['b'].tolist(), 'spacy' in sys.modules)"
    )
    assert python(program) == "[0, 1] False"


@pytest.mark.parametrize(
    "imports",
    [
        "spacy, spacy_nusantara",
        "spacy_nusantara, spacy",
        "spacy_nusantara.lemmatizer",
        "spacy_nusantara, srsly; srsly.msgpack_loads(srsly.msgpack_dumps({}))",
    ],
)
def test_a_docbin_opens_with_a_bare_vocab_after_our_import(nlp, tmp_path, imports):
    DocBin(store_user_data=True, docs=[nlp("menangis")]).to_disk(tmp_path / "docs.spacy")
    program = (
        f"import {imports}\n"
        "from spacy.tokens import DocBin; from spacy.vocab import Vocab\n"
        "[doc] = DocBin().from_disk('docs.spacy').get_docs(Vocab())\n"
        "print(doc[0]._.lemma_morphemes)"
    )
    assert python(program, cwd=tmp_path) == "('meN-', 'tangis')"


@pytest.mark.parametrize(
    "opened",
    ["Doc(Vocab()).from_bytes(Path('bytes').read_bytes())", "pickle.load(open('pickle', 'rb'))"],
)
def test_so_does_a_single_doc(nlp, tmp_path, opened):
    (tmp_path / "bytes").write_bytes(nlp("menangis").to_bytes())
    (tmp_path / "pickle").write_bytes(pickle.dumps(nlp("menangis")))
    program = (
        "import pickle, spacy_nusantara; from pathlib import Path\n"
        "from spacy.tokens import Doc; from spacy.vocab import Vocab\n"
        f"print({opened}[0]._.lemma_status)"
    )
    assert python(program, cwd=tmp_path) == "derived"
