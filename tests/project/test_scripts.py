import hashlib
from dataclasses import asdict

import pytest
import srsly
from support import GOLD, ROOT, downloaded, shared

from scripts.datasets import FIT, LANGUAGES, REPORT, select
from scripts.examples import examples_of, ranking_examples
from scripts.fit_choice import cases_of, fit_own
from scripts.fit_ranking import fit_weights
from scripts.hash_seeds import SEEDS, lemmas_by_seed
from scripts.record import FIGURES, GATED, drops, merged, recorded, rewritten
from scripts.report import page
from scripts.studies.sources import lemmatizer_without_pairs
from scripts.summary import in_short, summaries, summary
from scripts.tables import Table, save
from spacy_nusantara.dictionary.catalogue import DICTIONARIES
from spacy_nusantara.evaluation import read_gold
from spacy_nusantara.languages import get_profile
from spacy_nusantara.morphology.choice import shared_model

PROJECT_ASSETS = srsly.read_yaml(ROOT / "project.yml")["assets"]


def test_the_search_study_ranks_and_counts_ties_against_the_answer():
    from scripts.search import search_table

    pairs = [("siapa pembeli", "dia membeli kopi"), ("harga teh", "harga teh naik"), ("x", "hujan")]
    rows = {row[0]: row[1:] for row in search_table(pairs).rows}
    assert rows["unstemmed"][0].startswith("55.6 (")  # a third, one, and a third
    assert rows["roots"][0].startswith("77.8 (")
    assert rows["roots"][1].startswith("+22.2 (+0.0 to +66.7")


def test_the_classifier_study_rewards_terms_that_carry_over_to_unseen_texts():
    from scripts.classify import classification_table

    # Each form occurs once, so only its root can tell an unseen text's label.
    forms = {"dibeli membeli pembeli belikan terbeli": "a", "dijual menjual penjual jualan terjual": "b"}  # fmt: skip
    examples = {form: label for words, label in forms.items() for form in words.split()}
    table = classification_table([("toy", "id", examples)])
    row = dict(zip(table.header, table.rows[0], strict=True))
    assert (row["texts"], row["raw words"], row["our roots"]) == ("10", "33.3", "100.0")


def figures(mended, harmed="5.00", peer="9.00"):
    header = ["system", "mended", "left", "made another word"]
    rows = [["ranked", mended, "1.00", harmed], ["pysastrawi", peer, "1.00", "1.00"]]
    return [Table("Informal words in tweets", header, rows)]


def test_the_gate_fails_on_a_drop_of_ours_and_only_then():
    text = rewritten("<!-- table: Informal words in tweets -->\n<!-- end -->\n", figures("60.00"))
    place = "Informal words in tweets, ranked"
    assert list(drops(text, figures("59.99"))) == [f"{place}, mended: 60.00 → 59.99"]
    assert list(drops(text, figures("60.00", harmed="5.01"))) == [
        f"{place}, made another word: 5.00 → 5.01"
    ]
    assert list(drops(text, figures("61.00", harmed="4.00", peer="1.00"))) == []
    assert f"{place}, mended: not recorded → 61.00" in drops("Text", figures("61.00"))


@pytest.mark.parametrize(
    "dataset", [d for d in select(REPORT) if d.halved], ids=lambda dataset: dataset.name
)
def test_a_halved_set_is_cut_near_its_middle(dataset):
    whole = read_gold(downloaded("/".join(dataset.path.parts[-2:])))
    assert 0.35 < len(dataset.read()) / len(whole) < 0.65


def test_every_gated_table_is_recorded():
    assert set(GATED) <= recorded(FIGURES.read_text("utf-8")).keys()


def test_a_test_set_keeps_its_row_when_a_run_lacks_it():
    old = Table("Modes", ["test set", "ecs"], [["a", "1.00"], ["b", "2.00"]])
    new = Table("Modes", ["test set", "ngram"], [["b", "3.00"]])
    assert merged(old, new).rows == [["a", "1.00", "–"], ["b", "2.00", "3.00"]]


