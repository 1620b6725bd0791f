"""The ``spacy-nusantara`` command. Each module is one subcommand, with `add_parser` and `run`."""
