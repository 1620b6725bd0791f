"""The examples that open each command's help."""

import argparse
import textwrap

#: What each example does, and its arguments.
EXAMPLES = {
    "lemmatize": {
        "a sentence": '"Pengirimannya lambat bgt"',
        "add a column of cleaned roots": "reviews.csv --clean --remove-stop-words -o roots.csv",
        "show each step, with your slang": "reviews.csv --steps --slang kamus.csv -o steps.xlsx",
    },
    "count": {
        "the commonest roots": "reviews.csv --remove-stop-words --top 30",
        "draw the terms that mark each label": "reviews.csv --by label --distinctive "
        "--level word --remove-stop-words --join-negations -o chart.png",
    },
    "review": {
        "the words to check, for Excel": "reviews.csv -o review.xlsx",
        "more words, after you have filled one in": "reviews.csv --learn checked.csv -o more.xlsx",
    },
    "explain": {
        "every reading of a word": "beruang",
        "a word in its sentence": '"orang yang beruang"',
        "a Javanese word": "-l jv nulis",
    },
    "evaluate": {
        "accuracy on pairs of form and lemma": "gold.csv",
        "a published algorithm, with every error": "gold.csv --mode ecs --json",
    },
    "compare": {
        "two modes": "gold.csv ranked ecs",
        "against a package that you have installed": "gold.csv ranked pysastrawi",
    },
    "serve": {"open the page at http://127.0.0.1:8000/": "", "on another port": "--port 8080"},
    "dictionary": {
        "download the Sundanese dictionary": "su",
        "use files that you have already": "jv --from downloads -o javanese.tsv",
    },
    "diagram": {"print it": "", "save it for Graphviz": "-o automaton.dot"},
}
_WIDTH = 78


def open_with_examples(name: str, parser: argparse.ArgumentParser) -> None:
    examples = (
        f"  # {purpose}\n  {parser.prog} {arguments}".rstrip()
        for purpose, arguments in EXAMPLES[name].items()
    )
    parts = [textwrap.fill(parser.description or "", _WIDTH), "\n".join(["examples:", *examples])]
    parser.description = "\n\n".join(filter(None, parts))
    parser.formatter_class = _Formatter


class _Formatter(argparse.RawDescriptionHelpFormatter):
    """The usage line names no flags, which would push the examples off the screen."""

    def add_usage(self, usage, actions, groups, prefix=None) -> None:  # type: ignore[no-untyped-def]
        flags = argparse.Action([], "[options]")
        super().add_usage(usage, [flags, *(a for a in actions if not a.option_strings)], [], prefix)
