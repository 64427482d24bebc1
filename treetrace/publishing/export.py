"""A lesson, or a whole course, as one HTML file that needs no server and no network."""

import base64
import html
import json
import zlib
from collections.abc import Mapping, Sequence
from typing import Any

from treetrace.lessons.script import Script
from treetrace.publishing import bundle

_PAGE = """<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; \
script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data: blob:">
<title>{title} · Treetrace</title>
<link rel="icon" href="data:,">
<style>
:root {{ color-scheme: light dark; --above: 10px; }}
body {{ margin: 6px 8px 4px; background: var(--page); }}
{styles}
</style>
<body class="treetrace">
<main></main>
<script>{engine}</script>
<script>
// The player's code is deflated, to keep the file small.
const bytes = Uint8Array.from(atob("{player}"), (letter) => letter.charCodeAt(0));
const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
new Response(stream).text().then((code) => {{
  document.body.appendChild(document.createElement("script")).text = `window.player = ${{code}}`;
  player.playAlone(document.querySelector("main"), {arguments});
}});
</script>
</html>
"""


def to_html(script: Script) -> str:
    return page_of(script.title, script.to_json())


def page_of(
    title: str, lesson: str, moved: str = "", step: str = "", detail: int = 2, note: str = ""
) -> str:
    """`lesson` is its JSON. It opens at the `step` with that id, under a `note`."""
    start = {"moved": moved, "step": step, "detail": detail, "note": note}
    return _page(title, "player/assemble.js", bundle.PLAYER_STYLES, lesson, json.dumps(start))


def site_of(built: Mapping[str, Any]) -> str:
    """The index.html of a course that treetrace.course has built."""
    return _page(built["title"], "course/site.js", bundle.COURSE_STYLES, json.dumps(built))


def _page(title: str, entry: str, styles: Sequence[str], *arguments: str) -> str:
    return _PAGE.format(
        title=html.escape(title),
        styles=bundle.styles(*bundle.BASE_STYLES, *styles),
        engine=bundle.vis_network(),
        player=base64.b64encode(zlib.compress(bundle.modules(entry).encode())).decode(),
        # With no "<" in them, no name can end the script or start a comment.
        arguments=", ".join(arguments).replace("<", "\\u003c"),
    )
