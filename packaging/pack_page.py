"""pack_page.py LIBRARIES HTML CSS MAIN WORKER ENGINE: prints the page, as one file.

LIBRARIES is the folder that libraries.sh filled. ENGINE is Emscripten's script, beside its .wasm.
"""

import base64
import gzip
import hashlib
import sys
from pathlib import Path

import licences

RUNTIME = {"emscripten": "Emscripten's runtime, with the musl C library and LLVM's compiler-rt"}


def packed(name: str, contents: bytes) -> str:
    """What unpack() in web/dom.ts reads."""
    text = base64.b64encode(gzip.compress(contents, mtime=0)).decode()
    return f'<script type="application/gzip" id="{name}">{text}</script>\n'


def digest(code: str) -> str:
    return f"'sha256-{base64.b64encode(hashlib.sha256(code.encode()).digest()).decode()}'"


def main() -> None:
    libraries, *sources, worker, engine = map(Path, sys.argv[1:])
    html, style, script = (path.read_text(encoding="utf-8") for path in sources)
    notices = licences.notices("This page", libraries, RUNTIME)
    all_notices = "".join(f"======== {name} ========\n\n{text}\n" for name, text in notices.items())

    # The browser then runs no code but this, and lets none of it reach the network.
    policy = (
        f"default-src 'none'; script-src {digest(script)} 'wasm-unsafe-eval'; worker-src blob:; "
        f"style-src {digest(style)}; img-src data:; base-uri 'none'; form-action 'none'"
    )
    head = f'<meta http-equiv="Content-Security-Policy" content="{policy}">\n<style>{style}</style>'
    tail = (
        packed("packed-wasm", engine.with_suffix(".wasm").read_bytes())
        + packed("packed-worker", engine.read_bytes() + b"\n" + worker.read_bytes())
        + packed("packed-licences", all_notices.encode())
        + f"<script>{script}</script>"
    )
    page = html.replace("<!-- policy and style -->", head).replace("<!-- scripts -->", tail)
    sys.stdout.buffer.write(page.encode())


if __name__ == "__main__":
    main()
