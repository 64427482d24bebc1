import { button } from "../common/dom.js";
import { unpack } from "../common/packing.js";
import { assemble } from "../player/assemble.js";
import { Progress } from "./progress.js";
import { TourView } from "./tour.js";

/** @import { Player } from "../player/player.js" */
/** @import { Place } from "./tour.js" */
/** @import { Built, Whole } from "./types.js" */

/** Shows a course's chapters, or the whole lesson behind one, in place of its contents. */
export class Reader {
  /**
   * @param {ParentNode} parent
   * @param {Built} course
   * @param {() => void} onChange another chapter is on show, or none
   */
  constructor(parent, course, onChange) {
    this.parent = parent;
    this.course = course;
    this.onChange = onChange;
    this.progress = new Progress(course.id);
    /** @type {TourView | Player | undefined} */
    this.shown = undefined;
    /** @type {string | undefined} the id of the chapter on show */
    this.chapter = undefined;
  }

  /**
   * Go on in a chapter from where it was left. Says whether there is such a chapter.
   * @param {string} id
   */
  resume(id) {
    const chapter = this.course.chapters.findIndex((found) => found.id === id);
    if (chapter >= 0 && id !== this.chapter)
      this.open({ chapter, slide: this.progress.slideIn(id) });
    return chapter >= 0;
  }

  /** @param {Place} place */
  open({ chapter, slide }, presenting = false) {
    this.shown?.destroy();
    const { chapters } = this.course;
    const moved = () => {
      const before = this.chapter;
      this.chapter = chapters[tour.place.chapter].id;
      if (this.chapter !== before) this.onChange();
    };
    const leave = () => {
      if (tour.present.on) tour.present.toggle();
      this.close();
      this.onChange();
    };
    const ways = { leave, fullLesson: () => this.openLesson(tour), onMove: moved };
    const tour = new TourView(this.parent, this.course, this.progress, ways);
    this.shown = tour;
    tour.show(chapter, slide);
    moved();
    if (presenting) tour.present.toggle();
  }

  /** @param {TourView} tour */
  async openLesson(tour) {
    const { lesson, tour: number, index } = tour.within();
    /** @type {Whole} */
    const whole = await unpack(this.course.lessons[lesson]);
    if (this.shown !== tour) return;
    const { id, detail } = whole.tours[number].steps[index];
    const start = { step: id, detail: Math.max(detail, 2), presenting: tour.present.on };
    tour.destroy();
    const player = assemble(this.parent, whole.lesson, { start });
    const back = () => this.open(tour.place, player.present.on);
    player.controls.bottom.prepend(button("To the chapter", back, { class: "return" }));
    player.stage.setCaption("");
    this.shown = player;
  }

  close() {
    this.shown?.destroy();
    [this.shown, this.chapter] = [undefined, undefined];
  }
}
