"""Files as they are really saved give the clean file's result, or a message."""

import codecs
import gzip
import zipfile

import openpyxl
import pytest

from spacy_nusantara import Lemmatizer
from spacy_nusantara.evaluation import read_gold
from spacy_nusantara.formats.errors import InputError
from spacy_nusantara.formats.text import lines
from spacy_nusantara.formats.workbook import archive

ENCODINGS = {
    "utf-8": lambda text: text.encode(),
    "bom": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.encode("utf-16"),
    "utf-16-be": lambda text: codecs.BOM_UTF16_BE + text.encode("utf-16-be"),
    "utf-16 unmarked": lambda text: text.encode("utf-16-le"),
    "windows": lambda text: text.encode("cp1252"),
    "crlf": lambda text: text.replace("\n", "\r\n").encode(),
    "cr": lambda text: text.replace("\n", "\r").encode(),
    "blank lines": lambda text: ("\n" + text.replace("\n", "\n\n")).encode(),
    "no last newline": lambda text: text.rstrip().encode(),
}
LAYOUTS = {
    "semicolons": lambda text: text.replace(",", ";").encode(),
    "tabs": lambda text: text.replace(",", "\t").encode(),
    "sep line": lambda text: ("sep=;\n" + text.replace(",", ";")).encode(),
    "title": lambda text: ("Data penelitian 2024\n\n" + text).encode(),
    "padded title": lambda text: ("Data penelitian,\n,\n" + text).encode(),
    "header case": lambda text: (
        text[: text.index("\n")].upper() + text[text.index("\n") :]
    ).encode(),
    "empty rows": lambda text: text.replace("\n", "\n,\n").encode(),
    "empty column": lambda text: text.replace("\n", ",\n").encode(),
    "quoted": lambda text: ('"' + text.replace(",", '","').replace("\n", '"\n"')[:-1]).encode(),
}
every_table = pytest.mark.parametrize("form", ENCODINGS | LAYOUTS)


def save(path, content, form):
    path.write_bytes((ENCODINGS | LAYOUTS)[form](content))
    return path


@every_table
def test_documents(cli, tmp_path, form):
    path = save(tmp_path / "in.csv", "id,text\n1,umahné gedé\n2,\n3,nyemak\n", form)
    outcome = cli("lemmatize", "-l", "ban", path, "--to", "text")
    assert outcome.out == "umah gede\n\njemak\n"
    assert "Windows-1252" in outcome.err if form == "windows" else not outcome.err


@every_table
def test_gold_and_overrides(tmp_path, form):
    path = save(tmp_path / "in.csv", "form,lemma\numahné,umah\ngw,saya\n", form)
    assert [(w.form, *w.lemmas) for [w] in read_gold(path)] == [("umahné", "umah"), ("gw", "saya")]
    assert Lemmatizer(overrides=path).lemmatize("gw") == "saya"


@pytest.mark.parametrize("form", ENCODINGS)
def test_word_lists(tmp_path, form):
    path = save(
        tmp_path / "roots.txt", "blorpa\n# a comment\n Kafé  # another\nrumah sakit\n", form
    )
    assert Lemmatizer(add_roots=path).__getstate__()["add_roots"] == [
        "blorpa",
        "kafé",
        "rumah sakit",
    ]


