"""Whatever csv.writer or pandas writes comes back cell for cell."""

import csv

import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from spacy_nusantara.formats.sources import ReadOptions, open_source

#: Joined, these give cells whose lines look like rows.
PIECES = [*',;|\t"\n\n ', "\r\n", ", ", "rasa: 8,5", "Rp14.000", "4", "es teh", "positif", "pesan"]
cells = st.lists(st.sampled_from(PIECES), max_size=7).map("".join)
texts = cells.filter(str.strip)
HEADERS = [["text"], ["text", "score"], ["no", "text"], ["no", "text", "label", "note"]]


def with_csv(path, header, rows, delimiter, quoting):
    with path.open("w", newline="", encoding="utf-8") as file:
        csv.writer(file, delimiter=delimiter, quoting=quoting).writerows([header, *rows])


def with_pandas(path, header, rows, delimiter, quoting):
    pd.DataFrame(rows, columns=header).to_csv(path, sep=delimiter, quoting=quoting, index=False)


def values(path, **options):
    return [record.values for record in open_source(path, ReadOptions(**options)).records]


@pytest.mark.filterwarnings("ignore")
@pytest.mark.parametrize("write", [with_csv, with_pandas])
@pytest.mark.parametrize("delimiter", ",;\t|")
@settings(max_examples=40)
@given(data=st.data())
def test_a_valid_table_is_never_mended(tmp_path_factory, write, delimiter, data):
    header = data.draw(st.sampled_from(HEADERS))
    row = st.tuples(*(texts if name == "text" else cells for name in header)).map(list)
    rows = data.draw(st.lists(row, min_size=1, max_size=5))
    path = tmp_path_factory.getbasetemp() / "valid.csv"
    write(
        path,
        header,
        rows,
        delimiter,
        data.draw(st.sampled_from([csv.QUOTE_MINIMAL, csv.QUOTE_ALL])),
    )
    assert values(path) == rows
    assert values(path, format="csv", delimiter=delimiter, header=True, column="text") == rows
    assert values(path, delimiter=delimiter, header=False, column="1") == [header, *rows]


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize(
    "text", ["rasa: 8,5\nharga: 7,5", "nasi goreng, Rp14.000\nes teh, Rp5.000", "a;b;1\n" * 150]
)
def test_a_cell_whose_lines_look_like_rows(tmp_path, text):
    rows = [[text, "4"], ["enak", "5"]]
    with_csv(tmp_path / "in.csv", ["text", "score"], rows, ",", csv.QUOTE_MINIMAL)
    assert values(tmp_path / "in.csv") == rows


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("texts", [['"', "enak", '"'], ['"kue', *["enak"] * 6, 'basi"']])
def test_tsv_that_never_quotes_is_valid_too(tmp_path, texts):
    (tmp_path / "in.tsv").write_text("text\tn\n" + "".join(f"{text}\t1\n" for text in texts))
    assert values(tmp_path / "in.tsv") == [[text, "1"] for text in texts]


@pytest.mark.filterwarnings("ignore")
def test_a_tsv_cell_may_start_with_a_line_break(tmp_path):
    rows = [["1", "\nkue\tenak\nroti\tbasi"]]
    with_csv(tmp_path / "in.tsv", ["no", "text"], rows, "\t", csv.QUOTE_MINIMAL)
    assert values(tmp_path / "in.tsv") == rows


def test_a_missing_text_in_one_column_keeps_its_row(tmp_path):
    with_pandas(tmp_path / "in.csv", ["text"], [["enak"], [None], ["basi"]], ",", csv.QUOTE_MINIMAL)
    assert values(tmp_path / "in.csv") == [["enak"], [""], ["basi"]]


@pytest.mark.parametrize(("end", "expected"), [('""\n""', [[""], [""]]), ("\ufeff", [])])
def test_one_column_may_end_in_nothing(tmp_path, end, expected):
    (tmp_path / "in.csv").write_text(f"enak\n{end}", "utf-8")
    assert values(tmp_path / "in.csv", header=False) == [["enak"], *expected]


@pytest.mark.filterwarnings("ignore")
def test_a_column_that_is_filled_only_late_stays_a_column(tmp_path):
    rows = [["enak", ""]] * 150 + [["basi", "cek lagi"]]
    with_csv(tmp_path / "in.csv", ["text", ""], rows, ",", csv.QUOTE_MINIMAL)
    assert values(tmp_path / "in.csv") == rows


@pytest.mark.filterwarnings("ignore")
@pytest.mark.parametrize(
    ("content", "expected"),
    [
        ("curhat,\nkue enak,4\nkue basi,1\n", [["kue enak", "4"], ["kue basi", "1"]]),
        ("Suara Warga\npesan\nkue basi\n", [["pesan"], ["kue basi"]]),
    ],
)
def test_the_header_flag_takes_no_header_for_a_title(tmp_path, content, expected):
    (tmp_path / "in.csv").write_text(content)
    assert values(tmp_path / "in.csv", header=True) == expected
