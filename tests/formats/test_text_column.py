"""The text column is the one with running text in the language."""

import json

import pytest

from spacy_nusantara.formats.sources import ReadOptions, open_source

ARABIC = ["إِنَّمَا الْأَعْمَالُ بِالنِّيَّاتِ وَإِنَّمَا لِكُلِّ امْرِئٍ مَا نَوَى", "طلب العلم فريضة على كل مسلم ومسلمة"]
INDONESIAN = ["Amal itu bergantung pada niatnya.", "Menuntut ilmu itu wajib."]
ENGLISH = [
    "Deeds are judged by the intentions behind them.",
    "Seeking knowledge is a duty for all.",
]


def chosen(path, **options):
    with pytest.warns(UserWarning, match="the text is taken from"):
        return open_source(path, ReadOptions(**options)).column


def save(folder, **columns):
    rows = [dict(zip(columns, row, strict=True)) for row in zip(*columns.values(), strict=True)]
    (folder / "in.json").write_text(json.dumps(rows))
    return folder / "in.json"


@pytest.mark.parametrize("name", ["Kategori", "Wisata"])
@pytest.mark.parametrize("labels", [("Alam", "Religi"), ("alam", "religi")])
def test_a_label_whose_word_recurs_in_the_text_is_not_the_text(tmp_path, name, labels):
    (tmp_path / "in.csv").write_text(
        f"{name},Deskripsi\n{labels[0]},Wisata alam ini ramai dikunjungi.\n"
        f"{labels[1]},Wisata religi ini didirikan warga.\n"
    )
    assert chosen(tmp_path / "in.csv") == "Deskripsi"


@pytest.mark.parametrize("original", ["ar", "arab", "text"])
@pytest.mark.parametrize("translation", ["id", "terjemahan", "arti"])
def test_a_translation_is_preferred_to_another_script(tmp_path, original, translation):
    path = save(tmp_path, number=[1, 2], **{original: ARABIC, translation: INDONESIAN})
    assert chosen(path) == translation


@pytest.mark.parametrize(("word", "column"), [("itu", "a"), ("the", "b")])
def test_the_caller_says_which_language_is_meant(tmp_path, word, column):
    def in_language(texts):
        return sum(word in text.split() for text in texts) / len(texts)

    assert chosen(save(tmp_path, a=INDONESIAN, b=ENGLISH), in_language=in_language) == column


@pytest.mark.filterwarnings("error")
def test_a_usual_name_stands_if_no_column_is_in_the_language(tmp_path):
    path = save(tmp_path, note=INDONESIAN, text=ENGLISH)
    assert open_source(path, ReadOptions(in_language=lambda _: 0.1)).column == "text"


def test_a_close_translation_is_not_the_raw_version(tmp_path):
    minangkabau = ["Amal tu bagantuang pado niaiknyo.", "Manuntuik ilmu itu wajib."]
    path = save(tmp_path, a=INDONESIAN, b=minangkabau)
    assert chosen(path, in_language=lambda texts: 0.9 if texts == minangkabau else 0.5) == "b"
