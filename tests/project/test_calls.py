from support import downloaded

from scripts.benchmark import texts
from scripts.benchmark.calls import count_calls
from scripts.record import drops, rewritten
from scripts.studies.calls import CALLS, PER_TOKEN, calls
from scripts.tables import Table


def test_python_and_c_calls_count_and_comprehensions_do_not():
    def work(line):
        return [word.upper() for word in line.split()]

    assert count_calls(work, ["a b c"] * 11) - count_calls(work, ["a b c"]) == 10 * 5


def test_the_count_is_the_same_in_every_run():
    lines = ["Brangnya udh smpe, tapi regane larang tenan", "aku ora nukokake mantteep"]
    assert calls(lines, ["auto"]) == calls(lines, ["auto"]) > 100


def test_the_gate_allows_five_percent_more_calls():
    def figures(count):
        return [Table(CALLS, ["text", "tokens", PER_TOKEN], [["news", "1,000", count]])]

    page = rewritten(f"<!-- table: {CALLS} -->\n<!-- end -->\n", figures("20.00"))
    assert [*drops(page, figures("20.99")), *drops(page, figures("5.00"))] == []
    assert list(drops(page, figures("21.01"))) == [f"{CALLS}, news, {PER_TOKEN}: 20.00 → 21.01"]


def test_wikipedia_is_the_sentences_of_the_treebank():
    treebank = downloaded("indonesian/id_gsd-ud-test.conllu").read_text("utf-8")
    sentences = texts.running_text("Wikipedia")
    assert len(sentences) == treebank.count("# sent_id")
    assert not any("\t" in sentence or sentence.startswith("#") for sentence in sentences)
