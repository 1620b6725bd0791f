"""What the name of a column says about its contents. The word lists are model-written."""

import re
from typing import Any

from ..cells import as_text, label

#: A table with just one of these names needs no guess.
TEXT_LABELS = (
    *("text", "teks", "full text", "tweet", "cuitan", "content", "konten", "isi", "review"),
    *("ulasan", "comment", "komentar", "sentence", "kalimat", "message", "pesan", "kata", "word"),
)
_TEXT = {*TEXT_LABELS} - {"kata", "word"} | set(
    """body caption komen twit twitt tweeet opini opinion pendapat tanggapan feedback keluhan
    aduan pengaduan saran kritik testimoni snippet post postingan artikel article berita dokumen
    document paragraf paragraph passage narasi fulltext txt""".split()
)
#: A step of preparing text. Such a column is a copy of another.
_STEPS = re.compile(
    r"clean|bersih|(pre|pra)?pro[cs]|prep|case|fold|lower|token|normal|norm$|stem|lem+a(t|s|$)|stop"
    r"|filter|remov|baku$|formal$|slang$|hasil$|final$|result$|after$|sesudah$"
).match
#: A fact about the text, even beside a word for text: review_title, replyContent.
_FACTS = set(
    """id no nomor num number index idx unnamed url link href src name nama username screen author
    penulis reviewer date tanggal tgl time waktu timestamp datetime created at year tahun label
    class kelas sentiment sentimen polarity polaritas emotion emosi score skor rating rate nilai
    star bintang count jumlah length like category kategori type tipe jenis aspect aspek topic
    topik keyword query title judul reply replied balasan response owner quoted retweeted version
    versi lang language bahasa english en eng inggris translate translated translation terjemahan
    location lokasi address alamat source sumber image hashtag mention bio price harga variant
    varian variasi target""".split()
)
#: What the text is about, or who wrote it. Alone it names something else: product, product_review.
_SUBJECTS = set(
    """user pengguna customer pelanggan pembeli akun account product produk item app aplikasi shop
    toko place tempat hotel film video description deskripsi""".split()
)
_OTHERS = set(
    """data dataset raw original asli mentah full display kata word column kolom col field value
    status twitter instagram youtube tiktok facebook indonesia indo question answer pertanyaan
    jawaban headline summary abstrak abstract input output""".split()
)
_KNOWN = _TEXT | _FACTS | _SUBJECTS | _OTHERS
#: Alone, these are as likely to be a short review.
_ALSO_REVIEWS = set("bersih normal proses stop bintang produk harga like".split())
_PARTS = re.compile(r"[A-Z]+(?![a-z])|[A-Z]?[a-z]+").findall
_IDENTIFIER = re.compile(
    r"[A-Za-z]\w*_\w+|[a-z]+(?:[A-Z][a-z]+)+|[A-Za-z]\d?|[A-Za-z]+\d+[A-Za-z]\w*"
).fullmatch
_PLAIN_NAME = re.compile(r"[\w .:()/-]{1,40}").fullmatch
_LONGEST_NAME = 4


def _parts(name: Any) -> list[str]:
    """The words in a name such as ``userName`` or ``clean_tweets``, in the singular."""
    parts = [part.lower() for part in _PARTS(as_text(name)[:200])]
    return [part[:-1] if part.endswith("s") and part[:-1] in _KNOWN else part for part in parts]


def is_usual(name: Any) -> bool:
    return label(name) in TEXT_LABELS


def is_usual_plural(name: Any) -> bool:
    return label(name).removesuffix("s") in TEXT_LABELS


def names_text(name: Any) -> bool:
    parts = _parts(name)
    return not names_other(name) and (is_usual(name) or not _TEXT.isdisjoint(parts))


def names_step(name: Any) -> bool:
    return any(map(_STEPS, _parts(name)))


def names_other(name: Any) -> bool:
    parts = set(_parts(name))
    if len(parts) > _LONGEST_NAME:  # a survey's question
        return False
    return bool(parts & _FACTS or (parts & _SUBJECTS and not parts & _TEXT))


def is_known_name(cell: Any) -> bool:
    """Whether every word of the cell is one that headers use."""
    parts = _parts(cell)
    return (
        0 < len(parts) <= _LONGEST_NAME
        and bool(_PLAIN_NAME(as_text(cell).strip()))
        and all(part in _KNOWN or _STEPS(part) for part in parts)
        and not set(parts) <= _ALSO_REVIEWS
    )


def is_shaped_like_name(cell: Any) -> bool:
    """``isi_curhat``, or ``Ulasan Gojek``; but not the review ``ulasan jujur``."""
    text = as_text(cell).strip()
    parts = _parts(text)
    if not _PLAIN_NAME(text) or len(parts) > _LONGEST_NAME:
        return False
    is_capitalised = all(word[0].isupper() or word[0].isdigit() for word in text.split())
    return bool(_IDENTIFIER(text)) or (is_capitalised and not _TEXT.isdisjoint(parts))
