"""One factory for each language folder, one for mixed text, and the token extensions.

spaCy imports this module whenever it makes a pipeline, so it loads no grammar and no lexicon.
"""

from collections.abc import Callable
from inspect import Parameter, Signature
from typing import Any

from spacy.language import Language

from ..languages import profiles
from ..languages.profile import Profile
from ..options.settings import LIST_OPTIONS, SETTING_OPTIONS, Settings
from . import scorer, tokenizer  # noqa: F401  (they register themselves)
from .extensions import GETTERS, register_extensions
from .requirement import declare_requirement

MIXED = "nusantara_lemmatizer"
_PAIRS = ("overrides", "dictionary", "slang")

#: Each option's type, which spaCy checks, and its default.
Options = dict[str, tuple[Any, Any]]
_OPTIONS: Options = {
    **{name: (Settings.__annotations__[name], getattr(Settings, name)) for name in SETTING_OPTIONS},
    **{
        name: (dict[str, str] | str | None if name in _PAIRS else list[str] | str | None, None)
        for name in LIST_OPTIONS
    },
    "learn": (list[Any] | str | None, None),
    "overwrite": (bool, False),
    "set_norm": (bool, False),
    "set_morph": (bool, False),
    "scorer": (Callable[..., Any] | None, {"@scorers": scorer.NAME}),
}
DEFAULT_CONFIG = {name: default for name, (_, default) in _OPTIONS.items()}


def _register(
    factory: str, own: Options, language: Callable[[Language, dict[str, Any]], str]
) -> Callable[..., Any]:
    """`language` finds the language from the pipeline and the factory's `own` options."""

    def make(nlp: Language, name: str, **config: Any) -> Any:
        from .component import RootLemmatizer

        declare_requirement(nlp)
        # Some versions of spaCy read 0.6 as 0.6000000000000001.
        config["threshold"] = round(config["threshold"], 9)
        return RootLemmatizer(nlp.vocab, name, language(nlp, config), **config)

    options = _OPTIONS | own
    types = {"nlp": Language, "name": str} | {name: kind for name, (kind, _) in options.items()}
    # spaCy validates a config against the signature, and lists it beside a misspelt option.
    parameters = [
        Parameter(name, Parameter.POSITIONAL_OR_KEYWORD, annotation=kind)
        for name, kind in types.items()
    ]
    vars(make)["__signature__"], make.__annotations__ = Signature(parameters), types
    Language.factory(
        factory,
        default_config=DEFAULT_CONFIG | {name: default for name, (_, default) in own.items()},
        # This holds for every config, so it leaves out the norm and features, which may be off.
        assigns=["token.lemma", *(f"token._.{name}" for name in GETTERS)],
        # A weight for `morph_acc` here would replace a morphologizer's.
        default_score_weights={"lemma_acc": 1.0, "lemma_affixed_acc": None},
        func=make,
    )
    return make


def _register_folder(dialects: list[Profile]) -> Callable[..., Any]:
    return _register(
        dialects[0].factory,
        {"dialect": (str | None, None)},
        lambda nlp, config: _language(dialects, nlp.lang, config.pop("dialect")),
    )


def _language(dialects: list[Profile], pipeline: str | None, dialect: str | None) -> str:
    """The dialect that was asked for, or else the pipeline's, or else the first."""
    if dialect is None:
        return next((p.code for p in dialects if p.code == pipeline), dialects[0].code)
    for profile in dialects:
        if dialect in (profile.dialect, profile.code):
            return profile.code
    valid = ", ".join(profile.dialect for profile in dialects if profile.dialect)
    remedy = f"Choose from: {valid}." if valid else f"{dialects[0].name} has none here; drop it."
    raise ValueError(f"Unknown dialect: {dialect!r}. {remedy}")


def _languages(nlp: Language, config: dict[str, Any]) -> str:
    if not isinstance(config["languages"], str):
        config["languages"] = ",".join(config["languages"])
    return str(config["languages"])


register_extensions()
# The entry points in pyproject.toml refer to these by name.
nusantara_lemmatizer = _register(MIXED, {"languages": (str | list[str], "auto")}, _languages)
for _factory in dict.fromkeys(profile.factory for profile in profiles().values()):
    _dialects = [profile for profile in profiles().values() if profile.factory == _factory]
    globals()[_factory] = _register_folder(_dialects)
