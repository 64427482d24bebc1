import { button, el } from "../common/dom.js";
import { fill, partsOf } from "./sentence.js";

/** @import { Player } from "./player.js" */
/** @import { Aside, Pick, Question } from "./types.js" */

/** Predict: stop before each decision, and ask. The run itself is the answer key. */
export class Predict {
  /** @param {Player} player */
  constructor(player) {
    this.player = player;
    this.on = false;
    /** @type {Map<number, boolean>} for each question answered, whether rightly */
    this.results = new Map();
    /** @type {number | null} the step whose question is on show */
    this.asking = null;
    /** @type {number[] | null} the missed questions still to be asked again */
    this.review = null;
    /** @type {(() => void) | undefined} */
    this.fresh = undefined;
    this.button = button("Predict", () => this.toggle(), { "aria-pressed": "false" });
    this.button.hidden = !player.timeline.lesson.steps.some((step) => step.question);
  }

  toggle() {
    this.on = !this.on;
    this.results.clear();
    this.review = null;
    this.button.ariaPressed = `${this.on}`;
    this.player.element.classList.toggle("predicting", this.on);
    this.player.stage.setBlind(this.on);
    this.player.move(0);
  }

  /**
   * Called before a step forward. Says whether a question has taken its place.
   * @param {number} from
   * @param {number} to
   */
  stops(from, to) {
    if (!this.on) return false;
    if (this.asking !== null) {
      this.answer(null);
      return true;
    }
    if (this.review) {
      const next = this.review.shift();
      if (next !== undefined) this.ask(next);
      else {
        this.review = null;
        this.player.move(Infinity);
      }
      return true;
    }
    const { steps } = this.player.timeline.lesson;
    for (let index = from + 1; index <= to; index++) {
      if (!steps[index].question || this.results.has(index)) continue;
      this.ask(index);
      return true;
    }
    return false;
  }

  /** @param {number} index */
  ask(index) {
    const { prompt, show, choices } = this.question(index);
    this.player.standBefore(index);
    this.asking = index;
    /** @type {HTMLElement[]} */
    let controls = choices.map((choice) => button(choice, () => this.answer(choice)));
    if (!choices.length) {
      const box = el("input", {
        type: "text",
        "aria-label": "Your answer",
        placeholder: "name",
        "data-steps": "",
      });
      const form = el("form", { class: "inline" }, box, el("button", {}, "Answer"));
      form.addEventListener("submit", (event) => {
        event.preventDefault();
        if (box.value.trim()) this.answer(box.value.trim());
      });
      controls = [form];
    }
    const say = choices.length ? "Predict." : "Predict: click it, or type its name.";
    this.player.showAside({ say, so: prompt, mark: { current: show }, controls });
    (controls[0].querySelector("input") ?? controls[0]).focus({ preventScroll: true });
  }

  /** @param {number} index */
  question(index) {
    return /** @type {Question} */ (this.player.timeline.lesson.steps[index].question);
  }

  /** @param {Pick} picked */
  pick({ vertex }) {
    if (this.asking !== null && vertex && !this.question(this.asking).choices.length)
      this.answer(vertex);
    return this.asking !== null;
  }

  /** @param {string | null} typed null if the learner has passed */
  answer(typed) {
    const { player, asking } = this;
    if (asking === null) return;
    const question = this.question(asking);
    const [expected] = question.answers;
    const x = typed === null || question.choices.length ? typed : player.stage.vertexCalled(typed);
    if (x === undefined) {
      const { controls } = player.aside ?? {};
      return player.showAside({
        say: `Nothing here is called “${typed}”.`,
        so: question.prompt,
        mark: { current: question.show },
        controls,
      });
    }
    const right = x !== null && question.answers.includes(x);
    this.results.set(asking, right);
    this.asking = null;
    const ids = question.choices.length ? [] : player.stage.idsOf(expected);
    const mark = { current: question.show, witness: ids };
    /** @param {string} name */
    const called = (name) => (question.choices.length ? name : player.stage.part(name));
    /** @type {Aside} */
    let aside = { say: "", so: ["The answer is ", called(expected), "."], mark };
    if (right) {
      const tie = [" It ties with ", called(expected), ", which the lesson goes on with."];
      const say = ["✓ ", called(x), " is right.", ...(x === expected ? [] : tie)];
      aside = { say, so: "Step on to see why.", mark };
    } else if (x !== null) aside = { ...aside, ...this.refute(question, x, mark) };
    const next = button("Continue", () => player.move(1), { class: "primary" });
    player.showAside({ ...aside, controls: [next] });
    next.focus({ preventScroll: true });
  }

  /**
   * @param {Question} question
   * @param {string} x
   * @param {Aside["mark"]} mark
   */
  refute({ wrong, otherwise, goal, choices }, x, mark) {
    const { stage, timeline, why } = this.player;
    const ids = choices.length ? [] : stage.idsOf(x);
    const around = goal ? why.route(x, stage.vertexOf(goal)) : undefined;
    if (around?.found) return { say: ["✗ ", ...partsOf(around.say)], mark: around.mark };
    const exact = wrong.find(([group]) => timeline.expand([group]).some((id) => ids.includes(id)));
    const say = ["✗ ", ...fill(exact?.[1] ?? otherwise, { x: [stage.part(x)] })];
    return { say, mark: { ...mark, removed: ids } };
  }

  /** The score by phase, for the last step. */
  score() {
    if (!this.on || !this.results.size) return undefined;
    const { phases, steps } = this.player.timeline.lesson;
    const all = [...this.results];
    const rows = phases.flatMap(({ name }, phase) => {
      const asked = all.filter(([index]) => steps[index].phase === phase);
      const right = asked.filter(([, ok]) => ok).length;
      return asked.length
        ? el("li", {}, `${name}: `, el("b", {}, `${right} of ${asked.length}`))
        : [];
    });
    const missed = all.flatMap(([index, ok]) => (ok ? [] : index)).sort((a, b) => a - b);
    const again = button("Try the missed ones again", () => {
      this.review = missed;
      this.stops(0, 0);
    });
    const fresh = this.fresh ? button("A fresh graph", this.fresh) : "";
    return el(
      "div",
      { class: "extra score" },
      el("b", {}, "Your score"),
      el("ul", {}, ...rows),
      missed.length ? again : "",
      fresh,
    );
  }
}
