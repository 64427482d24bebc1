import { button, el } from "../common/dom.js";
import { fill } from "./sentence.js";

/** @import { Player } from "./player.js" */
/** @import { Aside, Evidence, Pick } from "./types.js" */

/** "Why?": the evidence for a value or a tree edge, drawn over the present step. */
export class Why {
  /** @param {Player} player */
  constructor(player) {
    this.player = player;
    this.active = false;
    this.button = button("Why?", () => this.toggle(), { title: "Evidence for any value (W)" });
    /** @type {HTMLInputElement[]} */
    this.boxes = [];
    /** @type {HTMLElement[]} */
    this.form = [];
    const { routes } = player.timeline.lesson;
    if (routes) {
      this.boxes = ["x", "u"].map((name) =>
        el("input", { type: "text", "aria-label": name, placeholder: name }),
      );
      const [x, u] = this.boxes;
      const form = el(
        "form",
        { class: "inline" },
        routes.ask[0],
        x,
        routes.ask[1],
        u,
        el("button", {}, "?"),
      );
      form.addEventListener("submit", (event) => {
        event.preventDefault();
        this.askRoute();
      });
      this.form = [form];
    }
  }

  /**
   * The evidence for an id, once it has its last value.
   * @param {string} id
   * @returns {Evidence | undefined}
   */
  evidence(id) {
    const { timeline } = this.player;
    const found = timeline.lesson.evidence[id];
    if (!found || !timeline.settled(found.same ?? id)) return undefined;
    return found.same ? timeline.lesson.evidence[found.same] : found;
  }

  toggle() {
    const { player } = this;
    if (this.active) return player.show(player.place);
    player.move(0);
    const changed = player.timeline.step.mark.changed ?? [];
    const hint = {
      say: "Click any value in a table, or an edge of a tree,",
      so: "to see its evidence.",
      mark: {},
    };
    this.show(changed.map((id) => this.evidence(id)).find(Boolean) ?? hint);
  }

  /** @param {Aside} aside */
  show(aside) {
    this.active = true;
    this.button.textContent = "Done";
    this.player.showAside({ ...aside, controls: this.asksRoutes() ? this.form : [] });
  }

  /** Routes are in the picture "graph", which a lesson may bring only in a later phase. */
  asksRoutes() {
    const { lesson, step } = this.player.timeline;
    return Boolean(lesson.routes) && lesson.phases[step.phase].panes.some(([id]) => id === "graph");
  }

  leave() {
    this.active = false;
    this.button.textContent = "Why?";
  }

  /** @param {Pick} picked */
  pick({ id, vertex, cell }) {
    if (!this.active) return false;
    const found = this.evidence(id);
    if (found) this.show({ ...found, mark: { ...found.mark, asked: [id] } });
    else if (vertex && this.asksRoutes() && !(cell && id in this.player.timeline.lesson.evidence)) {
      const [x, u] = this.boxes;
      if (x.value && !u.value) u.value = vertex;
      else [x.value, u.value] = [vertex, ""];
      if (u.value) this.askRoute();
    } else {
      const later = id in this.player.timeline.lesson.evidence;
      this.show({
        say: later ? "That is not final at this step." : "That is given, not found.",
        so: "Try another.",
        mark: {},
      });
    }
    return true;
  }

  askRoute() {
    const [x, u] = this.boxes.map((box) => box.value.trim());
    const unknown = {
      say: "Give two vertices of the graph.",
      so: "Type their names, or click them.",
      mark: {},
    };
    this.show(this.route(x, u) ?? unknown);
  }

  /**
   * A way to u that avoids x, read from the lesson's table of routes.
   * @param {string} x
   * @param {string} u
   * @returns {(Aside & {found?: boolean}) | undefined}
   */
  route(x, u) {
    const { routes, pictures } = this.player.timeline.lesson;
    const [avoided, end] = [x, u].map(
      (name) => pictures.graph?.nodes.find((node) => node.vertex === name)?.id,
    );
    if (!routes || !avoided || !end) return undefined;
    const tails = new Map(pictures.graph.edges.map(({ id, from }) => [id, from]));
    const [stops, edges] = [[end], /** @type {string[]} */ ([])];
    for (let at = end; at !== avoided && routes.base[at]; at = stops[0]) {
      edges.push(routes.avoiding[avoided]?.[at] ?? routes.base[at]);
      stops.unshift(tails.get(edges[edges.length - 1]) ?? "");
    }
    const reachable = end === routes.root || end in routes.base;
    const found = reachable && stops[0] !== avoided;
    const { stage } = this.player;
    const listed = stops.map((id) => stage.part(stage.vertexOf(id)));
    const shown = listed.length > 9 ? [...listed.slice(0, 7), "…", stage.part(u)] : listed;
    const path = shown.flatMap((stop, i) => (i ? [" → ", stop] : [stop]));
    const [say, so] = routes[found ? "found" : reachable ? "blocked" : "lost"].map((text) =>
      fill(text, { x: [stage.part(x)], u: [stage.part(u)], path }),
    );
    return {
      say,
      so,
      found,
      mark: { current: [end], removed: [avoided], witness: found ? edges : [] },
    };
  }
}
