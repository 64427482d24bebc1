import { el } from "../common/dom.js";
import { styled } from "../common/looks.js";
import { School } from "./school.js";

/** @import { Built } from "./types.js" */

/**
 * A course as a page of its own.
 * @param {Element} parent
 * @param {Built} course
 */
export async function playAlone(parent, course) {
  await styled(parent);
  const school = new School(parent, course, el("h1", {}, course.title));
  school.follow();
  const theme = matchMedia("(prefers-color-scheme: dark)");
  theme.addEventListener("change", () => school.restyle());
}
