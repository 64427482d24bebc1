import { clamp, svg } from "../player/dom.js";
import { course, curveAt, loopAt, outside } from "../player/geometry.js";

/** @import { Edge, Item, Model, Vertex } from "./types.js" */
/** @import { Looks } from "../player/looks.js" */
/** @import { Point } from "../player/types.js" */

const RADIUS = 18;
const NUMBERED = 60; // with more edges, only the chosen one shows its place in the order

/** Draws a model as SVG, and knows where things are on the screen. */
export class Canvas {
  /** @param {Looks} looks */
  constructor(looks) {
    this.looks = looks;
    this.drawing = svg("g");
    this.ghost = svg("g", { class: "ghost" });
    this.world = svg("g", {}, this.drawing, this.ghost);
    const label = "Graph canvas";
    this.element = svg(
      "svg",
      { tabindex: 0, role: "application", "aria-label": label },
      this.world,
    );
    this.view = { x: 0, y: 0, scale: 1 };
    /** @type {Map<string, Vertex>} */
    this.vertices = new Map();
    /** @type {Point[]} the middle of each edge */
    this.middles = [];
  }

  /** @param {string} name */
  label(name) {
    const letters = [...name];
    return letters.length > 24
      ? `${letters.slice(0, 11).join("")}…${letters.slice(-12).join("")}`
      : name;
  }

  /** @param {string} name */
  halfWidth(name) {
    const width = this.looks.ems(this.label(name)) * 19;
    return width < 2 * RADIUS - 8 ? RADIUS : width / 2 + 10;
  }

  /** @param {Vertex} vertex */
  outline({ name, x, y }) {
    return { x, y, half: [this.halfWidth(name), RADIUS] };
  }

  /**
   * How far a point is outside a vertex; negative inside.
   * @param {Vertex} vertex
   * @param {Point} point
   */
  distance(vertex, point) {
    return outside(this.outline(vertex), point);
  }

  /** @param {Point} point */
  vertexAt(point) {
    const slack = 5 / this.view.scale;
    return [...this.vertices.values()].findLast((vertex) => this.distance(vertex, point) < slack);
  }

  /**
   * @param {Model} model
   * @param {Item | null} chosen
   * @param {string | null} pending the vertex from which the keyboard is drawing an edge
   */
  draw(model, chosen, pending) {
    this.vertices = new Map(model.vertices.map((vertex) => [vertex.name, vertex]));
    /** @type {Map<string, number>} */
    const loops = new Map();
    this.middles = [];
    const edges = model.edges.map((edge, index) => {
      const loop = loops.get(edge.from) ?? 0;
      if (edge.from === edge.to) loops.set(edge.from, loop + 1);
      const { path, tip, middle, start } = this.course(edge, loop);
      this.middles.push(middle);
      const on = chosen?.edge === index;
      return svg(
        "g",
        { "data-edge": index, class: on ? "chosen" : "" },
        svg("path", { d: path, class: "grip" }),
        svg("path", { d: path, class: "line" }),
        model.directed === false ? "" : svg("path", { d: tip, class: "tip-of" }),
        on || model.edges.length <= NUMBERED
          ? svg("text", { ...start, class: "order" }, `#${index + 1}`)
          : "",
        edge.weight ? svg("text", { ...middle, class: "weight" }, edge.weight) : "",
      );
    });
    const vertices = model.vertices.map(({ name, x, y, detail }) => {
      const half = this.halfWidth(name);
      const role = name === chosen?.vertex ? "current" : name === pending ? "witness" : "";
      const box = { x: -half, y: -RADIUS, width: 2 * half, height: 2 * RADIUS, rx: RADIUS };
      const root = name === model.root && model.directed !== false;
      return svg(
        "g",
        { "data-vertex": name, transform: `translate(${x} ${y})` },
        svg("title", {}, detail ? `${name}\n${detail}` : name),
        svg("rect", { ...box, class: `node ${role} ${root ? "root" : ""}` }),
        svg("text", { class: "name" }, this.label(name)),
        root ? svg("text", { y: -RADIUS - 12, class: "order" }, "root") : "",
      );
    });
    this.drawing.replaceChildren(...edges, ...vertices);
  }

