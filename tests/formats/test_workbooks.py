import datetime
import zipfile

import openpyxl
import pandas as pd
import pytest
import python_calamine
import xlsxwriter
import xlwt

from spacy_nusantara.formats.sources import sheet_names
from spacy_nusantara.formats.workbook import read_workbook

ODS = """<?xml version="1.0"?><office:document-content
xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0"
xmlns:table="urn:oasis:names:tc:opendocument:xmlns:table:1.0"
xmlns:text="urn:oasis:names:tc:opendocument:xmlns:text:1.0">
<office:body><office:spreadsheet><table:table table:name="data">{}</table:table>
</office:spreadsheet></office:body></office:document-content>"""
ROWS = [["no", "ulasan"], [1, "menangis"]]


def save_xlsx(path, rows):
    """With shared strings and escapes, as Excel saves."""
    with xlsxwriter.Workbook(path, {"default_date_format": "yyyy-mm-dd"}) as book:
        sheet = book.add_worksheet()
        for number, row in enumerate(rows):
            sheet.write_row(number, 0, row)


def save_xls(path, rows):
    book = xlwt.Workbook()
    sheet = book.add_sheet("data")
    for number, row in enumerate(rows):
        for column, value in enumerate(row):
            sheet.write(number, column, value)
    book.save(path)


def save_ods(path, rows):
    def cell(value):
        kind = '"string"' if isinstance(value, str) else f'"float" office:value="{value}"'
        return f"<table:table-cell office:value-type={kind}><text:p>{value}</text:p></table:table-cell>"

    body = "".join(f"<table:table-row>{''.join(map(cell, row))}</table:table-row>" for row in rows)
    save_ods_xml(path, body)


def save_ods_xml(path, body):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        archive.writestr("content.xml", ODS.format(body))


def save_csv(path, rows):
    path.write_text("".join(",".join(map(str, row)) + "\n" for row in rows))


@pytest.mark.parametrize(
    ("save", "name", "warning"),
    [
        (save_xls, "in.xls", ""),
        (save_ods, "in.ods", ""),
        (save_xls, "in.xlsx", ""),
        (save_xlsx, "in.xls", ""),
        (save_xlsx, "in.csv", "is a workbook"),
        (save_csv, "in.xlsx", "is a text file"),
        (save_csv, "in.xls", "is a text file"),
    ],
)
def test_the_bytes_decide_how_a_table_is_read(cli, tmp_path, save, name, warning):
    save(tmp_path / name, ROWS)
    outcome = cli("lemmatize", name)
    assert outcome.out == "no,ulasan,lemma\n1,menangis,tangis\n"
    assert warning in outcome.err if warning else not outcome.err


def test_an_old_workbook_becomes_xlsx_in_a_folder(cli, tmp_path):
    save_xls(tmp_path / "in.xls", ROWS)
    cli("lemmatize", "in.xls", "-o", "out/")
    assert list(openpyxl.load_workbook(tmp_path / "out/in.xlsx").active.values)[1] == (
        1,
        "menangis",
        "tangis",
    )


def test_escapes_are_decoded_and_text_like_one_is_kept(cli, tmp_path):
    save_xlsx(
        tmp_path / "in.xlsx",
        [["kode", "text"], ["_x000D_ \x01 <r>&</r>", "Pengirimannya\r\nlambat"]],
    )
    assert cli("lemmatize", "in.xlsx", "--to", "text").out == "kirim lambat\n"
    cli("lemmatize", "in.xlsx", "-o", "out.xlsx")
    again = cli("lemmatize", "out.xlsx", "--new-column", "again").out
    assert '_x000D_ \x01 <r>&</r>,"Pengirimannya\nlambat","kirim\nlambat"' in again


def test_cells_are_read_as_openpyxl_reads_them(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "in.xlsx", {"date_1904": True}) as book:
        sheet = book.add_worksheet()
        sheet.write_row("B2", [-7, 2.5, 1e20, True, None, " a "])
        sheet.write_rich_string("A4", "kue ", book.add_format({"bold": True}), "enak")
        for column, code in enumerate(["dd/mm/yyyy", "h:mm", "[h]:mm", "0.00"], 27):
            sheet.write_number(3, column, 1.25, book.add_format({"num_format": code}))
    theirs = openpyxl.load_workbook(tmp_path / "in.xlsx").active
    ours = list(read_workbook(tmp_path / "in.xlsx", any, None))
    assert [number for number, _ in ours] == [2, 4]
    for number, cells in ours:
        assert cells + [None] * (31 - len(cells)) == [cell.value for cell in theirs[number]]


