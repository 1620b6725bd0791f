"""What a chart shows: its names, its scale, its colours and its captions."""

import xml.etree.ElementTree as ET

import pandas as pd
import pytest
from matplotlib.colors import to_hex

from spacy_nusantara.cli.chart import CAPTIONS, Bar, Panel, draw


@pytest.mark.parametrize(
    ("text", "flags", "name"),
    [
        ("perbaiki perbaiki diperbaiki baik baik", "", "baik (perbaiki)"),
        ("perbaiki baik baik", "", "baik"),
        ("penanganan", "--mode ecs", "tangan (penanganan)"),
        ("penanganannya", "--level word", "penanganan"),
        ("brgnya barangnya barang2", "", "barang"),
        ("gak gk tdk", "", "tidak"),
        ("gak enak", "--join-negations", "tidak_enak"),
        ("blm diperbaiki", "--join-negations", "belum_baik (blm diperbaiki)"),
    ],
)
def test_a_root_that_is_seldom_used_bare_is_shown_with_its_commonest_form(cli, text, flags, name):
    assert cli("count", text, "--chart", *flags.split()).out.split("  ")[0] == name


def test_the_panels_of_a_text_chart_share_a_scale_and_follow_the_labels_order(cli, tmp_path):
    (tmp_path / "in.csv").write_text("text,star\nenak enak,10\nbasi,2\n")
    assert cli("count", "in.csv", "--by", "star", "--chart").out.split() == [
        *("star:", "2", "basi", "1", "█" * 20, "star:", "10", "enak", "2", "█" * 40)
    ]


def test_a_score_has_the_same_length_in_every_panel():
    bars = [Bar("ya", "", 1, 2.0)], [Bar("tangan", "penanganannya", 9, 5.0), Bar("a", "", 1, 2.0)]
    figure = draw([Panel("star", str(i), 9, own) for i, own in enumerate(bars)], "en")
    figure.draw_without_rendering()
    first, second = (axes.patches[-1].get_window_extent().width for axes in figure.axes)
    assert first == pytest.approx(second)


ORANGE, GREY, BLUE, PLAIN = "#c2560c", "#9aa3ad", "#1f5fa6", "#2f8578"


@pytest.mark.parametrize(
    ("labels", "colours"),
    [
        (["1", "2", "3", "4", "5"], [ORANGE, "#e8a35c", GREY, "#6fa3d2", BLUE]),
        (["-1", "0", "1"], [ORANGE, GREY, BLUE]),
        (["bintang 10", "bintang 9"], [BLUE, ORANGE]),
        (["Positif", "netral", "negatif", ""], [BLUE, GREY, ORANGE, PLAIN]),
        (["baik", "buruk"], [BLUE, ORANGE]),
        (["anger", "fear", "neutral"], [PLAIN] * 3),
    ],
)
def test_colours_follow_the_labels_order(labels, colours):
    figure = draw([Panel("label", label, 1, [Bar("a", "", 1, None)]) for label in labels], "en")
    assert [to_hex(axes.patches[0].get_facecolor()) for axes in figure.axes] == colours


@pytest.mark.parametrize(("language", "point"), [("en", "."), ("id", ",")])
def test_a_picture_has_the_tables_figures_and_its_own_captions(cli, tmp_path, language, point):
    (tmp_path / "in.csv").write_text("text,label\n" + "diperbaiki,a\nenak,b\n" * 3)
    for name in ("a.csv", "a.svg"):
        cli("count", "in.csv", "--by", "label", "--distinctive", "--captions", language, "-o", name)
    texts = {node.text for node in ET.parse(tmp_path / "a.svg").iterfind(".//{*}text")}
    say, score = CAPTIONS[language], pd.read_csv(tmp_path / "a.csv")["score"][0]
    assert texts == {
        *("label: a", "label: b", f"{say['records']}: 3", "baik (diperbaiki)", "enak"),
        *(f"{score:.2f} (3×)".replace(".", point), say["score"], say["scale"], say["forms"]),
    }
