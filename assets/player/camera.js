import { clamp } from "../common/dom.js";

/** @import { Box, Point } from "./types.js" */
/** @typedef {{position: Point, scale: number}} Shot */

const PADDING = 10;
const LARGEST = 1.2;
const LEGIBLE = 0.52; // a smaller picture is followed, not fitted
export const OVERVIEW = 0.3; // still worth seeing whole, when a step points at nothing
const CLOSE = 0.72;

/**
 * The scale at which a box fills the pane.
 * @param {Box} box
 * @param {Point} pane
 */
function scaleFor([left, top, right, bottom], pane) {
  const across = (pane.x - 2 * PADDING) / (right - left);
  return Math.max(Math.min(across, (pane.y - 2 * PADDING) / (bottom - top)), 0.001);
}

/**
 * @param {Box} bounds
 * @param {Point} pane
 */
export function fits(bounds, pane, least = LEGIBLE) {
  return scaleFor(bounds, pane) >= least;
}

/**
 * @param {Box} bounds
 * @param {Point} pane
 * @returns {Shot}
 */
export function whole(bounds, pane) {
  const [left, top, right, bottom] = bounds;
  const largest = LARGEST * Math.max(1, pane.y / 440);
  return {
    position: { x: (left + right) / 2, y: (top + bottom) / 2 },
    scale: Math.min(scaleFor(bounds, pane), largest),
  };
}

/**
 * @param {Box} a
 * @param {Box} b
 * @returns {Box}
 */
export function union(a, b) {
  return [Math.min(a[0], b[0]), Math.min(a[1], b[1]), Math.max(a[2], b[2]), Math.max(a[3], b[3])];
}

/**
 * A legible view of as many of `focus` as fit, the first ones first. It depends on nothing
 * else, so a step looks the same from either direction.
 * @param {Box} bounds
 * @param {Point} pane
 * @param {Box[]} focus
 * @param {number} [zoom] the user's own scale
 * @returns {Shot}
 */
export function follow(bounds, pane, focus, zoom) {
  let box = focus[0];
  for (const next of focus) {
    const both = union(box, next);
    if (scaleFor(both, pane) >= (zoom ?? LEGIBLE)) box = both;
  }
  const scale = zoom ?? clamp(scaleFor(box, pane), LEGIBLE, CLOSE);

  /** @type {(low: 0 | 1, high: 2 | 3, size: number) => number} */
  const centre = (low, high, size) => {
    const half = (size / 2 - PADDING) / scale;
    if (bounds[high] - bounds[low] <= 2 * half) return (bounds[low] + bounds[high]) / 2;
    // Resting on a coarse grid keeps the view still while the action stays nearby.
    const resting = Math.round((box[low] + box[high]) / 2 / half) * half;
    const showing = clamp(resting, box[high] - half, box[low] + half);
    return clamp(showing, bounds[low] + half, bounds[high] - half);
  };
  return { position: { x: centre(0, 2, pane.x), y: centre(1, 3, pane.y) }, scale };
}
