"""The flags that prepare text, and the command `count`."""

import json
import xml.etree.ElementTree as ET

import pandas as pd
import pytest
from support import COMMAND, run

REVIEWS = """no,ulasan,label
1,"@toko Pengirimannya lambat, dikirim lambat kak!",buruk
2,Pengirimannya cepat 👍,baik
3,,baik
4,barangnya gak dikirim,buruk
"""


@pytest.fixture(autouse=True)
def reviews(tmp_path):
    (tmp_path / "in.csv").write_text(REVIEWS, "utf-8")


@pytest.mark.parametrize(
    ("flags", "expected"),
    [
        ("--clean", "aplikasi saya lambat sih"),
        ("--keep emoji,numbers --keep mentions", "@toko aplikasi saya lambat sih 2 👍"),
        ("--clean --remove-stop-words", "aplikasi lambat"),
        ("--clean --stop-words sih", "aplikasi saya lambat"),
        ("--clean --add-stop-words words.txt --spare-words saya,sih", "saya lambat sih"),
        ("--clean --level form -p 2", "aplikasinya saya lambat sih"),
    ],
)
def test_flags(cli, tmp_path, flags, expected):
    (tmp_path / "words.txt").write_text("aplikasi\n")
    assert (
        cli("lemmatize", "@toko Aplikasinya sy lambat sih 2 👍", *flags.split()).out
        == f"{expected}\n"
    )


def test_a_column_for_each_step(cli, tmp_path):
    assert cli("lemmatize", "in.csv", "--steps", "-o", "out.xlsx").code == 0
    table = pd.read_excel(tmp_path / "out.xlsx")
    assert dict(table.iloc[3, 3:]) == {
        "cleaned": "barangnya gak dikirim",
        "standard": "barangnya tidak dikirim",
        "without_stop_words": "barangnya tidak dikirim",
        "lemma": "barang tidak kirim",
    }
    header = cli("lemmatize", "yg dibeli", "--steps", "--new-column", "b").out.splitlines()[0]
    assert header == "text,b_cleaned,b_standard,b_without_stop_words,b"


def test_candidates_are_written_for_the_words_that_stay(cli):
    record = json.loads(cli("lemmatize", "yg dibeli", "--remove-stop-words", "--to", "jsonl").out)
    assert (record["lemma"], [token["text"] for token in record["tokens"]]) == ("beli", ["dibeli"])


def test_rows_that_come_out_empty_are_counted(cli, tmp_path):
    (tmp_path / "in.csv").write_text("no,text\n1,enak\n2,👍\n3,\n4,itu sih\n", "utf-8")
    said = cli("lemmatize", "in.csv", "--clean", "--remove-stop-words", "-o", "out.csv").err
    assert "no words are left in 3 rows (first: row 3)" in said
    table = pd.read_csv(tmp_path / "out.csv", keep_default_na=False)
    assert list(table["lemma"]) == ["enak", "", "", ""]
    assert cli("lemmatize", "in.csv").err == ""


def test_a_word_that_is_broken_between_the_lines_of_a_text_file(cli, tmp_path):
    (tmp_path / "pdf.txt").write_text("surat kepu-\ntusan peme-\nrintah\nenak-\nmurah-\n")
    lines = cli("lemmatize", "pdf.txt", "--clean").out.splitlines()
    assert lines == ["surat putus", "perintah", "", "enak", "murah"]
    assert "keputusan (1)" in cli("count", "pdf.txt").out


def test_count(cli):
    assert [
        line.split(maxsplit=3) for line in cli("count", "in.csv", "--top", 2).out.splitlines()
    ] == [
        ["root", "count", "texts", "forms"],
        ["kirim", "4", "3", "dikirim (2), pengirimannya (2)"],
        ["lambat", "2", "1", "lambat (2)"],
    ]


@pytest.mark.parametrize(
    ("name", "read"), [("a.csv", pd.read_csv), ("a.xlsx", pd.read_excel), ("a.json", pd.read_json)]
)
def test_count_by_label(cli, tmp_path, name, read):
    assert cli("count", "in.csv", "--by", "label", "--remove-stop-words", "-o", name).code == 0
    assert read(tmp_path / name)[["label", "root", "count"]].to_numpy().tolist() == [
        *(["baik", "cepat", 1], ["baik", "kirim", 1], ["buruk", "kirim", 3]),
        *(["buruk", "lambat", 2], ["buruk", "barang", 1], ["buruk", "tidak", 1]),
    ]


