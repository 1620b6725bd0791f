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


@pytest.mark.parametrize(
    ("source", "target", "word"),
    [
        ("start", "Q1", "dicinta"),
        ("start", "Q9", "cintaku"),
        ("Q2", "Q4", "kebercintaan"),
        ("Q6", "Q8", "mencintai"),
        ("Q5", "Q0", "tercinta"),
        ("Q8", "Q9", "cintainya"),
        ("Q10", "Q0", "cintakah"),
    ],
)
def test_nazief_adriani_needs_each_arc_of_a_path(source, target, word, monkeypatch):
    headword = {"cinta": "cinta"}.get
    assert nazief_adriani.stem(word, headword)[0].root == "cinta"
    others = [state for state in nazief_adriani.TRANSITIONS[source] if state != target]
    monkeypatch.setitem(nazief_adriani.TRANSITIONS, source, others)
    assert nazief_adriani.stem(word, headword)[0].status == "unknown"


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


@table("mempengaruhi pengaruh | mempersulit sulit | peserta serta | peterang terang")
def test_ecs_rules_12_and_33_are_wider_than_the_papers_table(word, root):
    assert Lemmatizer(mode="ecs", lexicon=[root]).lemmatize(word) == root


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
    # The paper has sidi for lidi in these two, by an infix rule that it does not give.
    ("penyelidikan", "lidi", "lidi selidik"),
    ("penyelidikanku", "lidi", "lidi selidik"),
    ("berantakan", "berantak", "beranta anta berantak"),
    ("teriakannya", "teriak", "ria teriak riak"),
]
TABLE_5_WORDS = {"sidi", *(word for *_, words in TABLE_5 for word in words.split())}


@pytest.mark.parametrize(("word", "chosen", "candidates"), TABLE_5)
def test_nondeterministic_table_5(word, chosen, candidates):
    hits = nondeterministic.hits(word, lambda stem: stem if stem in TABLE_5_WORDS else None)
    assert [hit.root for hit in hits] == candidates.split()
    found = Lemmatizer(mode="nondeterministic", lexicon=TABLE_5_WORDS).analyze(word)
    assert [c.root for c in found] == [chosen, *(c for c in candidates.split() if c != chosen)]


@table("mencemari cemar | menemukan temu | mengubah ubah")
def test_nondeterministic_takes_out_no_infix_and_no_ku_after_a_nasal(word, root):
    lexicon = "cemar cari temu nu ubah bah".split()
    found = Lemmatizer(mode="nondeterministic", lexicon=lexicon).analyze(word)
    assert [candidate.root for candidate in found] == [root]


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


@pytest.mark.parametrize(
    ("word", "root", "look_alike"),
    [
        ("penyidikan", "sidik", "sidi"),
        ("mengalami", "alam", "alami"),
        ("berpengalaman", "alam", "kalam"),
    ],
)
def test_suhartono_meets_a_look_alike_before_the_root_of_its_own_examples(word, root, look_alike):
    assert Lemmatizer(mode="suhartono", lexicon=[root]).lemmatize(word) == root
    assert Lemmatizer(mode="suhartono", lexicon=[root, look_alike]).lemmatize(word) == look_alike


@pytest.mark.parametrize("mode", ["ecs", "suhartono"])
@pytest.mark.parametrize(
    ("word", "root", "look_alike"),
    [("pelaku", "laku", "pela"), ("menanya", "tanya", "na"), ("mengatakan", "kata", "ata")],
)
def test_the_shipped_lexicon_has_rare_roots_that_the_papers_order_meets_first(
    mode, word, root, look_alike
):
    assert shared("id", mode).lemmatize(word) == look_alike
    assert Lemmatizer(mode=mode, lexicon=[root]).lemmatize(word) == root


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
    nyae gae | nyilem silem | nyrita crita | piutang butang
""")
def test_negara_sanjaya_prefixes(word, root):
    assert Lemmatizer("ban", "negara_sanjaya", lexicon=[root]).lemmatize(word) == root


@table("nyrit jrit | nyrita srita | piduk bduk")
def test_negara_sanjaya_restores_these_letters_only_before_a_vowel(word, root):
    assert Lemmatizer("ban", "negara_sanjaya", lexicon=[root]).lemmatize(word) == word


def test_negara_sanjaya_on_the_words_of_its_test_sentences():
    words = [word for [word] in read_gold(GOLD / "balinese-sentence-words.tsv")]
    roots = [word.lemmas[0] for word in words]
    lemmatizer = Lemmatizer("ban", "negara_sanjaya", lexicon=roots)
    wrong = [
        w.form for w in words if "-" not in w.form and lemmatizer.lemmatize(w.form) not in w.lemmas
    ]
    # The tables have no rule for these or for doubled words, or they meet another root first.
    misses = """ngelangi mapaomongan madan panguduh mlipetan panyusuk ngeleb maisi mesaut orahanga
        mamuduh menyuling mangorahang"""
    assert wrong == misses.split()
