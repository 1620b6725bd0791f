"""Encodings, JSON, gzip, misnamed files, and what goes wrong when writing."""

import errno
import gzip
import json
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from spacy_nusantara.formats.json.values import JsonValues
from spacy_nusantara.formats.text import TextFile, lines

RECORDS = [{"id": 1, "text": "menangis"}, {"id": 2, "text": "berlari"}]
RESULTS = [RECORDS[0] | {"lemma": "tangis"}, RECORDS[1] | {"lemma": "lari"}]


@pytest.mark.parametrize(
    ("content", "expected", "name"),
    [
        ("enak 😀\n".encode() + b"jum\x92at\n", "enak 😀\njum’at\n", "Windows-1252, and the rest"),
        (b"kaf\xe9\n" + "enak 😀\n".encode(), "kafé\nenak 😀\n", "Windows-1252, and the rest"),
        ("gedé ".encode() + b"\x85 \x8d", "gedé … \x8d", "Windows-1252, and the rest"),
        (b"\xef\xbb\xbfkaf\xe9", "kafé", "Windows-1252"),
        (b"KAF\xc9\x94 \x93enak", "KAFÉ” “enak", "Windows-1252."),
        (b"Bukun\x8e ged\x8f", "Bukuné gedè", "Mac Roman"),
        (b"katanya \xd2enak\xd3, jum\xd5at\xc9", "katanya “enak”, jum’at…", "Mac Roman"),
        (b"Bukun\x82 ged\x8a", "Bukuné gedè", "DOS"),
    ],
)
def test_bytes_that_are_not_utf8(tmp_path, content, expected, name):
    (tmp_path / "a.txt").write_bytes(content)
    with pytest.warns(UserWarning, match=f"not UTF-8 in 1 row .* read as {name}.*--encoding"):
        assert "".join(TextFile(tmp_path / "a.txt")) == expected


def test_a_named_encoding_is_obeyed(cli):
    assert cli("lemmatize", "--encoding", "cp1251", stdin=b"\xe4\xe0") == (0, "да\n", "")
    cli("lemmatize", "--encoding", "utf-8", stdin=b"\xe9").fails_with("not valid utf-8")


@pytest.mark.parametrize("name", ["in.json", "in.jsonl"])
@pytest.mark.parametrize(
    "content",
    [
        json.dumps(RECORDS),
        json.dumps(RECORDS, indent=2),
        json.dumps({"data": RECORDS}, indent=2),
        json.dumps({"id": {"0": 1, "1": 2}, "text": {"0": "menangis", "1": "berlari"}}),
        json.dumps({"columns": ["id", "text"], "data": [[1, "menangis"], [2, "berlari"]]}),
        json.dumps({"message": "success", "data": RECORDS, "errors": [{"code": 7}]}),
        json.dumps({"error": 0, "data": {"ratings": RECORDS, "total": 2}}),
    ],
)
def test_json_gives_an_array(cli, tmp_path, name, content):
    (tmp_path / name).write_text(content)
    assert json.loads(cli("lemmatize", name).out) == RESULTS
    cli("lemmatize", name, "-o", "out.jsonl")
    assert list(map(json.loads, (tmp_path / "out.jsonl").read_text().splitlines())) == RESULTS


@pytest.mark.parametrize(
    ("name", "content", "expected"),
    [
        ("in.csv", "text\nmenangis", [{"text": "menangis", "lemma": "tangis"}]),
        ("in.json", '["menangis"]', [{"text": "menangis", "lemma": "tangis"}]),
        ("in.jsonl", json.dumps(RECORDS[0]), RESULTS[:1]),
        ("in.json", "[]", []),
    ],
)
def test_a_json_output_is_an_array(cli, tmp_path, name, content, expected):
    (tmp_path / name).write_text(content)
    assert cli("lemmatize", name, "-o", "out.json") == (0, "", "")
    assert json.loads((tmp_path / "out.json").read_text()) == expected


@pytest.mark.parametrize(
    "whole",
    [
        {"a": [{"text": "dia menangis"}], "none": [], "b": [{"text": "dia berlari"}]},
        {"a": {"text": "dia menangis"}, "b": {"text": "dia berlari"}},
        {"a": ["dia menangis"], "b": ["dia berlari"]},
        {"key": ["a", "b"], "text": ["dia menangis", "dia berlari"]},
    ],
)
def test_every_group_of_records_is_read_with_its_key(cli, tmp_path, whole):
    (tmp_path / "in.json").write_text(json.dumps(whole))
    expected = "key,text,lemma\na,dia menangis,dia tangis\nb,dia berlari,dia lari\n"
    assert cli("lemmatize", "in.json", "-o", "out.csv") == (0, "", "")
    assert (tmp_path / "out.csv").read_text() == expected


@pytest.mark.parametrize(
    ("record", "lemma"),
    [
        ({"text": ["dia", "menangis"], "tags": ["PRON", "VERB"]}, ["dia", "tangis"]),
        ({"post": {"body": "dia menangis", "photos": [{"width": 9}]}}, "dia tangis"),
    ],
)
def test_one_record_is_no_table(cli, record, lemma):
    outcome = cli("lemmatize", "--from", "jsonl", stdin=json.dumps(record).encode())
    assert json.loads(outcome.out) == record | {"lemma": lemma}


def test_the_text_is_found_inside_an_object(cli):
    record = {"user": {"name": "Budi Santoso"}, "post": {"body": "dia menangis"}}
    outcome = cli(
        "lemmatize", "--from", "json", "--to", "text", stdin=json.dumps([record]).encode()
    )
    assert outcome.out == "dia tangis\n"
    assert "'post.body'. --column" in outcome.err


