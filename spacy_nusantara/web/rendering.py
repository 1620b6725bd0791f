"""Analysed words as HTML that needs no script, so that it works in a notebook too."""

import json
from collections.abc import Iterable, Sequence
from functools import cache
from html import escape
from importlib.resources import files
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from ..languages import get_profile, profiles
from ..languages.compiled import load_lexicon
from ..lemmatizer import Lemmatizer
from ..morphology.result import DOUBLED, FUZZY, NONWORD, UNKNOWN, Candidate

if TYPE_CHECKING:
    from spacy.tokens import Doc, Span, Token

STATIC = Path(__file__).parent / "static"


class Shown(NamedTuple):
    """A token as the page shows it."""

    text: str
    lemma: str
    candidates: Sequence[Candidate]
    #: The white space between it and the token before.
    gap: str
    features: str


def render(doc: "Doc | Span", *, labels: str = "en", jupyter: bool | None = None) -> str | None:
    """Show a lemmatized Doc in a notebook; elsewhere, or with `jupyter=False`, return the HTML."""
    from spacy.tokens import Doc, Span
    from spacy.util import is_in_jupyter

    from ..pipeline.extensions import lemma_candidates

    if not isinstance(doc, Doc | Span):
        raise TypeError(f"Expected a Doc or Span, not {type(doc).__name__}. Pass nlp(text).")
    words, gap = [], ""
    for token in doc:
        if not token.is_space:
            found = lemma_candidates(token)
            words.append(Shown(token.text, token.lemma_, found, gap, _features(token, found)))
        gap = gap + token.text if token.is_space else ""
    if words and not any(word.candidates for word in words):
        raise ValueError("This Doc holds no analyses. Run it through one of our lemmatizers first.")
    style = _read("words.css")
    html = f"<style>{style}</style>{words_html(words, [doc.vocab.lang, *profiles()], labels)}"
    if not (is_in_jupyter() if jupyter is None else jupyter):
        return html
    from IPython.display import HTML, display

    # The class keeps MathJax from reading a pair of dollar signs as a formula.
    display(HTML(f'<div class="tex2jax_ignore mathjax_ignore">{html}</div>'))
    return None


def _features(token: "Token", candidates: Sequence[Candidate]) -> str:
    """A Doc has features only with `set_morph`. Else the word gives them, if it reads the same."""
    if token.has_morph() or not candidates:
        return str(token.morph)
    best = candidates[0]
    if best.language not in profiles() or not best.path:
        return ""
    alone = _lemmatizer(best.language).annotate([token.text.lower()])
    again = alone.candidates(0)[0]
    return alone.features(0) if (again.morphemes, again.path) == (best.morphemes, best.path) else ""


@cache
def _lemmatizer(language: str) -> Lemmatizer:
    return Lemmatizer(language)


@cache
def all_labels() -> dict[str, dict[str, str]]:
    """The interface's words, by language."""
    return dict(json.loads(_read("labels.json")))


def _read(name: str) -> str:
    """As a resource, because a notebook on Spark may import the package from a zip file."""
    return (files("spacy_nusantara") / "web" / STATIC.name / name).read_text("utf-8")


def words_html(words: Iterable[Shown], languages: Sequence[str], labels: str) -> str:
    """`languages` were looked for. A closed card names its language only if it is not the first."""
    if labels not in all_labels():
        raise ValueError(f"Unknown labels: {labels!r}. Choose from: {', '.join(all_labels())}.")
    say = all_labels()[labels]
    cards = "".join(
        _line_break(word.gap if i else "") + _word(word, languages, say)
        for i, word in enumerate(words)
    )
    return f'<div class="nusantara" lang="{labels}">{cards}</div>'


def _line_break(gap: str) -> str:
    lines = gap.count("\n")
    return f'<hr class="{"nu-paragraph" if lines > 1 else "nu-line"}">' if lines else ""


def _status(word: Shown, languages: Sequence[str]) -> str:
    """The status, but with slang called slang. Mode `ngram`, which has no path, knows none."""
    best = word.candidates[0]
    language = best.language or languages[0]
    if language not in languages and best.status == UNKNOWN:
        return "unchanged"  # Nobody looked for it in its own language's lexicon.
    if language not in profiles() or not best.path:
        return best.status
    lexicon, profile = load_lexicon(language), get_profile(language)
    if not profile.grammar.inflection.standard.keys().isdisjoint(best.morphemes):
        return "slang"
    if best.status != FUZZY or not lexicon.informal:
        return best.status
    text = profile.spelling.normalise(word.text)
    return "slang" if text in lexicon.informal or text in lexicon.ambiguous else "respelled"


def _word(word: Shown, languages: Sequence[str], say: dict[str, str]) -> str:
    text, lemma, candidates, _, features = word
    if not candidates or candidates[0].status == NONWORD:
        return _span("nu-other", text)
    best, status = candidates[0], _status(word, languages)
    headings = "".join(f"<th>{say[key]}</th>" for key in ("lemma", "score", "dice", "morphemes"))
    return (
        f'<details class="nu-word nu-has-{status}"><summary>'
        + _span("nu-text", text)
        + _span("nu-lemma", lemma or best.root)
        + (_morphemes(best) if len(best.morphemes) > 1 else "")
        + _span(f"nu-status nu-is-{status}", say.get(f"status {status}", status))
        + _language(best.language, languages[0], say)
        + "</summary>"
        + (f'<p class="nu-features">{say["features"]}: {_pairs(features)}</p>' if features else "")
        + f"<table><thead><tr>{headings}</tr></thead>"
        + "".join(_candidate(candidate, say) for candidate in candidates)
        + "</table></details>"
    )


def _language(code: str, main: str, say: dict[str, str]) -> str:
    if not code:
        return ""
    name = say.get(f"language {code}", profiles()[code].name if code in profiles() else code)
    return _span("nu-language nu-main" if code == main else "nu-language", name)


def _pairs(features: str) -> str:
    return " ".join(_span("nu-feature", pair) for pair in features.split("|"))


def _candidate(candidate: Candidate, say: dict[str, str]) -> str:
    states = " → ".join(_span("nu-state", say.get(f"state {s}", s)) for s in candidate.path)
    path = f'<tr><td colspan="4" class="nu-path">{say["path"]}: {states}</td></tr>' * bool(states)
    bar = f'<meter value="{candidate.score:.2f}" aria-hidden="true"></meter>'
    return (
        f'<tbody><tr><th scope="row">{escape(candidate.root)}</th>'
        f"<td>{candidate.score:.2f} {bar}</td><td>{candidate.dice:.2f}</td>"
        f"<td>{_morphemes(candidate)}</td></tr>{path}</tbody>"
    )


def _morphemes(candidate: Candidate) -> str:
    parts = (_span(f"nu-{_kind(part, candidate.root)}", part) for part in candidate.morphemes)
    return f'<span class="nu-morphemes">{" ".join(parts)}</span>'


def _kind(morpheme: str, root: str) -> str:
    if morpheme == root:
        return "root"
    if morpheme == DOUBLED:
        return "copy"
    if morpheme.endswith("-"):
        return "infix" if morpheme.startswith("-") else "prefix"
    return "suffix"


def _span(classes: str, text: str) -> str:
    return f'<span class="{escape(classes)}">{escape(text)}</span>'
