"""Help, hints, and errors that speak the command line's language."""

import shlex

import pytest

from spacy_nusantara.cli.help import EXAMPLES

FILES = {
    "reviews.csv": "ulasan,label\nmakanannya gak enak,buruk\npelayanannya cepat,baik\n",
    "kamus.csv": "no,kata_alay,kata_normal\n1,nyari,mencari\n2,bgt,banget\n3,gw,saya\n",
    "checked.csv": "word,correct\nmuantep,mantap\n",
    "gold.csv": "form,lemma\nmenangis,tangis\n",
}


@pytest.fixture(autouse=True)
def files(tmp_path):
    for name, content in FILES.items():
        (tmp_path / name).write_text(content)


@pytest.mark.parametrize("command", EXAMPLES)
def test_help_opens_with_examples(cli, command):
    top = "\n".join(cli(command, "--help").out.splitlines()[:13])
    assert top.count(f"\n  spacy-nusantara {command}") == len(EXAMPLES[command]) > 1


@pytest.mark.parametrize(
    "example",
    [
        f"{command} {arguments}"
        for command, examples in EXAMPLES.items()
        for arguments in examples.values()
        if command not in ("serve", "dictionary")  # These listen, or download.
    ],
)
def test_the_examples_run(cli, example):
    outcome = cli(*shlex.split(example))
    assert (outcome.code, outcome.err) == (0, "")


def test_rare_flags_come_last(cli):
    text = cli("lemmatize", "--help").out
    places = [text.index(f"\n  {flag}") for flag in ("-o", "--clean", "--overrides", "--threshold")]
    assert places == sorted(places)


def test_an_unknown_flag_points_to_its_commands_help(cli):
    cli("count", "a", "--stopwords").fails_with("--stop-words?", "spacy-nusantara count --help")


def test_a_short_list_may_be_typed(cli):
    assert cli("lemmatize", "kuningan dibeli", "--protected", "kuningan").out == "kuningan beli\n"
    for flag in ("--lexicon", "--overrides"):
        cli("lemmatize", "a", flag, "kuningan").fails_with("kuningan: cannot be read")


@pytest.mark.parametrize("flag", ["--overrides", "--dictionary"])
def test_slang_under_another_flag_gets_a_hint(cli, flag):
    assert "Use --slang kamus.csv" in cli("lemmatize", "nyari", flag, "kamus.csv").err
    assert cli("lemmatize", "nyari", flag, "gold.csv").err == ""


def test_a_pattern_that_the_shell_left_alone(cli, tmp_path):
    for name, text in (("b.txt", "dibeli"), ("a.txt", "menangis")):
        (tmp_path / name).write_text(text)
    assert cli("lemmatize", "*.txt").out == "tangis\nbeli\n"
    assert cli("lemmatize", "apa kabarnya?").out == "apa kabar?\n"
    cli("lemmatize", "*.tsv").fails_with("matches no file")


JAVANESE = "Aku ora ngerti kenapa regane larang banget, padahal panganane ora enak lan sithik\n"
INDONESIAN = "Saya tidak mengerti mengapa harganya mahal sekali, padahal makanannya tidak enak\n"


def test_a_file_in_another_language_gets_one_warning(cli, tmp_path):
    (tmp_path / "a.txt").write_text(JAVANESE * 300)
    (tmp_path / "b.txt").write_text(JAVANESE * 10)
    for command in ("lemmatize a.txt b.txt -o out/", "count b.txt", "count b.txt -l su"):
        assert cli(*command.split()).err.count("Use -l jv, or -l auto") == 1


@pytest.mark.parametrize(
    ("text", "language"),
    [(JAVANESE, "id"), (INDONESIAN * 10, "ms"), (JAVANESE * 10, "auto"), (JAVANESE * 10, "id,jv")],
)
def test_no_warning_for_few_words_for_malay_or_for_a_language_that_is_named(cli, text, language):
    assert cli("lemmatize", "-l", language, stdin=text.encode()).err == ""


def test_evaluation_takes_several_languages(cli):
    assert "100.00% (1/1)" in cli("compare", "gold.csv", "ranked", "pysastrawi", "-l", "id,jv").out
