"""One self-contained page of the run's tables and plots: metrics/report.html."""

import io
from html import escape
from pathlib import Path
from typing import Any

import matplotlib
from matplotlib.figure import Figure

from spacy_nusantara import __version__

from .datasets import CONFORMANCE, METRICS, REPORT, select
from .summary import EXAMPLES, ROOTS, roots
from .tables import NOT_OURS, Table, load

_OURS, _MODES, _OTHERS = "#0f766e", "#7fb8b1", "#a8adb4"
_STYLE = """
body { max-width: 72rem; margin: 2rem auto; padding: 0 1rem; color: #1f2933;
       font: 16px/1.45 system-ui, sans-serif }
h1, h2 { color: #0f5c52 } h2 { margin-top: 2.5rem; border-bottom: 1px solid #d5d9de }
h3 { margin: 1.75rem 0 0 } p { margin: .3rem 0 .7rem; color: #52606d; max-width: 52rem }
.row { display: flex; flex-wrap: wrap; gap: 1rem 2rem; align-items: start }
.row > div { max-width: 100%; overflow-x: auto } svg { max-width: 100%; height: auto }
table { border-collapse: collapse; font-size: .88rem; font-variant-numeric: tabular-nums }
th, td { padding: .2rem .6rem; text-align: right; border-bottom: 1px solid #e4e7eb }
th:first-child, td:first-child { text-align: left }
"""
_METHOD = (
    "Percent right. Affixed words are those whose lemma is not their form; names count only in "
    "their own column; case, accents and a phrase's space are left out of account. p is McNemar's "
    "test against mode ranked, on distinct words. Grey bars are other packages."
)
_ERRORS = (
    "The most frequent errors of mode ranked, by kind. Over-stemmed: part of the root is gone. "
    "Under-stemmed: part of an affix is left. Sometimes it is the gold that is wrong. Do not tune "
    "the rules on these words, or the figures above will flatter."
)
_CONFORMANCE = (
    "Whether each mode handles the examples of papers, textbooks and bug reports. These figures "
    "are not accuracy: our rules were written with these words in view."
)
_NO_BENCHMARK = "Not measured. Run: python -m spacy project run benchmark"


def _svg(figure: Figure) -> str:
    out = io.StringIO()
    with matplotlib.rc_context({"svg.fonttype": "none", "svg.hashsalt": "report"}):
        figure.savefig(out, format="svg", metadata=dict.fromkeys(("Date", "Creator", "Type")))
    return "<svg" + out.getvalue().split("<svg", 1)[1]


def _bars(table: Table) -> str:
    names, values = [row[0] for row in table.rows], [float(row[1]) for row in table.rows]
    colours = [_OTHERS if n in NOT_OURS else _OURS if n == "ranked" else _MODES for n in names]
    figure = Figure(figsize=(4.6, 0.75 + 0.25 * len(names)), layout="constrained")
    axes = figure.subplots()
    axes.bar_label(axes.barh(names, values, color=colours), fmt="%.1f", padding=2, fontsize=8)
    axes.set(xlim=(0, 112), xticks=range(0, 101, 25), xlabel=f"percent right: {table.header[1]}")
    axes.invert_yaxis()
    axes.tick_params(labelsize=8)
    axes.spines[["top", "right"]].set_visible(False)
    return _svg(figure)


def _curves(name: str, rows: list[dict[str, Any]]) -> str:
    figure = Figure(figsize=(5.2, 3.2), layout="constrained")
    axes = figure.subplots()
    for n, marker in zip(dict.fromkeys(row["n"] for row in rows), "os^", strict=True):
        points = [(row["threshold"], row["affixed"]) for row in rows if row["n"] == n]
        # "both" nearly always equals n = 2, which must show through it.
        style: dict[str, Any] = (
            {"linestyle": ":", "fillstyle": "none", "markersize": 9} if n == "both" else {}
        )
        axes.plot(*zip(*points, strict=True), marker=marker, label=f"n = {n}", **style)
    axes.set(title=name, xlabel="threshold", ylabel="affixed words right, %", ylim=(0, 100))
    axes.legend(frameon=False)
    axes.spines[["top", "right"]].set_visible(False)
    return _svg(figure)


def _section(table: Table, plot: str = "") -> str:
    head = "".join(f"<th>{escape(cell)}</th>" for cell in table.header)
    rows = ("".join(f"<td>{escape(cell)}</td>" for cell in row) for row in table.rows)
    body = "".join(f"<tr>{row}</tr>" for row in rows)
    return (
        f"<h3>{escape(table.title)}</h3><p>{escape(table.note)}</p><div class=row>"
        f"<div><table><tr>{head}</tr>{body}</table></div>{plot}</div>"
    )


def _speed(path: Path) -> list[str]:
    if not path.exists():
        return [f"<p>{_NO_BENCHMARK}</p>"]
    tables, benchmark = load(path)
    return [f"<p>{escape(benchmark['machine'])}</p>", *map(_section, tables)]


def page(metrics: Path) -> str:
    tables, run = load(metrics / "accuracy.json")
    reported, examples = ({d.name for d in select(use)} for use in (REPORT, CONFORMANCE))
    errors = [Table(**table) for table in run["errors"]]
    missing = f"<p>Not measured, for lack of their files: {escape(', '.join(run['missing']))}.</p>"
    parts = [
        '<!doctype html><html lang="en"><meta charset="utf-8">',
        '<meta name="viewport" content="width=device-width, initial-scale=1">',
        f"<title>spacy-nusantara report</title><style>{_STYLE}</style>",
        f"<h1>spacy-nusantara {__version__}</h1><h2>Accuracy</h2><p>{_METHOD}</p>",
        missing if run["missing"] else "",
        _section(roots(tables)),
        *(_section(table, _bars(table)) for table in tables if table.title in reported),
        f"<h2>Example errors</h2><p>{_ERRORS}</p><div class=row>",
        *(f"<div>{_section(table)}</div>" for table in errors),
        f"</div><h2>Conformance</h2><p>{_CONFORMANCE}</p>",
        *(_section(table, _bars(table)) for table in tables if table.title in examples),
        "<h2>Mode ngram by threshold</h2><div class=row>",
        *(_curves(name, rows) for name, rows in run["curves"].items()),
        "</div><h2>Other measurements</h2>",
        *(_section(t) for t in tables if t.title not in {*reported, *examples, EXAMPLES, ROOTS}),
        "<h2>Speed and memory</h2>",
        *_speed(metrics / "speed.json"),
    ]
    return "\n".join(parts)


def main() -> None:
    (METRICS / "report.html").write_text(page(METRICS), "utf-8")
    print("Wrote metrics/report.html")


if __name__ == "__main__":
    main()