def test_a_formula_gives_its_stored_value(cli, tmp_path):
    with xlsxwriter.Workbook(tmp_path / "in.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_column(0, 0, ["text", "berlari"])
        sheet.write_formula(2, 0, "=B1", value="menangis")
        sheet.write_formula(3, 0, "=B2", value="#N/A")
        sheet.write(4, 0, "makanan")
    outcome = cli("lemmatize", "in.xlsx")
    assert [line.split(",")[0] for line in outcome.out.split()] == [
        "text",
        "berlari",
        "menangis",
        "#N/A",
        "makanan",
    ]
    assert outcome.err == ""


def test_a_formula_with_no_stored_value_keeps_its_text(cli, tmp_path):
    book = openpyxl.Workbook()
    for row in ["text"], ["berlari"], ["=) menangis"]:
        book.active.append(row)
    book.save(tmp_path / "in.xlsx")
    outcome = cli("lemmatize", "in.xlsx", "--to", "text")
    assert outcome.out == "lari\n=) tangis\n"
    assert "a formula with no stored value in 1 row (first: row 3)" in outcome.err


def test_a_date_is_written_without_midnight(cli, tmp_path):
    row = [datetime.date(2024, 4, 5), datetime.datetime(2024, 4, 5, 9, 30), "a"]
    save_xlsx(tmp_path / "in.xlsx", [["day", "at", "text"], row])
    assert cli("lemmatize", "in.xlsx").out.endswith("2024-04-05,2024-04-05 09:30:00,a,a\n")
    assert '"day": "2024-04-05"' in cli("lemmatize", "in.xlsx", "--to", "json").out
    cli("lemmatize", "in.xlsx", "-o", "out.xlsx")
    assert openpyxl.load_workbook(tmp_path / "out.xlsx").active["A2"].number_format == "yyyy-mm-dd"


def test_values_that_excel_cannot_hold_become_text(cli, tmp_path):
    record = b'{"id": 1541657662018158592, "x": NaN, "ok": true, "text": "a \\ud83d"}'
    cli("lemmatize", "--from", "jsonl", "-o", "out.xlsx", stdin=record)
    row = list(openpyxl.load_workbook(tmp_path / "out.xlsx").active.values)[1]
    assert row[:4] == ("1541657662018158592", "nan", True, "a \\ud83d")


def test_the_only_sheet_with_sentences_is_read(cli, tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Jumlah", 2])
    sheet = book.create_sheet("data")
    for row in ["Tweets"], ["dia menangis lagi"], ["kami berlari pagi"]:
        sheet.append(row)
    book.save(tmp_path / "in.xlsx")
    outcome = cli("lemmatize", "in.xlsx", "--to", "text")
    assert outcome.out == "dia tangis lagi\nkami lari pagi\n"
    assert "only the sheet 'data' is read. --sheet" in outcome.err


@pytest.mark.parametrize("engine", ["xlsxwriter", "openpyxl"])
def test_a_text_that_pandas_stored_as_a_formula(cli, tmp_path, engine):
    frame = pd.DataFrame({"text": ["=D dia menangis", "{=D}"], "n": [0, 1]})
    frame.to_excel(tmp_path / "in.xlsx", engine=engine, index=False)
    outcome = cli("lemmatize", "in.xlsx", "--to", "json")
    assert '"text": "=D dia menangis", "n": 0' in outcome.out
    assert '"text": "{=D}"' in outcome.out
    assert "a formula with no stored value" in outcome.err


def rewrite(path, *changes, rename=str):
    """Replaces some text in the names and the contents of a workbook's parts."""
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name).decode() for name in archive.namelist()}
    for old, new in changes:
        assert any(old in name + content for name, content in parts.items())
        parts = {n.replace(old, new): content.replace(old, new) for n, content in parts.items()}
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in parts.items():
            archive.writestr(rename(name), content)


def test_a_formula_that_excel_worked_out_may_be_zero(cli, tmp_path):
    save_xlsx(tmp_path / "in.xlsx", [["text", "n"], ["enak", "=1-1"]])
    rewrite(tmp_path / "in.xlsx", (' fullCalcOnLoad="1"', ""))
    assert cli("lemmatize", "in.xlsx") == (0, "text,n,lemma\nenak,0,enak\n", "")


STRICT = [
    ("schemas.openxmlformats.org/spreadsheetml/2006", "purl.oclc.org/ooxml/spreadsheetml"),
    ("schemas.openxmlformats.org/officeDocument/2006", "purl.oclc.org/ooxml/officeDocument"),
    ('s="1"><v>45387<', 's="1" t="d"><v>2024-04-05<'),
]