def test_a_workbook_with_a_title_and_another_sheet(cli, tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Catatan"])
    sheet = book.create_sheet("data")
    for row in (["Ulasan 2024"], [], ["No", "Ulasan "], [1, "menangis"], [], [2, None], [3, 7]):
        sheet.append(row)
    book.save(tmp_path / "in.xlsx")
    assert cli("lemmatize", "in.xlsx", "--to", "text").out == "tangis\n\n7\n"
    cli("lemmatize", "in.xlsx", "--sheet", "none").fails_with("no sheet 'none'", "data")


@pytest.mark.parametrize(
    ("content", "flags", "expected"),
    [
        ("Ulasan Pengguna\nkue enak\nkue basi\nreview\n", [], "kue enak|kue basi|review"),
        ("Data 2024\nKota Medan\n\ntext\nkue enak\n", [], "kue enak"),
        (",opini\n0,kue enak\n1,kue basi\n", ["-c", "2"], "kue enak|kue basi"),
        ("Ulasan Pengguna\nenak, murah\nbasi, mahal\nenak\n", [], "enak, murah|basi, mahal|enak"),
        ('id\ttext\n1\t"enak\n2\tbasi"\n3\t5"\n', [], '"enak|basi"|5"'),
        ('id\ttext\tn\n1\t"enak\nbasi"\t5\n', [], "enak basi"),
    ],
)
def test_no_row_is_taken_for_a_title_or_merged(cli, tmp_path, content, flags, expected):
    (tmp_path / "in.csv").write_text(content)
    outcome = cli("lemmatize", "in.csv", "--to", "text", *flags)
    assert ("|".join(outcome.out.splitlines()), outcome.err) == (expected, "")


@pytest.mark.parametrize(
    ("option", "content", "message"),
    [
        ("add_roots", "rumah sakit\nkata\nmakanan\n", "row 1: is taken for a title"),
        ("overrides", "kata saya;maksudnya\ngw;saya\n", "row 1: is read as data"),
    ],
)
def test_a_doubtful_header_is_pointed_out(tmp_path, option, content, message):
    (tmp_path / "list.csv").write_text(content)
    with pytest.warns(UserWarning, match=message):
        Lemmatizer(**{option: tmp_path / "list.csv"})


def test_a_first_record_without_the_text(cli, tmp_path):
    (tmp_path / "in.jsonl").write_text('{"id": 1}\n{"id": 2, "text": "menangis"}\n')
    assert cli("lemmatize", "in.jsonl", "--to", "text").out == "\ntangis\n"


def test_a_one_column_file_keeps_its_commas(cli, tmp_path):
    (tmp_path / "in.csv").write_text("text\nmenangis, berlari\nmakanan; minuman\n")
    assert cli("lemmatize", "in.csv", "--to", "text").out == "tangis, lari\nmakan; minum\n"


@pytest.mark.parametrize(
    ("name", "content", "words"),
    [
        ("a.txt", b"a\n\x00\x01\x02 b c d e f", ["row 2", "not a text file"]),
        ("a.txt", "Привет".encode("cp1251"), ["row 1", "neither"]),
        ("a.txt", "富芬窥柴富芬窥柴".encode("gbk"), ["row 1", "neither"]),
        ("a.pdf", b"%PDF-1.4\n1 0 obj\n<<>>\n\0", ["is a PDF", "pdftotext"]),
        ("a.txt", b"%PDF-1.4\n", ["is a PDF"]),
        ("a.csv", b"%PDF-1.4\n", ["is a PDF"]),
        ("a.docx", b"PK\x03\x04", ["is a Word file", "Plain Text"]),
        ("a.doc", b"\xd0\xcf\x11\xe0", ["is a Word file"]),
        ("a.txt", b"{\\rtf1\\ansi enak}", ["is a Rich Text file"]),
        ("a.txt", b"PK\x03\x04\n\0", ["a workbook, a Word file or an archive"]),
        ("a.csv", b"", ["is empty"]),
        ("a.csv", b"a,b\n1,2\n", ["which column", "'a', 'b'"]),
        ("a.csv", b"text,lemma\na,b\n", ["--new-column"]),
        ("a.jsonl", b'{"text": "a"}\n{"text": \n', ["row 2", "not valid JSON"]),
        ("a.jsonl", b"[1]\n", ["row 1", "not a JSON object"]),
        ("a.jsonl", b'{"text": ' + b"[" * 100_000, ["row 1", "not valid JSON"]),
        ("a.xlsx", b"PK\x03\x04 cut short", ["not a readable .xlsx"]),
        ("a.xls", b"<html><table>", ["not a readable .xls", "as CSV"]),
        ("a.json", b'[{"text": "a"},\n{"text": "b"}\n{"text"', ["row 3", "not valid JSON"]),
        ("a.json", b'[{"text": "a"},', ["not valid JSON"]),
        ("a.csv.gz", gzip.compress(b"text\n" * 500, mtime=0)[:-9], ["cut short"]),
    ],
    ids=lambda value: str(value)[:20],
)
def test_bad_input_names_the_file_and_row_and_writes_nothing(cli, tmp_path, name, content, words):
    (tmp_path / name).write_bytes(content)
    cli("lemmatize", name, "-o", "out.csv").fails_with(name, *words)
    assert [path.name for path in tmp_path.iterdir()] == [name]


def test_an_oversize_record_is_refused(cli, tmp_path):
    (tmp_path / "a.txt").write_text("a\n" + "b" * (lines.LONGEST_RECORD + 1))
    cli("lemmatize", "a.txt").fails_with("a.txt, row 2", "10,000,000")


def test_a_workbook_that_unpacks_too_large_is_refused(cli, tmp_path, monkeypatch):
    monkeypatch.setattr(archive, "LARGEST_WORKBOOK", 2**20)
    with zipfile.ZipFile(tmp_path / "a.xlsx", "w", zipfile.ZIP_DEFLATED) as book:
        book.writestr("xl/sharedStrings.xml", " " * 2**21)
    cli("lemmatize", "a.xlsx").fails_with("unpacks to over 1 MB")


@pytest.mark.parametrize(
    ("option", "content", "message"),
    [
        ("add_roots", "a, b, c\n", "row 1: .* one word on each line"),
        ("overrides", "gw\tsaya\ngw\taku\n", "row 2: 'gw' is given both"),
        ("overrides", "gw\nlu\n", "row 1: expected a form and its lemma"),
    ],
)
def test_an_ambiguous_word_list(tmp_path, option, content, message):
    (tmp_path / "list.txt").write_text(content)
    with pytest.raises(InputError, match=message):
        Lemmatizer(**{option: tmp_path / "list.txt"})
