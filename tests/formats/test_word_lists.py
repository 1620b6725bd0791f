"""Slang dictionaries and word lists, in the shapes in which they are published."""

import openpyxl
import pytest

from spacy_nusantara.formats.errors import InputError
from spacy_nusantara.formats.word_lists import (
    read_slang,
    read_word_list,
    read_word_pairs,
    tidy_slang,
)

pytestmark = pytest.mark.filterwarnings("error")


def save(folder, name, content):
    (folder / name).write_text(content)
    return folder / name


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("a.json", '{"gw": "saya", "gpp": "tidak apa"}'),
        ("a.txt", '{\n  "gw": "saya",\n  "gpp": "tidak apa"\n}'),
        ("a.txt", "{'gw': 'saya', 'gpp': 'tidak apa'}"),
        ("a.json", '{"kamus": {"gw": "saya", "gpp": "tidak apa"}}'),
        ("a.json", '[["gw", "saya"], ["gpp", "tidak apa"]]'),
        ("a.json", '[{"formal": "saya", "slang": "gw"}, {"slang": "gpp", "formal": "tidak apa"}]'),
        ("a.json", '[{"x": "gw", "y": "saya"}, {"x": "gpp", "y": "tidak apa"}]'),
        ("a.csv", "slang,formal,context\ngw,saya,gw pergi\ngpp,tidak apa,gpp kok"),
        ("a.csv", "no;kata_baku;tidak_baku\n1;saya;gw\n2;tidak apa;gpp"),
        ("a.csv", ",original,replacement\n0,gw,saya\n1,gpp,tidak apa"),
        ("a.csv", "Singkatan,Kata\ngw,saya\ngpp,tidak apa"),
        ("a.csv", "root,meaning\ngw,saya\ngpp,tidak apa"),
        ("a.txt", "gw:saya\ngpp: tidak apa"),
        ("a.txt", "gw, saya\ngpp, tidak apa"),
        ("a.csv", "no,kata_alay,kata_normal\n1,gw,saya\n2,gpp,tidak apa"),
        ("a.csv", "No.,Ucapan,Maksud\n1,gw,saya\n2,gpp,tidak apa"),
        ("a.csv", "No.,Kata Baku,Ucapan\n1,saya,gw\n2,tidak apa,gpp"),
        ("a.csv", "1,gw,saya\n2,gpp,tidak apa"),
        ("a.csv", ",0,1\n0,gw,saya\n1,gpp,tidak apa"),
        ("a.txt", "gw -> saya\n\ngpp -> tidak apa"),
        ("a.txt", "'gw': 'saya',\n'gpp': 'tidak apa',"),
        ("a.txt", '"gw": "saya",\n"gpp": "tidak apa"'),
        ("a.py", "# kamus\nkamus = {\n ' gw ': ' saya ',  # aku\n 'gpp': 'tidak apa',\n}\n"),
        ("a.json", '[{"gw": "saya"}, {"gpp": "tidak apa"}]'),
    ],
)
@pytest.mark.parametrize("read", [read_word_pairs, read_slang])
def test_pairs(tmp_path, name, content, read):
    assert read(save(tmp_path, name, content)) == {"gw": "saya", "gpp": "tidak apa"}


def test_slang_in_a_workbook_with_a_title_and_numbers(tmp_path):
    book = openpyxl.Workbook()
    for row in (["Kamus alay"], ["no", "kata_alay", "kata_normal"], [1, "Gw", "saya"], [2, "wkwk"]):
        book.active.append(row)
    book.save(tmp_path / "a.xlsx")
    assert read_slang(tmp_path / "a.xlsx") == {"gw": "saya", "wkwk": ""}


@pytest.mark.parametrize(
    "content",
    [
        "wkwk,\nhehe,\ngw,saya",
        "wkwk\t\nhehe\ngw\tsaya",
        '{"wkwk": "", "hehe": null, "gw": "saya", "": ""}',
    ],
)
def test_a_replacement_may_be_empty(tmp_path, content):
    assert read_slang(save(tmp_path, "a.txt", content)) == {"wkwk": "", "hehe": "", "gw": "saya"}


def test_a_list_of_words_is_no_slang_dictionary(tmp_path):
    with pytest.raises(InputError, match="row 1: expected slang and its standard spelling"):
        read_slang(save(tmp_path, "a.txt", "gw\nlu"))


@pytest.mark.parametrize("content", ["km,kamu\nKm ,kami", '{"km": "kamu", "km": "kami"}'])
def test_of_two_answers_the_first_wins(tmp_path, content):
    with pytest.warns(UserWarning, match="'km' gives 'kamu', not 'kami' .row 2"):
        assert read_slang(save(tmp_path, "a.txt", content)) == {"km": "kamu"}


