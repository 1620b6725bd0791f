"""What is written is valid as its standard says."""

import json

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
