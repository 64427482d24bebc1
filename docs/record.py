"""Make the README's recording and screenshot from the real app: python -m docs.record"""

import io
import shutil
from pathlib import Path

from PIL import Image
from playwright.sync_api import sync_playwright

from benchmarks.measure import serving

HERE = Path(__file__).parent
SCENES = [  # where to open, and how many steps to take from there
    ("Dominator_tree?example=lengauer-tarjan&step=sdom.edge.e11", 8),
    ("Dominator_tree?example=lengauer-tarjan&step=idom.set.v3", 3),
    ("Kruskal_tree?example=two-towns&step=merge.edge.e2", 4),
]

if __name__ == "__main__":
    frames = []
    with serving("treetrace", "--no-browser", "--port") as (port, _), sync_playwright() as started:
        browser = started.chromium.launch(executable_path=shutil.which("chromium"))
        for link, steps in SCENES:
            page = browser.new_page(viewport={"width": 1366, "height": 657})
            page.goto(f"http://127.0.0.1:{port}/{link}")
            page.get_by_label("Step", exact=True).wait_for()
            for _ in range(steps):
                page.wait_for_timeout(500)
                frames.append(Image.open(io.BytesIO(page.screenshot())).convert("RGB"))
                if "sdom(E) becomes R" in page.locator(".sentence").inner_text():
                    frames[-1].save(HERE / "screenshot.png", optimize=True)
                page.keyboard.press("PageDown")
    small = [frame.quantize(96, dither=Image.Dither.NONE) for frame in frames]
    small[0].save(
        HERE / "recording.gif", save_all=True, append_images=small[1:], duration=2200, loop=0
    )
