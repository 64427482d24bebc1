// Places for a graph: hung from a tree, spread out, or as someone placed it.

import { clamp } from "../common/dom.js";
import { touches } from "./detour.js";
import { settle } from "./settle.js";
import { boundsOf, LEAST_ZOOM, largestZoom, roomIn } from "./sizes.js";
import { stress } from "./stress.js";
import { tidy } from "./tidy.js";

/** @import { Picture, Point } from "../player/types.js" */
/** @import { Ruler } from "./sizes.js" */
/** @import { Placing } from "./types.js" */

const SMALL = 80; // vertices; more are not annealed
const ARROW = 25; // the least of a tree edge that is seen
export const FOLLOWED_ZOOM = 0.9;

/** A picture's nodes and edges by number, with their sizes, and the pane that it has. */
export class Subject {
  /**
   * @param {Picture} picture
   * @param {Ruler} ruler
   * @param {Point} pane
   * @param {number} scale of the type around it: 1 as a rule, and more in Present
   */
  constructor(picture, ruler, pane, scale) {
    this.picture = picture;
    this.ruler = ruler;
    this.pane = pane;
    this.scale = scale;
    this.most = 1.3 * scale;
    this.halves = picture.nodes.map((node) => ruler.node(node));
    this.notes = picture.nodes.map((node) => ruler.notes(node, picture.layout.sparing ?? []));
    this.number = new Map(picture.nodes.map(({ id }, i) => [id, i]));
  }

  /**
   * The lasting edges, each pair of ends once.
   * @param {number[][]} [first]
   */
  ends(first = []) {
    const all = this.picture.edges
      .filter((edge) => !edge.passing)
      .map((edge) => [edge.from, edge.to].map((id) => this.number.get(id) ?? 0));
    const seen = new Set();
    return [...first, ...all].filter(([u, v]) => {
      const key = `${Math.min(u, v)} ${Math.max(u, v)}`;
      return u !== v && !seen.has(key) && seen.add(key);
    });
  }

  /**
   * The area that the vertices need, with that gap around each.
   * @param {number} gap
   */
  area(gap) {
    const each = this.halves.map(
      ([x, y], v) => (2 * x + 0.7 * this.notes[v] + gap) * (2 * y + gap),
    );
    return each.reduce((a, b) => a + b);
  }

  /**
   * The zoom at which they fill the pane comfortably; undefined if even the least is too tight.
   * @param {number} gap
   */
  roomyZoom(gap) {
    const { x, y } = roomIn(this.pane, 1);
    const widest = Math.max(...this.halves.map(([half], v) => 2 * half + this.notes[v]));
    const zoom = Math.min(Math.sqrt((x * y) / this.area(gap)), x / (2 * widest));
    if (zoom < 0.7 || this.halves.length > SMALL) return undefined;
    return clamp(Math.sqrt(zoom * this.scale), LEAST_ZOOM, Math.min(this.most, 1.1 * zoom + 0.1));
  }

  /**
   * @param {Point[]} points
   * @param {number} zoom
   * @param {boolean} fits
   * @returns {Placing}
   */
  placing(points, zoom, fits) {
    const { nodes } = this.picture;
    const spots = new Map(nodes.map(({ id }, v) => [id, { ...points[v], half: this.halves[v] }]));
    return { zoom, fits, spots };
  }
}

/**
 * Each axis from 0 to 1.
 * @param {Point[]} points
 */
export function fractions(points) {
  const [left, top, right, bottom] = boundsOf(points.map((p) => ({ ...p, half: [0, 0] })));
  /** @type {(at: number, low: number, high: number) => number} */
  const part = (at, low, high) => (high > low ? (at - low) / (high - low) : 0.5);
  return points.map(({ x, y }) => ({ x: part(x, left, right), y: part(y, top, bottom) }));
}

/**
 * A tree level by level if that fits, else folded to the pane, else as large as it must be.
 * Vertices outside the tree stand in a block at its right.
 * @param {Subject} subject
 * @param {{order: number[], parents: number[], zigzag: boolean, folds?: boolean}} tree
 */
