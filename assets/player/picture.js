import { button, el } from "../common/dom.js";
import { fits, follow, OVERVIEW, union, whole } from "./camera.js";
import {
  measureNodes,
  nodeOptions,
  pointAt,
  relist,
  requestDrawing,
  restyleEdge,
  restyleNode,
  STILL,
  vis,
} from "./engine.js";
import { paintRing, paintShape, paintText, weightSpot } from "./paint.js";

/** @import { Box, Picture, PictureNode, Point } from "./types.js" */
/** @import { Look } from "../common/looks.js" */
/** @import { Stage } from "./panes.js" */

/** One picture, drawn by a vis-network that lasts as long as the lesson. */
export class PictureView {
  /**
   * @param {Picture} picture
   * @param {Stage} stage
   */
  constructor(picture, stage) {
    this.picture = picture;
    this.stage = stage;
    this.nodeById = new Map(picture.nodes.map((node) => [node.id, node]));
    this.edgeById = new Map(picture.edges.map((edge) => [edge.id, edge]));
    /** @type {Map<string, Look>} how each node and edge was last drawn */
    this.drawn = new Map();
    /** @type {Map<object, (string | undefined)[]>} the roles behind each of those looks */
    this.roles = new Map();
    this.stale = false; // something has been hidden or shown
    /** @type {"auto" | "whole" | "user"} who decides what is in view */
    this.steering = "auto";
    /** @type {number | undefined} */
    this.zoom = undefined;
    this.size = { x: 0, y: 0 };
    this.dragged = false;
    this.thinned = picture.edges.some((edge) => edge.shy);
    // Dashing edges many screens long takes most of a frame.
    this.long = new Set(picture.edges.filter((edge) => this.span(edge) > 1200).map(({ id }) => id));

    this.canvas = el("div", { class: "canvas", role: "img" });
    this.viewButton = button("", () => this.switchView(), { class: "view", hidden: "" });
    this.tip = el("pre", { class: "tip", hidden: "" });
    this.element = el("div", { class: "picture" }, this.canvas, this.viewButton, this.tip);

    const plain = stage.looks.of("node");
    /** @type {any} pyvis's data, with fields of our own */
    const data = {
      nodes: picture.nodes.map((node) => {
        const options = nodeOptions(plain);
        return { ...node, ...options, shapeProperties: { ...node.shapeProperties } };
      }),
      edges: picture.edges,
    };
    const { Network } = vis();
    this.network = new Network(this.canvas, data, STILL);
    this.canvas.firstElementChild?.removeAttribute("tabindex");
    // On a phone the page must still scroll under a finger.
    for (const part of this.canvas.querySelectorAll("div, canvas")) {
      if (part instanceof HTMLElement && innerWidth <= 900) part.style.touchAction = "pan-y";
    }
    this.listen();
    this.observer = new ResizeObserver(() => this.resize());
    this.observer.observe(this.element);
  }

  /** @param {{from: string, to: string}} edge */
  span({ from, to }) {
    const [a, b] = [this.nodeById.get(from), this.nodeById.get(to)];
    return a && b ? Math.hypot(a.x - b.x, a.y - b.y) : 0;
  }