def test_a_mapping_is_tidied_as_a_file_is():
    nan = float("nan")
    entries = {
        " Gw ": " saya ",
        "": "x",
        nan: "x",
        "wkwk": nan,
        "ga  papa": "tidak apa",
        4: "untuk",
    }
    assert tidy_slang(entries.items()) == {
        "gw": "saya",
        "wkwk": "",
        "ga papa": "tidak apa",
        "4": "untuk",
    }


def test_entries_that_are_also_headings_stay_entries(tmp_path):
    assert read_word_pairs(save(tmp_path, "a.csv", "artinya,arti\ngw,saya"))["artinya"] == "arti"
    assert read_word_list(save(tmp_path, "b.csv", "baku\nformal")) == ["baku", "formal"]


def test_a_slang_word_with_several_meanings_gets_the_most_frequent(tmp_path):
    path = save(tmp_path, "a.csv", "slang,formal\nkm,kami\nkm,kamu\nkm,kamu")
    with pytest.warns(UserWarning, match="second meaning .* 'kamu', not 'kami' .row 2"):
        assert read_word_pairs(path) == {"km": "kamu"}


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("a.json", '["sih", "deh"]'),
        ("a.txt", "['sih',\n 'deh']"),
        ("a.json", '{"stopwords": ["sih", "deh"]}'),
        ("a.json", '[{"id": 1, "kata": "sih"}, {"id": 2, "kata": "deh"}]'),
        ("a.csv", "kata,arti\nsih,penegas\ndeh,penegas"),
        ("a.csv", "stopword\nsih\ndeh"),
        ("a.txt", '"sih",\n"deh",'),
        ("a.csv", "'sih',\n'deh'"),
        ("a.txt", "“sih”\n‘deh’"),
        ("a.txt", "sih, deh"),
        ("a.txt", '"sih", "deh"'),
        ("a.txt", '"sih, deh"'),
        ("a.txt", "[sih, deh]"),
        ("a.csv", "sih;deh"),
        ("a.csv", ",0\n0,sih\n1,deh"),
        ("a.txt", "1\tsih\n2\tdeh"),
        ("a.py", "STOP = {'sih', 'deh'}"),
        ("a.json", '{"partikel": ["sih"], "lain": ["deh"]}'),
    ],
)
def test_words(tmp_path, name, content):
    assert read_word_list(save(tmp_path, name, content), forms=True) == ["sih", "deh"]


@pytest.mark.parametrize("name", ["a.txt", "a.csv"])
@pytest.mark.parametrize(
    "content",
    ["sih deh kata ta'", "sih,deh,kata,ta'", "sih, deh, kok,\nta'", "sih\tdeh\tkata\tta'"],
)
def test_many_words_on_a_line(tmp_path, name, content):
    words = read_word_list(save(tmp_path, name, content), forms=True)
    assert words == content.replace(",", " ").split()


def test_lists_grouped_by_language(tmp_path):
    path = save(
        tmp_path, "a.json", '{"en": ["air"], "Indonesian": ["sih"], "jv": ["lan"], "de": ["ab"]}'
    )
    assert read_word_list(path, languages=["id"]) == ["sih"]
    assert read_word_list(path, languages=["id", "jv"]) == ["sih", "lan"]
    with pytest.raises(InputError, match="no list for su, only for 'en'"):
        read_word_list(path, languages=["su"])


@pytest.mark.parametrize("read", [read_word_list, read_word_pairs, read_slang])
@pytest.mark.parametrize(
    ("name", "content"), [("a.txt", ""), ("a.csv", "form,lemma"), ("a.json", "{}")]
)
def test_no_list_is_read_as_nothing_in_silence(tmp_path, read, name, content):
    with pytest.warns(UserWarning, match="holds no words"):
        assert not read(save(tmp_path, name, content))


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ('{"gw": "saya",\n"lu" "kamu"}', "row 2: is not valid JSON"),
        ('{"gw": ["saya"], "lu": ["kamu"]}', "not of words"),
        ('["gw", "lu"]', "expected a form and its lemma"),
    ],
)
def test_json_that_holds_no_pairs_is_refused(tmp_path, content, message):
    with pytest.raises(InputError, match=message):
        read_word_pairs(save(tmp_path, "a.json", content))


def test_a_number_may_be_slang(tmp_path):
    assert read_slang(save(tmp_path, "a.csv", "gw,saya\n4,untuk")) == {"gw": "saya", "4": "untuk"}
