// Puts the player together with its tools, for the app and for an exported page.

import { button, download, el, popover } from "../common/dom.js";
import { AskForm, checkButton } from "./forms.js";
import { Player } from "./player.js";
import { spellOut } from "./sentence.js";
import { toCsv, toDot, toWorksheet } from "./sheets.js";
import { stepSvg, toPng } from "./snapshot.js";

/** @import { Host, Lesson } from "./types.js" */

/**
 * @param {Player} player
 * @param {Host} host
 */
function exportButton(player, { call }) {
  const { lesson } = player.timeline;
  const sheet = lesson.worksheet;
  const name = lesson.title.toLowerCase().replaceAll(" ", "-");
  /** @type {(text: string, ending: string, type: string, make: () => BlobPart | Promise<BlobPart>) => HTMLElement} */
  const item = (text, ending, type, make) =>
    button(text, async () => download(name + ending, await make(), type));
  const items = [
    item("This step as PNG", ".png", "image/png", () => toPng(stepSvg(player))),
    item("This step as SVG", ".svg", "image/svg+xml", () => stepSvg(player)),
  ];
  if (call) {
    const page = async () => (await call("export", {})).html ?? "";
    items.unshift(item("The lesson as one HTML file", ".html", "text/html", page));
  }
  if (sheet) {
    const printable = () => toWorksheet(lesson, sheet, player.element);
    items.push(item("A worksheet to print", "-worksheet.html", "text/html", printable));
    items.push(item("The tables as CSV", ".csv", "text/csv", () => toCsv(lesson, sheet)));
    if (sheet.tree)
      items.push(item("The tree as DOT", ".dot", "text/plain", () => toDot(lesson, sheet)));
  }
  return popover("Export", () => items);
}

/**
 * @param {ParentNode} parent
 * @param {Lesson} lesson
 * @param {Host} host
 */
export function assemble(parent, lesson, host) {
  spellOut(lesson);
  const player = new Player(parent, lesson, host);
  const { call, ask, checks = {} } = host;
  const tools = [...(host.tools ?? []), exportButton(player, host)];
  if (call && Object.keys(checks).length) tools.unshift(checkButton(player, checks, call));
  const { predict, present } = player;
  player.controls.tools.append(
    present.bar,
    predict.button,
    el("span", { class: "desk" }, ...tools),
    present.button,
  );
  if (call && ask) player.form = new AskForm(ask, call);
  player.start(host.start ?? {});
  return player;
}

/**
 * @param {ParentNode} parent
 * @param {Lesson} lesson
 */
export function playAlone(parent, lesson) {
  const player = assemble(parent, lesson, {});
  player.setCaption(lesson.title);
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => player.restyle());
}