  listen() {
    this.network.on("afterDrawing", (ctx) => this.paint(ctx));
    this.network.on("beforeDrawing", (ctx) => {
      measureNodes(this.network, ctx);
      const { timeline, looks } = this.stage;
      for (const [id, box] of Object.entries(this.picture.shapes))
        paintShape(ctx, box, looks.ofShape(timeline, id));
      for (const [x, y, text] of this.picture.texts)
        paintText(ctx, text, { x, y }, "center", looks.of("note"));
    });
    this.network.on("click", ({ pointer }) => {
      const id = this.network.getNodeAt(pointer.DOM) ?? this.network.getEdgeAt(pointer.DOM);
      if (id !== undefined)
        this.stage.pick({ id: `${id}`, vertex: this.nodeById.get(`${id}`)?.vertex ?? null });
    });
    this.network.on("zoom", ({ scale }) => {
      this.zoom = scale;
      // Zooming a picture that is being followed only changes how closely it is followed.
      if (this.steering === "whole" || fits(this.picture.bounds, this.size)) this.steering = "user";
      this.labelButton();
    });
    this.network.on("dragStart", ({ pointer }) => {
      if (this.network.getNodeAt(pointer.DOM) === undefined) this.steering = "user";
      else this.dragged = true;
      this.labelButton();
    });
    this.canvas.addEventListener("pointermove", (event) => {
      const id = this.network.getNodeAt({ x: event.offsetX, y: event.offsetY });
      this.hover(this.nodeById.get(`${id}`));
    });
    this.canvas.addEventListener("pointerleave", () => this.hover(undefined));
  }

  /** @param {PictureNode | undefined} node */
  hover(node) {
    this.tip.hidden = !node?.tooltip;
    this.tip.textContent = node?.tooltip ?? "";
    if (node?.tooltip) {
      const { x } = this.network.canvasToDOM(this.place(node.id));
      this.tip.classList.toggle("right", x < this.size.x / 2);
    }
    this.stage.hover(node?.vertex ?? null);
  }

  /**
   * An item's look, if it has changed since it was last drawn.
   * @param {string} kind
   * @param {{id: string, role: string}} item
   * @param {string} [extra] a role that the view adds
   */
  newLook(kind, item, extra) {
    const { timeline, looks } = this.stage;
    const [value, mark] = [timeline.value(item.id), timeline.marks.get(item.id)];
    const last = this.roles.get(item);
    if (last && last[0] === value && last[1] === mark && last[2] === extra) return undefined;
    this.roles.set(item, [value, mark, extra]);
    const look = looks.ofItem(timeline, kind, item, extra);
    const old = this.drawn.get(item.id);
    if (old === look) return undefined;
    this.drawn.set(item.id, look);
    this.stale ||= old?.hidden !== look.hidden;
    return look;
  }

  render() {
    const { network, picture, stage } = this;
    for (const node of picture.nodes) {
      const label = stage.timeline.value(`${node.id}.label`);
      const look = this.newLook("node", node) ?? (label && this.drawn.get(node.id));
      if (look) restyleNode(network, node.id, look, label);
    }
    const touched = new Set(this.thinned ? this.marked().slice(0, 2) : []);
    for (const edge of picture.edges) {
      const away = edge.shy && !touched.has(edge.from) && !touched.has(edge.to);
      const extra =
        away && this.steering !== "whole" ? "hidden" : this.long.has(edge.id) ? "long" : "";
      const look = this.newLook("edge", edge, extra);
      if (look) restyleEdge(network, edge.id, look, Boolean(edge.arrows));
    }
    if (this.stale) {
      const nodes = picture.nodes.filter(({ id }) => this.shows(id));
      const edges = picture.edges.filter(
        ({ id, from, to }) => this.shows(id) && this.shows(from) && this.shows(to),
      );
      relist(network, nodes, edges);
    }
    this.stale = false;
    this.aim();
    this.repaint();
  }

  /** @param {string} id */
  shows(id) {
    return !this.drawn.get(id)?.hidden;
  }

  repaint() {
    requestDrawing(this.network);
  }

  resize() {
    const size = { x: this.element.clientWidth, y: this.element.clientHeight };
    if (!size.x || !size.y || (size.x === this.size.x && size.y === this.size.y)) return;
    this.size = size;
    const kept = { position: this.network.getViewPosition(), scale: this.network.getScale() };
    this.network.setSize(`${size.x}px`, `${size.y}px`);
    this.network.moveTo(kept);
    this.aim();
    this.network.redraw();
  }

  /** @param {string} id */
  place(id) {
    return this.network.getPosition(id);
  }

