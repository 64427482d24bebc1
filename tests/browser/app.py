"""The app as a visitor handles it."""

from playwright.sync_api import expect

FRAMES = "new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))"


class App:
    def __init__(self, page):
        self.page = page
        self.slider = page.get_by_label("Step", exact=True)
        self.text = page.get_by_role("textbox", name="Graph text")
        self.sentence = page.locator(".player").get_by_role("status")

    def button(self, name):
        return self.page.get_by_role("button", name=name, exact=True)

    def visit(self, name):
        self.page.get_by_role("link", name=name, exact=True).click()
        expect(self.page).to_have_title(f"{name} · Treetrace")

    def choose(self, label, option):
        self.page.get_by_role("combobox", name=label).click()
        self.page.get_by_role("option", name=option, exact=True).click()

    def paste(self, text):
        self.text.fill(text)

    def upload(self, data, name="graph.txt"):
        file = {"name": name, "mimeType": "application/octet-stream", "buffer": data}
        self.page.locator("input[type=file]").set_input_files(file)

    def drag(self, start, end):
        self.page.mouse.move(*start)
        self.page.mouse.down()
        self.page.mouse.move(*end, steps=3)
        self.page.mouse.up()

    def share(self):
        self.button("Share").click()
        link = self.page.get_by_label("Link", exact=True).input_value()
        self.page.keyboard.press("Escape")
        return link

    def download(self, button):
        with self.page.expect_download() as started:
            self.button(button).click()
        return started.value.path().read_bytes()

    def sees(self, text):
        expect(self.page.get_by_text(text).first).to_be_visible()

    def at(self, step):
        expect(self.slider).to_have_value(str(step))

    def go(self, step):
        self.slider.fill(str(step))

    def steps(self):
        return int(self.slider.get_attribute("max"))

    def row(self, label):
        header = self.page.get_by_role("rowheader", name=label, exact=True)
        return self.page.locator(".strip tr").filter(has=header).locator(":scope > :not(.label)")

    def screen(self):
        """All that the player shows, the pictures pixel for pixel."""
        self.slider.wait_for()
        self.page.evaluate(FRAMES)
        return self.page.locator(".player").evaluate(
            """(player) => [
              ...[...player.querySelectorAll("canvas")].map((canvas) => canvas.toDataURL()),
              ...[...player.querySelectorAll("th, td, li, [role=status]")].map(
                (item) => [item.textContent, item.className, item.ariaCurrent].join()),
              ...[...player.querySelectorAll(".table")].map((t) => [t.scrollLeft, t.scrollTop]),
            ]"""
        )

    def overflowing(self):
        """Whatever does not fit its box, the page itself included."""
        return self.page.locator(
            "[data-testid=stMain], .player, .sentence, .code, .legend, .caption, .table"
        ).evaluate_all(
            """(boxes) => boxes
              .filter((b) => b.scrollHeight > b.clientHeight + 1 ||
                b.scrollWidth > b.clientWidth + 1)
              .map((b) => b.className + ": " + b.textContent.slice(0, 60))"""
        )
