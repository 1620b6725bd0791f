"""The languages, as data for the engine. Each folder declares its `PROFILES`."""

from functools import cache
from importlib import import_module
from pkgutil import iter_modules

from .profile import Profile

#: Stands for every language that can be told from the others.
AUTO = "auto"


@cache
def profiles() -> dict[str, Profile]:
    """Every language and dialect, by code."""
    folders = [module.name for module in iter_modules(__path__) if module.ispkg]
    modules = [import_module(f"{__name__}.{folder}") for folder in folders]
    return {profile.code: profile for module in modules for profile in module.PROFILES}


def get_profile(code: str) -> Profile:
    if not isinstance(code, str) or code not in profiles():
        known = ", ".join(f"{profile.code} ({profile.name})" for profile in profiles().values())
        raise ValueError(f"Unknown language {code!r}. Choose from: {known}.")
    return profiles()[code]


def get_profiles(languages: str) -> tuple[Profile, ...]:
    """For a code, a list such as "id,jv", or "auto". The main language is first."""
    if languages == AUTO:
        # Malay cannot be told from Indonesian, nor one dialect from another.
        firsts = {p.folder: p for p in reversed(profiles().values()) if not p.extends}
        return tuple(sorted(firsts.values(), key=lambda p: (p.code != "id", p.folder)))
    codes = languages.split(",") if isinstance(languages, str) else [languages]
    try:
        return tuple({str(code).strip(): get_profile(str(code).strip()) for code in codes}.values())
    except ValueError as error:
        raise ValueError(f"{error} For mixed text, give auto or a list such as id,jv.") from None
