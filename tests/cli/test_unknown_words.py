import pytest
from support import COMMAND, run

from spacy_nusantara.languages import profiles


def listed(path):
    return [line.split("\t") for line in path.read_text("utf-8").splitlines()[1:]]


def test_unknown_and_guessed_words_are_counted_over_all_files(cli, tmp_path):
    (tmp_path / "a.txt").write_text("saya diglorbakkan, lalu zwuxq bersama Qwertz 12 kali\n")
    (tmp_path / "b.txt").write_text("zwuxq di http://zwuxq.example\n")
    plain = cli("lemmatize", "a.txt", "b.txt").out
    assert cli("lemmatize", "a.txt", "b.txt", "--unknown", "words.txt").out == plain
    assert listed(tmp_path / "words.txt") == [["zwuxq", "2"], ["glorbak", "1"]]


@pytest.mark.parametrize(
    ("language", "mode"), [(code, mode) for code, p in profiles().items() for mode in p.modes]
)
def test_the_record_can_be_given_back_as_roots(cli, tmp_path, language, mode):
    command = ["lemmatize", "zwuxq", "-l", language, "--mode", mode, "--unknown"]
    cli(*command, "first.txt")
    cli(*command, "second.txt", "--add-roots", "first.txt")
    assert listed(tmp_path / "first.txt") == [["zwuxq", "1"]]
    assert listed(tmp_path / "second.txt") == []


def test_several_processes_give_one_record(tmp_path):
    (tmp_path / "in.csv").write_text("text\n" + "saya membeli zwuxq\n" * 6000)
    flags = ["-o", "out.csv", "-p", 2, "--unknown", "words.txt"]
    run(*COMMAND, "lemmatize", "in.csv", *flags, cwd=tmp_path)
    assert listed(tmp_path / "words.txt") == [["zwuxq", "6000"]]


@pytest.mark.parametrize(
    ("flags", "problem"),
    [
        ("--unknown in.txt", "also an input"),
        ("-o out.txt --unknown ./out.txt", "also the output"),
        ("--unknown -", "also the output"),
        ("-o out.txt --unknown .", "is a folder"),
    ],
)
def test_a_bad_place_is_refused_before_any_work(cli, tmp_path, flags, problem):
    (tmp_path / "in.txt").write_text("zwuxq\n")
    cli("lemmatize", "in.txt", *flags.split()).fails_with(problem)
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {"in.txt": "zwuxq\n"}


def test_the_record_does_no_harm_as_it_is(cli, tmp_path):
    (tmp_path / "a.txt").write_text("diglorbakkan diglorbakkannya zwuxq\ndia dan Qwuxz, si qwuxz\n")
    plain = cli("lemmatize", "a.txt", "--unknown", "words.txt").out
    assert listed(tmp_path / "words.txt") == [["glorbak", "2"], ["zwuxq", "1"], ["# qwuxz", "1"]]
    assert cli("lemmatize", "a.txt", "--add-roots", "words.txt").out == plain