def test_a_field_that_only_a_late_record_has_gets_a_column(cli, tmp_path):
    (tmp_path / "in.json").write_text(json.dumps([*RECORDS * 60, {"text": "a", "late": 7}]))
    cli("lemmatize", "in.json", "-o", "out.csv")
    rows = (tmp_path / "out.csv").read_text().splitlines()
    assert (rows[0], rows[-1]) == ("id,text,late,lemma", ",a,7,a")


scalars = st.none() | st.booleans() | st.integers() | st.floats(allow_nan=False) | st.text()


@given(
    st.lists(st.dictionaries(st.text(), scalars | st.lists(scalars))), st.sampled_from([None, 1])
)
def test_an_array_may_be_cut_anywhere(tmp_path_factory, records, indent):
    path = tmp_path_factory.getbasetemp() / "cut.json"
    path.write_text(json.dumps(records, indent=indent))
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(lines, "_PIECE", 3)
        patch.setattr("spacy_nusantara.formats.json.values._AHEAD", 1)
        assert [value for _, value in JsonValues(TextFile(path))] == records


def test_a_long_line_loses_no_mark_where_it_is_cut(tmp_path):
    texts = ["\ufeff" * 100_000]
    (tmp_path / "a.json").write_text(json.dumps(texts, ensure_ascii=False), "utf-8")
    assert [value for _, value in JsonValues(TextFile(tmp_path / "a.json"))] == texts


def test_an_array_on_one_line_may_exceed_the_longest_record(tmp_path):
    (tmp_path / "a.json").write_text(json.dumps(["a" * (lines.LONGEST_RECORD // 10)] * 11))
    assert sum(1 for _ in JsonValues(TextFile(tmp_path / "a.json"))) == 11


def test_gzip_in_and_out(cli, tmp_path):
    (tmp_path / "in.csv.gz").write_bytes(gzip.compress(b"id,text\n1,menangis\n"))
    assert cli("lemmatize", "in.csv.gz") == (0, "id,text,lemma\n1,menangis,tangis\n", "")
    cli("lemmatize", "in.csv.gz", "-o", "out.json.gz")
    assert (
        json.loads(gzip.decompress((tmp_path / "out.json.gz").read_bytes()))[0]["lemma"] == "tangis"
    )
    assert cli("lemmatize", stdin=gzip.compress(b"berlari")).out == "lari\n"


def test_a_folder_of_mixed_files(cli, tmp_path):
    (tmp_path / "in").mkdir()
    (tmp_path / "in/a.tsv.gz").write_bytes(gzip.compress(b"text\nmenangis\n"))
    (tmp_path / "in/b.json").write_text(json.dumps(RECORDS))
    (tmp_path / "in/settings.json").write_text('{"pages": 3}')
    assert cli("lemmatize", "in", "-o", "out").code == 0
    assert sorted(path.name for path in (tmp_path / "out").iterdir()) == ["a.tsv.gz", "b.json"]


@pytest.mark.parametrize("name", ["ulasan.csv.gz", "ulasan.dat", "ulasan.ods", "ulasan.json.bz2"])
def test_a_missing_file_is_not_taken_for_text(cli, name):
    cli("lemmatize", name).fails_with(name, "cannot be read")


@pytest.mark.parametrize(
    ("content", "flag"),
    [
        ("id,ulasan\n1,menangis\n", "--from csv"),
        ("dia menangis\tnegatif\ndia tertawa\tpositif\n", "--from csv"),
        ('[\n  {"text": "menangis"}\n]', "--from json"),
        ("Dia menangis, lalu berlari.\nKami makan, lalu tidur.\n", None),
        ("12/03/24, 09.15 - Ani: udh sampai\n12/03/24, 09.16 - Budi: ok,tunggu\n", None),
        ("[12/03/24, 09.15.02] Ani: udh sampai\n[12/03/24, 09.16.40] Budi: ok\n", None),
        ("\tDia menangis.\n\tKami makan.\n", None),
        ("Harganya naik 2,5 persen.\nKami tidak membeli.\n", None),
    ],
)
def test_a_table_read_as_text_is_pointed_out(cli, tmp_path, content, flag):
    (tmp_path / "in.dat").write_text(content)
    for outcome in cli("lemmatize", "in.dat"), cli("lemmatize", stdin=content.encode()):
        assert flag in outcome.err if flag else not outcome.err
    assert cli("lemmatize", "in.dat", "--from", "text").err == ""


def test_the_formula_guard_counts_and_can_be_turned_off(cli, tmp_path):
    (tmp_path / "in.csv").write_text("n,text\n-1,@dia menangis\n2,enak\n")
    outcome = cli("lemmatize", "in.csv", "-o", "once.csv")
    assert "2 cells got an apostrophe" in outcome.err
    assert "--no-formula-guard" in outcome.err
    again = cli("lemmatize", "once.csv", "--new-column", "again")
    assert (again.out.splitlines()[1], again.err) == (
        "-1,'@dia menangis,'@dia tangis,'@dia tangis",
        "",
    )
    bare = cli("lemmatize", "in.csv", "--no-formula-guard")
    assert (bare.out.splitlines()[1], bare.err) == ("-1,@dia menangis,@dia tangis", "")


@pytest.mark.parametrize(
    ("code", "advice"), [(errno.EACCES, "folder of your own"), (errno.ENOSPC, "Free some space")]
)
def test_the_advice_fits_the_failure_to_write(cli, monkeypatch, code, advice):
    def fail(*_):
        raise OSError(code, "refused")

    # Tests may run as root, whom no permission stops.
    monkeypatch.setattr(Path, "replace", fail)
    outcome = cli("lemmatize", "menangis", "-o", "out.txt")
    outcome.fails_with("out.txt: could not be written", advice)
    assert ("space" in outcome.err) == (code == errno.ENOSPC)
