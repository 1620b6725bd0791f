"""Speed and memory, as ratios against peers in one run: ``python -m scripts.benchmark``."""
