"""Tables shaped like those of sentiment-analysis projects run with no flag, and lose nothing."""

import csv

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from spacy_nusantara.formats.sources import ReadOptions, open_source

TEXTS = [
    "Pengirimannya lambat",
    "Barangnya bagus, penjualnya ramah!",
    "mantap",
    "Aplikasinya sering keluar sendiri, tolong diperbaiki",
    "Kemasannya rusak dan isinya tumpah",
]
CELLS = {
    "text": TEXTS,
    "n": ["17", "18", "19", "20", "21"],
    "index": ["0", "1", "2", "3", "4"],
    "date": [f"Fri Apr 0{n} 10:1{n}:00 +0000 2024" for n in range(1, 6)],
    "class": ["negatif", "positif", "positif", "netral", "negatif"],
    "mood": ["marah", "senang", "senang", "marah", "sedih"],
    "user": ["Budi Santoso", "ani_22", "Pengguna Google", "Dewi Ayu Lestari", "rizky"],
    "url": [f"https://example.org/status/{n}" for n in range(5)],
    "product": [f"Kemeja Pria Lengan Panjang Bahan Katun Premium Murah {c}" for c in ("Biru", "Merah", "Hitam", "Putih", "Hijau")],
    "reply": [f"Hai Kak {name}, mohon maaf atas kendalanya. Silakan hubungi kami lewat pusat bantuan agar segera kami periksa." for name in ("Budi", "Ani", "Eko", "Dewi", "Rizky")],
    "clean": ["pengirimannya lambat", "barangnya bagus penjualnya ramah", "mantap", "aplikasinya sering keluar sendiri tolong diperbaiki", "kemasannya rusak dan isinya tumpah"],
    "stems": ["kirim lambat", "barang bagus jual ramah", "mantap", "aplikasi keluar baik", "kemas rusak isi tumpah"],
    "other": ["Kapan paket saya tiba?", "Apakah ada warna lain?", "Bisa bayar di tempat?", "Berapa lama garansinya?", "Ukuran besar masih ada?"],
    "empty": [""] * 5,
}  # fmt: skip
CELLS["tokens"] = [str(text.split()) for text in CELLS["clean"]]
every_form = pytest.mark.parametrize("form", [",", ";", "\t", "xlsx"])


def save(folder, header, columns, form=","):
    rows = [list(row) for row in zip(*(CELLS[name] for name in columns.split()), strict=True)]
    table = [header.split(",")] * (header is not None) + rows if header else rows
    if form == "xlsx":
        book = openpyxl.Workbook()
        for row in table:
            book.active.append(row)
        book.save(folder / "in.xlsx")
        return folder / "in.xlsx"
    with (folder / "in.csv").open("w", newline="") as file:
        csv.writer(file, delimiter=form).writerows(table)
    return folder / "in.csv"


def read(path, **options):
    return list(open_source(path, ReadOptions(**options)).records)


def texts(path, **options):
    return [record.text for record in read(path, **options)]


@every_form
@pytest.mark.parametrize(
    ("header", "columns"),
    [
        ("tweets,label", "text class"),
        (",clean_text,sentimen", "index text class"),
        ("Id,Sentiment,Text Tweet", "n class text"),
        ("Id,Sentiment,Instagram Comment Text", "n class text"),
        ("Product Name,Location,Customer Review,Emotion", "product user text mood"),
        ("nama_barang,username,ulasan_pembeli", "product user text"),
        ("userName,reviewText,replyContent,at", "user text reply date"),
        ("publishedAt,authorDisplayName,textDisplay", "date user text"),
        ("review_id,review_url,review_text,response_from_owner_text", "n url text reply"),
        ("css-1a2b,css-9z,css-77x", "product user text"),
        ("waktu,curhatan,kelas", "date text class"),
        ("comments,post_caption", "text reply"),
        ("d4r55,wiI7pd", "user text"),
        ("0,1", "text class"),
        ("Timestamp,Apa pendapat Anda tentang layanan kami?", "date text"),
        # The raw text is preferred to the steps that follow it.
        ("cleaning,tokenizing,stemming,Tweets", "clean tokens stems text"),
        ("text_clean,text_asli,text_stemmed", "clean text stems"),
        ("content,text,label", "text clean class"),
        ("curhatan,hasil_stemming", "text stems"),
        # A usual name on a column of verdicts, or of nothing
        ("review,isi_ulasan", "class text"),
        ("tweet,full_text", "empty text"),
    ],
)
def test_the_text_column_is_found(tmp_path, header, columns, form):
    with pytest.warns(UserWarning) as caught:
        assert texts(save(tmp_path, header, columns, form)) == TEXTS
    name = header.split(",")[columns.split().index("text")]
    assert f"{name[:40]!r}. --column" in str(caught[0].message)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize(
    ("header", "columns"),
    [
        ("conversation_id_str,created_at,full_text,tweet_url,username", "n date text url user"),
        ("reviewId,userName,content,score,replyContent", "n user text index reply"),
        (",text,text_clean,positif,negatif", "index text clean n n"),
        ("Keluhan", "text"),
        ("clean_text", "text"),
    ],
)
def test_a_plain_case_gets_no_warning(tmp_path, header, columns):
    assert texts(save(tmp_path, header, columns)) == TEXTS


