import os
import pickle
import shutil
import sys
from importlib.util import find_spec

import pandas as pd
import pytest
from sklearn.base import clone
from sklearn.feature_extraction.text import TfidfVectorizer
from support import needs

from spacy_nusantara import Lemmatizer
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


def test_a_worker_makes_its_lemmatizer_once():
    assert thawed(pickle.dumps(Lemmatizer("jv"))) is thawed(pickle.dumps(Lemmatizer("jv")))


def test_spark_equals_one_process(tmp_path, monkeypatch):
    needs(find_spec("pyspark"), 'needs the "spark" extra')
    needs(shutil.which("java") or os.environ.get("JAVA_HOME"), "needs Java")
    from pyspark.sql import SparkSession

    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PYSPARK_PYTHON", sys.executable)
    monkeypatch.setenv("SPARK_LOCAL_IP", "127.0.0.1")
    (tmp_path / "roots.txt").write_text("makanan")
    lemmatizer = Lemmatizer(add_roots="roots.txt")
    (tmp_path / "roots.txt").unlink()
    texts = [f"Orang yang beruang membeli {n} makanan." if n % 9 else None for n in range(500)]
    builder = SparkSession.builder.master("local[2]").config("spark.ui.enabled", "false")
    with builder.getOrCreate() as spark:
        frame = spark.createDataFrame(list(enumerate(texts)), "id int, text string").repartition(4)
        rows = frame.withColumn("lemma", lemmatize_udf(lemmatizer)("text")).orderBy("id").collect()
    assert [row.lemma for row in rows] == [
        text and lemmatizer.lemmatize_text(text) for text in texts
    ]
    assert rows[1].lemma == "orang yang uang beli 1 makanan."
