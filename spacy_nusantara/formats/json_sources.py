"""The former home of this name."""

from .json import holds_array

__all__ = ["holds_array"]
