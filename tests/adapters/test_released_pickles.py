"""People keep these objects inside pickled models. Each release wrote its file and the answers."""

import pickle
from pathlib import Path

import pytest

from spacy_nusantara import Preparer

TEXT = "Saya sih membeli paket makanan, diblorpakan mantul 👍"


def opened(release):
    return pickle.loads((Path(__file__).parent / "released" / f"{release}.pickle").read_bytes())


@pytest.fixture(params=["1.1.0", "1.2.0"])
def release(request):
    return request.param


@pytest.fixture(params=["as released", "saved again"])
def saved(request, release):
    found = opened(release)
    return found if request.param == "as released" else pickle.loads(pickle.dumps(found))


def test_lemmatizers_keep_their_options_and_lists(saved):
    expected = "saya sih membeli paket makanan, memblorpakan mantap 👍"
    assert saved["lemmatizer"].lemmatize_text(TEXT) == expected
    assert saved["javanese"].lemmatize("nulis") == "tulis"


def test_preparers_keep_their_steps(saved):
    assert saved["preparer"].text(TEXT) == "saya membeli makanan memblorpakan mantap 👍"
    terms = saved["analyzer"]("Saya tidak membeli")
    assert terms == ["tidak", "tidak", "membeli", "beli", "tidak beli"]


def test_stemmers_and_removers(saved):
    assert saved["stemmer"].stemWord("membeli") == "beli"
    assert saved["sastrawi"].stem("Membeli!") == "beli"
    assert saved["factory"].create_stemmer().stem("Membeli!") == "beli"
    assert saved["remover"].remove("paket saya rusak") == "rusak"
    assert saved["remover factory"].create_stop_word_remover().remove("yg ini rusak") == "rusak"


def test_the_options_that_the_third_release_added():
    saved = opened("1.2.0")
    assert saved["negations"].text("Anjay, ongkir gak murah!") == "ongkos kirim tidak_murah"
    assert saved["mixed"].lemmatize_text("aku ora ngerti regane") == "aku ora ngerti rega"
    assert saved["auto"].language == "auto"
    published = {"mode": "ngram", "n": 3, "threshold": 0.4, "padding": False}
    assert published.items() <= saved["published"].options.items()


def test_a_later_release_is_refused():
    with pytest.raises(ValueError, match="Upgrade"):
        Preparer().__setstate__({"version": 99})
