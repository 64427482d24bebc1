import { recall, remember } from "../common/storage.js";

const VERSION = 1;

/** @typedef {{done: string[], at: Record<string, number>, last: string}} Kept */

/** Which chapters of a course are done, and where each was left. The browser keeps it. */
export class Progress {
  /** @param {string} course its id */
  constructor(course) {
    this.key = `progress.${course}`;
    /** @type {Kept} for as long as the page lasts, where storage is refused */
    this.kept = { done: [], at: {}, last: "" };
  }

  /** Read each time, as another tab may have gone further. */
  get now() {
    const stored = recall("localStorage", this.key);
    if (stored?.treetrace === VERSION) this.kept = stored;
    return this.kept;
  }

  /**
   * @param {string} chapter
   * @param {number} slide
   * @param {boolean} isLast
   */
  reach(chapter, slide, isLast) {
    const { done, at } = this.now;
    this.keep({
      done: isLast ? [...new Set([...done, chapter])] : done,
      at: { ...at, [chapter]: isLast ? 0 : slide },
      last: chapter,
    });
  }

  /** @param {string} chapter */
  slideIn(chapter) {
    return Number(this.now.at[chapter]) || 0;
  }

  /** @param {Kept} kept */
  keep(kept) {
    this.kept = kept;
    remember("localStorage", this.key, { ...kept, treetrace: VERSION });
  }

  forget() {
    this.keep({ done: [], at: {}, last: "" });
  }
}