@pytest.mark.parametrize(
    ("changes", "rename"),
    [
        (STRICT, str),
        ([('<fill><patternFill patternType="none"/></fill>', "<fill/>")], str),
        ([('<family val="2"/>', '<family val="34"/>')], str),
        ([], lambda name: name.replace("sharedStrings", "SharedStrings")),
        ([], lambda name: name.replace("/", "\\")),
        ([("styles.xml", "look/formats.xml")], str),
        ([("workbook.xml", "book.xml")], str),
        ([('Target="worksheets', 'Target="/xl/worksheets')], str),
        ([("</row>", '<c r="XFD1" s="1"/></row>')], str),
    ],
)
def test_other_programs_save_in_other_ways(cli, tmp_path, changes, rename):
    save_xlsx(tmp_path / "in.xlsx", [["day", "text"], [datetime.date(2024, 4, 5), "menangis"]])
    rewrite(tmp_path / "in.xlsx", *changes, rename=rename)
    assert cli("lemmatize", "in.xlsx") == (0, "day,text,lemma\n2024-04-05,menangis,tangis\n", "")


def test_a_cell_may_be_cut_between_chunks(tmp_path, monkeypatch):
    rows = [["text", "n"], *([f"kue {n} dan roti", n] for n in range(20))]
    monkeypatch.setattr("spacy_nusantara.formats.workbook.archive._CHUNK", 7)
    for save, name in (save_xlsx, "in.xlsx"), (save_ods, "in.ods"):
        save(tmp_path / name, rows)
        assert [row.cells for row in read_workbook(tmp_path / name, any, None)] == rows


def ods_row(cells, repeats=1):
    return f'<table:table-row table:number-rows-repeated="{repeats}">{cells}</table:table-row>'


def ods_cell(text="", repeats=1, kind="string", value=""):
    content = f'office:value-type="{kind}" {value}><text:p>{text}</text:p>' if text else ">"
    return (
        f'<table:table-cell table:number-columns-repeated="{repeats}" {content}</table:table-cell>'
    )


def test_ods_cells_are_read_as_calamine_reads_them(tmp_path):
    cells = [
        ods_cell('kue<text:s text:c="2"/><text:span>enak</text:span> ya</text:p><text:p>murah'),
        ods_cell(repeats=2),
        ods_cell("50%", 2, "percentage", 'office:value="0.5"'),
        ods_cell("BENAR", 1, "boolean", 'office:boolean-value="true"'),
        ods_cell("5 Apr", 1, "date", 'office:date-value="2024-04-05"'),
        ods_cell("5 Apr", 1, "date", 'office:date-value="2024-04-05T09:30:00"'),
        ods_cell("09.30", 1, "time", 'office:time-value="PT09H30M00S"'),
    ]
    # LibreOffice pads a sheet to its full size.
    padding = ods_row(ods_cell(repeats=16_384), 1_048_000)
    save_ods_xml(tmp_path / "in.ods", ods_row("".join(cells), 2) + padding)
    theirs = python_calamine.load_workbook(tmp_path / "in.ods").get_sheet_by_index(0).to_python()
    ours = read_workbook(tmp_path / "in.ods", any, None)
    assert [[cell or "" for cell in row.cells] for row in ours] == theirs


def test_a_far_stray_cell_is_read_without_the_space_before_it(tmp_path):
    stray = ods_row(ods_cell(repeats=1000) + ods_cell("x"))
    save_ods_xml(tmp_path / "in.ods", ods_row(ods_cell("text")) + ods_row("", 90_000) + stray)
    rows = read_workbook(tmp_path / "in.ods", any, None)
    assert [(row.number, len(row.cells)) for row in rows] == [(1, 1), (90_002, 1001)]


@pytest.mark.parametrize(
    "body",
    [
        ods_row(ods_cell("a", 10**9)),
        ods_row(ods_cell("a"), 10**9),
        ods_row(ods_cell(repeats=100) * 200),
        ods_row(ods_cell('<text:s text:c="9999999999"/>')),
    ],
)
def test_an_ods_file_that_repeats_too_much_is_refused(cli, tmp_path, body):
    save_ods_xml(tmp_path / "in.ods", body)
    cli("lemmatize", "in.ods").fails_with("in.ods", "far more cells", "as CSV")


@pytest.mark.parametrize(
    "change",
    [
        ("</row>", "<c/>" * 20_000 + "</row>"),
        ("</sheetData>", '<row><c r="XFD1"><v>1</v></c></row>' * 200 + "</sheetData>"),
        ("</sheetData>", "<a>" * 200 + " " * 2**16),
        ("<worksheet ", '<!DOCTYPE a [<!ENTITY b "c">]><worksheet '),
    ],
    ids=["long row", "wide table", "deep", "entities"],
)
def test_an_xlsx_file_that_spans_too_much_is_refused(cli, tmp_path, change):
    save_xlsx(tmp_path / "in.xlsx", ROWS)
    rewrite(tmp_path / "in.xlsx", change)
    cli("lemmatize", "in.xlsx").fails_with("in.xlsx", "far more cells")


