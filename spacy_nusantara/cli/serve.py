"""``spacy-nusantara serve``"""

import argparse
import sys

from .options import Commands


def add_parser(commands: Commands) -> None:
    parser = commands.add_parser("serve", help="see analyses in a browser")
    parser.add_argument("--host", default="127.0.0.1", help="default: this computer only")
    parser.add_argument("--port", type=int, default=8000, help="default: 8000; 0 picks a free one")
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> None:
    try:
        from waitress.server import create_server

        from ..web.app import LARGEST_REQUEST, create_app
    except ImportError as error:
        raise RuntimeError('The page needs the "web" extra: pip install flask waitress') from error

    if not 0 <= options.port <= 65535:
        raise ValueError(f"--port must be from 0 to 65535, not {options.port}.")
    try:
        # Well above the app's own limit, so that the app's clearer refusal is the usual one.
        server = create_server(
            create_app(),
            host=options.host,
            port=options.port,
            max_request_body_size=100 * LARGEST_REQUEST,
        )
    except (OSError, ValueError) as error:
        problem = f"Cannot listen on {options.host}:{options.port} ({error}). Try another --port."
        raise RuntimeError(problem) from error
    port = getattr(server, "effective_port", options.port)
    host = f"[{options.host}]" if ":" in options.host else options.host
    print(f"Open http://{host}:{port}/ in a browser. Ctrl-C stops.", file=sys.stderr, flush=True)
    server.run()
