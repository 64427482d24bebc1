import { Controls } from "./controls.js";
import { clamp, el } from "./dom.js";
import { listenForKeys } from "./keys.js";
import { Looks } from "./looks.js";
import { Stage } from "./panes.js";
import { Timeline } from "./timeline.js";

/** @import { Lesson } from "./types.js" */
/** @typedef {{step: number, detail: number, speed: number}} Position */

const STEP_MS = 2000;

/** Steps through any lesson. It knows no algorithm, and never talks to a server. */
export class Player {
  /**
   * @param {ParentNode} parent
   * @param {Lesson} lesson
   * @param {Partial<Position>} [start]
   * @param {(position: Position) => void} [onMove]
   */
  constructor(parent, lesson, start = {}, onMove = () => {}) {
    this.timeline = new Timeline(lesson);
    this.onMove = onMove;
    this.detail = start.detail ?? 2;
    this.speed = start.speed ?? 1;
    /** The steps at this level of detail, and our place among them. */
    this.shown = this.timeline.shown(this.detail);
    this.place = 0;
    this.playing = false;
    this.timer = 0;
    /** @type {number | undefined} the step we were on, if less detail has since hidden it */
    this.wanted = undefined;

    this.element = parent.appendChild(el("div", { class: "treetrace player" }));
    this.stage = new Stage(this.timeline, new Looks(this.element), (id) => this.goToSetter(id));
    this.controls = new Controls(this);
    const { top, said, bottom } = this.controls;
    const { panes, strip } = this.stage;
    this.element.append(top, panes, strip, said, bottom);
    top.hidden = bottom.hidden = lesson.steps.length === 1; // a still picture
    this.controls.measure();
    this.goTo(start.step ?? 0);

    this.listening = new AbortController();
    const keys = {
      ArrowRight: () => this.move(1),
      PageDown: () => this.move(1),
      ArrowLeft: () => this.move(-1),
      PageUp: () => this.move(-1),
      Home: () => this.move(-Infinity),
      End: () => this.move(Infinity),
      " ": () => this.togglePlay(),
    };
    listenForKeys(keys, this.listening.signal);
  }

  /** @param {number} place */
  show(place) {
    this.wanted = undefined;
    this.place = clamp(place, 0, this.shown.length - 1);
    this.timeline.goTo(this.shown[this.place]);
    if (this.place === this.shown.length - 1) this.playing = false;
    clearTimeout(this.timer);
    if (this.playing)
      this.timer = setTimeout(() => this.show(this.place + 1), STEP_MS / this.speed);
    this.stage.render();
    this.controls.render();
    this.onMove(this.position());
  }

  /** @returns {Position} */
  position() {
    return { step: this.timeline.index, detail: this.detail, speed: this.speed };
  }

  /** @param {number} by */
  move(by) {
    this.playing = false;
    this.show(this.place + by);
  }

  /**
   * Go to a step or, if this level of detail hides it, to the next one, which sums it up.
   * @param {number} index
   */
  goTo(index) {
    const place = this.shown.findIndex((shown) => shown >= index);
    this.move(place < 0 ? Infinity : place - this.place);
  }

  /** @param {number} phase */
  goToPhase(phase) {
    this.goTo(this.timeline.lesson.steps.findIndex((step) => step.phase === phase));
  }

  /** @param {string} id */
  goToSetter(id) {
    const index = this.timeline.setter(id);
    if (index !== undefined) this.goTo(index);
  }

  /** @param {number} detail */
  setDetail(detail) {
    const wanted = this.wanted ?? this.timeline.index;
    this.detail = detail;
    this.shown = this.timeline.shown(detail);
    this.controls.measure();
    this.goTo(wanted);
    this.wanted = wanted;
  }

  /** @param {number} speed */
  setSpeed(speed) {
    this.speed = speed;
    this.show(this.place);
  }

  togglePlay() {
    this.playing = !this.playing;
    if (!this.playing) this.show(this.place);
    else this.show(this.place === this.shown.length - 1 ? 0 : this.place + 1);
  }

  /** @param {string} text a line on what to watch for */
  setCaption(text) {
    this.controls.caption.textContent = this.controls.caption.title = text;
  }

  /** Draw again after the theme or the fonts have changed. */
  restyle() {
    this.stage.looks.forget();
    this.stage.render();
  }

  destroy() {
    clearTimeout(this.timer);
    this.listening.abort();
    this.stage.destroy();
    this.element.remove();
  }
}
