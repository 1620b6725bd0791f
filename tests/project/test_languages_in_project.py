"""The few places that name a language by hand agree with the profiles."""

import os
import re
import sys
from importlib.metadata import entry_points

import pytest
import srsly
from spacy.util import load_config
from support import ROOT, needs, run

from scripts import DOWNLOADED_VARIABLE
from scripts.corpora import has_regional, regional
from scripts.datasets import DATASETS, LANGUAGES, REPORT, select
from spacy_nusantara.languages import get_profile, profiles


@pytest.mark.parametrize("profile", profiles().values(), ids=profiles())
def test_a_language_has_its_entry_points_config_and_gold(profile):
    assert profile.factory in entry_points(group="spacy_factories").names, "see pyproject.toml"
    assert profile.in_spacy or profile.code in entry_points(group="spacy_languages").names
    nlp = load_config(ROOT / "configs" / f"{profile.code}.cfg")["nlp"]
    assert (nlp["lang"], nlp["pipeline"]) == (profile.code, [profile.factory])
    assert profile.folder in {get_profile(d.language).folder for d in select(REPORT)}


def test_no_project_command_names_a_language():
    commands = srsly.read_yaml(ROOT / "project.yml")["commands"]
    lines = [line for c in commands for line in (*c["script"], *c.get("outputs", ()))]
    names = {*LANGUAGES, *(profile.folder for profile in profiles().values())}
    assert names.isdisjoint(re.findall(r"\w+", " ".join(lines)))


@pytest.mark.parametrize("name", ["Minangkabau pairs", "UniMorph"])
def test_a_halved_file_has_two_halves_with_no_root_in_both(name):
    report, tune = (d for d in DATASETS if d.name in (name, f"{name} tune"))
    needs(report.present, f"needs {report.path.name}")
    one, other = ({word.lemmas[0] for [word] in d.read()} for d in (report, tune))
    assert one.isdisjoint(other)
    assert 0.8 < len(one) / len(other) < 1.25


def test_the_project_reads_the_corpora_where_its_variable_says(tmp_path):
    folder = tmp_path / "my corpora"
    (folder / "indonesian").mkdir(parents=True)
    rows = [f"\"['{word}']\",\"['{word}', 'naik']\"\n" for word in ("kopi", "teh", "gula")]
    (folder / "indonesian" / "facqa-train.csv").write_text("".join(["question,passage\n", *rows]))
    (tmp_path / "project.yml").write_bytes((ROOT / "project.yml").read_bytes())
    env = {k: v for k, v in os.environ.items() if k != DOWNLOADED_VARIABLE}
    command = [sys.executable, "-m", "spacy", "project", "run", "search", tmp_path]
    out = run(*command, "--vars.downloaded", folder, env=env | {"PYTHONPATH": str(ROOT)})
    assert "| unstemmed | 100.0" in out


def test_the_two_parts_of_a_regional_corpus_are_apart():
    needs(has_regional("min"), "needs NusaX and NusaWrites; see docs/contributing.md")
    tune, report = (regional("min", part, "tweets") for part in ("tune", "report"))
    assert (len(tune), len(report)) == (2400, 600)
    assert len(regional("bjn", "report")) == len(regional("id", "report")) == 400
    with pytest.raises(ValueError, match="Choose from: tune, report"):
        regional("min", "test")
