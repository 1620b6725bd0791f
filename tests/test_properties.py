import os
import re
from functools import cache

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st
from support import GOLD, python, shared

import spacy_nusantara
from spacy_nusantara import Lemmatizer
from spacy_nusantara.languages import profiles
from spacy_nusantara.languages.compiled import load_lexicon
from spacy_nusantara.morphology.generators.repeated_letters import is_stretched
from spacy_nusantara.morphology.result import STATUSES
from spacy_nusantara.running_text import analyse_text
from spacy_nusantara.text import reader
from spacy_nusantara.text.table import NO_TABLE

LANGUAGES = list(profiles())
MODES = [(code, mode) for code, profile in profiles().items() for mode in profile.modes]
PIECES = (
    (
        "me meng ber di ke pe nge ng ma ka N kan an i in ang nya ku lah ne e a 2 ² ' ’ - ‑ . , \" : "
        "é e\u0301 \u00ad \u200b İ ß 😀 % %s 5 km yang seekor beruang Bekasi DPR tangis jalan tulis A Dr"
    ).split()
    + [" "] * 8
    + ["\n", "\t"]
)
texts = st.text() | st.lists(st.sampled_from(PIECES), max_size=14).map("".join)
pipeline = cache(spacy_nusantara.load)


@pytest.mark.parametrize(("language", "mode"), MODES)
@given(texts | st.text(st.characters(categories=["Cs", "Ll"])))
def test_any_string_has_ranked_candidates(language, mode, text):
    lemmatizer = shared(language, mode)
    found = lemmatizer.analyze(text)
    assert text.split() != [text] or found[0].root == lemmatizer.lemmatize(text)
    assert len({candidate.root for candidate in found}) == len(found)
    assert [c.score for c in found] == sorted((c.score for c in found), reverse=True)
    assert all(0 <= c.score <= 1 and 0 <= c.dice <= 1 and c.status in STATUSES for c in found)


@pytest.mark.parametrize("language", LANGUAGES)
@given(texts)
def test_every_token_that_is_not_space_has_a_lemma(language, text):
    doc = pipeline(language)(text)
    assert doc.text == text
    for token in doc:
        assert token.is_space or token.lemma_.strip()
        assert token.lemma_ == token._.lemma_candidates[0].root


@pytest.mark.parametrize("language", LANGUAGES)
@given(texts)
def test_text_and_tokens_and_candidates_agree(language, text):
    lemmatizer = shared(language)
    tokens = list(analyse_text(lemmatizer, text))
    rebuilt = text
    for token in reversed(tokens):
        rebuilt = rebuilt[: token.start] + token.lemma + rebuilt[token.end :]
    assert lemmatizer.lemmatize_text(text) == rebuilt
    assert all((t.lemma, t.status) == (t.best.root, t.best.status) for t in tokens)


OPTIONS = [
    {},
    {"n": 3, "padding": False, "threshold": 0.2},
    {"informal": False},
    {"attested": False},
    {"mode": "ecs"},
    {"protected": ["makanan", "Yg"], "overrides": {"dia": "ia", ".": "STOP"}},
    {"add_roots": ["makanan"], "remove_roots": ["tangis"]},
    {"lexicon": ["makan", "tangis"]},
    {"dictionary": {"bekas": "used"}},
]


@cache
def with_and_without_table(choice):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(reader, "load_table", lambda *_: NO_TABLE)
        without = Lemmatizer(**OPTIONS[choice])
    return Lemmatizer(**OPTIONS[choice]), without


@cache
def words_of_the_table():
    listed = "makanan Makanan yg Yg dia . menangis Bekasi beruang yang".split()
    tabled = re.findall(r"\|([^|@]+)@", shared("id").annotator.main.table.text)
    return st.sampled_from(listed) | st.sampled_from(tabled)


@pytest.mark.parametrize("choice", range(len(OPTIONS)), ids=list(map(str, OPTIONS)))
@given(st.data())
def test_the_table_of_frequent_words_changes_no_answer(choice, data):
    words = data.draw(st.lists(words_of_the_table(), min_size=1, max_size=20))
    first, second = (lemmatizer.annotate(words) for lemmatizer in with_and_without_table(choice))
    assert first.lemmas == second.lemmas
    assert [first.candidates(i) for i in range(len(words))] == [
        second.candidates(i) for i in range(len(words))
    ]


@given(st.lists(texts, max_size=12))
def test_a_batch_of_docs_equals_each_doc_alone(batch):
    nlp = pipeline("id")
    together = [[(t.lemma_, t._.lemma_candidates) for t in doc] for doc in nlp.pipe(batch)]
    assert together == [[(t.lemma_, t._.lemma_candidates) for t in nlp(text)] for text in batch]


@settings(max_examples=25)
@given(st.lists(texts, max_size=10))
def test_results_do_not_depend_on_order_or_cache(batch):
    expected = [shared("id").lemmatize_text(text) for text in batch]
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(reader, "CACHE_SIZE", 2)
        fresh = Lemmatizer("id")
        assert [fresh.lemmatize_text(text) for text in reversed(batch)] == expected[::-1]


def test_results_do_not_depend_on_the_hash_seed():
    code = (
        "from pathlib import Path; from spacy_nusantara import Lemmatizer\n"
        f"words = [w for p in sorted(Path({str(GOLD)!r}).glob('*-tune.tsv'))"
        " for w in p.read_text('utf-8').split()[::3]]\n"
        f"print(ascii([Lemmatizer(*pair).analyze_words(words) for pair in {MODES}]))"
    )
    first, second = (python(code, env=os.environ | {"PYTHONHASHSEED": seed}) for seed in "12")
    assert "derived" in first
    assert first == second


@cache
def formal_grammar(language):
    analyser = profiles()[language].analyser(load_lexicon(language), informal=False)
    lexicon, automaton = analyser.lexicon, analyser.automaton
    roots = [root for root in lexicon.headwords() if re.fullmatch("[a-z]{4,}", root)]
    roots = [root for root in roots if root not in lexicon.variants]  # They get another root.
    patterns = [key for key, pattern in automaton.patterns.items() if not pattern.shape.fossil]
    return lexicon, automaton, roots, patterns


@pytest.mark.parametrize("language", LANGUAGES)
@settings(max_examples=300)
@given(st.data())
def test_a_generated_form_has_its_root_among_the_candidates(language, data):
    lexicon, automaton, roots, patterns = formal_grammar(language)
    root, (before, after) = data.draw(st.sampled_from(roots)), data.draw(st.sampled_from(patterns))
    prefixes = [c for c in automaton.prefixes if c.key == before and c.fits(root)]
    suffixes = [c for c in automaton.suffixes if c.key == after and c.fits(root)]
    assume(prefixes and suffixes)
    prefix, suffix = data.draw(st.sampled_from(prefixes)), data.draw(st.sampled_from(suffixes))
    assume(root.startswith(prefix.replaces) and root.endswith(suffix.replaces))
    word = (
        prefix.text + root.removeprefix(prefix.replaces).removesuffix(suffix.replaces) + suffix.text
    )
    # Listed words are not up to the grammar.
    tables = lexicon.irregular, lexicon.names, lexicon.foreign, lexicon.kept
    assume(not any(word in listed for listed in tables) and not is_stretched(word))
    key = profiles()[language].spelling.key
    assert key(root) in [key(c.root) for c in shared(language, informal=False).analyze(word)]
