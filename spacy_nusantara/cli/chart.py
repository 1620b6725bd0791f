"""Bar charts of counts, as text or as a picture."""

import math
import warnings
from collections.abc import Mapping
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from ..formats.atomic import atomic_output
from .options import columns

#: Each panel's title, and its words with their counts or scores, the highest first.
Panels = Mapping[str, Mapping[str, float]]

PICTURES = (".png", ".svg", ".pdf")
_LONGEST_BAR = 40
_PANELS_IN_ROW = 3
#: Beyond these, a picture cannot be read.
_MOST_PANELS, _MOST_BARS, _LONGEST_LABEL = 24, 100, 30
_STYLE: Any = {"text.parse_math": False, "svg.fonttype": "none", "svg.hashsalt": "count"}


def as_text(panels: Panels) -> str:
    blocks = []
    for title, counts in panels.items():
        scale = _LONGEST_BAR / max(counts.values())
        rows = [[word, _number(n), "█" * math.ceil(n * scale)] for word, n in counts.items()]
        blocks.append((f"{title}\n" if title else "") + columns(rows))
    return "\n".join(blocks)


def require_matplotlib() -> None:
    if not find_spec("matplotlib"):
        raise RuntimeError('A picture needs the "chart" extra: pip install matplotlib')


def save_picture(path: Path, suffix: str, panels: Panels, measure: str = "") -> None:
    import matplotlib
    from matplotlib.figure import Figure

    bars = _most_bars(panels)
    across = min(len(panels), _PANELS_IN_ROW) if len(panels) != 4 else 2
    down = math.ceil(len(panels) / across)
    with matplotlib.rc_context(_STYLE), warnings.catch_warnings(record=True) as missing_glyphs:
        size = (2 + 4 * across, down * (1 + 0.25 * bars))
        figure = Figure(figsize=size, dpi=150, layout="constrained")
        for number, (title, counts) in enumerate(panels.items()):
            axes = figure.add_subplot(down, across, number + 1)
            places = range(len(counts))
            drawn = axes.barh(places, list(counts.values()), color=f"C{number}")
            axes.bar_label(drawn, labels=list(map(_number, counts.values())), padding=3)
            axes.set_yticks(places, list(map(_label, counts)))
            axes.set(title=_label(title), xticks=[], ylim=(bars - 0.4, -0.6))
            axes.margins(x=0.12)
            axes.spines[["top", "right", "bottom"]].set_visible(False)
        if measure:
            figure.supxlabel(measure, fontsize="medium")
        with atomic_output(path) as stream:
            figure.savefig(stream, format=suffix[1:])
    if any("Glyph" in str(warning.message) for warning in missing_glyphs) and suffix != ".svg":
        warnings.warn("The chart's font lacks some characters. Write to .svg.", stacklevel=2)


def _most_bars(panels: Panels) -> int:
    if not panels:
        raise ValueError("The text has no words to draw. Check --column and the stop words.")
    if len(panels) > _MOST_PANELS:
        problem = f"A picture holds {_MOST_PANELS} labels, and --by gave {len(panels)}."
        raise ValueError(f"{problem} Write a table, such as counts.csv.")
    bars = max(map(len, panels.values()))
    if bars > _MOST_BARS:
        raise ValueError(f"A picture holds {_MOST_BARS} bars for each label. Lower --top.")
    return bars


def _label(text: str) -> str:
    shown = "".join(filter(str.isprintable, text))
    return shown if len(shown) <= _LONGEST_LABEL else f"{shown[: _LONGEST_LABEL - 1]}…"


def _number(value: float) -> str:
    return str(value) if isinstance(value, int) else f"{value:.1f}"
