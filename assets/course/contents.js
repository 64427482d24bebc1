import { button, el } from "../common/dom.js";

/** @import { Progress } from "./progress.js" */
/** @import { Built, Chapter } from "./types.js" */

/**
 * The chapters of each part, with what is done.
 * @param {Built} course
 * @param {Progress} progress
 * @param {(chapter: Chapter) => void} open
 */
export function contentsOf({ chapters }, progress, open) {
  const { done, last } = progress.now;
  /** @param {Chapter} chapter */
  const isDone = (chapter) => done.includes(chapter.id);
  /** @param {Chapter} chapter */
  const isBegun = (chapter) => !isDone(chapter) && progress.slideIn(chapter.id) > 0;

  const parts = [...Map.groupBy(chapters, ({ part }) => part)].map(([part, own]) => {
    const left = own.filter((chapter) => !isDone(chapter));
    const from = own.findIndex(({ id }) => id === last);
    const next = left.find((chapter) => own.indexOf(chapter) >= from) ?? left[0] ?? own[0];
    const fresh = left.length === own.length && !own.some(isBegun);
    const word = fresh ? "Start" : left.length ? "Go on" : "Start again";
    const rows = own.map((chapter, i) => {
      const state = isDone(chapter) ? "done" : isBegun(chapter) ? "begun" : "";
      const row = button("", () => open(chapter), { class: state });
      const badge = isDone(chapter) ? { role: "img", "aria-label": `${i + 1}, done` } : undefined;
      row.ariaCurrent = chapter === next && left.length ? "step" : null;
      row.append(
        el("i", badge, isDone(chapter) ? "✓" : `${i + 1}`),
        el("b", {}, chapter.title),
        el("span", {}, chapter.text),
      );
      return el("li", {}, row);
    });
    const head = el(
      "div",
      { class: "heading" },
      el("h2", {}, part || "Contents"),
      el("span", {}, `${own.length - left.length} of ${own.length} done`),
      button(word, () => open(next), { class: "primary", title: next.title }),
    );
    return el("section", { class: "card" }, head, el("ol", {}, ...rows));
  });
  return el("div", { class: "parts" }, ...parts);
}
