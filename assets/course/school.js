import { button, el } from "../common/dom.js";
import { contentsOf } from "./contents.js";
import { Reader } from "./reader.js";

/** @import { Built } from "./types.js" */

/** A course with its contents. The address ends in #chapter, so Back and a reload both work. */
export class School {
  /**
   * @param {ParentNode} parent
   * @param {Built} course
   * @param {Node} top stands over the contents
   */
  constructor(parent, course, top) {
    this.body = el("div");
    this.element = parent.appendChild(el("div", { class: "treetrace school" }, top, this.body));
    this.course = course;
    this.reader = new Reader(parent, course, () => this.noteChapter());
    /** @type {(name: string) => HTMLElement | undefined} the app has more than the contents */
    this.otherPage = () => undefined;
    /** @type {HTMLElement[]} */
    this.tools = [];
    this.listening = new AbortController();
    addEventListener("hashchange", () => this.follow(), this.listening);
    addEventListener("storage", () => this.name() || this.follow(), this.listening);
  }

  name() {
    return new URLSearchParams(`name=${location.hash.slice(1)}`).get("name") ?? "";
  }

  /** Show what the address names. */
  follow() {
    this.element.hidden = this.reader.resume(this.name());
    if (this.element.hidden) return;
    this.reader.close();
    this.body.replaceChildren(this.otherPage(this.name()) ?? this.contents());
  }

  noteChapter() {
    const wanted = this.reader.chapter ?? "";
    if (wanted === this.name()) return;
    // From one chapter to the next, Back should still lead to the contents.
    if (wanted && this.element.hidden) location.replace(`#${encodeURIComponent(wanted)}`);
    else location.hash = encodeURIComponent(wanted);
    this.follow();
  }

  contents() {
    const { progress } = this.reader;
    const parts = contentsOf(this.course, progress, ({ id }) => this.reader.resume(id));
    const forget = button("Forget my progress", () => {
      progress.forget();
      this.follow();
    });
    const tools = [...this.tools, ...(progress.now.last ? [forget] : [])];
    parts.lastElementChild?.append(el("div", { class: "row" }, ...tools));
    return parts;
  }

  destroy() {
    this.listening.abort();
    this.reader.close();
    this.element.remove();
  }
}
