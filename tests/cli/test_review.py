import csv
import io

import openpyxl
import pytest
from support import COMMAND, run

TEXT = "text\n=1+1 zwuxq yang dibeli\nzwuxq é qwuxz\nZwuxq diblorpkan di Jakarta 12 kali\n"


@pytest.fixture(autouse=True)
def reviews(tmp_path):
    (tmp_path / "in.csv").write_text(TEXT, "utf-8")


def words(table):
    return [row["word"] for row in csv.DictReader(io.StringIO(table)) if len(row["word"]) > 1]


def test_the_words_that_we_doubt_come_in_the_order_of_what_is_at_stake(cli):
    table = cli("review", "in.csv").out
    assert words(table) == ["zwuxq", "qwuxz", "diblorpkan"]
    assert table.splitlines()[:2] == [
        "word,count,lemma,doubt,example,correct",
        "zwuxq,3,zwuxq,no root was found,'=1+1 zwuxq yang dibeli,",
    ]


@pytest.mark.parametrize(
    ("flags", "listed"),
    [
        ("--top 1", "zwuxq"),
        ("--protected zwuxq --add-roots blorp", "qwuxz"),
        ("--clean --add-stop-words zwuxq,qwuxz", "diblorpkan"),
    ],
)
def test_it_takes_the_options_of_lemmatize(cli, flags, listed):
    assert words(cli("review", "in.csv", *flags.split()).out) == [listed]


def test_from_a_workbook_to_a_second_review(cli, tmp_path):
    assert cli("review", "in.csv", "-o", "review.xlsx").code == 0
    book = openpyxl.load_workbook(tmp_path / "review.xlsx")
    assert (book.active["E2"].value, book.active["E2"].data_type) == ("=1+1 zwuxq yang dibeli", "s")
    for word, *_, correct in book.active.iter_rows(min_row=2):
        correct.value = {"zwuxq": "bagus", "diblorpkan": "blorp"}.get(word.value)
    book.save(tmp_path / "review.xlsx")
    filled = (tmp_path / "review.xlsx").read_bytes()

    assert cli("lemmatize", "Zwuxq blorpan", "--learn", "review.xlsx").out == "bagus blorp\n"
    assert "why: it was learnt" in cli("explain", "zwuxq", "--learn", "review.xlsx").out
    assert words(cli("review", "in.csv", "--learn", "review.xlsx").out) == ["qwuxz"]
    cli("review", "in.csv", "-o", "review.xlsx").fails_with("holds your corrections")
    cli("lemmatize", "a", "--learn", "review.xlsx", "-o", "review.xlsx").fails_with("also an input")
    assert (tmp_path / "review.xlsx").read_bytes() == filled


def test_a_later_table_adds_to_an_earlier_one_and_corrects_it(cli, tmp_path):
    (tmp_path / "a.csv").write_text("zwuxq,bagus\nqwuxz,jelek\n")
    (tmp_path / "b.csv").write_text("qwuxz,murah\n")
    assert cli(*"lemmatize zwuxq,qwuxz --learn a.csv --learn b.csv".split()).out == "bagus,murah\n"


def test_excel_gets_a_byte_order_mark_where_it_needs_one(cli, tmp_path):
    for _ in range(2):  # A table that nobody has written in may be replaced.
        assert cli("review", "in.csv", "-o", "review.csv").code == 0
    assert (tmp_path / "review.csv").read_text("utf-8").startswith("\ufeffword,")


def test_a_long_text_gives_a_short_example(cli):
    text = "saya beli nasi " * 50 + "zwuxq\ndan" + " ayam goreng" * 50
    [row] = csv.DictReader(io.StringIO(cli("review", stdin=text.replace("\n", "\t").encode()).out))
    assert row["example"].endswith("beli nasi zwuxq dan ayam goreng ayam goreng ayam")
    assert len(row["example"]) < 80


def test_several_processes_give_the_same_table(cli, tmp_path):
    (tmp_path / "in.csv").write_text(TEXT + "saya membeli zwuxq dan qwz\n" * 6000, "utf-8")
    (tmp_path / "a.csv").write_text("qwz,saya\n")
    for command in ("review", "lemmatize"):
        flags = [command, "in.csv", "--learn", "a.csv"]
        assert run(*COMMAND, *flags, "-p", 2, cwd=tmp_path) == cli(*flags).out


@pytest.mark.parametrize(
    ("flags", "problem"),
    [
        ("-o in.csv", "also an input"),
        ("-o review.png", "Choose from: .xlsx"),
        ("--top 0", "1 or more"),
        ("--learn missing.csv", "missing.csv: cannot be read"),
    ],
)
def test_mistakes(cli, flags, problem):
    cli("review", "in.csv", *flags.split()).fails_with(problem)
