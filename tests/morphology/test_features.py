from functools import cache

import pytest

from spacy_nusantara.languages import get_profile, profiles
from spacy_nusantara.languages.compiled import load_lexicon
from spacy_nusantara.morphology.features import Features

HIS = "Number[psor]=Sing|Person[psor]=3"


@cache
def reader(code):
    profile = get_profile(code)
    analyser = profile.analyser(load_lexicon(code))
    features = Features(analyser, profile.word_classes.negations)

    def features_of(text):
        word = analyser.spelling.normalise(text)
        return features.of(word, analyser.rank(word)[0])

    return features_of


@pytest.mark.parametrize("code", profiles())
def test_each_example_in_a_grammar_has_its_features(code):
    rows = [row for affix in get_profile(code).grammar.affixes for row in affix.features]
    examples = {word: row.feats for row in rows for word in row.example.split(", ") if word}
    assert {word: reader(code)(word) for word in examples} == examples
    assert examples


@pytest.mark.parametrize(
    ("feats", "words"),
    [
        ("Voice=Act", "memperbaiki membacanya berlari-lari ngebantu merubah mempunyai datang"),
        ("Voice=Pass", "dipergunakan dibacanya dibeliin di-download terbuka kepotong dirubah"),
        ("Degree=Sup", "terbaik terenak terbaiknya"),
        ("NumType=Ord", "pertama kesebelas ke-10"),
        ("Number=Plur", "anak-anak buku2 makanan-makanan pemain2"),
        (f"Number=Plur|{HIS}", "buku-bukunya anak2nya"),
        (HIS, "pemerintahnya rumahx"),
        ("Polarity=Neg", "tidak bukanlah belum gak tdk gabisa gapapa gatau takkan"),
        ("Polarity=Neg|Voice=Pass", "gadibales"),
        # The form does not decide, or only looks as if it did.
        ("", "buku baca makan kubaca tuliskan pemukul sebesar"),
        ("", "dirumah disini menurut menurutku tersebut terhadap dikarenakan"),
        ("", "kupu-kupu laki-laki pelan-pelan enak2 duduk-duduk sayur-mayur mobil-mobilan"),
        ("", "akhirnya sebenarnya keduanya cantiknya ketua"),
        ("", "tanpa kurang setidaknya ketidakadilan"),
    ],
)
def test_indonesian(feats, words):
    assert {word: reader("id")(word) for word in words.split()} == dict.fromkeys(
        words.split(), feats
    )


@pytest.mark.parametrize(
    ("code", "word", "feats"),
    [
        ("jv", "ora", "Polarity=Neg"),
        ("jv", "bocah-bocah", "Number=Plur"),
        ("jv", "alon-alon", ""),
        ("jv", "omahe", ""),  # more often "the house" than "his house"
        ("su", "dariuk", "Number=Plur"),
        ("su", "dibarawa", "Number=Plur|Voice=Pass"),
        ("su", "diimah", ""),
        ("ms", "kanak-kanak", ""),
        ("ms", "takde", "Polarity=Neg"),
    ],
)
def test_other_languages(code, word, feats):
    assert reader(code)(word) == feats
