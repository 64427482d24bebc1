import { clamp, el } from "../common/dom.js";
import { withTerms } from "./terms.js";

/** @import { Table } from "./types.js" */
/** @import { Stage } from "./panes.js" */
/** @import { Moment } from "./timeline.js" */

/**
 * @typedef {object} Cell
 * @property {string} id
 * @property {HTMLTableCellElement} element
 * @property {boolean} names whether its text is the name of a vertex
 * @property {string} text
 * @property {string} classes
 */

const FAR = 200; // steps: past this many, looking at every record is less work
// Widths are in ems.
const WIDEST = 28; // a longer text is cut, and shown whole on hover
const STRIP = 75; // the room beside the labels, on a projector

/** One table. Its records run across the strip, or down a pane when it is `upright`. */
export class TableView {
  /**
   * @param {Table} table
   * @param {Stage} stage
   * @param {boolean} upright
   */
  constructor(table, stage, upright) {
    this.table = table;
    this.stage = stage;
    this.upright = upright;
    this.frame = 0;
    this.wide = false; // whether it needs a scroll bar on a projector
    this.records = table.records.map((record) => ({
      id: `${table.id}:${record}`,
      cells: table.fields.map(([field, , names, spoils], i) => ({
        id: `${table.id}:${field}:${record}`,
        element: i
          ? el("td", spoils ? { "data-spoils": "" } : {})
          : el("th", { scope: upright ? "row" : "col" }),
        names,
        text: "",
        classes: "",
      })),
    }));
    /** @type {Map<EventTarget | null, Cell>} */
    this.cellAt = new Map(this.records.flatMap((r) => r.cells.map((cell) => [cell.element, cell])));
    this.cellById = new Map([...this.cellAt.values()].map((cell) => [cell.id, cell]));
    for (const { id, cells } of this.records) this.cellById.set(id, cells[0]);
    this.recordOf = new Map(
      this.records.flatMap((record) => [record, ...record.cells].map(({ id }) => [id, record])),
    );
    /** @type {(Moment & {hovered: string | null}) | undefined} what the cells now show */
    this.painted = undefined;

    const element = upright ? this.layDown() : this.layAcross();
    element.setAttribute("aria-label", table.label);
    this.element = el("div", { class: upright ? "table upright" : "table across" }, element);
    this.element.tabIndex = 0;
    this.element.role = "group";
    this.element.ariaLabel = `${table.label}. Enter goes to its cells.`;
    this.element.addEventListener("keydown", (event) => this.walk(event));
    element.addEventListener("click", ({ target }) => {
      const cell = this.cellAt.get(target);
      if (cell) this.pick(cell);
    });
    element.addEventListener("pointerover", ({ target }) => {
      const cell = this.cellAt.get(target);
      stage.hover(cell?.names && cell.text ? cell.text : null);
    });
    element.addEventListener("pointerleave", () => stage.hover(null));
  }

  /** @param {Cell} cell */
  pick({ id, names, text }) {
    this.stage.pick({ id, vertex: names && text ? text : null, cell: true });
  }