  /**
   * A node's surroundings, with room for its notes.
   * @param {string} id
   * @returns {Box}
   */
  around(id) {
    const { x, y } = this.place(id);
    const [across, down] = this.nodeById.get(id)?.half ?? [0, 0];
    return [x - across - 40, y - down - 22, x + across + 40, y + down + 22];
  }

  aim() {
    if (!this.size.x) return;
    this.labelButton();
    if (this.steering === "user") return;
    const { bounds } = this.picture;
    const marked = this.marked();
    const overview = !marked.length && !this.zoom && fits(bounds, this.size, OVERVIEW);
    if (this.steering === "whole" || overview || fits(bounds, this.size)) {
      pointAt(this.network, whole(bounds, this.size), this.size);
    } else {
      const focus = (marked.length ? marked : this.topmost()).map((id) => this.around(id));
      pointAt(
        this.network,
        follow(union(bounds, focus[0]), this.size, focus, this.zoom),
        this.size,
      );
    }
  }

  /** The marked nodes and the ends of marked edges. */
  marked() {
    return [...this.stage.timeline.marks.keys()].flatMap((id) => {
      const edge = this.edgeById.get(id);
      if (edge) return [edge.to, edge.from];
      return this.nodeById.has(id) ? [id] : [];
    });
  }

  /** The nodes on show, from the top down. */
  topmost() {
    const { nodes } = this.picture;
    const shown = nodes.filter(({ id }) => this.shows(id));
    return (shown.length ? shown : nodes).toSorted((a, b) => a.y - b.y).map((node) => node.id);
  }

  labelButton() {
    const small = fits(this.picture.bounds, this.size);
    const all = this.thinned ? "Show all, with the long edges" : "Show all";
    const back = small ? "Reset view" : "Follow the steps";
    const untouched = this.steering === "auto" && !(small && this.dragged);
    const text = untouched ? all : back;
    if (this.viewButton.textContent !== text) this.viewButton.textContent = text;
    this.viewButton.hidden = small && !this.thinned && untouched;
  }

  switchView() {
    const reset = this.dragged && fits(this.picture.bounds, this.size);
    if (reset) {
      for (const { id, x, y } of this.picture.nodes) this.network.moveNode(id, x, y);
      this.dragged = false;
    }
    this.steering = this.steering === "auto" && !reset ? "whole" : "auto";
    this.zoom = undefined;
    this.render();
  }

  /** @param {CanvasRenderingContext2D} ctx */
  paint(ctx) {
    const { timeline, looks, hovered } = this.stage;
    const legible = this.network.getScale() >= OVERVIEW;
    const corner = this.network.DOMtoCanvas({ x: -80, y: -20 });
    const far = this.network.DOMtoCanvas({ x: this.size.x + 80, y: this.size.y + 20 });
    /** @type {(at: Point) => boolean} */
    const inView = ({ x, y }) => legible && x > corner.x && x < far.x && y > corner.y && y < far.y;
    const places = this.network.getPositions();
    ctx.save();
    for (const edge of this.picture.edges) {
      const look = this.drawn.get(edge.id);
      if (!edge.weight || !look || look.hidden) continue;
      const at = weightSpot(edge, places[edge.from], places[edge.to]);
      if (inView(at)) paintText(ctx, edge.weight.text, at, "center", look);
    }
    for (const node of this.picture.nodes) {
      if (!this.shows(node.id)) continue;
      const at = places[node.id];
      if (hovered !== null && node.vertex === hovered) {
        paintRing(ctx, at, node.half, looks.of("ring"));
      }
      if (!inView(at)) continue;
      for (const [name, [x, y, align]] of Object.entries(node.notes)) {
        const text = timeline.value(`${node.id}.${name}`);
        if (text) paintText(ctx, text, { x: at.x + x, y: at.y + y }, align, looks.of("note"));
      }
    }
    ctx.restore();
  }

  destroy() {
    this.observer.disconnect();
    this.network.destroy();
  }
}
