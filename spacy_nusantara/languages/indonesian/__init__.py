"""Indonesian."""

from ..profile import Profile

PROFILES = (
    Profile(
        "id",
        "Indonesian",
        "indonesian",
        algorithms={
            "nazief_adriani": "nazief_adriani:stem",
            "ecs": "ecs:stem",
            "nondeterministic": "nondeterministic:stem",
            "suhartono": "suhartono:stem",
        },
    ),
)
