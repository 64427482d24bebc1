// The current step as SVG and PNG. Names go in as text nodes, so they stay text.

import { svg } from "../common/dom.js";
import { course, curveAt, loopAt } from "../common/geometry.js";
import { weightSpot } from "./paint.js";
import { PictureView } from "./picture.js";

/** @import { Look, Looks } from "../common/looks.js" */
/** @import { Player } from "./player.js" */
/** @import { Timeline } from "./timeline.js" */
/** @import { Picture, Point, Table } from "./types.js" */

const WIDTH = 1280;
const FONT = "system-ui, sans-serif";

/**
 * @param {string} text
 * @param {Point} at
 * @param {number} size
 * @param {string} fill
 * @param {Record<string, string | number>} [more]
 */
function label(text, { x, y }, size, fill, more = {}) {
  const lines = text.split("\n");
  return lines.map((line, i) => {
    const place = { x, y: y + size * (i - (lines.length - 1) / 2 + 0.35) };
    return svg(
      "text",
      { ...place, "font-size": size, fill, "text-anchor": "middle", ...more },
      line,
    );
  });
}

/** @param {Look} look */
function stroke({ stroke, width, dashes }) {
  return { stroke, "stroke-width": width, "stroke-dasharray": dashes ? dashes.join(" ") : "none" };
}

/** @param {Look} look */
function halo({ fill }) {
  return { stroke: fill, "stroke-width": 6, "stroke-linejoin": "round", "paint-order": "stroke" };
}

/**
 * @param {Picture} picture
 * @param {Timeline} timeline
 * @param {Looks} looks
 * @param {Record<string, Point>} [moved] where the user has dragged the nodes
 */
export function pictureSvg(picture, timeline, looks, moved = {}) {
  const nodes = new Map(picture.nodes.map((node) => [node.id, { ...node, ...moved[node.id] }]));
  /** @type {SVGElement[][]} */
  const [below, above] = [[], []];
  for (const [id, [x, y, right, bottom]] of Object.entries(picture.shapes)) {
    const look = looks.ofShape(timeline, id);
    if (!look.hidden)
      below.push(
        svg("path", { d: `M${x} ${y}H${right}V${bottom}H${x}z`, fill: look.fill, ...stroke(look) }),
      );
  }
  for (const edge of picture.edges) {
    const [a, b, look] = [
      nodes.get(edge.from),
      nodes.get(edge.to),
      looks.ofItem(timeline, "edge", edge),
    ];
    if (!a || !b || look.hidden) continue;
    const { smooth, selfReference: loop } = edge;
    const bend = (smooth?.roundness ?? 0) * (smooth?.type === "curvedCW" ? 1 : -1);
    const { path, tip } = course(
      loop ? loopAt(a, loop.size, loop.angle) : curveAt(a, b, bend),
      a,
      b,
    );
    below.push(svg("path", { d: path, fill: "none", ...stroke(look) }));
    if (edge.arrows) below.push(svg("path", { d: tip, fill: look.stroke }));
    if (edge.weight)
      above.push(...label(edge.weight.text, weightSpot(edge, a, b), 16, look.ink, halo(look)));
  }
  const note = looks.of("note");
  for (const node of nodes.values()) {
    const [look, { id, x, y, half }] = [looks.ofItem(timeline, "node", node), node];
    if (look.hidden) continue;
    const rx = node.shape === "circle" ? half[0] : node.shapeProperties.borderRadius;
    const box = { x: x - half[0], y: y - half[1], width: 2 * half[0], height: 2 * half[1], rx };
    below.push(svg("rect", { ...box, fill: look.fill, ...stroke(look) }));
    above.push(...label(timeline.value(`${id}.label`) ?? node.label, node, 18, look.ink));
    for (const [name, [dx, dy, align]] of Object.entries(node.notes)) {
      const anchor = {
        "text-anchor": align === "left" ? "start" : align === "right" ? "end" : "middle",
      };
      const text = timeline.value(`${id}.${name}`);
      if (text)
        above.push(
          ...label(text, { x: x + dx, y: y + dy }, 15, note.ink, { ...halo(note), ...anchor }),
        );
    }
  }
  for (const [x, y, text] of picture.texts) above.push(...label(text, { x, y }, 15, note.ink));

  const xs = [...nodes.values()].flatMap(({ x, half }) => [x - half[0], x + half[0]]);
  const ys = [...nodes.values()].flatMap(({ y, half }) => [y - half[1], y + half[1]]);
  const [left, top] = [
    Math.min(picture.bounds[0], ...xs) - 14,
    Math.min(picture.bounds[1], ...ys) - 14,
  ];
  const [right, bottom] = [
    Math.max(picture.bounds[2], ...xs) + 14,
    Math.max(picture.bounds[3], ...ys) + 14,
  ];
  const [width, height] = [Math.max(right - left, 360), Math.max(bottom - top, 260)];
  const viewBox = `${(left + right - width) / 2} ${(top + bottom - height) / 2} ${width} ${height}`;
  return svg("svg", { viewBox, "font-family": FONT }, ...below, ...above);
}

