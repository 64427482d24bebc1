// A lesson's result as a worksheet, as CSV and as DOT.

import { clamp, el } from "../common/dom.js";
import { Looks } from "../common/looks.js";
import { Easel } from "./easel.js";
import { pictureSvg } from "./snapshot.js";
import { Timeline } from "./timeline.js";

/** @import { Player } from "./player.js" */
/** @import { Lesson, Worksheet } from "./types.js" */

const PAPER = { x: 750, y: 360 };
const ACROSS = 13; // records in one printed table, if they are short
const LETTERS = 88; // across the page
const PRINT = `body { margin: 2em auto; max-width: 50em; font: 15px system-ui, sans-serif; }
  svg { display: block; width: 100%; max-height: 24em; }
  table { width: 100%; margin: 1em 0; border-collapse: collapse; break-inside: avoid; }
  th, td { min-width: 2em; height: 2em; border: 1px solid #888; text-align: center; }
  .key { break-before: page; margin-top: 4em; }`;

/** @param {Lesson} lesson */
function finished(lesson) {
  const timeline = new Timeline(lesson);
  timeline.goTo(lesson.steps.length - 1);
  timeline.mark({});
  return timeline;
}

/**
 * A table's labels, then a row for each record.
 * @param {Timeline} timeline
 * @param {string} id
 */
function rowsOf(timeline, id) {
  const { fields, records } = timeline.lesson.tables[id];
  const rows = records.map((record) =>
    fields.map(([field]) => timeline.value(`${id}:${field}:${record}`) ?? ""),
  );
  return [fields.map(([, label]) => label), ...rows];
}

/**
 * @param {Lesson} lesson
 * @param {Worksheet} sheet
 */
export function toCsv(lesson, sheet) {
  /** @param {string} text a spreadsheet would run it as a formula, without the quote */
  const inert = (text) =>
    /^[=+\-@\t\r]./.test(text) && Number.isNaN(Number(text)) ? `'${text}` : text;
  const timeline = finished(lesson);
  const tables = Object.keys(sheet.tables).map((id) =>
    rowsOf(timeline, id).map(
      (row) => `${row.map((text) => `"${inert(text).replaceAll('"', '""')}"`)}\r\n`,
    ),
  );
  return `\ufeff${tables.map((rows) => rows.join("")).join("\r\n")}`;
}

/**
 * @param {Lesson} lesson
 * @param {Worksheet} sheet
 */
export function toDot(lesson, sheet) {
  const { nodes, edges } = lesson.pictures[sheet.tree];
  const timeline = finished(lesson);
  /** @param {string} text */
  const quoted = (text) => `"${text.replace(/["\\]/g, "\\$&")}"`;
  const names = new Map(nodes.map(({ id, vertex }) => [id, quoted(vertex ?? id)]));
  const lines = nodes.map(({ id, label, square }) =>
    square ? `${names.get(id)} [shape=box, label=${quoted(label)}]` : names.get(id),
  );
  for (const { id, from, to, role } of edges) {
    if ((timeline.value(id) ?? role) !== "hidden")
      lines.push(`${names.get(from)} -> ${names.get(to)}`);
  }
  return `digraph {\n${lines.map((line) => `  ${line};\n`).join("")}}\n`;
}

/**
 * @param {string[][]} rows
 * @param {string[][]} full the same with every answer in, for which there must be room
 */
function printed([labels, ...rows], full) {
  const longest = full
    .slice(1)
    .flatMap((row) => row.flatMap((text) => text.split(" ")))
    .reduce((most, text) => Math.max(most, text.length), 0);
  const across = clamp(Math.floor(LETTERS / (longest + 2)), 1, ACROSS);
  return Array.from({ length: Math.ceil(rows.length / across) }, (_, page) => {
    const part = rows.slice(page * across, (page + 1) * across);
    const lines = labels.map((label, i) =>
      el("tr", {}, el("th", {}, label), ...part.map((row) => el("td", {}, row[i]))),
    );
    return el("table", {}, ...lines);
  });
}

/**
 * @param {Player} player
 * @param {Worksheet} sheet
 */
export function toWorksheet({ element, stage, timeline: { lesson } }, sheet) {
  /** @param {string} id */
  const drawn = (id) => new Easel(id, stage, PAPER, 1).whole;
  const paper = element.appendChild(el("div", { style: "color-scheme: light" }));
  const [looks, start, end] = [new Looks(paper), new Timeline(lesson), finished(lesson)];
  const blank = Object.entries(sheet.tables).flatMap(([id, known]) => {
    const [labels, ...rows] = rowsOf(end, id);
    const kept = lesson.tables[id].fields.map(([field]) => known.includes(field));
    // The order of the vertices is itself an answer.
    if (known.join() === "vertex")
      rows.sort((a, b) => a[0].localeCompare(b[0], "en", { numeric: true }));
    return printed(
      [labels, ...rows.map((row) => row.map((text, i) => (kept[i] ? text : "")))],
      [labels, ...rows],
    );
  });
  const given = Object.values(lesson.blind)[0]?.[0] ?? sheet.graph;
  const graph = lesson.pictures[given];
  const edges = graph.edges.filter(({ arrows, role }) => arrows && role !== "hidden");
  const names = new Map(graph.nodes.map(({ id, vertex }) => [id, vertex]));
  const listed = edges
    .toSorted((a, b) => a.id.localeCompare(b.id, "en", { numeric: true }))
    .map(({ from, to }) => `${names.get(from)} → ${names.get(to)}`);
  const body = el(
    "body",
    {},
    el("h1", {}, lesson.title),
    el("p", {}, sheet.task),
    pictureSvg(drawn(given), start, looks),
    given === sheet.graph
      ? ""
      : el("p", {}, "Numbers give the order in which DFS tries a vertex’s edges."),
    el("p", {}, listed.length ? `The edges, in input order: ${listed.join(", ")}.` : ""),
    ...blank,
    el("h1", { class: "key" }, "Answer key"),
    sheet.tree ? pictureSvg(drawn(sheet.tree), end, looks) : "",
    ...Object.keys(sheet.tables).flatMap((id) => printed(rowsOf(end, id), rowsOf(end, id))),
  );
  paper.remove();
  const head = [
    el("meta", { charset: "utf-8" }),
    el("title", {}, `${lesson.title}: worksheet`),
    el("style", {}, PRINT),
  ];
  return `<!doctype html>\n${el("html", { lang: "en" }, el("head", {}, ...head), body).outerHTML}`;
}
