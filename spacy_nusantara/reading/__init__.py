"""Reading files as people save them. This package imports nothing else of ours."""
