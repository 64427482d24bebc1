import { button, el } from "../common/dom.js";
import { withTerms } from "./terms.js";

/** @import { Phase } from "./types.js" */

/** The card with a phase's pseudocode and, one click away, its definition and what to watch for. */
export class Listing {
  /** @param {Record<string, string>} terms */
  constructor(terms) {
    this.terms = terms;
    /** @type {Map<string, HTMLElement>} */
    this.lines = new Map();
    this.current = "";
    this.list = el("ol", { tabindex: "0", "aria-label": "Pseudocode" });
    this.definition = el("p");
    this.caption = el("p");
    this.about = el("div", { class: "about", tabindex: "0" }, this.definition, this.caption);
    this.tabs = ["Pseudocode", "Definition"].map((name, i) =>
      button(name, () => this.open(i), { class: "tab" }),
    );
    this.element = el(
      "section",
      { class: "code card" },
      el("header", {}, ...this.tabs),
      this.list,
      this.about,
    );
    /** @type {number | undefined} as last scrolled */
    this.top = undefined;
    this.sizes = { line: 0, height: 0 };
    this.observer = new ResizeObserver(() => this.measure());
    this.observer.observe(this.list);
    this.open(0);
  }

  /** @param {number} tab */
  open(tab) {
    for (const [i, page] of [this.list, this.about].entries()) {
      page.hidden = i !== tab;
      this.tabs[i].ariaPressed = `${i === tab}`;
    }
  }

  /** @param {Phase} phase */
  setPhase({ code, term, definition }) {
    this.lines = new Map(Object.entries(code).map(([name, text]) => [name, el("li", {}, text)]));
    this.list.replaceChildren(...this.lines.values());
    this.list.style.setProperty(
      "--letters",
      `${Math.max(30, ...Object.values(code).map((text) => text.length))}`,
    );
    this.definition.replaceChildren(el("b", {}, term), " ", ...withTerms(definition, this.terms));
    this.top = undefined;
    requestAnimationFrame(() => this.measure());
  }

  measure() {
    const line = this.list.firstElementChild?.getBoundingClientRect().height ?? 0;
    this.sizes = { line, height: this.list.clientHeight };
    this.top = undefined;
    this.reveal();
  }

  /** @param {string} current the line to mark */
  render(current) {
    this.lines.get(this.current)?.removeAttribute("aria-current");
    this.lines.get(current)?.setAttribute("aria-current", "step");
    this.current = current;
    queueMicrotask(() => this.reveal()); // scrolling forces a layout
  }

  /** Show the current line with as much as fits of its block: a loop, or a function. */
  reveal() {
    const { line, height } = this.sizes;
    const texts = [...this.lines.values()].map((item) => item.textContent ?? "");
    const at = [...this.lines.keys()].indexOf(this.current);
    const block = texts.findLastIndex((text, i) => i <= at && !text.startsWith(" "));
    const rows = Math.floor((height + 2) / line);
    const top = line * Math.max(block, at + 1 - rows, 0);
    if (line && top !== this.top) this.list.scrollTop = top;
    this.top = top;
  }

  destroy() {
    this.observer.disconnect();
  }
}
