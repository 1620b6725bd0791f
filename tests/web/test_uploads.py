"""The route that takes a file, which runs the real command in a real process."""

import io
import json
import shlex
import sys
import tempfile
from base64 import b64decode

import openpyxl
import psutil
import pytest

from spacy_nusantara.web import uploads
from spacy_nusantara.web.app import create_app
from spacy_nusantara.web.commands import as_typed, command

REVIEWS = """no,isi ulasan,bintang,sentimen
1,Makanannya gak enak dan ongkirnya mahal,1,negatif
2,Pelayanannya ramah bgt kak!,5,positif
3,Kirimannya telat dan makanannya gak enak,1,Negatif
4,Tempatnya nyaman dan pelayannya ramah,5,positif
"""
OPTIONS = {
    "column": "isi ulasan",
    "by": "sentimen",
    "add-stop-words": "kak, tempat",
    **dict.fromkeys(("clean", "remove-stop-words", "steps", "join-negations", "distinctive"), "on"),
}


@pytest.fixture
def post(tmp_path_factory, monkeypatch):
    """Also checks that no file and no process is left behind."""
    folder = tmp_path_factory.mktemp("server")
    monkeypatch.setattr(tempfile, "tempdir", str(folder))
    client, before = create_app().test_client(), set(psutil.Process().children())

    def send(task, content=REVIEWS, name="ulasan toko.csv", lists=None, **fields):
        files = {"file": (content, name), **(lists or {})}
        for field, (data, called) in files.items():
            fields[field] = io.BytesIO(data.encode() if isinstance(data, str) else data), called
        return client.post(f"/page/file/{task}", data=fields)

    yield send
    assert list(folder.iterdir()) == []
    assert set(psutil.Process().children()) <= before


def events(response):
    with response:
        assert response.status_code == 200, response.text
        found = {}
        for line in response.text.splitlines():
            [(kind, value)] = json.loads(line).items()
            found.setdefault(kind, []).append(value)
    return found


def result(response):
    return events(response)["result"][0]


def workbook(**sheets):
    book, stream = openpyxl.Workbook(), io.BytesIO()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(stream)
    return stream.getvalue()


@pytest.mark.parametrize("task", ["table", "counts", "picture"])
def test_the_shown_command_writes_the_same_file(post, cli, tmp_path, task):
    slang = "ongkir,biaya antar\n"
    answer = events(post(task, lists={"slang": (slang, "kamus's.csv")}, **OPTIONS))
    (tmp_path / "ulasan toko.csv").write_text(REVIEWS)
    (tmp_path / "kamus's.csv").write_text(slang)
    program, *arguments = shlex.split(answer["command"][0])
    assert (program, cli(*arguments).code) == ("spacy-nusantara", 0)
    download = b"".join(map(b64decode, answer["bytes"]))
    assert download == (tmp_path / answer["done"][0]).read_bytes()
    assert task == "picture" or (b"tidak_enak" in download and b"biaya" in download)
    assert answer["progress"][0]["rows"] == 0


@pytest.mark.parametrize("task", ["survey", "table"])
def test_a_field_that_no_command_can_hold(post, task):
    refused = post(task, column="isi\0")
    assert (refused.status_code, "'column' holds a NUL" in refused.json["error"]) == (400, True)
    assert "error" in events(post(task, column="a" * 200_000))


def test_the_preview_has_each_step_of_the_first_rows(post):
    rows = result(post("preview", REVIEWS + "5,bagus,5,positif\n" * 9, **OPTIONS))
    assert len(rows) == 5
    assert rows[1] == [
        "Pelayanannya ramah bgt kak!",
        "pelayanannya ramah bgt kak",
        "pelayanannya ramah banget kak",
        "pelayanannya ramah banget",
        "layan ramah banget",
    ]


