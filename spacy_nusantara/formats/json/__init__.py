"""JSON and JSON Lines."""

from .sources import holds_array, open_json

__all__ = ["holds_array", "open_json"]
