import hashlib

import pytest
import srsly
from support import ROOT, downloaded

from scripts.datasets import FIT, LANGUAGES, select
from scripts.fitting import fit_weights
from scripts.record import drops, rewritten
from scripts.tables import Table
from spacy_nusantara.dictionary.download import ADDRESS, ASSETS
from spacy_nusantara.languages import get_profile

PROJECT_ASSETS = srsly.read_yaml(ROOT / "project.yml")["assets"]


def figures(ours, peer="90.00"):
    return [
        Table(
            "CSUI test", ["system", "affixed", "p"], [["ranked", ours, ""], ["nlp-id", peer, "1"]]
        )
    ]


def test_the_gate_fails_on_a_drop_of_ours_and_only_then():
    page = rewritten("Text\n<!-- table: CSUI test -->\n<!-- end -->\n", figures("99.00"))
    assert list(drops(page, figures("98.99"))) == ["CSUI test, ranked, affixed: 99.00 → 98.99"]
    assert list(drops(page, figures("99.00", peer="1.00"))) == []
    assert list(drops(page, figures("99.50"))) == []
    assert list(drops("Text", figures("99.50"))) == [
        "CSUI test, ranked, affixed: not recorded → 99.50"
    ]


@pytest.mark.parametrize("asset", PROJECT_ASSETS, ids=lambda asset: asset["dest"].split("/")[-1])
def test_an_asset_has_its_checksum(asset):
    data = downloaded(asset["dest"].partition("/")[2]).read_bytes()
    assert hashlib.md5(data).hexdigest() == asset["checksum"]


def test_the_project_and_the_command_fetch_the_same_dictionary():
    assert {f"{ADDRESS}/{asset.name}" for asset in ASSETS} <= {a["url"] for a in PROJECT_ASSETS}


@pytest.mark.parametrize("language", LANGUAGES)
def test_the_shipped_weights_are_what_fitting_gives(language):
    datasets = select(FIT, language=language)
    for dataset in datasets:
        if not dataset.present:
            downloaded("/".join(dataset.path.parts[-2:]))
    fitted = fit_weights(language, [dataset.read() for dataset in datasets])
    assert fitted == pytest.approx(get_profile(language).weights, abs=0.011)
