import os
import pickle
import shutil
import sys
from importlib.util import find_spec

import numpy as np
import pandas as pd
import pytest
from sklearn.base import clone
from sklearn.feature_extraction.text import TfidfVectorizer
from sklearn.model_selection import GridSearchCV
from sklearn.naive_bayes import MultinomialNB
from sklearn.pipeline import make_pipeline
from support import needs

from spacy_nusantara import Lemmatizer, Preparer, adapters
from spacy_nusantara.adapters import LemmaAnalyzer, lemmatize_column, lemmatize_udf
from spacy_nusantara.adapters.common import thawed


@pytest.mark.parametrize("dtype", [object, "string", "category"])
def test_a_column_keeps_its_index_and_missing_values(dtype):
    column = pd.Series(["Dia menangis.", None, ""], index=[7, 7, 2], name="isi", dtype=dtype)
    found = lemmatize_column(column)
    assert (list(found.index), found.name) == ([7, 7, 2], "isi")
    assert list(found.fillna("missing")) == ["dia tangis.", "missing", ""]


def test_a_column_with_numbers_or_nothing_in_it():
    assert list(lemmatize_column(pd.Series(["nulis", 5, ["maca"]]), "jv")) == ["tulis", 5, ["waca"]]
    assert lemmatize_column(pd.Series([float("nan")])).isna().all()
    with pytest.raises(TypeError, match="Expected a Series"):
        lemmatize_column(pd.DataFrame())


def test_a_vectorizer_pickles_and_clones():
    analyzer = LemmaAnalyzer(Lemmatizer(overrides={"mantul": "mantap"}), remove_stop_words=True)
    texts = ["Saya tidak menangis!", "Tangisan Budi mantul"]
    fitted = TfidfVectorizer(analyzer=analyzer).fit(texts)
    for vectorizer in (fitted, pickle.loads(pickle.dumps(fitted)), clone(fitted).fit(texts)):
        assert list(vectorizer.get_feature_names_out()) == ["budi", "mantap", "tangis", "tidak"]
        assert vectorizer.transform(["ditangisi"]).toarray().tolist() == [[0, 0, 1, 0]]


def test_a_grid_search_varies_the_options_of_an_analyzer():
    analyzer = LemmaAnalyzer(level="form")
    model = make_pipeline(TfidfVectorizer(analyzer=analyzer), MultinomialNB())
    grid = {"tfidfvectorizer__analyzer__level": ["form", "root"]}
    texts, labels = ["menangis", "tertawa", "tangisan", "ditertawakan"], [0, 1, 0, 1]
    search = GridSearchCV(model, grid, cv=2, error_score="raise").fit(texts, labels)
    assert search.cv_results_["mean_test_score"].tolist() == [0.5, 1]
    assert search.best_estimator_.get_params()["tfidfvectorizer__analyzer__level"] == "root"
    assert analyzer("menangis") == ["menangis"]


@pytest.mark.parametrize(
    ("params", "terms"),
    [
        ({}, ["saya", "membeli"]),
        ({"level": "root", "ngram_range": (1, 2)}, ["saya", "beli", "saya beli"]),
        ({"remove_stop_words": False}, ["saya", "sih", "membeli"]),
        ({"remove_stop_words": True}, ["membeli"]),
        ({"stop_words": ["saya"]}, ["sih", "membeli"]),
        ({"stop_words": None}, ["saya", "sih", "membeli"]),
        ({"lemmatizer": "ms"}, ["saya", "membeli"]),
        ({"lemmatizer": Lemmatizer()}, ["saya", "beli"]),
    ],
)
def test_set_params_keeps_the_other_options(params, terms, tmp_path):
    (tmp_path / "stop.txt").write_text("sih")
    analyzer = LemmaAnalyzer(level="word", stop_words=tmp_path / "stop.txt")
    (tmp_path / "stop.txt").unlink()
    assert clone(analyzer).set_params(**params)("Saya sih dibeli") == terms
    assert analyzer.set_params(**params) is analyzer
    for same in (
        analyzer,
        LemmaAnalyzer(**analyzer.get_params()),
        pickle.loads(pickle.dumps(analyzer)),
    ):
        assert same("Saya sih dibeli") == terms


def test_a_wrong_parameter_changes_nothing():
    analyzer = LemmaAnalyzer(remove_stop_words=True)
    with pytest.raises(TypeError, match="Did you mean 'level'"):
        analyzer.set_params(levle="word")
    with pytest.raises(ValueError, match="ngram_range takes two sizes"):
        analyzer.set_params(remove_stop_words=False, ngram_range=2)
    assert analyzer("Saya membeli") == ["beli"]


def test_a_column_is_prepared_as_text_terms_or_steps():
    column = pd.Series(
        ["@toko Barangnya udh rusak!", None, 5, ["saya", "membeli"]], index=list("abcd")
    )
    options = {"clean": True, "remove_stop_words": True}
    assert list(lemmatize_column(column, **options)) == ["barang rusak", None, "", ["beli"]]
    terms = lemmatize_column(column, Preparer(**options), output="terms")
    assert list(terms) == [["barang", "rusak"], None, [], ["beli"]]
    steps = lemmatize_column(column, output="steps")
    assert list(steps.loc["a"]) == [
        "barangnya udh rusak",
        "barangnya sudah rusak",
        "barangnya rusak",
        "barang rusak",
    ]
    assert steps.loc["b"].isna().all()
    assert list(lemmatize_column(pd.Series([1, 2]), clean=True)) == ["", ""]
    with pytest.raises(ValueError, match="Choose from: text, terms, steps"):
        lemmatize_column(column, output="words")
    with pytest.raises(TypeError, match="Give it clean"):
        lemmatize_column(column, Preparer(), clean=True)


