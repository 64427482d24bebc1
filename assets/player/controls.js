import { button, el, select } from "./dom.js";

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

    this.phases = lesson.phases.map((phase, i) =>
      button(phase.name, () => player.goToPhase(i), { "data-number": `${i + 1}` }),
    );
    this.caption = el("p", { class: "caption" });
    const detail = select("Detail", DETAILS, player.detail, (value) => player.setDetail(+value));
    detail.title =
      "Brief: a step for each vertex or merge. Normal: for each edge. " +
      "Full: every find, compression and jump.";
    const phases = el("nav", { class: "phases", "aria-label": "Phases" }, ...this.phases);
    this.tools = el("div", { class: "tools" });
    this.top = el("div", { class: "top" }, phases, this.caption, detail, this.tools);

    this.sentence = el("p", { role: "status" });
    this.said = el("div", { class: "sentence card" }, this.sentence);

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
    this.slider.addEventListener("input", () => player.move(+this.slider.value - 1 - player.place));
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

  render() {
    const { shown, place, playing, timeline } = this.player;
    const { step, lesson } = timeline;
    this.phases.forEach((chip, phase) => {
      chip.ariaCurrent = phase === step.phase ? "step" : null;
      chip.classList.toggle("past", phase < step.phase);
    });
    if (this.sentence.textContent !== `${step.say} ${step.so}`) {
      this.sentence.replaceChildren(`${step.say} `, el("b", {}, step.so));
      const length = step.say.length + step.so.length;
      this.sentence.className = length > 330 ? "longer" : length > 250 ? "long" : "";
    }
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