export function hang(subject, { order, parents, zigzag, folds }) {
  const { halves, notes, pane } = subject;
  /** @param {number} v */
  const reach = (v) => halves[v][0] + 0.6 * notes[v] + 7;
  const { x, depth, width, levels } = tidy(order, parents, reach);
  const rest = halves.flatMap((_, v) => (x.has(v) ? [] : v));
  const rows = Math.max(levels, Math.ceil(Math.sqrt(rest.length)));
  const column = 2 * Math.max(0, ...rest.map(reach)) + 24;
  const across = width + Math.ceil(rest.length / rows) * column;
  const tall = 2 * Math.max(...halves.map((half) => half[1]));
  const down = (Math.min(rows, Math.max(levels, rest.length)) - 1) * (tall + ARROW) + tall;

  /** @param {Point} room */
  const stretched = (room) => {
    const wider = clamp((room.x - 40) / across, 1, 3);
    const step = clamp(
      ((room.y - tall - 16) / (down - tall || 1)) * (tall + ARROW),
      tall + ARROW,
      tall + 70,
    );
    return halves.map((_, v) => {
      const i = x.has(v) ? 0 : rest.indexOf(v);
      const at = x.get(v) ?? width + (Math.floor(i / rows) + 0.5) * column;
      return { x: at * wider, y: (depth.get(v) ?? i % rows) * step };
    });
  };
  const level = largestZoom(subject.most, (zoom) => {
    const room = roomIn(pane, zoom);
    return across <= room.x && down <= room.y;
  });
  const folded = zigzag ? subject.roomyZoom(52) : undefined;
  if (folds && (level ?? 0) < 1.05) {
    // Pointers that move need room, and are better followed tree by tree.
    if (!zigzag || notes.some(Boolean))
      return subject.placing(stretched({ x: 0, y: 0 }), FOLLOWED_ZOOM, false);
    const turned = onItsSide(subject, order, parents);
    if (turned && turned.zoom > (level ?? 0) + 0.1) return turned;
  }
  if (level && level >= (folded ?? 0) * (level > 1.1 * subject.scale ? 0 : 0.93))
    return subject.placing(stretched(roomIn(pane, level)), level, true);
  const branches = order.slice(1).map((v) => [parents[v], v]);
  const ends = subject.ends(branches);
  /** @param {number} zoom */
  const zigzagged = (zoom) => {
    const box = roomIn(pane, zoom);
    const task = { box, start: fractions(stretched(box)), halves, notes, shortest: ARROW + 3 };
    return subject.placing(settle({ ...task, ends, branches: branches.length }), zoom, true);
  };
  if (folded) {
    const first = zigzagged(folded);
    if (!folds || isPlain(first, branches)) return first;
    const second = zigzagged(Math.max(0.85 * folded, LEAST_ZOOM));
    if (isPlain(second, branches)) return second;
    if (level) return subject.placing(stretched(roomIn(pane, level)), level, true);
  }
  const zoom = FOLLOWED_ZOOM * subject.scale;
  return subject.placing(stretched({ x: roomIn(pane, zoom).x - 160, y: 0 }), zoom, false);
}

/**
 * Whether a tree can be read at a glance: no branch climbs, or runs behind a node.
 * @param {Placing} placing
 * @param {number[][]} branches
 */
function isPlain(placing, branches) {
  const spots = [...placing.spots.values()];
  return branches.every(
    ([u, v]) =>
      spots[v].y > spots[u].y - 1 &&
      !spots.some((node, w) => w !== u && w !== v && touches(spots[u], spots[v], node, 1)),
  );
}

/**
 * A wide and shallow tree, with its root at the left and its leaves in a column.
 * @param {Subject} subject
 * @param {number[]} order
 * @param {number[]} parents
 * @returns {Placing | undefined}
 */