def test_the_values_of_an_xls_file(tmp_path):
    values = [7, 2.5, True, datetime.datetime(2024, 4, 5, 9, 30), datetime.time(9, 30), 10**10]
    book = xlwt.Workbook()
    sheet = book.add_sheet("data")
    for column, value in enumerate(values):
        sheet.write(
            0, column, value, xlwt.easyxf(num_format_str="d/m/yy h:mm" if column > 2 else "0")
        )
    sheet.row(0).set_cell_error(len(values), "#DIV/0!")
    sheet.write(65_535, 255, "x")
    book.save(tmp_path / "in.xls")
    first, last = read_workbook(tmp_path / "in.xls", any, None)
    assert (first.cells, last.number) == ([*values, "#DIV/0!"], 65_536)


def test_a_truncated_xls_file(cli, tmp_path):
    save_xls(tmp_path / "in.xls", ROWS)
    whole = (tmp_path / "in.xls").read_bytes()
    for size in range(100, 2000, 211):
        (tmp_path / "in.xls").write_bytes(whole[:size])
        cli("lemmatize", "in.xls").fails_with("not a readable .xls")


def test_a_word_file_under_another_name(cli, tmp_path):
    with zipfile.ZipFile(tmp_path / "in.xlsx", "w") as archive:
        archive.writestr("word/document.xml", "<document/>")
    cli("lemmatize", "in.xlsx").fails_with("is a Word file")


def test_only_a_workbook_has_sheets(tmp_path):
    save_ods(tmp_path / "in.ods", ROWS)
    save_csv(tmp_path / "in.csv", ROWS)
    assert (sheet_names(tmp_path / "in.ods"), sheet_names(tmp_path / "in.csv")) == (["data"], [])


def test_a_duration_stays_one_in_every_kind_of_workbook(cli, tmp_path):
    old = xlwt.Workbook()
    sheet = old.add_sheet("data")
    with xlsxwriter.Workbook(tmp_path / "in.xlsx") as new:
        other = new.add_worksheet()
        for column, name in enumerate(["text", "lama", "jam"]):
            sheet.write(0, column, name)
            other.write(0, column, name)
        for column, (value, code) in enumerate([("a", "@"), (1.25, "[h]:mm:ss"), (0.5, "[h]")]):
            sheet.write(1, column, value, xlwt.easyxf(num_format_str=code))
            other.write(1, column, value, new.add_format({"num_format": code}))
    old.save(tmp_path / "in.xls")
    times = [ods_cell("x", 1, "time", f'office:time-value="PT{h}H00M00S"') for h in (30, 12)]
    header = "".join(map(ods_cell, ["text", "lama", "jam"]))
    save_ods_xml(tmp_path / "in.ods", ods_row(header) + ods_row(ods_cell("a") + "".join(times)))
    for name in "in.xls", "in.xlsx", "in.ods":
        assert cli("lemmatize", name).out == "text,lama,jam,lemma\na,30:00:00,12:00:00,a\n"
        cli("lemmatize", name, "-o", "out.xlsx")
        cell = openpyxl.load_workbook(tmp_path / "out.xlsx").active["B2"]
        assert cell.value == datetime.timedelta(hours=30)


def test_formatting_adds_no_cells_to_an_xls_file(tmp_path):
    book = xlwt.Workbook()
    sheet = book.add_sheet("data")
    sheet.write_merge(0, 1, 0, 3, "judul")
    sheet.write(2, 1, 0)
    sheet.write(2, 9, None, xlwt.easyxf(num_format_str="[h]:mm"))
    book.save(tmp_path / "in.xls")
    assert list(read_workbook(tmp_path / "in.xls", any, None)) == [(1, ["judul"]), (3, [None, 0])]


def test_a_comment_is_no_part_of_an_ods_cell(tmp_path):
    comment = "<office:annotation><text:p>periksa lagi</text:p></office:annotation>"
    save_ods_xml(tmp_path / "in.ods", ods_row(ods_cell(f"kue {comment}enak")))
    assert list(read_workbook(tmp_path / "in.ods", any, None)) == [(1, ["kue enak"])]


@pytest.mark.parametrize(("rows", "repeats"), [(40_000, 1), (1, 29_000)])
def test_the_repeated_cells_of_an_ods_file_count_once(tmp_path, rows, repeats):
    body = (ods_row(ods_cell(f"kue {n}") + ods_cell("a", 40), repeats) for n in range(rows))
    save_ods_xml(tmp_path / "in.ods", "".join(body))
    found = read_workbook(tmp_path / "in.ods", any, None)
    assert [len(row.cells) for row in found] == [41] * rows * repeats
