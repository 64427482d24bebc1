// Hosts the player in a Streamlit component. Nothing else in assets/ knows of Streamlit.

import { Player } from "./player/player.js";

/** @import { Position } from "./player/player.js" */

/**
 * @typedef {object} LessonData
 * @property {string} id changes exactly when the lesson does
 * @property {string} page
 * @property {string} packed the lesson's JSON, deflated, in base 64
 * @property {string} caption
 */

/** @type {WeakMap<ParentNode, {id: string, player?: Player}>} */
const mounted = new WeakMap();

/** @param {string} packed */
function unpack(packed) {
  const bytes = Uint8Array.from(atob(packed), (letter) => letter.charCodeAt(0));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
  return new Response(stream).json();
}

/**
 * Where this tab last was in a page's lesson. A browser may refuse storage; then it is the start.
 * @param {LessonData} data
 * @returns {Partial<Position>}
 */
function recall({ page, id }) {
  try {
    const kept = JSON.parse(sessionStorage.getItem(`treetrace.place.${page}`) ?? "{}");
    return { ...kept, step: kept.id === id ? kept.step : 0 };
  } catch {
    return {};
  }
}

/**
 * @param {LessonData} data
 * @param {Position} position
 */
function remember({ page, id }, position) {
  try {
    sessionStorage.setItem(`treetrace.place.${page}`, JSON.stringify({ ...position, id }));
  } catch {
    // The step then survives a rerun, but not a reload.
  }
}

/**
 * Streamlit calls this on the same element whenever the data or the theme changes.
 * @param {{parentElement: ShadowRoot, data: LessonData}} component
 */
export async function mountLesson({ parentElement, data }) {
  const old = mounted.get(parentElement);
  if (old?.id === data.id) {
    old.player?.setCaption(data.caption);
    // The page takes its new colours after this call.
    requestAnimationFrame(() => old.player?.restyle());
    return;
  }
  const fresh = { id: data.id, player: old?.player };
  mounted.set(parentElement, fresh);
  const lesson = await unpack(data.packed);
  // A canvas does not redraw when its font arrives.
  await document.fonts
    .load(`20px ${getComputedStyle(parentElement.host).fontFamily}`)
    .catch(() => {});
  if (mounted.get(parentElement) !== fresh) return;
  fresh.player?.destroy();
  fresh.player = new Player(parentElement, lesson, recall(data), (at) => remember(data, at));
  fresh.player.setCaption(data.caption);
}

/** @param {{parentElement: ShadowRoot}} component */
export function unmount({ parentElement }) {
  mounted.get(parentElement)?.player?.destroy();
  mounted.delete(parentElement);
}
