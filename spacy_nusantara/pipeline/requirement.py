"""Making a packaged pipeline depend on this package."""

from spacy.language import Language

from .. import __version__

_NAME = "spacy-nusantara"


def declare_requirement(nlp: Language) -> None:
    """``spacy package`` can miss a plugin, but it heeds the requirements in the meta."""
    listed = nlp.meta.get("requirements", [])
    if not any(name.replace("_", "-").startswith(_NAME) for name in listed):
        nlp.meta["requirements"] = [*listed, f"{_NAME}>={__version__}"]