function onItsSide({ picture: { nodes }, ruler, pane, most }, order, parents) {
  const halves = nodes.map((node) => ruler.node(node, true));
  const { x: down, depth, width, levels } = tidy(order, parents, (v) => halves[v][1] + 1.5);
  const wide = 2 * Math.max(...halves.map(([x]) => x));
  const across = (levels - 1) * (wide + ARROW + 8) + wide;
  const zoom = largestZoom(
    most,
    (zoom) => across <= roomIn(pane, zoom).x && width <= roomIn(pane, zoom).y,
  );
  if (!zoom) return undefined;
  const room = roomIn(pane, zoom);
  const step = (wide + ARROW + 8) * clamp((room.x - 30) / across, 1, 1.6);
  const taller = clamp((room.y - 10) / width, 1, 1.6);
  /** @param {number} v */
  const spot = (v) => ({
    x: step * (depth.get(v) ?? 0),
    y: taller * (down.get(v) ?? 0),
    half: halves[v],
  });
  return {
    zoom,
    fits: true,
    corner: "between",
    spots: new Map(nodes.map(({ id }, v) => [id, spot(v)])),
  };
}

/** @param {Subject} subject */
export function spread(subject) {
  const { halves, notes, pane, picture } = subject;
  const [ends, weighted] = [subject.ends(), picture.edges.some((edge) => edge.weight)];
  const rough = fractions(stress(halves.length, ends));
  const start = pane.y > 1.2 * pane.x ? rough.map(({ x, y }) => ({ x: y, y: x })) : rough;
  const zoom = subject.roomyZoom(weighted ? 60 : 48);
  if (zoom) {
    const room = roomIn(pane, zoom);
    const most = 170 * Math.sqrt(halves.length);
    const box = { x: Math.min(room.x, most), y: Math.min(room.y, most) };
    const task = { box, start, halves, notes, ends, branches: 0, shortest: weighted ? 40 : 28 };
    return subject.placing(settle(task), zoom, true);
  }
  return subject.placing(onCells(subject, start), FOLLOWED_ZOOM * subject.scale, false);
}

/**
 * Each vertex takes the nearest free cell of a honeycomb, which has a few to spare.
 * @param {Subject} subject
 * @param {Point[]} wanted each from 0 to 1
 */
function onCells({ halves, notes }, wanted) {
  const wide = Math.max(...halves.map(([x], v) => 2 * x + notes[v] / 2)) + 52;
  const high = 2 * Math.max(...halves.map(([, y]) => y)) + 42;
  const columns = Math.ceil(Math.sqrt((1.7 * wanted.length * high) / wide));
  const rows = Math.ceil((1.7 * wanted.length) / columns);
  const free = Array.from({ length: columns * rows }, (_, i) => {
    const row = Math.floor(i / columns);
    return { x: ((i % columns) + (row % 2) / 2) * wide, y: row * high };
  });
  const points = wanted.map(({ x, y }) => ({
    x: x * (columns - 1) * wide,
    y: y * (rows - 1) * high,
  }));
  /** @param {number} v */
  const fromMiddle = (v) => Math.hypot(wanted[v].x - 0.5, wanted[v].y - 0.5);
  for (const v of [...points.keys()].sort((a, b) => fromMiddle(a) - fromMiddle(b))) {
    const far = free.map(({ x, y }) => (x - points[v].x) ** 2 + (y - points[v].y) ** 2);
    [points[v]] = free.splice(far.indexOf(Math.min(...far)), 1);
  }
  return points;
}

/**
 * The same shape, stretched or squeezed toward the pane for as long as no two vertices touch.
 * @param {Subject} subject
 * @param {Point[]} given
 * @param {boolean} [freely] whether the two axes may take quite different scales
 */