def test_a_vectorizer_takes_word_ngrams_and_a_list_of_stop_words():
    analyzer = LemmaAnalyzer(clean=True, remove_stop_words=["sih"], ngram_range=(1, 2))
    fitted = clone(TfidfVectorizer(analyzer=analyzer)).fit(["Saya sih menyukainya 100%"])
    assert list(fitted.get_feature_names_out()) == ["saya", "saya suka", "suka"]
    with pytest.raises(TypeError, match="Fill missing values"):
        analyzer(float("nan"))


@pytest.mark.parametrize("dtype", [str, object])
def test_an_analyzer_takes_an_array_of_tokens(dtype):
    assert LemmaAnalyzer()(np.array(["Saya", "membeli"], dtype)) == ["saya", "beli"]


def test_a_column_takes_the_options_of_the_lemmatizer_and_the_names_of_the_flags():
    column = pd.Series(["sy dibeli", ["gak", "enak"]])
    found = lemmatize_column(column, level="word", stop_words=["saya"], join_negations=True)
    assert list(found) == ["membeli", ["tidak_enak"]]
    assert lemmatize_column(column, steps=True)["standard"][0] == "saya dibeli"


@pytest.mark.parametrize("language", ["auto", "id,jv"])
def test_every_adapter_takes_several_languages(language):
    text = "aku ora ngerti regane sing ditulis"
    lemmas = Lemmatizer(language).lemmatize_text(text)
    assert lemmas.split()[3] == "rega"
    assert lemmatize_column(pd.Series([text]), language)[0] == lemmas
    assert LemmaAnalyzer(language)(text) == lemmas.split()
    assert adapters.StemmerFactory(language).create_stemmer().stem(text) == lemmas
    assert adapters.Stemmer(language).stemWords(["membeli", "regane"]) == ["beli", "rega"]
    assert {"sing", "yang"} <= set(adapters.StopWordRemoverFactory(language).get_stop_words())


def test_a_column_takes_a_slang_dictionary():
    column = pd.Series(["nyari anjay", ["nyari", "anjay"]])
    found = lemmatize_column(column, slang={" nyari ": "mencari", "anjay": "", "": "x"})
    assert list(found) == ["cari", ["cari"]]


def test_an_analyzer_pickled_by_the_first_release_loads():
    analyzer = LemmaAnalyzer.__new__(LemmaAnalyzer)
    analyzer.__setstate__({"lemmatizer": Lemmatizer(), "remove_stop_words": True})
    assert analyzer("Saya menangis") == ["tangis"]


def test_a_worker_makes_its_preparer_once():
    assert thawed(pickle.dumps(Preparer("jv"))) is thawed(pickle.dumps(Preparer("jv")))


def test_spark_equals_one_process(tmp_path, monkeypatch):
    needs(find_spec("pyspark"), 'needs the "spark" extra')
    needs(shutil.which("java") or os.environ.get("JAVA_HOME"), "needs Java")
    from pyspark.sql import SparkSession

    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PYSPARK_PYTHON", sys.executable)
    monkeypatch.setenv("SPARK_LOCAL_IP", "127.0.0.1")
    (tmp_path / "roots.txt").write_text("makanan")
    (tmp_path / "checked.csv").write_text("orang,insan")
    lemmatizer = Lemmatizer(add_roots="roots.txt", learn="checked.csv")
    for name in ("roots.txt", "checked.csv"):
        (tmp_path / name).unlink()
    texts = [f"Orang yang beruang membeli {n} makanan." if n % 9 else None for n in range(500)]
    # Made before there is a session, as at the top of a module.
    lemmatize = lemmatize_udf(lemmatizer)
    terms, steps = (lemmatize_udf(output=output, clean=True) for output in ("terms", "steps"))
    cells = [('"Dia" membeli\\ 😀', ["saya", None, "membeli", "!"]), ("", []), (None, None)]
    builder = SparkSession.builder.master("local[2]").config("spark.ui.enabled", "false")
    with builder.getOrCreate() as spark:
        frame = spark.createDataFrame(list(enumerate(texts)), "id int, text string").repartition(4)
        rows = frame.withColumn("lemma", lemmatize("text")).orderBy("id").collect()
        mixed = spark.createDataFrame(cells, "text string, tokens array<string>").coalesce(1)
        spark.udf.register("lemmatize", lemmatize)
        both = mixed.select(lemmatize("text"), lemmatize(mixed.tokens))
        others = mixed.select(terms("text"), steps("tokens")).collect()
        assert both.dtypes == [("lemmatize(text)", "string"), ("lemmatize", "array<string>")]
        assert both.collect() == [
            ('"dia" beli\\ 😀', ["saya", "beli", "!"]),
            ("", []),
            (None, None),
        ]
        assert mixed.selectExpr("lemmatize(tokens)").first()[0] == "saya beli !"
        numbers = spark.createDataFrame([(5, 2**60 + 1), (None, None)], "n int, id long").coalesce(
            1
        )
        assert numbers.select(lemmatize("n"), lemmatize("id")).collect() == numbers.collect()
        kept = lemmatize_udf(keep="numbers")("id"), lemmatize_udf(output="terms")("n")
        assert numbers.select(*kept).collect() == [(str(2**60 + 1), ["5"]), (None, None)]
        assert numbers.selectExpr("lemmatize(n)").collect() == [("5",), (None,)]
    assert [row[0] for row in others] == [["dia", "beli"], [], None]
    assert [row[1].lemma for row in others] == ["beli", "", None]
    assert [row.lemma for row in rows] == [
        text and lemmatizer.lemmatize_text(text) for text in texts
    ]
    assert rows[1].lemma == "insan yang uang beli 1 makanan."
