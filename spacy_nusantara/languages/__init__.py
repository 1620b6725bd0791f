"""The languages, as data for the engine. Each folder declares its `PROFILES`."""

from functools import cache
from importlib import import_module
from pkgutil import iter_modules

from .profile import Profile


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
