// The curves of edges, for the editor and the player.

/** @import { Point } from "../player/types.js" */
/** @typedef {Point & {half: number[]}} Outline a rounded box around a centre */

/**
 * How far a point is outside an outline; negative inside.
 * @param {Outline} outline
 * @param {Point} point
 */
export function outside({ x, y, half }, point) {
  const corner = Math.min(...half, 18);
  const across = Math.max(Math.abs(point.x - x) - half[0] + corner, 0);
  return Math.hypot(across, Math.max(Math.abs(point.y - y) - half[1] + corner, 0)) - corner;
}

/**
 * A self-loop as a function of t.
 * @param {Outline} a
 * @param {number} size its radius
 * @param {number} angle where it stands, anticlockwise from the right
 * @returns {(t: number) => Point}
 */
export function loopAt(a, size, angle) {
  const [dx, dy] = [Math.cos(angle), -Math.sin(angle)];
  const reach = a.half[1] + 0.35 * size;
  const centre = {
    x: a.x + Math.sign(Math.round(dx)) * (a.half[0] - a.half[1]) + dx * reach,
    y: a.y + dy * reach,
  };
  return (t) => {
    const turn = Math.PI - angle + 2 * Math.PI * t;
    return { x: centre.x + size * Math.cos(turn), y: centre.y + size * Math.sin(turn) };
  };
}

/**
 * @param {Outline} a
 * @param {Outline} b
 * @param {number} bend positive for clockwise
 * @returns {(t: number) => Point}
 */
export function curveAt(a, b, bend) {
  // The quadratic curve that vis-network calls curvedCW, or curvedCCW.
  const [cos, sin] = [Math.cos((-bend * Math.PI) / 2), Math.sin((-bend * Math.PI) / 2)];
  const [dx, dy] = [b.x - a.x, b.y - a.y];
  return (t) => {
    const pull = t * (1 - t) * (1 + Math.abs(bend));
    const [along, across] = [pull * cos + t * t, pull * sin];
    return { x: a.x + along * dx - across * dy, y: a.y + along * dy + across * dx };
  };
}

/**
 * The part of a curve between two outlines, its arrowhead, and the t at each of its ends.
 * @param {(t: number) => Point} at
 * @param {Outline} a
 * @param {Outline} b
 */
export function course(at, a, b) {
  /** @type {(outline: Outline, inner: number, margin: number) => number} */
  const leaving = (outline, inner, margin) => {
    let outer = 0.5;
    for (let i = 0; i < 14; i++) {
      const t = (inner + outer) / 2;
      if (outside(outline, at(t)) < margin) inner = t;
      else outer = t;
    }
    return outer;
  };
  const [first, last] = [leaving(a, 0, 0), leaving(b, 1, 1)];
  const points = Array.from({ length: 21 }, (_, i) => at(first + ((last - first) * i) / 20));
  const [point, back] = [at(last), at(leaving(b, 1, 13))];
  const [dx, dy] = [(point.x - back.x) * 0.42, (point.y - back.y) * 0.42];
  const corners = [point, { x: back.x + dy, y: back.y - dx }, { x: back.x - dy, y: back.y + dx }];
  /** @type {(points: Point[]) => string} */
  const path = (points) =>
    `M${points.map(({ x, y }) => `${x.toFixed(1)} ${y.toFixed(1)}`).join("L")}`;
  return { path: path(points), tip: `${path(corners)}z`, first, last };
}
