"""The page and its JSON route. docs/reference.md describes the route."""

from collections import Counter
from functools import lru_cache
from importlib.util import find_spec
from typing import Any

from flask import Flask, Response, jsonify, request, send_from_directory
from werkzeug.exceptions import BadRequest, HTTPException, NotFound, RequestEntityTooLarge

from .. import __version__
from ..cli.chart import Bar
from ..formats.file_types import FORMATS
from ..languages import get_profiles, profiles
from ..lemmatizer import Lemmatizer
from ..morphology.result import NAME, NONWORD
from ..preparer import Preparer
from ..preparer.counting import Counts, Row
from ..preparer.usual_forms import UsualForms
from ..running_text import Token, analyse_text
from .guard import refuse_strangers
from .rendering import STATIC, Shown, words_html
from .uploads import LARGEST_UPLOAD, take_file

#: Bytes of pasted text: some 12,000 words, each with all its analyses. More comes as a file.
LARGEST_REQUEST = 100_000
_DEFAULTS = {"text": None, "language": "id", "mode": "ranked", "level": "root", "labels": "en"}
#: Stated here because Windows may call a script plain text, which a browser then refuses to run.
_TYPES = {
    "html": "text/html",
    "css": "text/css",
    "js": "text/javascript",
    "json": "application/json",
}
_ROOTS_CHARTED = 10
_LEMMATIZERS_KEPT = 32
_EXAMPLE = 'Send a JSON object such as {"text": "menangis", "language": "id"}.'


def create_app(only_at: str | None = "localhost") -> Flask:
    """`only_at` is the server's name on loopback. With None it answers under any name."""
    app = Flask(__name__, static_folder=None)
    if only_at:
        app.before_request(lambda: refuse_strangers(only_at))
    app.config["MAX_CONTENT_LENGTH"] = LARGEST_REQUEST
    app.add_url_rule("/", "page", lambda: _file("index.html"))
    app.add_url_rule("/static/<name>", view_func=_file)
    app.add_url_rule("/api/languages", view_func=_languages)
    app.add_url_rule("/api/analyze", view_func=_analyze, methods=["POST"])
    app.add_url_rule("/page/chart", view_func=_chart, methods=["POST"])
    app.add_url_rule("/page/family", view_func=_family)
    app.add_url_rule("/page/server", view_func=_server)
    app.add_url_rule("/page/file/<task>", view_func=take_file, methods=["POST"])
    app.register_error_handler(HTTPException, _as_json)
    app.after_request(_own_files_only)
    return app


def _file(name: str) -> Response:
    kind = _TYPES.get(name.rpartition(".")[2])
    if kind is None:
        raise NotFound
    return send_from_directory(STATIC, name, mimetype=kind)


def _languages() -> Response:
    return jsonify(
        [{"code": p.code, "name": p.name, "modes": p.modes} for p in profiles().values()]
    )


def _server() -> Response:
    """What this installation takes and writes."""
    return jsonify(
        version=__version__,
        bytes=LARGEST_UPLOAD,
        endings=list(FORMATS),
        writesExcel=bool(find_spec("xlsxwriter")),
        drawsPictures=bool(find_spec("matplotlib")),
    )


def _analyze() -> Response:
    fields = _fields()
    text, language = fields["text"], fields["language"]
    try:
        lemmatizer = _lemmatizer(language, fields["mode"], fields["level"])
        tokens = list(analyse_text(lemmatizer, text))
        ends = [0, *(token.end for token in tokens)]
        words = [
            Shown(
                token.text, token.lemma, token.candidates, text[end : token.start], token.features
            )
            for token, end in zip(tokens, ends, strict=False)
        ]
        html = words_html(words, [p.code for p in get_profiles(language)], fields["labels"])
    except ValueError as error:
        raise BadRequest(str(error)) from error
    preparer = _preparer(language, fields["mode"], fields["level"])
    return jsonify(
        language=language,
        mode=fields["mode"],
        level=fields["level"],
        lemmatized=lemmatizer.lemmatize_text(text),
        roots=_commonest_roots(tokens, language),
        terms=[(row.root, row.times) for row in _commonest_terms(preparer, text)],
        tokens=[token.to_dict() for token in tokens],
        html=html,
    )


def _commonest_roots(tokens: list[Token], language: str) -> list[tuple[str, int]]:
    words = ((t.text, t.best.root) for t in tokens if t.status not in (NAME, NONWORD))
    is_stop_word = _preparer(language, "ranked", "root").is_stop_word
    roots = Counter(root for word, root in words if not is_stop_word(word, root))
    return roots.most_common(_ROOTS_CHARTED)


def _commonest_terms(preparer: Preparer, text: str) -> list[Row]:
    """What ``count --remove-stop-words`` gives for a file that holds this text."""
    counts = Counts()
    counts.add(preparer.pairs(text))
    return counts.rows("", _ROOTS_CHARTED)


def _chart() -> Response:
    """The terms that a pasted text repeats: dictionary words, where the method has them."""
    fields = _fields()
    level = "word" if fields["mode"] == "ranked" else "root"
    try:
        preparer = _preparer(fields["language"], fields["mode"], level)
    except ValueError as error:
        raise BadRequest(str(error)) from error
    rows = [row for row in _commonest_terms(preparer, fields["text"]) if row.times > 1]
    usual_form = UsualForms(preparer.lemmatizer)
    return jsonify([(Bar(r.root, usual_form(r), r.times, None).name, r.times) for r in rows])


def _family() -> Response:
    """The page asks when a word is opened, as few words of a text ever are."""
    try:
        lemmatizer = _lemmatizer(request.args.get("language", "id"), "ranked", "root")
    except ValueError as error:
        raise BadRequest(str(error)) from error
    root = request.args.get("root", "")
    known = lemmatizer.family(root, only_known=True)
    return jsonify(known=known, possible=lemmatizer.family(root)[len(known) :])


def _fields() -> dict[str, Any]:
    try:
        body = request.get_json(force=True, silent=True)
    except RecursionError:
        body = None
    if not isinstance(body, dict):
        raise BadRequest(f"The body is not a JSON object. {_EXAMPLE}")
    fields = _DEFAULTS | body
    for name, value in fields.items():
        if name not in _DEFAULTS:
            raise BadRequest(f"Unknown field {name!r}. Choose from: {', '.join(_DEFAULTS)}.")
        if not isinstance(value, str):
            raise BadRequest(f"The field {name!r} must be a string. {_EXAMPLE}")
    return fields


@lru_cache(_LEMMATIZERS_KEPT)
def _lemmatizer(language: str, mode: str, level: str) -> Lemmatizer:
    return Lemmatizer(language, mode, level=level)


@lru_cache(_LEMMATIZERS_KEPT)
def _preparer(language: str, mode: str, level: str) -> Preparer:
    return Preparer(_lemmatizer(language, mode, level), clean=True, remove_stop_words=True)


def _as_json(error: HTTPException) -> tuple[Response, int]:
    message = error.description
    if message == RequestEntityTooLarge.description:
        message = (
            f"The request is over {LARGEST_REQUEST:,} bytes. "
            "Send less text, or use `spacy-nusantara lemmatize` for files."
        )
    return jsonify(error=message), error.code or 500


def _own_files_only(response: Response) -> Response:
    response.headers["Content-Security-Policy"] = "default-src 'self'; img-src data: blob:"
    response.headers["X-Content-Type-Options"] = "nosniff"
    return response