/**
 * @param {Table} table
 * @param {Timeline} timeline
 * @param {Looks} looks
 * @param {boolean} upright
 */
function tableSvg(table, timeline, looks, upright) {
  const records = table.records.filter(
    (record) => timeline.value(`${table.id}:${record}`) !== "vacant",
  );
  const lines = [
    table.fields.map(([, text]) => ({ text, role: "" })),
    ...records.map((record) =>
      table.fields.map(([field]) => {
        const id = `${table.id}:${field}:${record}`;
        return { text: timeline.value(id) ?? "", role: timeline.marks.get(id) ?? "" };
      }),
    ),
  ];
  const columns = upright ? table.fields.map((_, i) => lines.map((line) => line[i])) : lines;
  const plain = looks.of("node");
  let x = 0;
  const parts = columns.flatMap((column, i) => {
    const width = Math.max(...column.map(({ text }) => looks.ems(text))) * 18 + 22;
    x += width;
    return column.flatMap(({ text, role }, j) => {
      const { fill } = looks.of(`node ${{ changed: "current", source: "witness" }[role] ?? ""}`);
      const weight = { "font-weight": i && j ? 400 : 700 };
      return [
        svg("rect", {
          x: x - width,
          y: 26 * j,
          width,
          height: 26,
          fill,
          stroke: looks.of("edge faint").stroke,
        }),
        ...label(text, { x: x - width / 2, y: 26 * j + 13 }, 15, plain.ink, weight),
      ];
    });
  });
  const [width, height] = [
    Math.max(x, upright ? 380 : WIDTH - 40),
    Math.max(26 * columns[0].length, upright ? 380 : 0),
  ];
  return svg("svg", { viewBox: `${(x - width) / 2 - 1} -1 ${width + 2} ${height + 2}` }, ...parts);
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
        ? pictureSvg(view.picture, timeline, looks, view.network.getPositions())
        : tableSvg(lesson.tables[id], timeline, looks, true);
    parts.push(
      ...label(title, { x: 20 + i * width, y: 24 }, 17, ink, { ...start, "font-weight": 700 }),
    );
    put(inner, { x: 20 + i * width, y: 42, width: width - 16, height: 440 });
  }
  let y = 494;
  for (const id of phase.strip) {
    const height = 26 * lesson.tables[id].fields.length + 2;
    put(tableSvg(lesson.tables[id], timeline, looks, false), {
      x: 20,
      y,
      width: WIDTH - 40,
      height,
    });
    y += height + 8;
  }
  const lines = [""];
  for (const word of (controls.sentence.textContent ?? "").split(" ")) {
    if (looks.ems(`${lines.at(-1)} ${word}`) * 22 > WIDTH - 40) lines.push("");
    lines[lines.length - 1] += `${word} `;
  }
  for (const [i, line] of lines.entries())
    parts.push(...label(line, { x: 20, y: y + 20 + 27 * i }, 19, ink, start));
  const size = { width: WIDTH, height: y + 27 * lines.length + 24 };
  const root = svg(
    "svg",
    { ...size, "font-family": FONT },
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
