import csv
import datetime
import json

import openpyxl
import pytest
import spacy
from spacy.tokens import DocBin
from support import COMMAND, analyses, run

from spacy_nusantara.evaluation import read_gold

FORMULAS = ["=SUM(A1)", "+62 menangis", "-menangis", "@dia menangis"]


def write_csv(path, rows):
    with path.open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows(rows)


def read_csv(path, **options):
    with path.open(newline="", encoding="utf-8-sig") as file:
        return list(csv.reader(file, **options))


def test_arguments_and_standard_input(cli):
    assert cli("lemmatize", "Dia  menangis!", "berilmu") == (0, "dia  tangis!\nilmu\n", "")
    assert cli("lemmatize", "-l", "jv", stdin=b"nulis\n\nmaca").out == "tulis\n\nwaca\n"


def test_a_table_keeps_all_that_it_had(cli, tmp_path):
    rows = [["id", "isi", "nilai"], ["007", 'Dia "menangis",\nberlari', "-5"], ["8", "", ""]]
    write_csv(tmp_path / "in.csv", rows)
    assert cli("lemmatize", "in.csv", "-o", "out.csv").code == 0
    added = ["lemma", 'dia "tangis",\nlari', ""]
    assert read_csv(tmp_path / "out.csv") == [[*r, a] for r, a in zip(rows, added, strict=True)]


def test_a_table_from_excel_goes_back_to_excel(cli, tmp_path):
    (tmp_path / "in.csv").write_bytes("no;teks\n1;kafé berilmu\n".encode("cp1252"))
    cli("lemmatize", "in.csv", "-o", "out.csv")
    assert (tmp_path / "out.csv").read_text("utf-8").startswith("\ufeffno;teks;lemma\n1;kafé")


@pytest.mark.parametrize("flags", [["-c", "B "], ["-c", "2"], ["--no-header", "-c", "2"]])
def test_choosing_the_column(cli, tmp_path, flags):
    (tmp_path / "in.tsv").write_text("a\tb\nberlari\tmenangis\n")
    assert cli("lemmatize", "in.tsv", *flags).out.endswith("berlari\tmenangis\ttangis\n")


def test_json_lines_keep_their_fields(cli, tmp_path):
    rows = [{"id": 2**62, "post": {"body": "menangis \ud83d"}}, {"id": None, "post": {}}]
    (tmp_path / "in.jsonl").write_text("".join(json.dumps(row) + "\n" for row in rows))
    lines = cli("lemmatize", "in.jsonl", "--field", "post.body").out.splitlines()
    assert list(map(json.loads, lines)) == [
        rows[0] | {"lemma": "tangis \ud83d"},
        rows[1] | {"lemma": None},
    ]


@pytest.mark.parametrize(
    ("cell", "expected"),
    [
        ("['saya', 'membeli', 'yang', 'makanan']", "['beli', 'makan']"),
        ('["saya", "membeli", "caf\\u00e9"]', '["beli", "café"]'),
        ("['saya' 'membeli']", "['beli']"),
        ("['yang', '']", "[]"),
        ("[u'saya', u'membeli']", "['beli']"),
        ("[saya, membeli, yang, makanan]", "[beli, makan]"),
        ("[]", "[]"),
        ("[promo] membeli", "[promo] beli"),
    ],
)
def test_a_token_list_stays_a_list(cli, tmp_path, cell, expected):
    write_csv(tmp_path / "in.csv", [["id", "text"], [1, cell]])
    cli("lemmatize", "in.csv", "-o", "out.csv", "--remove-stop-words")
    assert read_csv(tmp_path / "out.csv")[1] == ["1", cell, expected]


def test_a_json_list_of_tokens_stays_a_list(cli):
    record = b'{"text": ["membeli", "makanan ringan"]}'
    found = json.loads(cli("lemmatize", "--from", "jsonl", stdin=record).out)
    assert found["lemma"] == ["beli", "makan ringan"]


def test_a_misspelt_nested_field(cli):
    record = b'{"post": {"body": "a"}}'
    cli("lemmatize", "--from", "jsonl", "-c", "post.bdy", stdin=record).fails_with("no field")


def test_json_lines_with_candidates(cli):
    [token] = json.loads(cli("lemmatize", "beruang", "--to", "jsonl").out)["tokens"]
    assert [candidate["root"] for candidate in token["candidates"]][:2] == ["beruang", "uang"]
    assert token["candidates"][1]["morphemes"] == ["ber-", "uang"]


def test_conllu(cli, tmp_path):
    cli("lemmatize", "Dia menangis. Mereka diberitahukan!", "-o", "out.conllu")
    sentences = [[w.lemmas[0] for w in s] for s in read_gold(tmp_path / "out.conllu")]
    assert sentences == [["dia", "tangis", "."], ["mereka", "beri tahu", "!"]]


def test_a_docbin_equals_the_pipelines_docs(cli, nlp, tmp_path):
    text = "Warga Bekasi menangis, anak-anak berlari."
    cli("lemmatize", text, "-o", "out.spacy")
    [doc] = DocBin().from_disk(tmp_path / "out.spacy").get_docs(spacy.blank("xx").vocab)
    assert (doc.text, analyses(doc)) == (text, analyses(nlp(text)))


def test_a_workbook_keeps_its_types(cli, tmp_path):
    book, row = openpyxl.Workbook(), [1.5, datetime.datetime(2024, 1, 2), "menangis"]
    book.active.append(["n", "date", "text"])
    book.active.append(row)
    book.save(tmp_path / "in.xlsx")
    assert cli("lemmatize", "in.xlsx", "-o", "out.xlsx").code == 0
    assert list(openpyxl.load_workbook(tmp_path / "out.xlsx").active.values)[1] == (*row, "tangis")


