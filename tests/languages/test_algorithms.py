"""The published algorithms, against their papers."""

import pytest
from support import GOLD, shared, table

from spacy_nusantara import Lemmatizer
from spacy_nusantara.evaluation import read_gold
from spacy_nusantara.languages.indonesian import nazief_adriani, nondeterministic


@table("""
    cinta Q0 | dicinta Q1-Q0 | dicintai Q1-Q8-Q0 | mencintai Q6-Q8-Q0 | bercinta Q4-Q0
    cintailah Q8-Q10-Q0 | mencintainya Q6-Q8-Q9-Q0 | mencinta Q6-Q0 | bercintalah Q4-Q10-Q0
    kecintaannya Q2-Q8-Q9-Q0 | percintaan Q7-Q8-Q0 | percintaannya Q7-Q8-Q9-Q0
    cintainya Q8-Q9-Q0 | cintaku Q9-Q0 | cintai Q8-Q0 | cintakah Q10-Q0 | tercinta Q5-Q0
    kecintaan Q2-Q8-Q0 | kecintaannyalah Q2-Q8-Q9-Q10-Q0 | dicintainya Q1-Q8-Q9-Q0
    secintanya Q3-Q9-Q0 | kebercintaan Q2-Q4-Q8-Q0
""")
def test_nazief_adriani_paths(word, root):
    best = shared("id", "nazief_adriani").analyze(word)[0]
    assert (best.root, "-".join(best.path)) == ("cinta", root)
    arcs = zip(("start", *best.path), best.path, strict=False)
    assert set(arcs) <= set(nazief_adriani.transitions())


def test_nazief_adriani_stops_at_the_first_hit():
    assert (
        Lemmatizer(mode="nazief_adriani", lexicon=["beril", "ilmu"]).lemmatize("berilmu") == "beril"
    )
    assert Lemmatizer(mode="nazief_adriani", lexicon=["ilmu"]).lemmatize("mencinta") == "mencinta"


def test_the_diagram_has_every_state_and_arc(cli):
    dot = cli("diagram").out
    assert dot.startswith("digraph")
    assert all(f"  Q{n} [shape" in dot for n in range(11))
    assert dot.count("->") == len(nazief_adriani.transitions())


ECS_ROOTS = "promosi syukur rem bom kaji laku langgan bulir indah tangkap rima tanya nyanyi tahu"


@table("""
    mempromosikan promosi | mensyukuri syukur | mengerem rem | pengeboman bom | pengkajian kaji
    pelaku laku | pelanggan langgan | bulir-bulir bulir | seindah-indahnya indah
    menangkap tangkap | berima rima | menanya tanya | mengetahui tahu | penyanyi penyanyi
""")
def test_ecs(word, root):
    assert Lemmatizer(mode="ecs", lexicon=ECS_ROOTS.split()).lemmatize(word) == root


def test_ecs_makes_the_errors_that_suhartono_et_al_report():
    ecs = Lemmatizer(mode="ecs", lexicon=["sidi", "sidik", "alami", "alam", "beri tahu"])
    assert ecs.lemmatize_words(["penyidikan", "mengalami"]) == ["sidi", "alami"]
    assert ecs.analyze("diberitahukan")[0].status == "unknown"


TABLE_5 = [
    ("teriakan", "teriak", "ria teriak riak"),
    ("kutukan", "kutuk", "kutu kutuk tuk"),
    ("kepada", "kepada", "kepada pada"),
    ("kutukan-ku", "kutuk", "kutu kutuk tuk"),
    ("kekuningan", "kuningan", "kuning ning kuningan"),
    ("penyelidikan", "sidi", "sidi selidik"),
    ("penyelidikanku", "sidi", "sidi selidik"),
    ("berantakan", "berantak", "beranta anta berantak"),
    ("teriakannya", "teriak", "ria teriak riak"),
]
TABLE_5_WORDS = {"lidi", *(word for *_, words in TABLE_5 for word in words.split())}


@pytest.mark.parametrize(("word", "chosen", "candidates"), TABLE_5)
def test_nondeterministic_table_5(word, chosen, candidates):
    hits = nondeterministic.hits(word, lambda stem: stem if stem in TABLE_5_WORDS else None)
    assert [hit.root for hit in hits] == candidates.split()
    found = Lemmatizer(mode="nondeterministic", lexicon=TABLE_5_WORDS).analyze(word)
    assert [c.root for c in found] == [chosen, *(c for c in candidates.split() if c != chosen)]


@table("""
    pertanggungjawaban tanggung jawab | diberitahukan beri tahu | penyanyi nyanyi
    menyatakan nyata | bajukupun baju | nyalakan nyala | berkelanjutan lanjut
    diperlakukan laku | diberlakukan laku | kebersamaan sama | keterlambatan lambat
    mempersulit sulit | menertawakan tawa | penertawaan tawa | pemberhentiannyapun henti
    sepengetahuan tahu | berima rima | menamai nama | didibawa didibawa
""")
def test_suhartono(word, root):
    roots = "nyanyi nyata baju nyala laku sama lambat sulit tawa henti tahu rima nama bawa lanjut"
    lexicon = [*roots.split(), "tanggung jawab", "beri tahu"]
    assert Lemmatizer(mode="suhartono", lexicon=lexicon).lemmatize(word) == root


def test_suhartonos_messages_are_statuses():
    found = shared("id", "suhartono").analyze_words(["baju", "bajuku", "blorp"])
    assert [candidates[0].status for candidates in found] == ["root", "derived", "unknown"]


@pytest.mark.parametrize("word", [word for [word] in read_gold(GOLD / "balinese-conformance.tsv")])
def test_negara_sanjaya_tables(word):
    assert shared("ban", "negara_sanjaya").lemmatize(word.form.title()) == word.lemmas[0]


@table("""
    ngalih alih | ngirim kirim | ngae gae | ngamaling maling | nyingak cingak | nyemak jemak
    negak tegak | ningeh dingeh | mayah bayah | mamaca baca | madan adan | majalan jalan
    kaambil ambil | kicen icen | kocap ucap | sadina dina | pitutur tutur | patigrape grape
    parisolah solah | abulan bulan | prajani jani | kumajaum jaum | nyemakin jemak
""")
def test_negara_sanjaya_prefixes(word, root):
    assert Lemmatizer("ban", "negara_sanjaya", lexicon=[root]).lemmatize(word) == root