  /**
   * An edge's path, its arrowhead, and the places for its weight and its number.
   * @param {Edge} edge
   * @param {number} loop how many self-loops its vertex has before this one
   */
  course({ from, to, bend }, loop) {
    const [a, b] = [from, to].map((name) =>
      this.outline(/** @type {Vertex} */ (this.vertices.get(name))),
    );
    const at = from === to ? loopAt(a, 17 + 9 * loop, Math.PI / 4) : curveAt(a, b, bend);
    const { path, tip, first } = course(at, a, b);
    // The number stands to one side of the edge, a little way from its start.
    const near = from === to ? 0.25 : first + (0.5 - first) * 0.42;
    const [p, q] = [at(near), at(near + 0.01)];
    const side = 11 / (Math.hypot(q.x - p.x, q.y - p.y) || 1);
    return {
      path,
      tip,
      middle: at(0.5),
      start: { x: p.x + (q.y - p.y) * side * 1.2, y: p.y - (q.x - p.x) * side },
    };
  }

  /**
   * What a drag from a vertex would do if it ended now: join `target`, or move to `point`.
   * @param {Vertex} [from]
   * @param {Point} [point]
   * @param {Vertex} [target]
   */
  preview(from, point, target) {
    if (!from || !point) return this.ghost.replaceChildren();
    const end = target ?? point;
    const half = this.halfWidth((target ?? from).name) + (target ? 5 : 0);
    const high = RADIUS + (target ? 5 : 0);
    this.ghost.replaceChildren(
      svg("path", { d: `M${from.x} ${from.y}L${end.x} ${end.y}`, class: target ? "joining" : "" }),
      svg("rect", {
        x: end.x - half,
        y: end.y - high,
        width: 2 * half,
        height: 2 * high,
        rx: high,
      }),
      svg(
        "text",
        { x: end.x, y: end.y - high - 12, class: "order" },
        target ? (target === from ? "add a loop" : "add an edge") : "move here",
      ),
    );
  }

  /**
   * @param {{clientX: number, clientY: number}} event
   * @returns {Point}
   */
  toWorld({ clientX, clientY }) {
    const { left, top } = this.element.getBoundingClientRect();
    const { x, y, scale } = this.view;
    return { x: (clientX - left - x) / scale, y: (clientY - top - y) / scale };
  }

  /** @param {Point} point */
  toScreen(point) {
    const { x, y, scale } = this.view;
    return { x: point.x * scale + x, y: point.y * scale + y };
  }

  /** @param {{x: number, y: number, scale: number}} view */
  look(view) {
    this.view = view;
    this.world.setAttribute("transform", `translate(${view.x} ${view.y}) scale(${view.scale})`);
  }

  /**
   * @param {number} factor
   * @param {Point} about a point of the world that stays where it is
   */
  zoom(factor, about) {
    const scale = clamp(this.view.scale * factor, 0.03, 3);
    const { x, y } = this.toScreen(about);
    this.look({ x: x - about.x * scale, y: y - about.y * scale, scale });
  }

  allInView() {
    const { width, height } = this.element.getBoundingClientRect();
    return [...this.vertices.values()]
      .map((vertex) => this.toScreen(vertex))
      .every(({ x, y }) => x > 10 && x < width - 10 && y > 10 && y < height - 10);
  }

  fit() {
    const { width, height } = this.element.getBoundingClientRect();
    if (!this.vertices.size) return this.look({ x: 0, y: 0, scale: 1 });
    const box = this.drawing.getBBox();
    const scale = clamp(Math.min((width - 50) / box.width, (height - 50) / box.height), 0.01, 1);
    const x = width / 2 - (box.x + box.width / 2) * scale;
    this.look({ x, y: height / 2 - (box.y + box.height / 2) * scale, scale });
  }
}
