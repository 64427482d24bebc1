import { button, el } from "../common/dom.js";

/** @import { Player } from "./player.js" */

const PARTS = ["Left picture", "Right picture", "Pseudocode", "Table"];
const KEYS = [
  ["→ ←, Page Down, Page Up", "step"],
  ["Home, End", "go to either end"],
  ["Space", "play or pause"],
  ["W", "why?"],
  ["P", "present"],
  ["1 2 3 4", "while presenting, hide or show a pane"],
  ["Escape", "leave"],
  ["?", "this list"],
];

/** The player over the whole window, in large type. It does not depend on true full screen. */
export class Present {
  /**
   * @param {Player} player
   * @param {AbortSignal} signal
   */
  constructor(player, signal) {
    this.element = player.element;
    this.on = false;
    this.button = button("Present", () => this.toggle(), {
      title: "Large type (P). ? lists the keys.",
    });
    this.switches = PARTS.map((name, i) =>
      button(name, () => this.flip(i), { "aria-pressed": "true" }),
    );
    this.bar = el("span", { class: "parts" }, ...this.switches);
    this.flip(2);
    const rows = KEYS.flatMap(([keys, what]) => [el("dt", {}, keys), el("dd", {}, what)]);
    this.help = el(
      "div",
      { class: "panel card help", popover: "" },
      el("b", {}, "Keys"),
      el("dl", {}, ...rows),
    );
    this.element.append(this.help);
    // In true full screen the browser keeps Escape for itself.
    const left = () => this.on && !document.fullscreenElement && this.toggle();
    document.addEventListener("fullscreenchange", left, { signal });
  }

  /** @returns {Record<string, () => void>} */
  keys() {
    const flips = PARTS.map((_, i) => [`${i + 1}`, () => this.on && this.flip(i)]);
    return {
      ...Object.fromEntries(flips),
      p: () => this.toggle(),
      "?": () => this.help.togglePopover(),
    };
  }

  /** @param {number} part */
  flip(part) {
    this.switches[part].ariaPressed = `${!this.element.classList.toggle(`without-${part + 1}`)}`;
  }

  toggle() {
    this.on = this.element.classList.toggle("presenting");
    this.button.textContent = this.on ? "Leave" : "Present";
    const change = this.on
      ? document.documentElement.requestFullscreen?.()
      : document.fullscreenElement && document.exitFullscreen();
    change?.catch(() => {});
  }
}
