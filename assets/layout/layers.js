// A control-flow graph in the layers that Graphviz found for it, fitted to the pane.

import { clamp } from "../common/dom.js";
import { outside } from "../common/geometry.js";
import { FOLLOWED_ZOOM, hang } from "./graphs.js";
import { boundsOf, largestZoom, roomIn } from "./sizes.js";

/** @import { Layers, Layout } from "../player/types.js" */
/** @import { Subject } from "./graphs.js" */
/** @import { Placing, Spot } from "./types.js" */

const CLOSEST = 0.84; // of the layers' usual distance; it still leaves room for an arrowhead

/**
 * With code if that fits, else with names. Names folded into the pane beat a view that follows.
 * @param {Subject} subject
 * @param {Extract<Layout, {kind: "layers"}>} layout
 * @returns {Placing}
 */
export function layered(subject, layout) {
  const { ruler, picture } = subject;
  if (layout.code) {
    const blocks = picture.nodes.map((node) => ruler.block(node, Object.values(node.code ?? {})));
    const whole = fitted(subject, layout.code, blocks);
    if (whole.fits) return { ...whole, coded: true };
  }
  const tight = picture.nodes.map((node) => ruler.node(node, true));
  const names = fitted(subject, layout.names, tight);
  if (names.fits) return names;
  const close = fitted(subject, layout.names, tight, CLOSEST);
  if (close.fits) return close;
  const folded = hang(subject, layout);
  return folded.fits ? folded : names;
}

/**
 * Only the gaps change, so nothing comes to overlap.
 * @param {Subject} subject
 * @param {Layers} layers
 * @param {number[][]} halves
 * @param {number} least how far the layers may close up
 * @returns {Placing}
 */
function fitted({ picture, pane, most, scale }, { at, ways }, halves, least = 1) {
  const [left, top, right, bottom] = boundsOf([
    ...at.map(([x, y], v) => ({ x, y, half: halves[v] })),
    ...ways.flat().map(([x, y]) => ({ x, y, half: [4, 0] })),
  ]);
  const [wide, high] = [right - left, bottom - top];
  const found = largestZoom(
    0.88 * most,
    (z) => wide <= roomIn(pane, z).x && high * least <= roomIn(pane, z).y,
  );
  const zoom = found ?? FOLLOWED_ZOOM * scale;
  const room = roomIn(pane, zoom);
  const wider = clamp((room.x - (found ? 30 : 110)) / wide, 1, 1.7);
  const taller = found ? clamp(room.y / high, least, 1.8) : 1.35;
  /** @param {number[]} point */
  const stretched = ([x, y]) => ({ x: x * wider, y: y * taller });
  const spots = new Map(
    picture.nodes.map(({ id }, v) => [id, { ...stretched(at[v]), half: halves[v] }]),
  );
  const routes = ways.map((way, i) => {
    const { id, from, to } = picture.edges[i];
    const ends = [from, to].flatMap((end) => spots.get(end) ?? []);
    const via =
      from === to
        ? selfLoop(
            ends[0],
            picture.edges.slice(0, i).filter((e) => e.from === to && e.to === to).length,
          )
        : way.map(stretched).filter((point) => ends.every((end) => outside(end, point) > 7));
    return /** @type {const} */ ([id, { ends, via }]);
  });
  return { zoom, fits: Boolean(found), spots, ways: new Map(routes) };
}

/**
 * On the left, since back edges go round the right.
 * @param {Spot} block
 * @param {number} earlier how many such loops it has already
 */
function selfLoop({ x, y, half }, earlier) {
  const [out, high] = [x - half[0] - 40 - 9 * earlier, clamp(half[1], 15, 34) + 3 * earlier];
  return [
    { x: out, y: y + high },
    { x: out, y: y - high },
  ];
}
