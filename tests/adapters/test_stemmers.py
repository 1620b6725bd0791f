"""The adapters that stand in for PyStemmer and PySastrawi, beside the real libraries."""

import bm25s
import pytest
from Sastrawi.Stemmer.StemmerFactory import StemmerFactory as TheirFactory
from Sastrawi.StopWordRemover import StopWordRemoverFactory as their_module

from spacy_nusantara import Lemmatizer, adapters
from spacy_nusantara.adapters import Stemmer, StemmerFactory, StopWordRemoverFactory

PASSAGES = ["Harga beras naik", "Pemerintah membangun jembatan", "Anak itu menangis"]


def tokenize(texts):
    return bm25s.tokenize(texts, stopwords=None, stemmer=Stemmer("indonesian"), show_progress=False)


@pytest.mark.parametrize("by_class", [False, True])
def test_bm25s_finds_another_form_of_a_word(by_class):
    tokenizer = bm25s.tokenization.Tokenizer(stemmer=Stemmer("id"), stopwords=None)
    terms = tokenizer.tokenize if by_class else tokenize
    index = bm25s.BM25()
    index.index(terms(PASSAGES), show_progress=False)
    found, scores = index.retrieve(terms(["pembangunan", "tangisan"]), k=1, show_progress=False)
    assert found.tolist() == [[1], [2]]
    assert scores.min() > 0


def test_pystemmers_cache_size_is_taken():
    for stemmer in (Stemmer("indonesian", 0), Stemmer("indonesian", maxCacheSize=0)):
        assert (stemmer.stemWord("menangis"), stemmer.maxCacheSize) == ("tangis", 0)


def test_a_vocabulary_is_no_sentence():
    words = ["yang", "beruang", "", "menangis"]
    assert Lemmatizer().lemmatize_words(words)[1] == "uang"
    assert Stemmer().stemWords(iter(words)) == ["yang", "beruang", "", "tangis"]
    assert (
        Stemmer(Lemmatizer("jv")).stem("nulis") == Stemmer("Javanese").stemWord("nulis") == "tulis"
    )
    with pytest.raises(TypeError, match="use stemWord"):
        Stemmer().stemWords("menangis")
    with pytest.raises(ValueError, match="Unknown language 'english'"):
        Stemmer("english")


@pytest.mark.parametrize(
    "text",
    [
        "Perekonomian Indonesia sedang dalam pertumbuhan yang membanggakan",
        "  Buku-buku   DIBELI,\n\tlalu dijual!! 😀 ",
        "#pengiriman @pembeli barang_jualan covid-19 - 10.000",
        "...",
        "",
    ],
)
def test_the_output_is_written_as_sastrawis(text):
    ours, theirs = (factory().create_stemmer() for factory in (StemmerFactory, TheirFactory))
    assert ours.stem(text) == theirs.stem(text)


def test_the_roots_are_ours():
    assert StemmerFactory().create_stemmer().stem("Warga Bekasi menangis") == "warga bekasi tangis"
    assert "tangis" in StemmerFactory().get_words()


def test_a_notebooks_own_stop_words_work_as_in_sastrawi():
    results = []
    for module in (adapters, their_module):
        remover = module.StopWordRemover(module.ArrayDictionary(["saya", "ini", " "]))
        before = remover.remove("Saya  dan saya suka ini, ini")
        remover.get_dictionary().add("suka")
        results.append((before, remover.remove("saya suka kopi"), remover.get_dictionary().count()))
    assert results[0] == results[1] == ("Saya  dan suka ini,", "kopi", 3)


def test_the_remover_has_our_list():
    factory = StopWordRemoverFactory()
    assert (
        factory.create_stop_word_remover().remove("paket yg ini belum sampai sih")
        == "paket belum sampai"
    )
    assert {"yang", "tidak"} & set(factory.get_stop_words()) == {"yang"}


def test_the_remover_compares_exactly():
    for module in (adapters, their_module):
        remover = module.StopWordRemover(module.ArrayDictionary(["saya", "yang"]))
        assert remover.remove("sy saya yg yang sayalah beli") == "sy yg sayalah beli"
