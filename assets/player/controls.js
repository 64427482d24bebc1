import { button, el, fillWith, popover, select } from "../common/dom.js";
import { textOf, toNodes } from "./sentence.js";

/** @import { Player } from "./player.js" */

/** @type {[number, string][]} */
const DETAILS = [
  [1, "Detail: brief"],
  [2, "Detail: normal"],
  [3, "Detail: full"],
];
const SPEEDS = [0.5, 1, 2, 4, 8];

/** The phase buttons above the panes, and the sentence and transport below them. */
export class Controls {
  /** @param {Player} player */
  constructor(player) {
    this.player = player;
    const { lesson } = player.timeline;
    this.hasEvidence = Object.keys(lesson.evidence).length > 0;

    this.phases = lesson.phases.map((phase, i) =>
      button(phase.name, () => player.goToPhase(i), { "data-number": `${i + 1}` }),
    );
    this.caption = el("p", { class: "caption" });
    this.detail = select("Detail", DETAILS, player.detail, (value) => player.setDetail(+value));
    this.detail.title =
      "Brief: a step for each vertex or merge. Normal: for each edge. " +
      "Full: every find, compression and jump.";
    const phases = el("nav", { class: "phases", "aria-label": "Phases" }, ...this.phases);
    this.tools = el("div", { class: "tools" });
    this.top = el("div", { class: "top" }, phases, this.caption, this.detail, this.tools);

    this.sentence = el("p", { role: "status" });
    this.actions = el("div", { class: "actions" });
    this.said = el("div", { class: "sentence card" }, this.sentence, this.actions);
    this.pitfall = popover("Pitfall", () => {
      const { text = "", link = "" } = player.timeline.step.pitfall ?? {};
      const open = el(
        "a",
        { href: encodeURI(link), target: "_blank" },
        "Step through that counterexample",
      );
      return [el("p", {}, text), player.host.call ? open : ""];
    });
    this.scrubber = el("input", { type: "range" });
    this.scrubber.addEventListener("input", () => player.goTo(player.shown[+this.scrubber.value]));
    this.scrubbed = el("b");
    this.scrub = el("label", { class: "extra" }, this.scrubbed, this.scrubber);

    /** @type {(text: string, name: string, keys: string, by: number) => HTMLButtonElement} */
    const mover = (text, name, keys, by) =>
      button(text, () => player.move(by), { "aria-label": name, title: `${name} (${keys})` });
    this.backward = [
      mover("", "First step", "Home", -Infinity),
      mover("Back", "Previous step", "← or Page Up", -1),
    ];
    this.forward = [
      mover("Next", "Next step", "→ or Page Down", 1),
      mover("", "Last step", "End", Infinity),
    ];
    const movers = [...this.backward, ...this.forward];
    for (const [i, name] of ["first", "back", "next primary", "last"].entries())
      movers[i].className = name;
    this.play = button("Play", () => player.togglePlay(), { class: "play", title: "Space" });
    this.slider = el("input", { type: "range", min: "1", "aria-label": "Step" });
    this.slider.addEventListener("input", () => player.goTo(player.shown[+this.slider.value - 1]));
    this.track = el("div", { class: "track" });
    this.counter = el("span", { class: "counter" });
    const speeds = SPEEDS.map((speed) => /** @type {[number, string]} */ ([speed, `${speed}×`]));
    this.bottom = el(
      "div",
      { class: "transport" },
      ...movers,
      this.play,
      el("div", { class: "slider" }, this.track, this.slider),
      this.counter,
      select("Speed", speeds, player.speed, (value) => player.setSpeed(+value)),
    );
  }

  /** Divide the slider into phases. Call when the level of detail changes. */
  measure() {
    const { shown, timeline } = this.player;
    const { phases, steps } = timeline.lesson;
    this.slider.max = `${shown.length}`;
    this.counter.style.minWidth = `${8 + 2 * this.slider.max.length}ch`;
    const parts = phases.map((_, phase) => {
      const length = shown.filter((index) => steps[index].phase === phase).length;
      // The thumb sits on the first and last steps, so the outer phases are half a step shorter.
      const ends = (Number(phase === 0) + Number(phase === phases.length - 1)) / 2;
      return el("span", { style: `flex-grow: ${length - ends}` });
    });
    this.track.replaceChildren(...parts);
  }

  renderSentence() {
    const { aside, why, predict, timeline } = this.player;
    const { say, so } = aside ?? timeline.step;
    const after = aside?.after ? [" ", ...toNodes(aside.after)] : [];
    const text = [say, so, ...(aside?.after ? [aside.after] : [])].map(textOf).join(" ");
    if (this.sentence.textContent !== text) {
      this.sentence.replaceChildren(...toNodes(say), " ", el("b", {}, ...toNodes(so)), ...after);
      const length = text.length + (aside?.controls?.length ? 60 : 0);
      this.sentence.className = length > 290 ? "longer" : length > 220 ? "long" : "";
    }
    this.said.classList.toggle("aside", aside !== null);
    why.button.hidden = !this.hasEvidence || (predict.on && !!aside && !why.active);
    const pitfall = !aside && !predict.on && timeline.step.pitfall ? [this.pitfall] : [];
    fillWith(this.actions, [...(aside?.controls ?? pitfall), why.button]);
  }

  /** What stands under the pseudocode: the score, a phase's own slider, or its form. */
  renderExtra() {
    const { shown, place, timeline, form, predict, stage, aside } = this.player;
    const { phases, steps } = timeline.lesson;
    const { id, scrub } = phases[timeline.step.phase];
    let extra = /** @type {HTMLElement | undefined} */ (
      form?.phases.includes(id) ? form.element : undefined
    );
    if (scrub) {
      /** @param {number} index */
      const within = (index) => steps[index].phase === timeline.step.phase;
      const [min, max] = [shown.findIndex(within), shown.findLastIndex(within)];
      Object.assign(this.scrubber, { min, max, value: place, ariaLabel: scrub });
      this.scrubber.ariaValueText = timeline.value("scrub") ?? "";
      this.scrubbed.textContent = `${scrub}: ${this.scrubber.ariaValueText}`;
      extra = this.scrub;
    }
    if (place === shown.length - 1 && !aside) extra = predict.score() ?? extra;
    fillWith(stage.slot, extra ? [extra] : []);
  }

  render() {
    const { shown, place, playing, timeline } = this.player;
    const { step, lesson } = timeline;
    this.phases.forEach((chip, phase) => {
      chip.ariaCurrent = phase === step.phase ? "step" : null;
      chip.classList.toggle("past", phase < step.phase);
    });
    this.detail.value = `${this.player.detail}`;
    this.renderSentence();
    this.renderExtra();
    // Not `disabled`, which would drop the keyboard focus at either end.
    for (const mover of this.backward) mover.ariaDisabled = `${place === 0}`;
    for (const mover of this.forward) mover.ariaDisabled = `${place === shown.length - 1}`;
    this.play.textContent = playing ? "Pause" : "Play";
    this.track.style.setProperty("--done", `${(100 * place) / Math.max(shown.length - 1, 1)}%`);
    this.slider.value = `${place + 1}`;
    this.counter.textContent = `Step ${place + 1} of ${shown.length}`;
    this.slider.ariaValueText = `${this.counter.textContent}, ${lesson.phases[step.phase].name}`;
  }
}
