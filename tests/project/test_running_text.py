import zlib

import pytest
from support import downloaded, shared

from scripts.record import drops, rewritten
from scripts.running_gold import LANGUAGES, labelled, records
from scripts.studies.running_text import errors
from scripts.tables import Table

TEXT = "Makanannya enak , @ani zzqx 20rb qqzzxx membaca"
CHECKSUM = f"{zlib.crc32(TEXT.encode()):x}"


def test_a_word_with_no_label_is_its_own_lemma_and_only_words_are_judged():
    record = labelled(7, TEXT, CHECKSUM, ["0=makan|makanan", "4=?"])
    assert record.lemmas == {0: ["makan", "makanan"], 1: ["enak"], 6: ["qqzzxx"], 7: ["membaca"]}


def test_a_changed_record_is_refused():
    with pytest.raises(SystemExit, match="Record 7 is not the text"):
        labelled(7, f"x {TEXT}", CHECKSUM, [])


def test_a_missing_space_is_an_error_and_is_told_from_another_word():
    record = labelled(7, TEXT, CHECKSUM, ["0=makanan|makan", "4=?", "6=qqz zxx"])
    found = [(e.word, e.found, e.is_another_word) for e in errors(shared("id"), [record])]
    assert found == [("qqzzxx", "qqzzxx", False), ("membaca", "baca", True)]


@pytest.mark.parametrize("kind", LANGUAGES)
def test_the_halves_match_the_corpora_and_share_no_text(kind):
    for name in ("indonesian/smsa-train.tsv", "indonesian/emot-train.csv", "mixed/ijelid-val.tsv"):
        downloaded(name)
    tune, report = ({tuple(r.tokens) for r in records(kind, half)} for half in ("tune", "report"))
    assert min(len(tune), len(report)) > 60
    assert not tune & report


def test_the_gate_fails_when_more_lemmas_are_wrong():
    def figures(wrong):
        return [Table("Reviews and tweets", ["text", "wrong in 1,000"], [["tweets", wrong]])]

    page = rewritten("<!-- table: Reviews and tweets -->\n<!-- end -->\n", figures("10.00"))
    assert list(drops(page, figures("9.50"))) == []
    assert list(drops(page, figures("10.50"))) == [
        "Reviews and tweets, tweets, wrong in 1,000: 10.00 → 10.50"
    ]
