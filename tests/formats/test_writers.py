"""What is written is valid as its standard says."""

import csv
import io
import json
import tracemalloc
import unicodedata

import pytest


def strict_json(text):
    return json.loads(text, parse_constant=pytest.fail)


@pytest.mark.parametrize("to", ["json", "jsonl", "table"])
def test_json_holds_neither_nan_nor_infinity(cli, to):
    record = b'{"text": NaN, "a": [-Infinity, {"b": 1e999}], "c": "NaN", "d": 0.5}'
    outcome = cli("lemmatize", "--from", "jsonl", "--to", to, stdin=record)
    written = strict_json(outcome.out.strip("[]\n"))
    written.pop("tokens", None)
    assert written == {"text": None, "a": [None, {"b": None}], "c": "NaN", "d": 0.5, "lemma": None}
    assert "NaN or Infinity in 1 record became null" in outcome.err


def conllu_words(outcome):
    lines = outcome.out.splitlines()
    return [line.split("\t") for line in lines if line and not line.startswith("# ")]


@pytest.mark.parametrize("space", ["\t", "\n", "\r\n", "\x0b", "\x85", "\u2028"])
def test_no_token_breaks_the_ten_columns_of_conllu(cli, space):
    record = json.dumps({"text": f'<a title="kue{space}enak">dia menangis</a>'})
    words = conllu_words(
        cli("lemmatize", "--from", "json", "--to", "conllu", stdin=record.encode())
    )
    assert {len(fields) for fields in words} == {10}
    assert "kue enak" in " ".join(fields[1] for fields in words)


def test_conllu_has_features(cli):
    words = conllu_words(cli("lemmatize", "Buku itu tidak dibaca.", "--to", "conllu"))
    assert [fields[5] for fields in words] == ["_", "_", "Polarity=Neg", "Voice=Pass", "_"]


def test_each_word_shows_its_language(cli):
    arguments = "lemmatize", "-l", "id,jv", "Saya sudah membelinya, nanging dheweke ora gelem"
    expected = ["id", "id", "id", "", "jv", "jv", "jv", "jv"]
    tokens = json.loads(cli(*arguments, "--to", "jsonl").out)["tokens"]
    assert [token["language"] for token in tokens] == expected
    words = conllu_words(cli(*arguments, "--to", "conllu"))
    misc = [dict(item.split("=") for item in fields[9].split("|")) for fields in words]
    assert [attributes.get("Lang", "") for attributes in misc] == expected


def test_conllu_is_in_nfc(cli):
    text = unicodedata.normalize("NFD", "André ke kafé")
    outcome = cli("lemmatize", text, "--to", "conllu")
    assert unicodedata.is_normalized("NFC", outcome.out)
    assert "# text = André ke kafé\n" in outcome.out
    assert [fields[1] for fields in conllu_words(outcome)] == ["André", "ke", "kafé"]


def table_of(cli, text, written):
    table = io.StringIO()
    csv.writer(table, delimiter=written).writerows([["no", "text"], [1, text]])
    return cli(
        "lemmatize", "--from", "csv", "--delimiter", written, stdin=table.getvalue().encode()
    )


@pytest.mark.parametrize("written", ",;\t")
@pytest.mark.parametrize(
    "text",
    [
        "barang dikirim;=1+1;x",
        "barang,+1+1,x",
        "barang\t-1+1\tx",
        'barang;"=1+1";x',
        "barang; @SUM(1);;=2",
        "barang\r\n=1+1\n\n=2",
        '"=1+1";x',
    ],
)
def test_no_cell_is_a_formula_wherever_a_spreadsheet_splits(cli, text, written):
    outcome = table_of(cli, text, written)
    for read in ",;\t":
        rows = list(csv.reader(io.StringIO(outcome.out, newline=""), delimiter=read))
        assert [
            cell for row in rows for cell in row if cell.lstrip().startswith(tuple("=+-@"))
        ] == []
        if read == written:
            assert rows[1][1].replace("'", "") == text


@pytest.mark.parametrize(
    ("text", "written"), [("enak, @budi,=1", ","), ("enak;=1", ";"), ("a;b=1; c - d", ",")]
)
def test_the_guard_leaves_a_sign_that_can_start_no_cell(cli, text, written):
    outcome = table_of(cli, text, written)
    assert (text in outcome.out, outcome.err) == (True, "")


def test_the_tokens_of_a_long_line_are_not_held_as_json(cli, tmp_path):
    (tmp_path / "in.txt").write_text("dia menangis " * 10_000)
    cli("lemmatize", "dia menangis", "--to", "jsonl")  # It loads the lexicon.
    tracemalloc.start()
    try:
        cli("lemmatize", "in.txt", "-o", "out.jsonl")
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    written = (tmp_path / "out.jsonl").read_text("utf-8")
    assert [token["lemma"] for token in json.loads(written)["tokens"]] == ["dia", "tangis"] * 10_000
    assert peak < 2 * len(written)


def test_a_record_with_no_tokens_has_an_empty_list(cli):
    outcome = cli("lemmatize", "--to", "jsonl", stdin=b"\ndia\n")
    assert [len(json.loads(line)["tokens"]) for line in outcome.out.splitlines()] == [0, 1]
