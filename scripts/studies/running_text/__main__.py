"""Print our errors on the tune half of the labelled reviews and tweets, each in its context."""

from spacy_nusantara import Lemmatizer

from ...running_gold import LANGUAGES, is_present, records
from . import errors, wrong_lemmas


def main() -> None:
    table = wrong_lemmas("tune")
    if table is None:
        raise SystemExit("The corpora are missing. Run: python -m spacy project assets")
    for kind in filter(is_present, LANGUAGES):
        print(f"\n{kind}")
        for error in errors(Lemmatizer(LANGUAGES[kind]), records(kind, "tune")):
            found = error.found if error.is_another_word else "(left)"
            print(f"{error.word} → {found}, not {'|'.join(error.wanted)}\t{error.context}")
    print(f"\nThe tune half\n{table.markdown()}", end="")


if __name__ == "__main__":
    main()
