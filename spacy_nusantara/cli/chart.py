"""Bar charts of counts, as text or as a picture. The web page shows this same picture."""

import math
import warnings
from collections.abc import Sequence
from importlib.util import find_spec
from pathlib import Path
from typing import Any, NamedTuple

from ..formats.atomic import atomic_output
from .labels import scale_of
from .options import columns

PICTURES = (".png", ".svg", ".pdf")
#: A picture's own words, in each language that --captions offers.
CAPTIONS = {
    "en": {
        "count": "Number of times that each term occurs.",
        "score": "How strongly a term marks its label (z-score), and its count there (×).",
        "scale": "All panels have the same scale.",
        "forms": "In brackets: the commonest form of a root that is mostly used with affixes.",
        "records": "texts",
        "no label": "(no label)",
    },
    "id": {
        "count": "Jumlah kemunculan tiap kata.",
        "score": "Kekhasan kata bagi labelnya (skor z), dan jumlah kemunculannya di sana (×).",
        "scale": "Semua panel memakai skala yang sama.",
        "forms": "Dalam kurung: bentuk tersering dari kata dasar yang umumnya berimbuhan.",
        "records": "jumlah teks",
        "no label": "(tanpa label)",
    },
}
#: From the lowest label to the highest. Readers who confuse red and green can tell these apart.
_SCALE = ("#c2560c", "#e8a35c", "#9aa3ad", "#6fa3d2", "#1f5fa6")
_UNORDERED = "#2f8578"
_LONGEST_BAR = 40
_PANELS_IN_ROW = 3
#: Beyond these, a picture cannot be read.
_MOST_PANELS, _MOST_BARS, _LONGEST_LABEL = 24, 100, 40
_STYLE: Any = {"text.parse_math": False, "svg.fonttype": "none", "svg.hashsalt": "count"}


class Bar(NamedTuple):
    term: str
    #: The form to name beside a root that would mislead by itself, or else empty.
    form: str
    times: int
    #: How strongly the term marks its label, if that is what the chart shows.
    score: float | None

    @property
    def name(self) -> str:
        return f"{self.term} ({self.form})" if self.form else self.term

    @property
    def length(self) -> float:
        return self.times if self.score is None else self.score


class Panel(NamedTuple):
    #: The column of labels, and this panel's value in it. Both are empty without --by.
    column: str
    label: str
    records: int
    #: The longest first.
    bars: list[Bar]


def as_text(panels: Sequence[Panel]) -> str:
    longest, blocks = _longest(panels), []
    for panel in panels:
        rows = [
            [bar.name, _figures(bar, "en"), "█" * math.ceil(_LONGEST_BAR * bar.length / longest)]
            for bar in panel.bars
        ]
        blocks.append(f"{panel.column}: {panel.label}\n" * bool(panel.column) + columns(rows))
    return "\n".join(blocks)


def require_matplotlib() -> None:
    if not find_spec("matplotlib"):
        raise RuntimeError('A picture needs the "chart" extra: pip install matplotlib')


def save_picture(path: Path, suffix: str, panels: Sequence[Panel], language: str) -> None:
    import matplotlib

    _check_size(panels)
    with matplotlib.rc_context(_STYLE), warnings.catch_warnings(record=True) as missing_glyphs:
        figure = draw(panels, language)
        with atomic_output(path) as stream:
            figure.savefig(stream, format=suffix[1:])
    if any("Glyph" in str(warning.message) for warning in missing_glyphs) and suffix != ".svg":
        warnings.warn("The chart's font lacks some characters. Write to .svg.", stacklevel=2)


def draw(panels: Sequence[Panel], language: str) -> Any:
    from matplotlib.figure import Figure

    bars = [bar for panel in panels for bar in panel.bars]
    rows = max(len(panel.bars) for panel in panels)
    across = min(len(panels), _PANELS_IN_ROW) if len(panels) != 4 else 2
    down = math.ceil(len(panels) / across)
    titles = [_title(panel, language) for panel in panels]
    # In inches: the room for the names, and beside it the room for the bars and their title.
    width = 0.07 * max(len(_short(bar.name)) for bar in bars)
    width += max(2.5, *(0.1 * len(title.splitlines()[0]) for title in titles))
    size = (max(across * width, 6.4), 0.6 + down * (0.8 + 0.23 * rows))
    figure = Figure(figsize=size, dpi=200, layout="constrained")
    figure.get_layout_engine().set(w_pad=0.1, h_pad=0.08)  # type: ignore[union-attr, call-arg]
    end = _longest(panels) * (1.25 if bars[0].score is None else 1.6)  # with room for the figures
    for i, (panel, colour) in enumerate(zip(panels, _colours(panels), strict=True)):
        axes = figure.add_subplot(down, across, i + 1)
        places = range(len(panel.bars))
        drawn = axes.barh(places, [bar.length for bar in panel.bars], color=colour)
        axes.bar_label(drawn, [_figures(bar, language) for bar in panel.bars], padding=3, size=9)
        axes.set_yticks(places, [_short(bar.name) for bar in panel.bars])
        axes.set(xticks=[], xlim=(0, end), ylim=(rows - 0.4, -0.6))
        axes.set_title(titles[i], loc="left", size=10, weight="bold")
        axes.tick_params(length=0)
        axes.spines[["top", "right", "bottom"]].set_visible(False)
    lines = ["count" if bars[0].score is None else "score"]
    lines += ["scale"] * (len(panels) > 1) + ["forms"] * any(bar.form for bar in bars)
    figure.supxlabel("\n".join(CAPTIONS[language][line] for line in lines), size=9)
    return figure


def _check_size(panels: Sequence[Panel]) -> None:
    if not panels:
        raise ValueError("The text has no words to draw. Check --column and the stop words.")
    if len(panels) > _MOST_PANELS:
        problem = f"A picture holds {_MOST_PANELS} labels, and --by gave {len(panels)}."
        raise ValueError(f"{problem} Write a table, such as counts.csv.")
    if max(len(panel.bars) for panel in panels) > _MOST_BARS:
        raise ValueError(f"A picture holds {_MOST_BARS} bars for each label. Lower --top.")


def _longest(panels: Sequence[Panel]) -> float:
    return max((bar.length for panel in panels for bar in panel.bars), default=1)


def _colours(panels: Sequence[Panel]) -> list[Any]:
    """Labels with no order share one colour, since a scale of colours would suggest an order."""
    from matplotlib.colors import LinearSegmentedColormap

    ordered = scale_of(panel.label for panel in panels)
    if len(ordered) < 2:
        return [_UNORDERED] * len(panels)
    scale = LinearSegmentedColormap.from_list("labels", _SCALE, len(ordered))
    colours = {label: scale(rank) for rank, label in enumerate(ordered)}
    return [colours.get(panel.label, _UNORDERED) for panel in panels]


def _title(panel: Panel, language: str) -> str:
    say = CAPTIONS[language]
    records = f"{say['records']}: {panel.records}"
    name = f"{_short(panel.column)}: {_short(panel.label) or say['no label']}"
    return f"{name}\n{records}" if panel.column else records


def _short(text: str) -> str:
    shown = "".join(filter(str.isprintable, text))
    return shown if len(shown) <= _LONGEST_LABEL else f"{shown[: _LONGEST_LABEL - 1]}…"


def _figures(bar: Bar, language: str) -> str:
    """A score has the two decimals that it has in the table of counts."""
    figures = str(bar.times) if bar.score is None else f"{bar.score:.2f} ({bar.times}×)"
    return figures.replace(".", ",") if language == "id" else figures