export function placed(subject, given, freely = false) {
  const { halves, notes, pane } = subject;
  const [left, top, right, bottom] = boundsOf(given.map((p) => ({ ...p, half: [0, 0] })));
  const wide = Math.max(...halves.map(([x], v) => 2 * x + notes[v]));
  const high = 2 * Math.max(...halves.map(([, y]) => y));
  /** @param {number} zoom */
  const scales = (zoom) => {
    const room = roomIn(pane, zoom);
    const x = Math.max(room.x - wide - 12, 1) / (right - left || 1e-3);
    const y = Math.max(room.y - high - 12, 1) / (bottom - top || 1e-3);
    return freely ? { x, y } : { x: Math.min(x, 1.7 * y, 1.3), y: Math.min(y, 1.7 * x, 1.3) };
  };
  /** @type {(scale: Point, gap: number) => number} by how much the scales must grow */
  const need = (scale, gap) => {
    let most = 0;
    given.forEach((a, u) => {
      for (let v = 0; v < u; v++) {
        const x = (halves[u][0] + halves[v][0] + gap) / (Math.abs(a.x - given[v].x) * scale.x);
        const y = (halves[u][1] + halves[v][1] + gap) / (Math.abs(a.y - given[v].y) * scale.y);
        if (Math.min(x, y) < 1e3) most = Math.max(most, Math.min(x, y));
      }
    });
    return most;
  };
  const small = given.length <= 2 * SMALL;
  const roomy = small
    ? largestZoom(subject.most, (zoom) => need(scales(zoom), 20) <= 1)
    : undefined;
  const zoom = roomy ?? (small && need(scales(LEAST_ZOOM), 0) <= 1 ? LEAST_ZOOM : undefined);
  const scale = scales(zoom ?? FOLLOWED_ZOOM);
  // Vertices that were placed almost on each other stay so, rather than blow the picture up.
  const grow = zoom ? 1 : clamp(need(scale, 20), 1, freely ? 6 : 1.2 / Math.min(scale.x, scale.y));
  const points = given.map(({ x, y }) => ({ x: x * scale.x * grow, y: y * scale.y * grow }));
  return subject.placing(points, zoom ?? FOLLOWED_ZOOM, grow === 1);
}

/**
 * Points on a grid with numbered axes. Places and shapes count from 0, with y upward.
 * @param {Subject} subject
 * @param {{at: number[][], shapes: Record<string, number[]>}} grid
 * @returns {Placing}
 */
export function plot(subject, { at, shapes }) {
  const n = at.length;
  subject.halves = subject.picture.nodes.map((node) => subject.ruler.node(node, n > 14));
  /** @param {number} zoom */
  const pitch = (zoom) => {
    const { x, y } = roomIn(subject.pane, zoom);
    return { x: Math.min((x - 30) / n, 64), y: Math.min((y - 22) / n, 64) };
  };
  /** @type {(least: number) => (zoom: number) => boolean} */
  const leaves = (least) => (zoom) => Math.min(pitch(zoom).x, pitch(zoom).y) >= least;
  const zoom = largestZoom(subject.most, leaves(30)) ?? largestZoom(LEAST_ZOOM, leaves(17));
  const { x: wide, y: high } = zoom ? pitch(zoom) : { x: 30, y: 30 };
  const points = at.map(([x, y]) => ({ x: x * wide, y: -y * high }));
  const boxes = Object.entries({ frame: [-0.5, -0.5, n - 0.5, n - 0.5], ...shapes });
  const every = Math.min(wide, high) < 22 ? 2 : 1;
  return {
    ...subject.placing(points, zoom ?? FOLLOWED_ZOOM, Boolean(zoom)),
    shapes: Object.fromEntries(
      boxes.map(([id, [a, b, c, d]]) => [id, [a * wide, -d * high, c * wide, -b * high]]),
    ),
    texts: at.flatMap((_, i) =>
      i % every
        ? []
        : [
            /** @type {[number, number, string]} */ ([i * wide, high / 2 + 12, `${i + 1}`]),
            /** @type {[number, number, string]} */ ([-wide / 2 - 15, -i * high, `${i + 1}`]),
          ],
    ),
  };
}
