import pytest
import spacy
from support import ROOT, shared, table

from spacy_nusantara import Lemmatizer
from spacy_nusantara.languages import get_profile
from spacy_nusantara.languages.compiled import LEXICON, compiled_file, load_lexicon
from spacy_nusantara.morphology import difference
from spacy_nusantara.morphology.lexicon import Entry, Lexicon


def test_no_malay_spelling_becomes_indonesian():
    cognates = (ROOT / "assets" / "malay" / "cognates.txt").read_text()
    rows = [line.split(":")[1] for line in cognates.splitlines() if not line.startswith("#")]
    words = " ".join(rows).split()
    assert len(words) > 200
    assert [word for word in words if shared("ms").lemmatize(word) != word] == []


@table(
    "gue gue | banget banget | selasa selasa | kelantan kelantan | stesyen stesyen | dahinya dahi"
)
def test_indonesian_slang_names_and_unlisted_words_stay(word, root):
    assert shared("ms").lemmatize(word) == root


@pytest.mark.parametrize(
    ("word", "entry", "form"),
    [
        ("ditadbir", "mentadbir", "ditadbir"),
        ("dirakam", "merakam", "dirakam"),
        ("difikirkan", "memikirkan", "difikirkan"),
        ("dikeluarkan", "mengeluarkan", "dikeluarkan"),
        ("rumahnye", "rumah", "rumahnya"),
        ("budak2", "budak", "budak-budak"),
        ("disekolah", "sekolah", "di sekolah"),
    ],
)
def test_the_levels(word, entry, form):
    found = [Lemmatizer("ms", level=level).lemmatize(word) for level in ("word", "form")]
    assert found == [entry, form]


def test_the_factory_works_in_spacys_own_malay():
    nlp = spacy.blank("ms")
    nlp.add_pipe("malay_lemmatizer")
    assert type(nlp).__module__.startswith("spacy.lang")
    assert [token.lemma_ for token in nlp("Mereka menyedari perbezaan")] == [
        "mereka",
        "sedar",
        "beza",
    ]


def test_the_compiled_lexicon_holds_only_what_differs():
    malay, indonesian = (compiled_file(get_profile(code), LEXICON) for code in ("ms", "id"))
    assert "tangis" in load_lexicon("ms").roots
    assert malay.stat().st_size < indonesian.stat().st_size / 2


def test_a_difference_restores_its_lexicon():
    base = Lexicon(dict.fromkeys("abcde", Entry()), informal={"x": "a"}, names=frozenset("pqr"))
    roots = dict.fromkeys("abcf", Entry()) | {"d": Entry(4.0)}
    sister = Lexicon(roots, informal={"y": "b"}, names=frozenset("pqs"))
    assert difference.loads(difference.dumps(sister, base), base) == sister


@table(
    "dah dah | ni ni | tu tu | takdelah takde | dh dah | xde takde | sdh sudah | jd jadi | sdg sedang | ape apa"
)
def test_a_colloquial_word_stays_and_its_abbreviation_is_mended(word, root):
    assert shared("ms").lemmatize(word) == root


@table("""
    hanye hanya | rase rasa | mane mana | kire kira | menggembirekan gembira | belanjer belanja | kubor kubur
    wyg wayang | ttap tetap | nangis tangis
    ngaku aku | belakon lakon | tebaik baik
""")
def test_the_habits_of_chat_need_no_entry(word, root):
    assert word not in load_lexicon("ms").informal
    assert shared("ms").lemmatize(word) == root


@pytest.mark.parametrize("word", "melayu perasan abdullah besen dinihari time pkr".split())
def test_a_word_that_is_only_like_another_stays(word):
    assert shared("ms").lemmatize(word) == word
