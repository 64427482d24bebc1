// What vis-network cannot draw: notes beside vertices, weights off the middle, and rings.

/** @import { Box, PictureEdge, Point } from "./types.js" */
/** @import { Look } from "../common/looks.js" */

/**
 * Text with a halo, so that it stays legible over edges.
 * @param {CanvasRenderingContext2D} ctx
 * @param {string} text
 * @param {Point} at
 * @param {CanvasTextAlign} align
 * @param {Look} look
 */
export function paintText(ctx, text, at, align, look) {
  ctx.font = `600 17px ${look.font}`;
  ctx.textAlign = align;
  ctx.textBaseline = "middle";
  ctx.lineJoin = "round";
  ctx.lineWidth = 7;
  ctx.strokeStyle = look.fill;
  ctx.fillStyle = look.ink;
  const lines = text.split("\n");
  const rows = lines.map((line, i) => ({ line, y: at.y + 17 * (i - (lines.length - 1) / 2) }));
  for (const { line, y } of rows) ctx.strokeText(line, at.x, y);
  for (const { line, y } of rows) ctx.fillText(line, at.x, y);
}

/**
 * @param {CanvasRenderingContext2D} ctx
 * @param {Point} at
 * @param {[number, number]} half
 * @param {Look} look
 */
export function paintRing(ctx, at, half, look) {
  const [x, y] = [half[0] + 6, half[1] + 6];
  ctx.beginPath();
  ctx.roundRect(at.x - x, at.y - y, 2 * x, 2 * y, 24);
  ctx.lineWidth = look.width;
  ctx.strokeStyle = look.stroke;
  ctx.stroke();
}

/**
 * @param {CanvasRenderingContext2D} ctx
 * @param {Box} box
 * @param {Look} look
 */
export function paintShape(ctx, [left, top, right, bottom], look) {
  if (look.hidden) return;
  ctx.save();
  ctx.beginPath();
  ctx.moveTo(left, top);
  if (left === right || top === bottom) ctx.lineTo(right, bottom);
  else ctx.rect(left, top, right - left, bottom - top);
  ctx.fillStyle = look.fill;
  ctx.fill();
  ctx.setLineDash(look.dashes || []);
  ctx.lineWidth = look.width;
  ctx.strokeStyle = look.stroke;
  ctx.stroke();
  ctx.restore();
}

/**
 * The point at `t` along an edge, on the curve that vis-network draws.
 * @param {Pick<PictureEdge, "smooth">} edge
 * @param {Point} a
 * @param {Point} b
 * @param {number} t
 * @returns {Point}
 */
export function pointOn(edge, a, b, t) {
  const bend = edge.smooth?.enabled ? edge.smooth.roundness : 0;
  const angle = ((edge.smooth?.type === "curvedCW" ? -bend : bend) * Math.PI) / 2;
  const pull = t * (1 - t) * (1 + bend);
  const [along, across] = [pull * Math.cos(angle) + t * t, pull * Math.sin(angle)];
  const [dx, dy] = [b.x - a.x, b.y - a.y];
  return { x: a.x + along * dx - across * dy, y: a.y + along * dy + across * dx };
}

/**
 * Where an edge's weight is written.
 * @param {Pick<PictureEdge, "smooth" | "weight">} edge
 * @param {Point} a
 * @param {Point} b
 * @returns {Point}
 */
export function weightSpot(edge, a, b) {
  const { along, x = 0, y = 0 } = edge.weight ?? {};
  return along === undefined ? { x: a.x + x, y: a.y + y } : pointOn(edge, a, b, along);
}
