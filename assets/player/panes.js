import { el, fillWith, svg } from "../common/dom.js";
import { PictureView } from "./picture.js";
import { TableView } from "./table.js";
import { withTerms } from "./terms.js";

/** @import { Key, Part, Phase, Pick } from "./types.js" */
/** @import { Looks } from "../common/looks.js" */
/** @import { Timeline } from "./timeline.js" */

/** @param {Key} key */
function legendEntry([kind, role, text]) {
  if (kind === "note") return el("span", {}, el("b", { class: "note" }, role), text);
  const look = { class: `${kind} ${role}` };
  const corner = role === "square" ? 4 : 10;
  const swatch =
    kind === "edge"
      ? svg("svg", { viewBox: "0 0 24 15" }, svg("path", { d: "M0 8H24", ...look }))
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
   * @param {(picked: Pick) => void} pick
   */
  constructor(timeline, looks, pick) {
    this.looks = looks;
    this.timeline = timeline;
    this.pick = pick;
    this.blind = false;
    this.slot = el("div", { class: "slot" });
    /** @type {Map<string, string>} the vertex that each node of any picture stands for */
    this.vertices = new Map();
    for (const { nodes } of Object.values(timeline.lesson.pictures)) {
      for (const { id, vertex } of nodes) if (vertex !== null) this.vertices.set(id, vertex);
    }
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
    const labels = lesson.phases.flatMap(({ strip }) =>
      strip.flatMap((id) => lesson.tables[id].fields),
    );
    this.strip.style.setProperty(
      "--label",
      `${Math.max(5.8, ...labels.map(([, text]) => looks.ems(text))) + 1.2}em`,
    );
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
    const { shares, blind, terms } = this.timeline.lesson;
    this.phase = phase;
    this.onShow = [];
    const panes = phase.panes.map(([usual, usualTitle, legend], i) => {
      const plain = this.blind ? blind[`${this.timeline.step.phase}:${usual}`] : undefined;
      const [id, title] = plain ?? [usual, usualTitle];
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
      { class: "code card", tabindex: "0", "aria-label": "Pseudocode" },
      el("h2", {}, "Pseudocode"),
      el("ol", { tabindex: "0" }, ...this.lines.values()),
      el("p", {}, el("b", {}, phase.term), " ", ...withTerms(phase.definition, terms)),
      this.slot,
    );
    this.panes.replaceChildren(...panes, ...(this.lines.size ? [code] : []));
    // Putting a long table back in would have the browser lay it out again.
    fillWith(
      this.tables,
      phase.strip.map((id) => this.view(id, false).element),
    );
  }

  forgetLooks() {
    this.looks.forget();
    for (const view of this.views.values()) if (view instanceof PictureView) view.roles.clear();
  }

  /** @param {boolean} blind whether to use the pictures that give no answer away */
  setBlind(blind) {
    this.blind = blind;
    this.phase = null;
  }

  /** @param {string} vertex */
  idsOf(vertex) {
    return [...this.vertices].flatMap(([id, name]) => (name === vertex ? id : []));
  }

  /** @param {string} id */
  vertexOf(id) {
    return this.vertices.get(id) ?? "";
  }

  /**
   * A vertex or a node, as a part of a sentence.
   * @param {string} name
   * @returns {Part}
   */
  part(name) {
    return ["vertex", this.idsOf(name)[0] ?? "", [name]];
  }

  /** @param {string} typed in any letter case, if that leaves no doubt */
  vertexCalled(typed) {
    const names = [...new Set(this.vertices.values())];
    const alike = names.filter((name) => name.toLowerCase() === typed.toLowerCase());
    return alike.length === 1 ? alike[0] : alike.find((name) => name === typed);
  }

  /** @param {string} current the pseudocode line to mark */
  render(current) {
    const { lesson, step } = this.timeline;
    if (this.phase !== lesson.phases[step.phase]) this.arrange(lesson.phases[step.phase]);
    for (const [name, line] of this.lines) line.ariaCurrent = name === current ? "step" : null;
    for (const view of this.onShow) view.render();
    requestAnimationFrame(() => this.revealLine(current));
  }

  /** @param {string} name */
  revealLine(name) {
    const line = this.lines.get(name);
    const list = line?.parentElement;
    if (line && list) list.scrollTop = line.offsetTop - list.offsetTop - list.clientHeight / 2;
    else this.panes.querySelector("ol")?.scrollTo(0, 0);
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
