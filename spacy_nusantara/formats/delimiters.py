"""The former home of this name."""

from .guessing.headers import IsHeader

__all__ = ["IsHeader"]