def test_no_cell_becomes_a_formula(cli, tmp_path):
    write_csv(tmp_path / "in.csv", [["id", "text"], *([text, text] for text in FORMULAS)])
    cli("lemmatize", "in.csv", "-o", "out.csv")
    cli("lemmatize", "in.csv", "-o", "out.xlsx")
    assert {cell[0] for row in read_csv(tmp_path / "out.csv")[1:] for cell in row} == {"'"}
    sheet = openpyxl.load_workbook(tmp_path / "out.xlsx").active
    assert {cell.data_type for row in sheet for cell in row} == {"s"}
    assert [row[1] for row in sheet.values][1:] == FORMULAS


def test_a_folder(cli, tmp_path):
    (tmp_path / "in" / "sub").mkdir(parents=True)
    (tmp_path / "in" / "a.txt").write_text("menangis\n")
    (tmp_path / "in" / "sub" / "b.csv").write_text("text\nberlari\n")
    (tmp_path / "in" / "photo.png").write_bytes(b"\0")
    assert cli("lemmatize", "in", "-o", "out").code == 0
    assert (tmp_path / "out" / "a.txt").read_text() == "tangis\n"
    assert read_csv(tmp_path / "out" / "sub" / "b.csv") == [["text", "lemma"], ["berlari", "lari"]]


@pytest.mark.parametrize(
    ("language", "text", "expected"),
    [
        (
            "id",
            "Saya tidak suka makanan yg ini, bukanlah gak enak.",
            "tidak suka makan, bukan tidak enak.",
        ),
        ("id", "pengiriman itu lama dan tidak baik", "kirim lama tidak baik"),
        ("ban", "tiang tusing nyemak", "tusing jemak"),
        ("jv", "aku ora nulis", "ora tulis"),
    ],
)
def test_stop_words_go_and_negations_stay(cli, language, text, expected):
    assert cli("lemmatize", "-l", language, "--remove-stop-words", text).out == expected + "\n"


def test_word_lists(cli, tmp_path):
    for name, content in {"a": "blorpa", "r": "tangis", "p": "makanan", "o": "gw\tsaya"}.items():
        (tmp_path / name).write_text(content)
    flags = ["--add-roots", "a", "--remove-roots", "r", "--protected", "p", "--overrides", "o"]
    found = cli("lemmatize", "gw memblorpa makanan tangisan", *flags).out
    assert found == "saya blorpa makanan tangisan\n"


def test_two_processes_give_the_same_as_one(tmp_path):
    lines = (f"{n},Orang yang beruang memblorpa {n} kali." for n in range(12_000))
    (tmp_path / "in.csv").write_text("id,text\n" + "\n".join(lines))
    (tmp_path / "lists").write_text("memblorpa\tmine")
    command = [*COMMAND, "lemmatize", "in.csv", "--overrides", "lists", "-p"]
    one, two = (run(*command, count, cwd=tmp_path) for count in "12")
    assert one == two
    assert one.endswith("orang yang uang mine 11999 kali.\n")


def test_two_processes_give_the_same_candidates_as_one():
    command = [*COMMAND, "lemmatize", "Warga Bekasi melihat beruang.", "--to", "jsonl", "-p"]
    assert run(*command, 1) == run(*command, 2)


def test_a_line_longer_than_spacys_max_length(cli, tmp_path):
    (tmp_path / "in.txt").write_text("Dia menangis. " * 80_000)
    assert cli("lemmatize", "in.txt").out == "dia tangis. " * 80_000 + "\n"


def test_explain_leaves_out_what_says_nothing(cli):
    out = cli("explain", "dibersihkan, 5").out
    assert [block.split()[0] for block in out.split("\n\n")] == ["dibersihkan", "5"]
    assert (out.count("score"), out.count("0.00")) == (1, 0)
    assert cli("explain", ",").out.startswith(", → ,")


def test_explain(cli):
    lines = cli("explain", "beruang").out.splitlines()
    assert lines[0] == "beruang → beruang"
    second = lines[[line.split()[0] for line in lines].index("root") + 2]
    assert second.split()[0] == "uang"
    assert "ber- uang" in second
    assert json.loads(cli("explain", "--json", "menangis").out)[0]["lemma"] == "tangis"


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["missing.csv"], ["missing.csv", "cannot be read"]),
        (["a", "-l", "xx"], ["Unknown language", "ban"]),
        (["a", "-m", "fast"], ["Unknown mode", "ecs"]),
        (["missing.docx"], ["cannot be read"]),
        (["a", "-o", "out.parquet"], ["Cannot write .parquet", ".csv"]),
        (["a", "-p", "0"], ["--processes"]),
        (["a", "--to", "pdf"], ["invalid choice"]),
        (["a", "--to", "conllu", "--remove-stop-words"], ["keep every token"]),
    ],
)
def test_misuse(cli, arguments, words):
    cli("lemmatize", *arguments).fails_with(*words)


@pytest.mark.parametrize("add_roots", ["--a", "--ad", "--add", "--add-"])
def test_the_first_releases_abbreviations_keep_their_meaning(cli, tmp_path, add_roots):
    (tmp_path / "in.csv").write_text("a,b\nx,makanannya ditangisi\n")
    (tmp_path / "roots.txt").write_text("makanan")
    (tmp_path / "all.txt").write_text("tangis")
    outcome = cli("lemmatize", "in.csv", "--c=b", add_roots, "roots.txt", "--le", "all.txt")
    assert outcome.out.endswith(",makanan tangis\n")
    assert cli("lemmatize", "--he").out == cli("lemmatize", "--help").out
    assert cli("lemmatize", "--", "--c").out == "--c\n"
