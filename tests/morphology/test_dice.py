"""Dice matching, against Parjito et al. (2026)."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from spacy_nusantara import Lemmatizer
from spacy_nusantara.morphology.dice import DiceIndex, dice

# n, threshold, then for each row of Tables 3–11: word, the paper's result, its score.
TABLES = [
    (2, 0.5, "adikmeu adik .667|akuklah akuk .667|anaknou anak .667|andepei andep .8"),
    (2, 0.5, "anduknou anduk .727|dijengei dengei .667|disaiken kedis .545"),
    (2, 0.5, "dibouken - 0|dicetken - 0"),
    (2, 0.55, "pepohan pepoh .8|perebutken rebut .615|pererok rerok .889|peritungken itung .571"),
    (2, 0.55, "podaknou podak .727|diwawaiken - 0|jengei dengei .8|kanei tanei .75"),
    (2, 0.55, "maculken - 0|majak jajak .857"),
    (3, 0.5, "behambughan hambugh .714|behasil hasil .75|bejangguk jangguk .833"),
    (3, 0.5, "bejawohan jawoh .6|bekacking-kackingan kacking .588|naghei aghei .857"),
    (3, 0.5, "ngajei gergajei .6|ngebo - 0|ngecahken - 0|ngejuk - 0"),
    (3, 0.55, "dipacul pacul .75|dipaculei pacul .6|dipakkulei pakkul .667|dipanasei panas .6"),
    # The paper prints dipaghonei, with the score of dipaghokei.
    (3, 0.55, "dipaghokei paghok .667|ngotou botou .571|ngughusnou - 0|ngupei upei .667"),
    (3, 0.55, "ngusikken - 0|nyapang papang .667"),
]
ROWS = [(n, threshold, *row.split()) for n, threshold, rows in TABLES for row in rows.split("|")]
#: Where our answer is another root with the same score. It is the true root, as the paper says.
TIED = {"nyapang": "capang"}
TRUE_ROOTS = "acak cakak bou cet jeng sai wawai kan pajak taghei kajei bo kecah juk kotou ughus"
LEXICON = [row[3] for row in ROWS if row[3] != "-"] + f"{TRUE_ROOTS} kupei usik capang".split()


@pytest.mark.parametrize(("n", "score"), [(2, 0.71), (3, 0.67), ("both", 0.71)])
def test_the_worked_example_is_padded(n, score):
    best = Lemmatizer("abl", "ngram", n=n, lexicon=["melok"]).analyze("pamelok")[0]
    assert (best.root, best.status) == ("melok", "fuzzy")
    assert round(best.score, 2) == round(best.dice, 2) == score


@pytest.mark.parametrize(("n", "threshold", "word", "result", "score"), ROWS)
def test_the_tables_are_unpadded(n, threshold, word, result, score):
    options = {"n": n, "threshold": threshold, "padding": False, "lexicon": LEXICON}
    found = Lemmatizer("abl", "ngram", **options).analyze(word)
    if result == "-":
        assert (found[0].root, found[0].status) == (word, "unknown")
    else:
        assert round(found[0].score, 3) == float(score)
        assert found[0].root == TIED.get(word, result)


def test_the_paper_has_no_rule_for_a_tie_of_one_length_and_picks_the_other():
    options = {"n": 3, "threshold": 0.55, "padding": False, "lexicon": LEXICON}
    ours, theirs = Lemmatizer("abl", "ngram", **options).analyze("nyapang")
    assert (ours.root, theirs.root, ours.score) == ("capang", "papang", theirs.score)


def test_a_tie_goes_to_the_shortest_root_though_table_5_has_the_other():
    found = Lemmatizer("abl", "ngram", padding=False, lexicon=LEXICON).analyze("acak-acakan")
    assert [(c.root, c.score) for c in found[:2]] == [("acak", 0.6), ("cakak", 0.6)]


@pytest.mark.parametrize(
    ("word", "root", "rivals"),
    [
        ("adikmeu", "adik", "adeu"),
        ("nulis", "tulis", "nulia"),
        # More rivals than there are places for candidates.
        ("abcd", "zcd", "abe abf abg abh abi abj"),
    ],
)
def test_a_tie_of_one_length_goes_to_the_root_that_the_word_holds(word, root, rivals):
    found = Lemmatizer("abl", "ngram", threshold=0.1, lexicon=[root, *rivals.split()]).analyze(word)
    assert (found[0].root, found[0].score) == (root, found[1].score)


def test_a_score_at_the_threshold_is_not_enough():
    assert dice("abc", "abd", 2, False) == 0.5
    assert list(DiceIndex(["abd"], 2, False).matches("abc", 0.5)) == []


words = st.text("abcd", min_size=1, max_size=8)


@given(st.sets(words), words, st.sampled_from([2, 3]), st.booleans(), st.floats(0, 0.99))
def test_the_index_equals_a_full_scan(roots, word, n, padding, threshold):
    roots = roots - {word}
    scan = [(root, dice(word, root, n, padding)) for root in roots]
    scan = sorted((m for m in scan if m[1] > threshold), key=lambda m: (-m[1], len(m[0]), m[0]))
    assert list(DiceIndex(roots, n, padding).matches(word, threshold)) == scan