def test_count_in_two_processes(cli, tmp_path):
    command = ["count", "in.csv", "--by", "label"]
    assert run(*COMMAND, *command, "-p", 2, cwd=tmp_path) == cli(*command).out


def test_a_chart_as_text(cli):
    assert cli("count", "in.csv", "--chart", "--top", 2).out.split() == [
        *("kirim", "(dikirim)", "4", "█" * 40, "lambat", "2", "█" * 20)
    ]


def test_users_text_stays_text_in_a_picture_and_a_table(cli, tmp_path):
    (tmp_path / "in.csv").write_text("text,label\ndibeli,=$a_{$ <b>\n")
    for name in ("a.svg", "a.png", "a.csv"):
        assert cli("count", "in.csv", "--by", "label", "-o", name).code == 0
    texts = {node.text for node in ET.parse(tmp_path / "a.svg").iterfind(".//{*}text")}
    assert {"label: =$a_{$ <b>", "beli (dibeli)", "1"} <= texts
    assert (tmp_path / "a.png").read_bytes().startswith(b"\x89PNG")
    assert "\n'=$a_{$ <b>,beli" in (tmp_path / "a.csv").read_text()


@pytest.mark.parametrize(
    ("command", "words"),
    [
        ("lemmatize a --keep emojis", "Choose from: urls"),
        ("lemmatize a --clean --to conllu", "keep every token"),
        ("lemmatize a --steps -o a.txt", "--to table"),
        ("lemmatize a --stop-words lost.txt", "lost.txt"),
        ("lemmatize a --stop-words in.csv -o in.csv", "is also an input"),
        ("count in.csv -o in.csv", "is also an input"),
        ("count in.csv --by kelas", "no column 'kelas'"),
        ("count a --by label", "has no columns"),
        ("count in.csv --distinctive", "with --by"),
        ("count in.csv --top 0", "--top must be 1 or more"),
        ("count in.csv -p 0", "--processes must be 1 or more"),
        ("count in.csv -o a.docx", "Choose from: .csv"),
        ("count in.csv --chart -o a.csv", "Choose from: .png"),
        ("count 123 -o a.png", "no words to draw"),
    ],
)
def test_mistakes(cli, tmp_path, command, words):
    cli(*command.split()).fails_with(words)
    assert [path.name for path in tmp_path.iterdir()] == ["in.csv"]


def test_a_column_of_identifiers_is_no_label(cli, tmp_path):
    (tmp_path / "in.csv").write_text("no,text\n" + "".join(f"{n},bagus\n" for n in range(1100)))
    cli("count", "in.csv", "--by", "no").fails_with("over 1,000 values")


def test_the_terms_that_mark_each_label(cli, tmp_path):
    rows = ["makanannya gak enak,buruk", "makanannya enak,baik"] * 5 + ["makanan basi, Buruk"]
    (tmp_path / "in.csv").write_text("\n".join(["ulasan,label", *rows]))
    flags = ["count", "in.csv", "--by", "label", "--distinctive", "--join-negations"]
    outcome = cli(*flags, "-o", "a.csv")
    assert outcome.err.count("differ only in case or spaces") == 1
    table = pd.read_csv(tmp_path / "a.csv")
    assert table[["label", "root", "count"]].to_numpy().tolist() == [
        *(["baik", "enak", 5], ["buruk", "tidak_enak", 5], ["buruk", "basi", 1])
    ]
    assert cli(*flags, "-o", "a.svg").code == 0
    texts = {node.text for node in ET.parse(tmp_path / "a.svg").iterfind(".//{*}text")}
    assert {"tidak_enak", f"{table['score'][1]:.2f} (5×)"} <= texts


def test_one_label_has_nothing_to_differ_from(cli, tmp_path):
    (tmp_path / "in.csv").write_text("ulasan,label\nenak,baik\n")
    cli("count", "in.csv", "--by", "label", "--distinctive").fails_with("under two values")
