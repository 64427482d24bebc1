"""The wait for a lesson on a graph that the server has not seen, from a link to a painted pane."""

import shutil
import time
from random import Random
from statistics import median

from playwright.sync_api import Browser, sync_playwright

from benchmarks import inputs
from benchmarks.measure import serving

PAINTED = "new Promise((done) => requestAnimationFrame(() => setTimeout(done)))"


def wait(browser: Browser, port: int, page_name: str, n: int, m: int, seed: int) -> float:
    page = browser.new_page(viewport={"width": 1366, "height": 657})
    link = inputs.link(inputs.edges(n, m, 1, False, Random(seed)))
    start = time.perf_counter()
    page.goto(f"http://127.0.0.1:{port}/{page_name}?{link}")
    page.get_by_label("Step", exact=True).wait_for()
    page.evaluate(PAINTED)
    seconds = time.perf_counter() - start
    page.close()
    return seconds


if __name__ == "__main__":
    with serving("treetrace", "--no-browser", "--port") as (port, _), sync_playwright() as started:
        browser = started.chromium.launch(executable_path=shutil.which("chromium"))
        wait(browser, port, "Dominator_tree", 13, 21, 99)  # the server's own start is left out
        for name in ("Dominator_tree", "Kruskal_tree"):
            sizes = ((13, 21), (25, 40), (500, 2000))
            runs = [[wait(browser, port, name, *size, seed) for size in sizes] for seed in range(5)]
            small, usual, large = map(median, zip(*runs, strict=True))
            print(
                f"{name}: 13 vertices {small:.1f} s, 25 {usual:.1f} s, 500 {large:.1f} s "
                f"({large / small:.2f}×)"
            )