HEADER = ["system", "affixed (4)", "all words (1,000)", "p"]
ROWS = "ranked 9.00 8.00 -|ecs 99.00 99.00 1|nlp-id 10.00 6.00 1|simplemma 7.00 7.00 1|unchanged 0 75 1"
MEASURED = [
    Table(title, HEADER, [row.split() for row in ROWS.split("|")])
    for title in ("GSD test", "Balinese examples")
]


def test_the_summary_has_each_columns_best_peer_and_no_conformance():
    tables = {table.title: table for table in summaries(MEASURED)}
    assert summary(tables["Roots"], tables["Peers"]).rows == [
        ["Indonesian", "GSD test", "9.00 of 4", "nlp-id 10.00", "8.00 of 1,000", "simplemma 7.00"]
    ]
    assert tables["Conformance"].rows == [["Balinese examples", "8.00", "99.00"]]


def test_the_readme_sums_up_the_recorded_figures():
    readme, tables = (recorded(path.read_text("utf-8")) for path in (ROOT / "README.md", FIGURES))
    assert readme["Summary"].rows == summary(tables["Roots"], tables["Peers"]).rows != []
    errors, learning = in_short(list(tables.values()))
    assert [readme[errors.title].rows, readme[learning.title].rows] == [errors.rows, learning.rows]


def test_the_report_needs_no_benchmark_and_keeps_conformance_apart(tmp_path):
    errors = Table("GSD test", ["word", "gold", "we give"], [["<b>eruang", "uang", "ruang"]])
    save(tmp_path / "accuracy.json", MEASURED, curves={}, missing=[], errors=[asdict(errors)])
    sections = dict(part.split("</h2>") for part in page(tmp_path).split("<h2>")[1:])
    assert [name for name in sections if "Balinese examples" in sections[name]] == ["Conformance"]
    assert "<h3>GSD test" in sections["Accuracy"]
    assert "&lt;b&gt;eruang" in sections["Example errors"]
    assert "run benchmark" in sections["Speed and memory"]


def test_the_ablation_takes_the_pairs_out_of_the_root_list_too():
    # The spelling dictionary has these as entries, and only the pairs show that they are derived.
    words = ["belajar", "pelajar", "ajakan", "meninjau"]
    assert lemmatizer_without_pairs().lemmatize_words(words) == words
    assert not set(shared("id", attested=False).lemmatize_words(words)) & set(words)


def test_a_peer_is_run_under_several_hash_seeds():
    words = [word.form for [word] in read_gold(GOLD / "balinese-conformance.tsv")]
    runs = lemmas_by_seed("linggapy", words)
    assert [list(run) for run in runs] == [words] * len(SEEDS)
    assert any(run != runs[0] for run in runs)


@pytest.mark.parametrize("asset", PROJECT_ASSETS, ids=lambda asset: asset["dest"].split("/")[-1])
def test_an_asset_has_its_checksum(asset):
    data = downloaded(asset["dest"].partition("/")[2]).read_bytes()
    assert hashlib.md5(data).hexdigest() == asset["checksum"]


def test_the_project_and_the_command_fetch_the_same_dictionary():
    urls = {f"{d.address}/{asset.name}" for d in DICTIONARIES.values() for asset in d.assets}
    assert urls <= {asset["url"] for asset in PROJECT_ASSETS}


@pytest.mark.parametrize("language", [c for c in LANGUAGES if not get_profile(c).extends])
def test_the_shipped_weights_are_what_fitting_gives(language):
    datasets = select(FIT, language=language)
    for dataset in datasets:
        if not dataset.present:
            downloaded("/".join(dataset.path.parts[-2:]))
    fitted = fit_weights(language, ranking_examples(language))
    assert fitted == pytest.approx(get_profile(language).weights, abs=0.011)


def test_a_shipped_model_of_choice_is_what_fitting_gives():
    # Lampung's examples are all our own, and the quickest to fit.
    fitted = fit_own(list(cases_of(examples_of("abl"))), shared_model())
    weights = {**shared_model().weights, **fitted.weights}
    assert weights == pytest.approx(get_profile("abl").model.weights, abs=0.021)
