"""Write each language's gold as corpus/LANGUAGE/train.spacy and test.spacy."""

from spacy.parts_of_speech import IDS
from spacy.tokens import Doc, DocBin
from spacy.vocab import Vocab

from spacy_nusantara.evaluation.gold import GoldWord

from .datasets import CONFORMANCE, FIT, LANGUAGES, REPORT, ROOT, select


def as_doc(vocab: Vocab, sentence: list[GoldWord]) -> Doc:
    tags = [word.category if word.category in IDS else "" for word in sentence]
    # spaCy's lemma_acc minds case, and a root is in lower case unless it is a name.
    lemmas = [next(iter(word.lemmas), "") for word in sentence]
    lemmas = [
        text if word.is_name else text.lower() for word, text in zip(sentence, lemmas, strict=True)
    ]
    return Doc(vocab, [word.form for word in sentence], lemmas=lemmas, pos=tags, tags=tags)


def main() -> None:
    vocab = Vocab()
    for language in LANGUAGES:
        folder = ROOT / "corpus" / language
        folder.mkdir(parents=True, exist_ok=True)
        for name, uses in (("train", [FIT]), ("test", [REPORT, CONFORMANCE])):
            datasets = [d for d in select(*uses, language=language) if d.present]
            docs = DocBin(docs=(as_doc(vocab, s) for dataset in datasets for s in dataset.read()))
            docs.to_disk(folder / f"{name}.spacy")
            print(f"{language}/{name}.spacy: {', '.join(dataset.name for dataset in datasets)}")


if __name__ == "__main__":
    main()
