"""A lesson as one HTML file that needs no server and no network."""

import html
import json

from treetrace.lessons.packing import PackedLesson, pack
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
<script>{player}.playAlone(document.querySelector("main"), "{lesson}", {start});</script>
</html>
"""


def to_html(script: Script) -> str:
    return page_of(pack(lambda: script))


def page_of(lesson: PackedLesson, moved: str = "") -> str:
    return _PAGE.format(
        title=html.escape(lesson.title),
        styles=bundle.styles(*bundle.BASE_STYLES, *bundle.PLAYER_STYLES),
        engine=bundle.vis_network(),
        player=bundle.modules("player/assemble.js"),
        lesson=lesson.packed,
        # With no "<" in it, it cannot end the script or start a comment.
        start=json.dumps({"moved": moved}).replace("<", "\\u003c"),
    )
