// Lay a picture out for the pane that it has, in the way that its lesson asks for.

import { dendrogram } from "./dendrogram.js";
import { hang, placed, plot, spread } from "./graphs.js";
import { layered } from "./layers.js";

/** @import { Point } from "../player/types.js" */
/** @import { Subject } from "./graphs.js" */
/** @import { Placing } from "./types.js" */

/**
 * @param {Subject} subject
 * @param {(picture: string) => Point[]} placesIn those that another picture has now
 * @returns {Placing}
 */
export function place(subject, placesIn) {
  const { layout, nodes } = subject.picture;
  switch (layout.kind) {
    case "tree":
      return hang(subject, layout);
    case "layers":
      return layered(subject, layout);
    case "spread":
      return spread(subject);
    case "plot":
      return plot(subject, layout);
    case "placed":
      return placed(
        subject,
        layout.at.map(([x, y]) => ({ x, y })),
      );
    case "like": {
      const way = layout.flipped ? -1 : 1;
      return placed(
        subject,
        placesIn(layout.picture).map(({ x, y }) => ({ x, y: way * y })),
        true,
      );
    }
    case "dendrogram": {
      const inner = layout.children.flatMap((below, v) => (below.length ? [v] : []));
      const tree = {
        leaves: layout.leaves,
        children: new Map(inner.map((v) => [v, layout.children[v]])),
        /** @type {(v: number, tight: boolean) => number[]} */
        half: (v, tight) => subject.ruler.node(nodes[v], tight),
      };
      return dendrogram(subject, tree, layout.levels).placing;
    }
  }
}
