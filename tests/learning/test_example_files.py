import gzip

import pytest
from spacy.tokens import Doc, DocBin
from spacy.vocab import Vocab

from spacy_nusantara import Lemmatizer

CONLLU = "# text = zwq qwznya\n1\tzwq\tsaya\tPRON\n2-3\tqwznya\t_\t_\n2\tqwz\trumah\tNOUN\n3\tnya\tdia\tPRON\n4\tdibeli\t_\tVERB\n"
HEADER = "word,count,lemma,doubt,example,correct\n"
DOCBIN = DocBin(docs=[Doc(Vocab(), ["zwq", "dibeli"], lemmas=["saya", ""])]).to_bytes()


def save(folder, name, content):
    (folder / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    return folder / name


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("a.tsv", "zwq\tsaya\ndibeli\t_\n"),
        ("a.csv", "kata;kata dasar\nzwq;kamu\nzwq;saya\nzwq;saya\ndibeli;\n"),
        ("a.csv", "word,correct\nzwq, saya \n"),
        ("a.csv", f"{HEADER}zwq,3,zwq,,a zwq,saya\ndibeli,1,jual,,dibeli,\n"),
        ("a.csv", f"{HEADER}zwq,3,zwq,,é zwq,saya\n".replace(",", ";").encode("utf-16")),
        ("a.json", '{"zwq": "saya"}'),
        ("a.tsv", "saya\tzwq\tN;SG\n"),
        ("a.conllu", CONLLU),
        ("a.conllu.gz", gzip.compress(CONLLU.encode(), mtime=0)),
        ("a.spacy", DOCBIN),
    ],
    ids=lambda value: value if value[:2] == "a." else "",
)
def test_each_kind_of_file(tmp_path, name, content):
    lemmatizer = Lemmatizer(learn=str(save(tmp_path, name, content)))
    assert lemmatizer.lemmatize_text("zwq dibeli") == "saya beli"


def test_a_treebank_teaches_its_words_as_cut_and_as_written(tmp_path):
    lemmatizer = Lemmatizer(learn=save(tmp_path, "a.conllu", CONLLU))
    assert lemmatizer.lemmatize_words(["qwz", "nya", "qwznya"]) == ["rumah", "dia", "rumah"]


def test_a_correction_holds_though_we_get_the_word_right_by_itself(tmp_path):
    file = save(tmp_path, "a.csv", f"{HEADER}Gading,1,Gading,taken for a name,beli Gading,gading\n")
    assert Lemmatizer().lemmatize_text("dia beli Gading itu") == "dia beli Gading itu"
    assert Lemmatizer(learn=file).lemmatize_text("dia beli Gading itu") == "dia beli gading itu"


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("a.csv", "zwq,saya\n,kamu\n", "row 2: the lemma 'kamu' has no word"),
        ("a.csv", "zwq,saya\nga tau,tidak tahu\n", "row 2: 'ga tau' is several words"),
        ("a.txt", "zwq\nqwz\n", "row 1: expected a word and its lemma"),
        ("a.csv", f"{HEADER}zwq,1,zwq,,,saya\nqwz,1,qwz,,,✓\n", "row 3: '✓' is no lemma of 'qwz'"),
        ("a.csv", f"{HEADER}zwq,1,zwq,,,OK\nqwz,1,qwz,,,ok\n", "row 2: 'OK' is no lemma"),
        ("a.csv", "word,count,lemma,doubt\nzwq,1,saya,\n", 'row 1: .* "word" and "correct"'),
        ("a.conllu", "1\tzwq\tsaya\tPRON\n2 qwz kamu\n", "row 2: is not CoNLL-U"),
        ("a.spacy", "zwq", "is not a spaCy DocBin"),
    ],
)
def test_a_bad_file_is_named_with_its_row_and_changes_nothing(tmp_path, name, content, message):
    lemmatizer = Lemmatizer()
    with pytest.raises(ValueError, match=f"{name}.*{message}"):
        lemmatizer.learn([save(tmp_path, "good.csv", "a,b"), save(tmp_path, name, content)])
    assert lemmatizer.options["learn"] is None


@pytest.mark.parametrize("content", ["", f"{HEADER}zwq,1,saya,,zwq,\n"])
def test_a_file_that_teaches_nothing_gets_a_warning(tmp_path, content):
    with pytest.warns(UserWarning, match="nothing is learnt"):
        assert Lemmatizer(learn=save(tmp_path, "a.csv", content)).options["learn"] is None
