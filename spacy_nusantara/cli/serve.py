"""``spacy-nusantara serve``"""

import argparse
import socket
import sys

from .options import Commands


def add_parser(commands: Commands) -> None:
    parser = commands.add_parser(
        "serve",
        help="work on a text or a file in a browser",
        description="Start the web page, which takes pasted text, or a CSV or Excel file.",
    )
    parser.add_argument("--host", default="127.0.0.1", help="default: this computer only")
    parser.add_argument("--port", type=int, default=8000, help="default: 8000; 0 picks a free one")
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> None:
    try:
        from waitress.server import create_server

        from ..web.app import create_app
        from ..web.guard import is_loopback
        from ..web.uploads import LARGEST_UPLOAD
    except ImportError as error:
        raise RuntimeError('The page needs the "web" extra: pip install flask waitress') from error

    if not 0 <= options.port <= 65535:
        raise ValueError(f"--port must be from 0 to 65535, not {options.port}.")
    try:
        addresses = socket.getaddrinfo(
            None if options.host == "*" else options.host, None, flags=socket.AI_PASSIVE
        )
        is_private = all(is_loopback(str(address[4][0])) for address in addresses)
        server = create_server(
            create_app(options.host if is_private else None),
            host=options.host,
            port=options.port,
            # A command holds its thread until it ends.
            threads=8,
            # Well above the app's own limit, so that the app's clearer refusal is the usual one.
            max_request_body_size=4 * LARGEST_UPLOAD,
        )
    except (OSError, ValueError) as error:
        problem = f"Cannot listen on {options.host}:{options.port} ({error}). Try another --port."
        raise RuntimeError(problem) from error
    # A name such as localhost may stand for several addresses, each with a socket of its own.
    port = getattr(server, "effective_port", None) or server.effective_listen[0][1]
    host = f"[{options.host}]" if ":" in options.host else options.host
    print(f"Open http://{host}:{port}/ in a browser. Ctrl-C stops.", file=sys.stderr, flush=True)
    server.run()