  /**
   * The table is one tab stop. Inside it the arrows move between cells, and Enter clicks.
   * @param {KeyboardEvent} event
   */
  walk(event) {
    const from = this.cellAt.get(event.target);
    if (event.key !== "Enter" && !from) return;
    if (!from) return this.visit(this.records[0]?.cells[0]);
    if (event.key === "Enter") return this.pick(from);
    if (event.key === "Escape") return this.element.focus();
    const way = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] }[
      event.key
    ];
    if (!way) return;
    event.preventDefault();
    const [along, down] = this.upright ? way.toReversed() : way;
    const record = this.records.findIndex(({ cells }) => cells.includes(from));
    this.visit(
      this.records[record + along]?.cells[this.records[record].cells.indexOf(from) + down],
    );
  }

  /** @param {Cell | undefined} cell */
  visit(cell) {
    if (!cell) return;
    cell.element.tabIndex = -1;
    cell.element.focus();
    this.stage.hover(cell.names && cell.text ? cell.text : null);
  }

  /**
   * Columns are as wide as their longest text will ever be, so that nothing shifts between steps.
   * @param {Cell[]} cells
   */
  widest(cells) {
    const texts = cells.flatMap((cell) => this.stage.timeline.history(cell.id));
    return texts.reduce((most, text) => Math.max(most, this.width(text)), 0.6);
  }

  /** @param {string} text */
  width(text) {
    return Math.min(this.stage.looks.ems(text), WIDEST);
  }

  layAcross() {
    const widths = this.records.map(({ cells }) => this.widest(cells) + 1);
    const total = widths.reduce((sum, width) => sum + width, 0);
    const rows = this.table.fields.map(([, label], i) =>
      el(
        "tr",
        {},
        el(
          "th",
          { scope: "row", class: "label" },
          ...withTerms(label, this.stage.timeline.lesson.terms),
        ),
        ...this.records.map(({ cells }) => cells[i].element),
      ),
    );
    // Columns of equal width look calmer, where there is room for them.
    // Short texts always get them: a column's width should not hint at the value to come.
    const widest = Math.max(0, ...widths);
    const even = widest * widths.length < STRIP || widest < 7;
    const columns = widths.map((width) => el("col", even ? {} : { style: `width: ${width}em` }));
    const least = even ? widest * widths.length : total;
    this.wide = least > STRIP;
    return el(
      "table",
      { style: `min-width: calc(${least}em + var(--label))` },
      el("colgroup", {}, el("col", { style: "width: var(--label)" }), ...columns),
      el("tbody", {}, ...rows),
    );
  }

  layDown() {
    const { fields } = this.table;
    const widths = fields.map(([, label], i) => {
      const cells = this.records.map((record) => record.cells[i]);
      return Math.max(this.widest(cells), this.width(label) * 0.9) + 0.6;
    });
    const total = widths.reduce((sum, width) => sum + width, 0);
    const labels = fields.map(([, label]) => el("th", { scope: "col", class: "label" }, label));
    const rows = this.records.map(({ cells }) => el("tr", {}, ...cells.map((c) => c.element)));
    return el(
      "table",
      { style: `min-width: ${total}em; font-size: clamp(0.8em, 99cqw / ${total}, 1em)` },
      el(
        "colgroup",
        {},
        ...widths.map((w) => el("col", { style: `width: ${(100 * w) / total}%` })),
      ),
      el("thead", {}, el("tr", {}, ...labels)),
      el("tbody", {}, ...rows),
    );
  }

  render() {
    this.repaint();
    // Measuring forces a layout, so it waits for the frame in which the browser does one anyway.
    cancelAnimationFrame(this.frame);
    this.frame = requestAnimationFrame(() => this.reveal());
  }

  /** The records that may have changed since the last call. */
  stale() {
    const { timeline, hovered } = this.stage;
    const then = this.painted;
    this.painted = { index: timeline.index, marks: timeline.marks, hovered };
    if (!then || then.hovered !== hovered || Math.abs(then.index - timeline.index) > FAR) {
      return this.records;
    }
    return new Set(timeline.changedSince(then).flatMap((id) => this.recordOf.get(id) ?? []));
  }

  repaint() {
    const { timeline, hovered } = this.stage;
    const { mentions } = this.table;
    for (const record of this.stale()) {
      const shared = `${timeline.value(record.id) ?? ""} ${timeline.marks.get(record.id) ?? ""}`;
      for (const cell of record.cells) {
        const text = timeline.value(cell.id) ?? "";
        const named =
          hovered !== null &&
          cell.names &&
          (text === hovered || (Object.hasOwn(mentions, text) && mentions[text].includes(hovered)));
        const mark = timeline.marks.get(cell.id);
        const classes =
          mark || named ? `${shared} ${mark ?? ""}${named ? " hovered" : ""}` : shared;
        if (cell.text !== text) {
          cell.text = cell.element.textContent = text;
          if (this.width(text) < WIDEST) cell.element.removeAttribute("title");
          else cell.element.title = text;
        }
        if (cell.classes !== classes) {
          cell.classes = classes;
          cell.element.className = classes.trim();
        }
      }
    }
  }

  /** Scroll to what the step is about, by half pages so that the table mostly stands still. */
  reveal() {
    const box = this.element;
    const { marks } = this.stage.timeline;
    const marked = [...marks.keys()].flatMap((id) => this.cellById.get(id) ?? []);
    const changed = marked.find((cell) => marks.get(cell.id) === "changed");
    const cell = (changed ?? marked[0])?.element;
    /** @type {(at: number, page: number, most: number) => number} */
    const offset = (at, page, most) =>
      clamp((Math.round(at / (page / 2)) - 1) * (page / 2), 0, most);
    if (!cell) return box.scrollTo(0, 0);
    box.scrollTo(
      offset(cell.offsetLeft + cell.offsetWidth / 2, box.clientWidth, box.scrollWidth),
      offset(cell.offsetTop + cell.offsetHeight / 2, box.clientHeight, box.scrollHeight),
    );
  }

  destroy() {}
}
