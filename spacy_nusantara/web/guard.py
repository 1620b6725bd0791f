"""Keeping other web sites away from a server that is meant for this computer alone.

Any page that the user visits can send requests to 127.0.0.1, and those bear its Origin. A page
whose own name is made to point there (DNS rebinding) can read the answers too; those bear its Host.
"""

from contextlib import suppress
from ipaddress import ip_address
from urllib.parse import urlsplit

from flask import request
from werkzeug.exceptions import Forbidden


def is_loopback(name: str) -> bool:
    with suppress(ValueError):
        return ip_address(name).is_loopback
    return name.rstrip(".").rpartition(".")[2] == "localhost"


def refuse_strangers(own_name: str) -> None:
    """`own_name` is what the user gave to --host."""
    host, origin = request.headers.get("Host", "").lower(), request.headers.get("Origin")
    name = ""
    with suppress(ValueError):
        name = urlsplit(f"//{host}").hostname or ""
    if name != own_name.lower() and not is_loopback(name):
        raise Forbidden(
            f"This server answers only at this computer's own address, not at {host[:100]!r}. "
            "Open the address that it printed, or start it with --host 0.0.0.0 for others."
        )
    if origin is not None and origin.lower().partition("://")[2] != host:
        raise Forbidden(
            f"This server takes no requests from another site ({origin[:100]!r}). "
            "Open the address that it printed."
        )
