"""``spacy-nusantara evaluate`` and ``compare``"""

import argparse
import json
from dataclasses import asdict
from typing import Any

from ..formats.atomic import refuse_to_overwrite, write_text
from ..languages import get_profiles
from ..lemmatizer import Lemmatizer
from .options import Commands, add_lemmatizer_flags, columns, lemmatizer_options, word_list_files
from .unknown import add_unknown_flag, write_unknown

_GROUPS = ("tokens", "distinct", "affixed", "plain", "names")
_CHOICE_COUNTS = ("total", "wrong_choice", "not_a_candidate")


def add_parser(commands: Commands) -> None:
    one = commands.add_parser("evaluate", help="measure a mode or a peer against gold lemmas")
    two = commands.add_parser("compare", help="test whether two modes or peers really differ")
    for parser in (one, two):
        parser.add_argument("gold", help="pairs (TSV, CSV, xlsx), CoNLL-U or .spacy")
        parser.add_argument("--json", action="store_true", help="write JSON, with every error")
        parser.add_argument("--encoding", help="the gold file's encoding; default: detected")
        add_lemmatizer_flags(parser, mode=parser is one)
    one.add_argument(
        "--show", type=int, default=10, metavar="N", help="words listed for each class"
    )
    add_unknown_flag(one)
    one.add_argument("--sweep", action="store_true", help="vary n and the threshold of mode ngram")
    one.set_defaults(run=_evaluate)
    two.add_argument("systems", nargs=2, metavar="SYSTEM", help="a mode, or a peer: pysastrawi, …")
    two.add_argument(
        "--one-tailed", action="store_true", help="test whether the first is better than the second"
    )
    two.set_defaults(run=_compare)


def _evaluate(options: argparse.Namespace) -> None:
    from ..evaluation import evaluate, read_gold, sweep
    from ..evaluation.systems import named_system

    refuse_to_overwrite([options.unknown], [options.gold, *word_list_files(options)])
    settings = lemmatizer_options(options)
    system = named_system(options.mode, options.language, **settings)
    gold = read_gold(options.gold, options.encoding)
    figures = evaluate(system, gold).to_dict()
    if options.sweep:
        del settings["n"], settings["threshold"]
        figures["sweep"] = sweep(options.language, gold, **settings)
    if options.unknown:
        # A peer has no mode of ours.
        mode = options.mode if options.mode in get_profiles(options.language)[0].modes else "ranked"
        words = {word.form for sentence in gold for word in sentence}
        lemmatizer = Lemmatizer(options.language, mode, **settings)
        write_unknown(options.unknown, figures["unknown"], lemmatizer, words)
    write_text(None, _json(figures) if options.json else _report(figures, options.show))


def _compare(options: argparse.Namespace) -> None:
    from ..evaluation import compare, evaluate, read_gold
    from ..evaluation.systems import named_system

    settings = lemmatizer_options(options)
    systems = [named_system(name, options.language, **settings) for name in options.systems]
    gold = read_gold(options.gold, options.encoding)
    first, second = (evaluate(system, gold) for system in systems)
    test = compare(first, second, one_tailed=options.one_tailed)
    figures = [first.to_dict(), second.to_dict()]
    if options.json:
        write_text(None, _json({"systems": figures, "mcnemar": asdict(test)}))
        return
    rows = [["", *options.systems], *([g, *(_share(f[g]) for f in figures)] for g in _GROUPS)]
    verdict = "significant" if test.p_value < 0.05 else "not significant"
    kind = ", ".join(["exact"] * test.exact + ["one-tailed"] * test.one_tailed)
    write_text(
        None,
        f"{columns(rows)}\nDistinct words right with {first.system} only: {test.only_first}; "
        f"with {second.system} only: {test.only_second}\n"
        f"McNemar: chi-square = {test.statistic:.2f}, p = {test.p_value:.3g}"
        f"{f' ({kind})' if kind else ''}: {verdict} at 0.05\n",
    )


def _json(figures: dict[str, Any]) -> str:
    return json.dumps(figures, ensure_ascii=False, indent=2) + "\n"


def _share(accuracy: dict[str, Any]) -> str:
    if not accuracy["total"]:
        return "-"
    return f"{accuracy['percent']:.2f}% ({accuracy['correct']}/{accuracy['total']})"


def _report(figures: dict[str, Any], show: int) -> str:
    sections = {f"Accuracy of {figures['system']}": [[g, _share(figures[g])] for g in _GROUPS]}
    sections["By category"] = [[c, _share(a)] for c, a in figures["categories"].items()]
    for kind, errors in figures["errors"].items():
        title = f"{kind.capitalize()}: {sum(error['count'] for error in errors)} (form, gold, got)"
        sections[title] = [
            [e["form"], e["gold"], e["got"], f"×{e['count']}"] for e in errors[:show]
        ]
    counts = figures["candidate_counts"]
    if counts:
        sections["Tokens by number of candidates"] = [[n, str(c)] for n, c in counts.items()]
        title = "Wrong, though the right root was a candidate"
        sections[title] = [[str(figures["right_but_not_chosen"])]]
        title = "Distinct words by number of candidates"
        sections[title] = [["candidates", "words", "wrong choice", "not a candidate", "errors"]] + [
            [n, *(str(row[key]) for key in _CHOICE_COUNTS), f"{row['error_percent']:.2f}%"]
            for n, row in figures["errors_by_candidates"].items()
        ]
    unknown = list(figures["unknown"].items())
    sections[f"Unknown words: {len(unknown)}"] = [[w, f"×{n}"] for w, n in unknown[:show]]
    keys = ("n", "threshold", "tokens", "affixed")
    sections[f"Mode ngram ({', '.join(keys)})"] = [
        [str(row[key]) for key in keys] for row in figures.get("sweep", ())
    ]
    return "\n".join(f"{title}\n{columns(rows, '  ')}" for title, rows in sections.items() if rows)
