import pickle

import pytest

from spacy_nusantara import Lemmatizer
from spacy_nusantara.languages import profiles

#: A derived word and its root, and an affixed word on an invented root.
WORDS = {
    "id": ("menangis", "tangis", "blorpakan"),
    "ban": ("nyemak", "jemak", "blorpana"),
    "abl": ("ngitung", "itung", "blorpaken"),
    "ljp": ("ngitung", "itung", "blorpako"),
    "jv": ("nulis", "tulis", "blorpaa"),
}
every_language = pytest.mark.parametrize("language", WORDS)


def every_way(lemmatizer, word):
    """The lemma by each route, since each has a cache of its own."""
    return {
        lemmatizer.lemmatize(word),
        lemmatizer.lemmatize_text(word),
        lemmatizer.analyze(word)[0].root,
    }


@every_language
@pytest.mark.parametrize(
    ("change", "expected"),
    [
        (lambda it, word, root: it.add_roots([word]), "{word}"),
        (lambda it, word, root: it.protect([word.upper()]), "{word}"),
        (lambda it, word, root: it.override({word: "Other"}), "Other"),
    ],
)
def test_a_change_takes_effect_at_once_and_only_there(language, change, expected):
    word, root, _ = WORDS[language]
    lemmatizer = Lemmatizer(language)
    assert every_way(lemmatizer, word) == {root}
    change(lemmatizer, word, root)
    assert every_way(lemmatizer, word) == {expected.format(word=word)}
    assert every_way(pickle.loads(pickle.dumps(lemmatizer)), word) == {expected.format(word=word)}
    assert every_way(Lemmatizer(language), word) == {root}


@every_language
def test_an_added_root_takes_affixes(language):
    best = Lemmatizer(language, add_roots=["Blorpa"]).analyze(WORDS[language][2])[0]
    assert (best.root, best.status) == ("blorpa", "derived")


@every_language
def test_a_removed_root_is_not_even_guessed(language):
    word, root, _ = WORDS[language]
    for mode in profiles()[language].modes:
        assert root not in [
            c.root for c in Lemmatizer(language, mode, remove_roots=[root]).analyze(word)
        ]


@every_language
def test_a_replaced_lexicon_knows_only_its_own_roots(language):
    _, root, invented = WORDS[language]
    lemmatizer = Lemmatizer(language, lexicon=["blorpa"])
    assert lemmatizer.lemmatize(invented) == "blorpa"
    assert lemmatizer.analyze(root)[0].status in ("unknown", "guessed")


def test_a_word_whose_root_is_removed_gets_a_plain_root_or_none():
    lemmatizer = Lemmatizer(remove_roots=["perintah", "beli", "makan", "sekali"])
    assert lemmatizer.lemmatize_text("pemerintah beli makan sekali") == "pemerintah beli makan kali"


def test_a_phrase_that_could_never_match_is_pointed_out():
    with pytest.warns(UserWarning, match="'bank rakyat' is several words"):
        Lemmatizer(protected=["Bank Rakyat"])


def test_a_users_root_outranks_slang_and_may_be_a_phrase():
    lemmatizer = Lemmatizer(add_roots=["gak", "rumah sakit"])
    assert lemmatizer.lemmatize_words(["gak", "dirumahsakitkan"]) == ["gak", "rumah sakit"]


def test_overrides_and_protected_words_have_their_status():
    lemmatizer = Lemmatizer(protected=["makanan"], overrides={"gw": "saya"})
    found = [candidates[0] for candidates in lemmatizer.analyze_words(["Makanan", "GW"])]
    assert [(c.root, c.status) for c in found] == [("Makanan", "override"), ("saya", "override")]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"add_roots": "missing.txt"}, "missing.txt: cannot be read"),
        ({"add_roots": "makanan"}, "give a list"),
        ({"add_roots": [1]}, "holds text"),
        ({"lexicon": []}, "holds no roots"),
        ({"overrides": ["a"]}, "Expected a mapping"),
        ({"overrides": {"a": " "}}, "Map it to some text"),
    ],
)
def test_bad_lists(options, message):
    with pytest.raises((ValueError, TypeError), match=message):
        Lemmatizer(**options)
