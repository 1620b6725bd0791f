"""What a contributor meets who edits a word list or a rule."""

import shutil
import subprocess
import sys

import pytest
from support import ROOT

from spacy_nusantara.build import lists
from spacy_nusantara.languages import get_profile


@pytest.fixture
def read(tmp_path, monkeypatch):
    def call(reader, content):
        (tmp_path / "sundanese").mkdir()
        (tmp_path / "sundanese" / "roots.txt").write_bytes(content)
        monkeypatch.setattr(lists, "ASSETS", tmp_path)
        return reader(get_profile("su"), "roots.txt")

    return call


def test_capitals_accents_and_commas_are_ordinary(read):
    text = "\ufeffséléksék Bedega\r\nligeuh, se\u0301ng;ta’ kupu-kupu tanggung_jawab # a note!"
    words = ["seleksek", "bedega", "ligeuh", "seng", "ta'", "kupu-kupu", "tanggung jawab"]
    assert read(lists.word_list, text.encode()) == words


def test_so_they_are_in_a_table(read):
    table = read(lists.word_table, "Taék : naék, naékan".encode())
    assert table == {"naek": "taek", "naekan": "taek"}


@pytest.mark.parametrize(
    ("reader", "line", "problem"),
    [
        (lists.word_list, b"ligeuh (miring)", r"'\(miring\)' is not a word"),
        (lists.word_list, b"ligeuh: miring", "'ligeuh:' is not a word"),
        (lists.word_list, b"-keun", "'-keun' is not a word"),
        (lists.word_list, "séng".encode("cp1252"), "is not UTF-8"),
        (lists.word_table, b"taek naek", "expected a word, one colon"),
        (lists.word_table, b"taek:", "expected a word, one colon"),
    ],
)
def test_anything_else_is_refused_by_file_and_line(read, reader, line, problem):
    with pytest.raises(ValueError, match=f"assets/sundanese/roots.txt, line 2: {problem}"):
        read(reader, b"# A comment\n" + line)


@pytest.mark.parametrize(
    ("file", "addition", "message"),
    [
        ("assets/javanese/roots.txt", "blorp?", "roots.txt, line "),
        ("spacy_nusantara/languages/javanese/grammar.py", "Shape('di-', rarty=1)", "grammar.py, line "),
        ("spacy_nusantara/languages/javanese/sources.py", "Shape('di-'", "sources.py, line "),
        ("spacy_nusantara/languages/javanese/grammar.py", "GRAMMAR = Grammar((), (), (Shape('dx-', '∅'),))", "dx-"),
        # This stands for an installation without the sources of the lexicons.
        ("spacy_nusantara/build/packages.py", "__import__('sys').modules['msgpack'] = None", 'pip install -e ".[project]"'),
    ],
)  # fmt: skip
def test_a_failed_build_says_why_in_one_line(tmp_path, file, addition, message):
    for name in ("spacy_nusantara", "assets"):
        shutil.copytree(ROOT / name, tmp_path / name, ignore=shutil.ignore_patterns("downloaded"))
    shutil.copy(ROOT / "hatch_build.py", tmp_path)
    with (tmp_path / file).open("a", encoding="utf-8") as edited:
        edited.write(f"{addition}\n")
    code = "from spacy_nusantara.languages.compiled import load_lexicon; load_lexicon('jv')"
    done = subprocess.run(
        [sys.executable, "-c", code], cwd=tmp_path, capture_output=True, text=True
    )
    last = done.stderr.splitlines()[-1]
    assert last.startswith("RuntimeError: The Javanese lexicon could not be compiled. ")
    assert message in last
    assert len(last) < 400
