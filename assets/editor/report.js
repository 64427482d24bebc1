import { button, el, select } from "../common/dom.js";

/** @import { Note, Offer } from "./types.js" */
/** @import { Store } from "../app/store.js" */

/** Under the text: how it was read, and the ways to read it otherwise. */
export class Report {
  /**
   * @param {Store} store
   * @param {(line: number) => void} showLine
   */
  constructor(store, showLine) {
    this.store = store;
    this.showLine = showLine;
    this.shown = "";
    this.element = el("div", { class: "report", role: "status", tabindex: "0" });
  }

  /** @param {string} remark from the editor itself */
  render(remark) {
    const { graph, view, courier } = this.store;
    const { problem, summary, notice, notes = [] } = view ?? {};
    const slow = courier.errand.action || graph.file || (!view && graph.text);
    const waiting = courier.isBehind() && slow ? "Working…" : "";
    const remarks = [waiting, remark, notice ?? ""].filter(Boolean);
    const state = JSON.stringify([remarks, problem, summary, notes]);
    if (state === this.shown) return;
    this.shown = state;

    const parts = remarks.map((text) => el("p", { class: "remark" }, text));
    const line = problem?.line;
    if (problem) parts.push(el("p", { class: "problem" }, problem.text));
    const goTo = line && button(`Go to line ${line}`, () => this.showLine(line));
    if (goTo) parts.push(el("p", {}, goTo));
    if (summary) parts.push(el("p", { class: "summary" }, summary));
    this.element.replaceChildren(...parts, ...notes.map((note) => this.paragraph(note)));
  }

  /** @param {Note} note */
  paragraph({ text, offers, menu }) {
    /** @type {[string, string][]} */
    const options = offers.map(({ label }, i) => [`${i}`, label]);
    const controls = menu
      ? [select(menu.label, options, `${menu.chosen}`, (i) => this.take(offers[Number(i)]))]
      : offers.map((offer) => button(offer.label, () => this.take(offer)));
    return el("p", {}, text && `${text} `, ...controls);
  }

  /** @param {Offer} offer */
  take({ change, action }) {
    if (action) this.store.courier.ask(action);
    else this.store.commit({ ...this.store.graph, ...change });
  }
}
