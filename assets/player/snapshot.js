// The current step as SVG and PNG. Names go in as text nodes, so they stay text.

import { svg } from "../common/dom.js";
import { arrowOf } from "../layout/paths.js";
import { FONT, NOTE_FONT } from "../layout/sizes.js";
import { Easel } from "./easel.js";
import { label, legendSvg, stroke, tableSvg } from "./figures.js";
import { cornersOf, outlineOf } from "./paint.js";
import { PictureView } from "./picture.js";
import { sceneOf } from "./scene.js";

/** @import { Look, Looks } from "../common/looks.js" */
/** @import { Drawing } from "../layout/drawing.js" */
/** @import { Player } from "./player.js" */
/** @import { Timeline } from "./timeline.js" */
/** @import { Point } from "./types.js" */

const WIDTH = 1280;
const FACE = "system-ui, sans-serif";

/** @param {Look} look */
function halo({ fill }) {
  return { stroke: fill, "stroke-width": 5, "stroke-linejoin": "round", "paint-order": "stroke" };
}

/**
 * @param {Point[]} points
 * @param {Record<string, string | number>} style
 */
function line(points, style) {
  return svg("path", {
    d: `M${points.map(({ x, y }) => `${x.toFixed(1)} ${y.toFixed(1)}`).join("L")}`,
    ...style,
  });
}

/**
 * @param {Drawing} drawing
 * @param {Timeline} timeline
 * @param {Looks} looks
 */
export function pictureSvg(drawing, timeline, looks) {
  const { shapes, lines, folds, edges, nodes, texts } = sceneOf(drawing, timeline, looks);
  const parts = [
    ...shapes.map(({ box, look }) => line(cornersOf(box), { fill: look.fill, ...stroke(look) })),
    ...lines.map(({ path, look }) => line(path, { fill: "none", ...stroke(look) })),
    ...folds.flatMap(({ fold, look }) => [
      line(outlineOf(fold), { fill: look.fill, ...stroke(look) }),
      ...label(`+${fold.count}`, fold, NOTE_FONT - 1, look.ink),
    ]),
    ...edges.flatMap(({ edge, path, look }) => {
      if (!edge.arrows) return line(path, { fill: "none", ...stroke(look) });
      const { shaft, point, length, angle } = arrowOf(path, look.width);
      const wings = [0.3, -0.3].map((turn) => ({
        x: point.x - length * Math.cos(angle + turn),
        y: point.y - length * Math.sin(angle + turn),
      }));
      return [
        line(shaft, { fill: "none", ...stroke(look) }),
        line([point, ...wings], { fill: look.stroke }),
      ];
    }),
    ...nodes.flatMap(({ node, spot, label: text, look }) => {
      const [wide, high] = spot.half;
      const box = { x: spot.x - wide, y: spot.y - high, width: 2 * wide, height: 2 * high };
      const rx = node.square ? 4 : Math.min(wide, high, 18);
      // The reader's font may be wider than the one that was measured.
      return [
        svg("rect", { ...box, rx, fill: look.fill, ...stroke(look) }),
        ...label(text, spot, FONT - 2, look.ink),
      ];
    }),
    ...texts.flatMap((text) =>
      label(text.text, text, NOTE_FONT - 1, text.look.ink, text.halo ? halo(text.look) : {}),
    ),
  ];
  const [left, top, right, bottom] = drawing.frame;
  const viewBox = `${left - 8} ${top - 8} ${right - left + 16} ${bottom - top + 16}`;
  return svg("svg", { viewBox, "font-family": FACE }, ...parts);
}

/** @param {Player} player */
export function stepSvg({ timeline, stage, controls }) {
  const { lesson, step } = timeline;
  const { looks } = stage;
  const phase = lesson.phases[step.phase];
  const { fill, ink } = looks.of("node");
  const start = { "text-anchor": "start" };
  /** @type {SVGElement[]} */
  const parts = [];
  /** @type {(inner: SVGElement, box: Record<string, number>) => void} */
  const put = (inner, box) => {
    for (const [name, value] of Object.entries(box)) inner.setAttribute(name, `${value}`);
    parts.push(inner);
  };

  const width = (WIDTH - 40) / phase.panes.length;
  for (const [i, [id, title]] of phase.panes.entries()) {
    const view = stage.onShow[i];
    const inner =
      view instanceof PictureView
        ? pictureSvg(
            view.drawing ?? new Easel(id, stage, { x: width, y: 440 }, 1).whole,
            timeline,
            looks,
          )
        : tableSvg(lesson.tables[id], timeline, looks, true, width - 16)[0].element;
    parts.push(
      ...label(title, { x: 20 + i * width, y: 24 }, 17, ink, { ...start, "font-weight": 700 }),
    );
    put(inner, { x: 20 + i * width, y: 42, width: width - 16, height: 440 });
    put(legendSvg(phase.panes[i][2], looks, width - 16), { x: 20 + i * width, y: 484 });
  }
  let y = 526;
  for (const id of phase.tables) {
    for (const { element, width, height } of tableSvg(
      lesson.tables[id],
      timeline,
      looks,
      false,
      WIDTH - 40,
    )) {
      put(element, { x: 20, y, width: Math.min(width, WIDTH - 40), height });
      y += height + 8;
    }
  }
  const lines = [""];
  for (const word of (controls.narration.element.textContent ?? "").split(" ")) {
    if (looks.ems(`${lines.at(-1)} ${word}`) * 22 > WIDTH - 40) lines.push("");
    lines[lines.length - 1] += `${word} `;
  }
  for (const [i, line] of lines.entries())
    parts.push(...label(line, { x: 20, y: y + 20 + 27 * i }, 19, ink, start));
  const size = { width: WIDTH, height: y + 27 * lines.length + 24 };
  const root = svg(
    "svg",
    { ...size, "font-family": FACE },
    svg("rect", { ...size, fill }),
    ...parts,
  );
  return new XMLSerializer().serializeToString(root);
}

/**
 * @param {string} source SVG
 * @returns {Promise<Blob>} at twice its size
 */
export async function toPng(source) {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(source.toWellFormed())}`;
  await image.decode();
  const canvas = new OffscreenCanvas(2 * image.width, 2 * image.height);
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}
