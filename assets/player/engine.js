// The meeting point with vis-network, which the pyvis package brings.

/** @import { Look } from "./looks.js" */

const FONT = 21; // as in treetrace/drawing/shapes.py

/** @returns {typeof import("vis-network/standalone")} */
export function vis() {
  return Reflect.get(globalThis, "vis");
}

export const STILL = {
  autoResize: false,
  physics: false,
  layout: { improvedLayout: false },
  nodes: { chosen: false },
  edges: { chosen: false, smooth: false, arrowStrikethrough: false },
  interaction: { selectable: false, selectConnectedEdges: false, zoomSpeed: 0.6 },
};

/** @param {Look} look */
export function nodeOptions(look) {
  return {
    hidden: look.hidden,
    color: { background: look.fill, border: look.stroke },
    borderWidth: look.width,
    font: { color: look.ink, face: look.font, size: FONT, vadjust: 1 },
    shapeProperties: { borderDashes: look.dashes },
  };
}

/**
 * @param {Look} look
 * @param {boolean} arrow
 */
export function edgeOptions(look, arrow) {
  return {
    hidden: look.hidden,
    color: { color: look.stroke },
    width: look.width,
    dashes: look.dashes,
    // vis-network's arrowheads grow with the line; this keeps them near one size.
    arrows: { to: { enabled: arrow, scaleFactor: Math.max(0.2, 0.95 - 0.17 * look.width) } },
  };
}
