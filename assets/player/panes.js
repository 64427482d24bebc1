import { el, svg } from "./dom.js";
import { PictureView } from "./picture.js";
import { TableView } from "./table.js";

/** @import { Key, Phase } from "./types.js" */
/** @import { Looks } from "./looks.js" */
/** @import { Timeline } from "./timeline.js" */

/** @param {Key} key */
function legendEntry([kind, role, text]) {
  if (kind === "note") return el("span", {}, el("b", { class: "note" }, role), text);
  const look = { class: `${kind} ${role}` };
  const corner = role === "square" ? 4 : 10;
  const swatch =
    kind === "edge"
      ? svg("svg", { viewBox: "0 0 36 24" }, svg("path", { d: "M0 12H36", ...look }))
      : svg(
          "svg",
          { viewBox: "-2 -2 24 24" },
          svg("rect", { width: 20, height: 20, rx: corner, ...look }),
        );
  return el("span", {}, swatch, text);
}

/** The panes, the pseudocode and the strip of tables: all that shows the state of a step. */
export class Stage {
  /**
   * @param {Timeline} timeline
   * @param {Looks} looks
   * @param {(id: string) => void} goToSetter
   */
  constructor(timeline, looks, goToSetter) {
    this.looks = looks;
    this.timeline = timeline;
    this.goToSetter = goToSetter;
    /** @type {string | null} the name of the vertex under the pointer */
    this.hovered = null;
    /** @type {Map<string, PictureView | TableView>} made when first shown, then kept */
    this.views = new Map();
    /** @type {(PictureView | TableView)[]} */
    this.onShow = [];
    /** @type {Phase | null} */
    this.phase = null;
    /** @type {Map<string, HTMLElement>} */
    this.lines = new Map();

    const { lesson } = timeline;
    this.panes = el("div", { class: "panes" });
    this.strip = el("div", { class: "strip card" });
    // As tall as any phase needs, so that the pictures never change size.
    const heights = lesson.phases.map(({ strip }) =>
      strip.reduce((rows, id) => {
        const view = this.view(id, false);
        return rows + lesson.tables[id].fields.length + ("wide" in view && view.wide ? 0.5 : 0);
      }, 0),
    );
    this.strip.style.setProperty("--rows", `${Math.max(...heights)}`);
    this.strip.hidden = !Math.max(...heights);
    this.tables = this.strip.appendChild(el("div", { class: "tables" }));
  }

  /**
   * @param {string} id
   * @param {boolean} inPane
   */
  view(id, inPane) {
    const { pictures, tables } = this.timeline.lesson;
    const view =
      this.views.get(id) ??
      (id in pictures
        ? new PictureView(pictures[id], this)
        : new TableView(tables[id], this, inPane));
    this.views.set(id, view);
    this.onShow.push(view);
    return view;
  }

  /** @param {Phase} phase */
  arrange(phase) {
    const { shares } = this.timeline.lesson;
    this.phase = phase;
    this.onShow = [];
    const panes = phase.panes.map(([id, title, legend], i) => {
      const view = this.view(id, true);
      if (view instanceof PictureView) view.canvas.setAttribute("aria-label", title);
      return el(
        "section",
        { class: "pane card", style: `flex-grow: ${shares[i]}` },
        el("h2", {}, title),
        view.element,
        el("div", { class: "legend" }, ...legend.map(legendEntry)),
      );
    });
    this.lines = new Map(
      Object.entries(phase.code).map(([name, text]) => [name, el("li", {}, text)]),
    );
    const code = el(
      "section",
      { class: "code card" },
      el("h2", {}, "Pseudocode"),
      el("ol", {}, ...this.lines.values()),
      el("p", {}, el("b", {}, phase.term), ` ${phase.definition}`),
    );
    this.panes.replaceChildren(...panes, ...(this.lines.size ? [code] : []));
    this.tables.replaceChildren(...phase.strip.map((id) => this.view(id, false).element));
  }

  render() {
    const { lesson, step } = this.timeline;
    if (this.phase !== lesson.phases[step.phase]) this.arrange(lesson.phases[step.phase]);
    for (const [name, line] of this.lines) line.ariaCurrent = name === step.line ? "step" : null;
    for (const view of this.onShow) view.render();
  }

  /** @param {string | null} vertex */
  hover(vertex) {
    if (vertex === this.hovered) return;
    this.hovered = vertex;
    for (const view of this.onShow) view.repaint();
  }

  destroy() {
    for (const view of this.views.values()) view.destroy();
  }
}
