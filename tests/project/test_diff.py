import shutil

import pytest
from support import downloaded, needs, run

from scripts.diff.answers import Commit, lemmas_of_tree
from scripts.diff.changes import changes
from scripts.diff.texts import texts
from scripts.running_gold import records

PACKAGE = """
class Lemmatizer:
    def __init__(self, language): pass
    def lemmatize_words(self, words): return [word.{}() for word in words]
"""


@pytest.fixture
def repository(tmp_path):
    """Its commit puts words in capitals, and its working tree in lower case."""
    needs(shutil.which("git"), "needs git")
    folder = tmp_path / "repository"
    code = folder / "spacy_nusantara" / "__init__.py"
    code.parent.mkdir(parents=True)
    code.write_text(PACKAGE.format("upper"))
    git = ["git", "-C", folder, "-c", "user.name=test", "-c", "user.email=test@example.org"]
    for step in (["init"], ["add", "."], ["commit", "-m", "Test"]):
        run(*git, *step)
    code.write_text(PACKAGE.format("lower"))
    return folder


def test_each_side_runs_its_own_code_and_a_commit_runs_once(repository, tmp_path_factory):
    first, second = (tmp_path_factory.mktemp("scratch") for _ in range(2))
    assert lemmas_of_tree(repository, "id", [["Sé", "😂"]]) == [["sé", "😂"]]
    assert Commit("HEAD", first, repository).lemmas("id", [["Sé"]]) == [["SÉ"]]
    again = Commit("HEAD", second, repository)
    assert again.lemmas("id", [["Sé"]]) == [["SÉ"]]
    assert not any(second.iterdir())
    assert again.lemmas("id", [["lain"]]) == [["LAIN"]]


def test_an_unknown_commit_is_refused(repository, tmp_path):
    with pytest.raises(SystemExit, match="could not read the commit"):
        Commit("no-such-commit", tmp_path, repository)


def test_changes_come_commonest_first_with_their_first_context():
    tokens = [["gw", "br", "tiba"], ["br", "aja"]]
    before = [["gw", "biar", "tiba"], ["biar", "saja"]]
    after = [["gue", "baru", "tiba"], ["baru", "saja"]]
    assert changes(tokens, before, after) == [
        (2, "br", "biar", "baru", "gw [br] tiba"),
        (1, "gw", "gw", "gue", "[gw] br tiba"),
    ]


def test_the_records_that_are_kept_for_reporting_are_not_compared():
    for name in ("smsa-train.tsv", "emot-train.csv"):
        downloaded(f"indonesian/{name}")
    compared = set(map(tuple, texts("id")))
    for kind in ("reviews", "tweets"):
        assert all(tuple(record.tokens) in compared for record in records(kind, "tune"))
        assert not any(tuple(record.tokens) in compared for record in records(kind, "report"))
