"""The page and its JSON route. docs/web.md describes the route."""

from functools import cache
from typing import Any

from flask import Flask, Response, jsonify, request
from werkzeug.exceptions import BadRequest, HTTPException, RequestEntityTooLarge

from ..languages import profiles
from ..lemmatizer import Lemmatizer
from ..running_text import analyse_text
from .rendering import STATIC, words_html

#: Bytes: some 12,000 words, which is more than a page can usefully show.
LARGEST_REQUEST = 100_000
_DEFAULTS = {"text": None, "language": "id", "mode": "ranked", "labels": "en"}
_EXAMPLE = 'Send a JSON object such as {"text": "menangis", "language": "id"}.'


def create_app() -> Flask:
    app = Flask(__name__, static_folder=STATIC)
    app.config["MAX_CONTENT_LENGTH"] = LARGEST_REQUEST
    app.add_url_rule("/", "page", lambda: app.send_static_file("index.html"))
    app.add_url_rule("/api/languages", view_func=_languages)
    app.add_url_rule("/api/analyze", view_func=_analyze, methods=["POST"])
    app.register_error_handler(HTTPException, _as_json)
    app.after_request(_own_files_only)
    return app


def _languages() -> Response:
    return jsonify(
        [{"code": p.code, "name": p.name, "modes": p.modes} for p in profiles().values()]
    )


def _analyze() -> Response:
    fields = _fields()
    try:
        tokens = list(analyse_text(_lemmatizer(fields["language"], fields["mode"]), fields["text"]))
        html = words_html(((token.text, token.candidates) for token in tokens), fields["labels"])
    except ValueError as error:
        raise BadRequest(str(error)) from error
    return jsonify(
        language=fields["language"],
        mode=fields["mode"],
        tokens=[token.to_dict() for token in tokens],
        html=html,
    )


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


@cache
def _lemmatizer(language: str, mode: str) -> Lemmatizer:
    return Lemmatizer(language, mode)


def _as_json(error: HTTPException) -> tuple[Response, int]:
    message = error.description
    if isinstance(error, RequestEntityTooLarge):
        message = (
            f"The request is over {LARGEST_REQUEST:,} bytes. "
            "Send less text, or use `spacy-nusantara lemmatize` for files."
        )
    return jsonify(error=message), error.code or 500


def _own_files_only(response: Response) -> Response:
    response.headers["Content-Security-Policy"] = "default-src 'self'; img-src data:"
    response.headers["X-Content-Type-Options"] = "nosniff"
    return response
