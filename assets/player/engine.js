// The meeting point with vis-network, which the pyvis package brings.

/** @import { Shot } from "./camera.js" */
/** @import { Point } from "./types.js" */
/** @import { Look } from "../common/looks.js" */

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
  edges: { chosen: false, smooth: false },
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
function edgeOptions(look, arrow) {
  // vis-network's arrowheads grow with the line; this keeps them near one size.
  const to = {
    enabled: arrow,
    scaleFactor: Math.max(0.2, 0.95 - 0.17 * look.width),
    type: "arrow",
  };
  return {
    hidden: look.hidden,
    color: { color: look.stroke, inherit: false, opacity: 1 },
    width: look.width,
    dashes: look.dashes,
    arrows: { to, middle: { enabled: false }, from: { enabled: false } },
  };
}

// An update through a DataSet makes vis-network revisit every node and edge, twice. Its items read
// their options afresh at each drawing, so these write to them directly. pyvis fixes its version.

/**
 * @param {any} network
 * @param {string} id
 * @param {Look} look
 * @param {string} [label]
 */
export function restyleNode(network, id, look, label) {
  const node = network.body.nodes[id];
  const { font, shapeProperties, ...plain } = nodeOptions(look);
  const relabel = label !== undefined && label !== node.options.label;
  if (relabel || node.labelModule.fontOptions.color !== font.color) {
    network.body.data.nodes.get(id).font = font; // where a label looks its font up
    node.setOptions({ font, ...(relabel ? { label } : {}) });
  }
  Object.assign(node.options, plain);
  Object.assign(node.options.shapeProperties, shapeProperties);
}

/**
 * @param {any} network
 * @param {string} id
 * @param {Look} look
 * @param {boolean} arrow
 */
export function restyleEdge(network, id, look, arrow) {
  Object.assign(network.body.edges[id].options, edgeOptions(look, arrow));
}

/**
 * Say which items are to be drawn.
 * @param {any} network
 * @param {{id: string}[]} nodes
 * @param {{id: string}[]} edges
 */
export function relist(network, nodes, edges) {
  network.body.nodeIndices = nodes.map(({ id }) => id);
  network.body.edgeIndices = edges.map(({ id }) => id);
}

/**
 * vis-network culls a node by the box that it had when last drawn, which is none if it was hidden.
 * @param {any} network
 * @param {CanvasRenderingContext2D} ctx
 */
export function measureNodes(network, ctx) {
  const { body } = network;
  for (const id of body.nodeIndices) body.nodes[id].updateBoundingBox(ctx);
}

/**
 * As `moveTo`, which measures the page and so forces a layout in the middle of a step.
 * @param {any} network
 * @param {Shot} shot
 * @param {Point} size of the pane
 */
export function pointAt(network, { position, scale }, size) {
  const { view } = network.body;
  view.scale = scale;
  view.translation = { x: size.x / 2 - position.x * scale, y: size.y / 2 - position.y * scale };
}

/**
 * One drawing, on the next frame; `redraw` would draw at once, and again then.
 * @param {any} network
 */
export function requestDrawing(network) {
  network.body.emitter.emit("_requestRedraw");
}
