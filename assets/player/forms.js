// The forms that need the server: ask a query, and check an answer.

import { button, el, popover, select } from "../common/dom.js";

/** @import { Player } from "./player.js" */
/** @import { Ask, Call, Pick, Reply } from "./types.js" */

/** Asks by typing, or by clicks that fill the vertex boxes in turn. */
export class AskForm {
  /**
   * @param {Ask} ask
   * @param {Call} call
   */
  constructor(ask, call) {
    this.phases = ask.phases;
    this.values = { ...ask.fields };
    this.chosen = ask.forms.find(({ id }) => id === ask.fields.kind) ?? ask.forms[0];
    this.turn = 0;
    /** @type {Map<string, HTMLInputElement>} */
    this.boxes = new Map();
    this.fields = el("div", { class: "fields" });
    this.fault = el("p", { class: "fault", role: "alert" });
    const options = ask.forms.map(({ id, label }) => /** @type {[string, string]} */ ([id, label]));
    const kinds = select("Question", options, this.chosen.id, (id) => {
      this.chosen = ask.forms.find((form) => form.id === id) ?? this.chosen;
      this.lay();
    });
    const title = ask.forms.length > 1 ? kinds : el("b", {}, this.chosen.label);
    this.element = el("form", { class: "extra" }, title, this.fields, this.fault);
    this.element.addEventListener("submit", async (event) => {
      event.preventDefault();
      /** @type {HTMLElement | null} */ (this.element.querySelector(":focus"))?.blur();
      this.fault.textContent =
        (await call("ask", { ...this.values, kind: this.chosen.id })).error ?? "";
    });
    this.lay();
  }

  lay() {
    this.turn = 0;
    this.boxes.clear();
    const labels = this.chosen.fields.map(([id, label, kind]) => {
      const box = el("input", { type: "text", placeholder: kind === "vertex" ? "click" : "" });
      box.value = this.values[id] ?? "";
      box.addEventListener("input", () => (this.values[id] = box.value));
      this.boxes.set(id, box);
      return el("label", label.length > 15 ? { class: "wide" } : {}, label, box);
    });
    this.fields.replaceChildren(...labels, el("button", { class: "primary" }, "Ask"));
  }

  /** @param {Pick} picked */
  pick({ vertex, cell }) {
    const wanted = this.chosen.fields.filter(([, , kind]) => kind === "vertex").map(([id]) => id);
    if (!this.element.isConnected || !vertex || cell || !wanted.length) return false;
    if (this.turn === 0) for (const id of wanted) this.set(id, "");
    this.set(wanted[this.turn], vertex);
    this.turn = (this.turn + 1) % wanted.length;
    const empty = this.chosen.fields.find(([id]) => id !== "values" && !this.values[id]);
    if (!empty) this.element.requestSubmit();
    else if (this.turn === 0) this.boxes.get(empty[0])?.focus();
    return true;
  }

  /**
   * @param {string} id
   * @param {string} value
   */
  set(id, value) {
    this.values[id] = value;
    const box = this.boxes.get(id);
    if (box) box.value = value;
  }
}

/**
 * @param {Player} player
 * @param {Record<string, string>} kinds
 * @param {Call} call
 */
export function checkButton(player, kinds, call) {
  const kind = select(
    "What it is",
    Object.entries(kinds),
    Object.keys(kinds).at(-1) ?? "",
    () => {},
  );
  const text = el("textarea", { rows: "4", "aria-label": "Your array", spellcheck: "false" });
  const fault = el("p", { class: "fault", role: "alert" });
  const go = button(
    "Check it",
    async () => {
      const reply = await call("check", { kind: kind.value, text: text.value });
      fault.textContent = reply.error ?? "";
      if (reply.error) return;
      /** @type {HTMLElement | null} */ (go.closest("[popover]"))?.hidePopover();
      showVerdict(player, reply);
    },
    { class: "primary" },
  );
  const hint = "Paste the array from your own program: names or numbers, from 0 or from 1.";
  return popover("Check", () => [el("p", {}, hint), kind, text, fault, go]);
}

/**
 * Go to the first step where the two part, and show the evidence there.
 * @param {Player} player
 * @param {Reply} reply
 */
function showVerdict(player, { say = "", so = "", ids = [] }) {
  const steps = player.timeline.setters.get(ids[0]) ?? [];
  // A cell's last value counts; an edge of a tree is there from its first.
  const index = ids[0]?.includes(":") ? steps.at(-1) : steps[0];
  player.goTo(index ?? Infinity);
  const evidence = player.why.evidence(ids[0]);
  const mark = { wrong: ids, ...evidence?.mark };
  player.showAside({ say, so, after: evidence?.say, mark });
}