def test_only_columns_that_are_alike_are_asked_about(cli, tmp_path):
    path = save(tmp_path, "id,kalimat_1,kalimat_2,penulis", "n text other user")
    cli("lemmatize", path).fails_with("--column", "one of: 'kalimat_1', 'kalimat_2'.")
    assert texts(path, column="kalimat_1") == TEXTS


@every_form
@pytest.mark.parametrize(
    "columns",
    [
        "text",
        "text class",
        "mood text",
        "n date text",
        "index text",
        "user text",
        "url user text n",
    ],
)
def test_a_missing_header_is_noticed(tmp_path, columns, form):
    with pytest.warns(UserWarning) as caught:
        assert texts(save(tmp_path, None, columns, form)) == TEXTS
    assert "row 1: is read as data" in str(caught[-1].message)


@pytest.mark.parametrize(
    "first", ["mantap", "ulasan jujur", "Pesan sudah sampai", "bersih", "Bagus Sekali", "5"]
)
def test_a_short_first_review_is_no_header(cli, tmp_path, first):
    (tmp_path / "in.csv").write_text("\n".join([first, *TEXTS]))
    outcome = cli("lemmatize", "in.csv", "--to", "text")
    assert outcome.out.count("\n") == 6
    assert outcome.err.count("\n") == outcome.err.count("--header") == 1


def test_a_first_user_is_no_header(cli, tmp_path):
    (tmp_path / "in.csv").write_text("user_1,kue enak\nuser_2,kue basi\nuser_3,kue asin\n")
    assert cli("lemmatize", "in.csv", "--to", "text").out.startswith("kue enak")


def test_the_header_flags_overrule_the_guess(cli, tmp_path):
    (tmp_path / "a.csv").write_text("suara warga\nmenangis\n")
    assert cli("lemmatize", "a.csv", "--header") == (0, "suara warga,lemma\nmenangis,tangis\n", "")
    (tmp_path / "b.csv").write_text("ulasan\nmenangis\n")
    assert cli("lemmatize", "b.csv", "--no-header") == (0, "ulasan,ulas\nmenangis,tangis\n", "")