@pytest.mark.parametrize(
    ("name", "content", "expected"),
    [
        ("a.csv", REVIEWS, {"column": "isi ulasan", "labels": ["sentimen", "bintang"], "rows": 4}),
        ("a.tsv", "enak sekali rasanya\tpositive\nbau dan kotor\tnegative\nsaya suka\tpositive\n", {"column": "1", "hasHeader": False, "labels": ["2"]}),
        ("a.csv", "pagi,sore\nmakan nasi goreng,minum teh manis\nbeli baju baru,jual sepatu lama\n", {"column": None}),
        ("a.csv", "text,lemma\ndimakan,makan\n", {"newColumn": "lemma2"}),
        ("a.jsonl", '{"id": 1, "post": {"text": "sudah dimakan"}}\n', {"column": "post.text"}),
        ("a.txt", "Aku ora sida tuku, regane larang tenan.\nDheweke lagi mangan sega ing omah.\n", {"column": "", "language": "jv"}),
        ("a.txt", "Aku ora sida tuku, regane larang tenan.\nPelayanannya sangat ramah dan kamarnya bersih, saya suka.\n", {"language": "id,jv"}),
        ("a.xlsx", workbook(Mei=[["text"], ["dimakan"]], Juni=[["text"], ["dibeli"]]), {"sheets": ["Mei", "Juni"], "sheet": "Mei"}),
        ("a.csv", "text\n", {"problem": "a.csv: has no rows. Choose a file with some text."}),
    ],
    ids="csv headerless alike lemmatized json javanese mixed sheets empty".split(),
)  # fmt: skip
def test_the_survey(post, name, content, expected):
    found = result(post("survey", content, name))
    assert {key: found[key] for key in expected} == expected


def test_an_error_is_the_command_lines(post):
    answer = events(post("table", column="isi"))
    assert answer["error"][0].startswith("ulasan toko.csv: has no column 'isi'")
    assert "done" not in answer


def test_leaving_stops_the_command(post):
    with post("table", "text\n" + "makanannya enak sekali\n" * 500_000) as response:
        next(line for line in response.response if b"progress" in line)
        [worker] = (p for p in psutil.Process().children() if "table" in p.cmdline())
    assert not worker.is_running()


@pytest.mark.parametrize(
    ("sent", "saved"),
    [("../../a.csv", "a"), ("C:/data/a.csv", "a"), ("--help.csv", "_help"), ("é" * 200 + ".csv", "é" * 75)],
    ids=["above", "windows", "flag", "long"],
)  # fmt: skip
def test_a_files_name_is_only_a_name(post, sent, saved):
    assert events(post("table", name=sent))["done"] == [f"{saved}-lemma.csv"]


def test_a_list_in_a_python_file_is_read_and_not_run(post):
    lists = {"slang": ('{"ongkir": "biaya"}', "json.py")}
    assert "biaya" in result(post("preview", lists=lists, **OPTIONS))[0][-1]


@pytest.mark.parametrize(
    ("fields", "message"),
    [
        ({"name": "skripsi.pdf"}, "ends in one of: .txt, .csv"),
        ({"format": "exe"}, "Choose from: xlsx, csv"),
        ({"add-stop-words": "../words.txt"}, "is not a word"),
        ({"lists": {"slang": ("a,b", "ulasan toko.csv")}}, "Two of the files are named"),
    ],
)
def test_refusals(post, fields, message):
    response = post("table", **fields)
    assert response.status_code == 400
    assert message in response.json["error"]


def test_the_limit(post, monkeypatch):
    monkeypatch.setattr(uploads, "LARGEST_UPLOAD", 10**6)
    response = post("survey", "a" * 1_200_000)
    assert response.status_code == 413
    assert "over 1 MB" in response.json["error"]


def test_a_field_cannot_name_a_file_or_become_a_flag():
    arguments = command("table", {"slang": "words.csv", "column": "-o"}, {"file": "a.csv"})
    assert arguments == ["lemmatize", "a.csv", "--column=-o", "-o", "a-lemma.csv"]


def test_the_command_is_quoted_for_windows(monkeypatch):
    monkeypatch.setattr(sys, "platform", "win32")
    typed = as_typed(["count", "data (1).csv", "--language", "id,jv"])
    assert typed == 'spacy-nusantara count "data (1).csv" --language "id,jv"'
