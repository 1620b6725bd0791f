"""People keep these objects inside pickled models. Release 1.1.0 wrote the file and the answers."""

import pickle
from pathlib import Path

import pytest

from spacy_nusantara import Preparer

TEXT = "Saya sih membeli paket makanan, diblorpakan mantul 👍"


@pytest.fixture(params=["as released", "saved again"])
def saved(request):
    found = pickle.loads((Path(__file__).parent / "released" / "1.1.0.pickle").read_bytes())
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


def test_a_later_release_is_refused():
    with pytest.raises(ValueError, match="Upgrade"):
        Preparer().__setstate__({"version": 99})