@pytest.mark.parametrize(
    ("content", "expected", "warning"),
    [
        (
            "enak, murah;;;\nbasi, mahal;;;\n;;;\nasin &amp; pahit;;\nmanis sekali;;;",
            [["enak, murah", ""], ["basi, mahal", ""], ["asin &amp", " pahit"], ["manis sekali", ""]],
            "more filled cells than usual in 1 row (first: row 4)",
        ),
        (
            'kue enak;positif;\n"kue basi;negatif;\nasin; pahit;negatif\nkue manis";positif;\nroti "O";netral;',
            [["kue enak", "positif"], ['"kue basi', "negatif"], ["asin; pahit", "negatif"], ['kue manis"', "positif"], ['roti "O"', "netral"]],
            "stray quotation mark in 1 row (first: row 2)",
        ),
        (
            "kue enak;\nkue basi;negatif\nkue asin;negatif\nkue manis;positif",
            [["kue enak", ""], ["kue basi", "negatif"], ["kue asin", "negatif"], ["kue manis", "positif"]],
            "row 1: is read as data",
        ),
        (
            "id,text,label\n1,enak,a\n2,basi, mahal,b\n3,asin,pahit, keras,a",
            [["1", "enak", "a"], ["2", "basi, mahal", "b"], ["3", "asin,pahit, keras", "a"]],
            "too many cells in 2 rows (first: row 3)",
        ),
        (
            "text,label\nenak,positif\nbasi,negatif,cek lagi\nasin,negatif",
            [["enak", "positif", None], ["basi", "negatif", "cek lagi"], ["asin", "negatif", None]],
            "",
        ),
        ("id,text,n\n1,enak\n2,basi,5", [["1", "enak", None], ["2", "basi", "5"]], "too few cells"),
        ('id,text\n1,"enak\n2,basi', [["1", '"enak'], ["2", "basi"]], "(first: row 2)"),
        ('id,text\n1,"enak\n2,basi"', [["1", "enak\n2,basi"]], "a cell of several lines in 1 row (first: row 2)"),
        ('id,text\n1,"enak\n2,basi"\n3,layar 5"', [["1", '"enak'], ["2", 'basi"'], ["3", 'layar 5"']], "stray"),
        ('id,text,n\n1,"enak,4\n2,basi,5"', [["1", '"enak', "4"], ["2", "basi", '5"']], "stray"),
        ('id,text\n1,"enak\nmurah, cepat"', [["1", "enak\nmurah, cepat"]], ""),
        ('id,text\n1,"enak\n2,"asin\npahit"', [["1", '"enak'], ["2", "asin\npahit"]], "in 1 row"),
        ('id,text,n\n1,"kata "dia", enak",5', [["1", 'kata "dia", enak', "5"]], "stray"),
        (
            "marah,basi, mahal, asin\nsenang,enak sekali\nmarah,lama, rusak\nsenang,murah, cepat",
            [["marah", "basi, mahal, asin"], ["senang", "enak sekali"], ["marah", "lama, rusak"], ["senang", "murah, cepat"]],
            "too many cells in 3 rows (first: row 1)",
        ),
        ("userName,isi_ulasan\nani,basi, mahal\nbudi,enak,, murah", [["ani", "basi, mahal"], ["budi", "enak,, murah"]], "in 2 rows"),
        ("1,kue enak sekali,\n2,kue basi,maaf kak\n3,kue asin,", [["1", "kue enak sekali", ""], ["2", "kue basi", "maaf kak"], ["3", "kue asin", ""]], "as data"),
        ("Tweets;\nkue enak;7\nkue basi;9", [["kue enak", "7"], ["kue basi", "9"]], "'Tweets'"),
        ('text\nenak, murah\n"basi\nasin"', [["enak, murah"], ["basi\nasin"]], "--from text"),
        (
            'id,text,label;;\n"1,""enak, murah"",a";;\n2,asin &amp; pahit,b;',
            [["1", "enak, murah", "a"], ["2", "asin &amp; pahit", "b"]],
            "saved each row of this CSV as one cell",
        ),
    ],
)  # fmt: skip
def test_ragged_rows_lose_no_cell(tmp_path, recwarn, content, expected, warning):
    (tmp_path / "in.csv").write_text(content)
    assert [record.values for record in read(tmp_path / "in.csv")] == expected
    said = "\n".join(str(caught.message) for caught in recwarn)
    assert warning in said if warning else not said


def test_a_late_cell_joins_the_last_column(cli, tmp_path):
    (tmp_path / "in.csv").write_text("label,text,n\n" + "a,enak,1\n" * 200 + "b,menangis,2,cek\n")
    outcome = cli("lemmatize", "in.csv")
    assert outcome.out.endswith('b,menangis,"2,cek",tangis\n')
    assert "1 row (first: row 202). They are added to the last column" in outcome.err


@pytest.mark.filterwarnings("ignore")
@given(st.text('ab1 ,;"\n', max_size=60))
def test_no_letter_is_lost_from_any_table(tmp_path_factory, body):
    path = tmp_path_factory.getbasetemp() / "any.csv"
    path.write_text("id,text,n\n" + body)
    kept = "".join(cell or "" for record in read(path) for cell in record.values)
    assert [c for c in kept if c.isalnum()] == [c for c in body if c.isalnum()]


def test_a_quoted_cell_may_have_bare_quotation_marks_inside(cli):
    table = 'id;full_text;lang\n1;"dia menangis";in\n2;"katanya "enak" sekali";in\n'
    table += '3;"enak" katanya "mahal";in\n'
    outcome = cli("lemmatize", "--from", "csv", "--to", "text", stdin=table.encode())
    assert outcome == (0, 'dia tangis\nkata "enak" sekali\n"enak" kata "mahal"\n', "")


def test_a_first_review_may_start_with_a_usual_name_and_a_comma(cli):
    table = b"pesan, tapi tidak dikirim;negatif;\ndia menangis;negatif;\ndia tertawa;positif;\n"
    outcome = cli("lemmatize", "--from", "csv", "--to", "text", stdin=table)
    assert outcome.out == "pesan, tapi tidak kirim\ndia tangis\ndia tawa\n"


@pytest.mark.parametrize(
    ("table", "expected"),
    [
        (b"menangis, lagi;;;\npesan;positif;\nberlari;negatif;\n", "tangis, lagi\npesan\nlari\n"),
        (b"teks;positif\nberlari;0.9\n", "lari\n"),
        (b"teks;positif\nberlari;True\n", "lari\n"),
    ],
)
def test_a_row_with_a_class_above_other_classes_is_data(cli, table, expected):
    assert cli("lemmatize", "--from", "csv", "--to", "text", stdin=table).out == expected
