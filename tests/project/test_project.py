"""The spaCy project, and installing what it and pip build, for real."""

import json
import os
import re
import shutil
import sys
import zipfile
from importlib.util import find_spec
from pathlib import Path

import pytest
from support import ROOT, downloaded, needs, run, shared

from scripts.corpora import FILES, corpus
from scripts.datasets import LANGUAGES
from spacy_nusantara.languages import profiles

pytestmark = [pytest.mark.slow, pytest.mark.timeout(900), pytest.mark.xdist_group("project")]

MAIN_JOB = """
import spacy
nlp = spacy.blank("id"); nlp.add_pipe("indonesian_lemmatizer")
print(*[t.lemma_ for t in nlp("Warga Bekasi mempertanggungjawabkannya kepada anak-anak berilmu.")], sep="|")
"""
CORPUS_JOB = """
import json, pathlib, sys, spacy_nusantara
docs = spacy_nusantara.load("id").pipe(json.loads(pathlib.Path(sys.argv[1]).read_text()))
print(json.dumps(["".join(t.lemma_ + t.whitespace_ for t in doc) for doc in docs]))
"""
SPARK_JOB = """
from pyspark.sql import SparkSession
from spacy_nusantara.adapters import lemmatize_udf
frame = SparkSession.builder.getOrCreate().createDataFrame([("menangis",)], ["text"])
origin = frame.rdd.map(lambda _: __import__("spacy_nusantara").__file__).first()
print("RESULT", frame.select(lemmatize_udf()("text")).first()[0], ".zip" in origin)
"""


@pytest.fixture(scope="module")
def wheel(clone, tmp_path_factory):
    folder = tmp_path_factory.mktemp("dist")
    # With no flag, the wheel is built from the source archive, which tests that too.
    run(sys.executable, "-m", "build", "--no-isolation", "-o", folder, clone)
    return next(folder.glob("*.whl"))


@pytest.fixture(scope="module")
def clean(wheel, tmp_path_factory):
    """Runs Python in a new environment, outside the checkout, that has only our wheel."""
    folder = tmp_path_factory.mktemp("clean")
    run(sys.executable, "-m", "venv", folder / "venv")
    python = folder / "venv" / ("Scripts" if sys.platform == "win32" else "bin") / "python"
    run(python, "-m", "pip", "install", wheel)
    return lambda *arguments: run(python, *arguments, cwd=folder).strip()


def test_the_wheel_holds_lexicons_notices_and_the_page_and_nothing_else(wheel):
    names = zipfile.ZipFile(wheel).namelist()
    for name in (
        "compiled/lampung-lexicon.json",
        "compiled/indonesian-table.txt",
        "compiled/NOTICES.txt",
        "web/static/index.html",
    ):
        assert f"spacy_nusantara/{name}" in names
    assert all(name.startswith("spacy_nusantara") for name in names)


def test_the_main_job_from_a_wheel(clean):
    assert clean("-c", MAIN_JOB) == "warga|Bekasi|tanggung jawab|kepada|anak|ilmu|."
    assert clean("-m", "spacy_nusantara", "lemmatize", "-l", "abl", "ngebalak") == "balak"


@pytest.mark.parametrize("name", FILES)
def test_the_wheel_reads_a_real_corpus_as_lemmatize_text_does(clean, tmp_path, name):
    downloaded(f"indonesian/{FILES[name].name}")
    lines = corpus(name)
    (tmp_path / "lines.json").write_text(json.dumps(lines))
    found = json.loads(clean("-c", CORPUS_JOB, tmp_path / "lines.json"))
    assert found == list(map(shared("id").lemmatize_text, lines))


@pytest.mark.parametrize("command", [["serve"], ["lemmatize", "a", "-o", "a.xlsx"]])
def test_a_missing_extra_is_named(clean, command):
    with pytest.raises(AssertionError, match=r"needs the .* extra: pip install"):
        clean("-m", "spacy_nusantara", *command)


def test_the_main_job_from_a_git_url(clean, clone):
    needs(shutil.which("git"), "needs git")
    git = ["git", "-C", clone, "-c", "user.name=test", "-c", "user.email=test@example.org"]
    for step in (["init"], ["add", "."], ["commit", "-m", "Test"]):
        run(*git, *step)
    clean("-m", "pip", "uninstall", "-y", "spacy-nusantara")
    clean("-m", "pip", "install", f"git+{clone.as_uri()}")
    assert clean("-c", MAIN_JOB) == "warga|Bekasi|tanggung jawab|kepada|anak|ilmu|."


def test_spark_submit_with_the_wheel(wheel, tmp_path):
    needs(find_spec("pyspark") and shutil.which("java"), 'needs Java and the "spark" extra')
    shutil.copy(wheel, tmp_path / "spacy_nusantara.zip")
    (tmp_path / "job.py").write_text(SPARK_JOB)
    scripts = Path(sys.executable).parent
    path = f"{scripts}{os.pathsep}{os.environ['PATH']}"
    env = os.environ | {
        "PATH": path,
        "PYSPARK_PYTHON": sys.executable,
        "SPARK_LOCAL_IP": "127.0.0.1",
    }
    command = [shutil.which("spark-submit", path=path), "--master", "local[2]", "--py-files"]
    out = run(*command, "spacy_nusantara.zip", "job.py", cwd=tmp_path, env=env)
    assert "RESULT tangis True" in out


def test_a_packaged_pipeline_installs_and_loads(project, clean):
    [package] = (project / "packages").glob("ban_nusantara-*.whl")
    clean("-m", "pip", "install", "--no-index", package)
    assert "spacy-nusantara" in clean("-m", "pip", "show", "ban_nusantara").replace("_", "-")
    assert (
        clean("-c", "import spacy; print(spacy.load('ban_nusantara')('nyemak')[0].lemma_)")
        == "jemak"
    )


@pytest.mark.parametrize("language", LANGUAGES)
def test_spacy_evaluate_scores_the_assembled_pipelines(project, language):
    assert json.loads((project / "metrics" / f"{language}.json").read_text())["lemma_acc"] > 0.95


def test_the_report_is_self_contained_and_says_what_is_missing(project):
    page = (project / "metrics" / "report.html").read_text("utf-8")
    assert all(word in page for word in ("pysastrawi", "linggapy", "nondeterministic", "threshold"))
    assert page.count("<svg") >= 9
    assert "Not measured, for lack of their files: CSUI test" in page
    assert not re.search(r"""<script|<link|(?:src|href)=(?!["']#)""", page)


def test_fitting_offline_gives_or_keeps_the_shipped_weights(project):
    shipped = sorted(ROOT.glob("spacy_nusantara/languages/*/weights.json"))
    assert len(shipped) == len({p.folder for p in profiles().values() if not p.extends})
    assert [(project / p.relative_to(ROOT)).read_text() for p in shipped] == [
        p.read_text() for p in shipped
    ]
