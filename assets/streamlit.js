// Hosts the player, the editor and the store in Streamlit components. Streamlit calls these
// again, on the same element, whenever the data or the theme changes.

import { Editor } from "./editor/editor.js";
import { Player } from "./player/player.js";
import { shareButton } from "./share.js";
import { recall, remember } from "./storage.js";
import { Store } from "./store.js";

/** @import { KeeperData, Setup } from "./editor/types.js" */
/** @import { Share } from "./share.js" */

/**
 * @typedef {object} LessonData
 * @property {string} id changes exactly when the lesson does
 * @property {string} packed the lesson's JSON, deflated, in base 64
 * @property {string} page
 * @property {string} session
 * @property {string} stamp
 * @property {string} [caption]
 * @property {Share} [share]
 * @property {{id: string, step: number, detail: number} | null} [start] from a link or a file
 */

/** @type {WeakMap<ParentNode, {data?: LessonData, shown?: Player | Editor}>} */
const mounted = new WeakMap();
const store = new Store();
for (const type of ["pointerdown", "click"]) {
  /** @param {Event} event */
  const onLink = ({ target }) => target instanceof Element && target.closest("a") && store.hold();
  addEventListener(type, onLink, { capture: true });
}

/** @param {string} packed */
function unpack(packed) {
  const bytes = Uint8Array.from(atob(packed), (letter) => letter.charCodeAt(0));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
  return new Response(stream).json();
}

/**
 * A canvas does not redraw when its font arrives.
 * @param {ShadowRoot} root
 */
function fontsOf(root) {
  return document.fonts.load(`20px ${getComputedStyle(root.host).fontFamily}`).catch(() => {});
}

/** @param {{parentElement: ShadowRoot, data: LessonData}} component */
export async function mountLesson({ parentElement, data }) {
  if (store.isAheadOf(data)) return;
  const slot = mounted.get(parentElement) ?? {};
  const same =
    slot.data?.id === data.id && slot.data.start?.id === (data.start ?? slot.data.start)?.id;
  mounted.set(parentElement, slot);
  slot.data = data;
  if (!same) {
    const [lesson] = await Promise.all([unpack(data.packed), fontsOf(parentElement)]);
    if (mounted.get(parentElement)?.data?.id !== data.id) return;
    const key = `place.${data.page}`;
    const kept = recall("sessionStorage", key) ?? {};
    const linked = data.start && data.start.id !== kept.link ? data.start : {};
    const start = { ...kept, step: kept.id === data.id ? kept.step : 0, ...linked };
    slot.shown?.destroy();
    const player = new Player(parentElement, lesson, start, (position) =>
      remember("sessionStorage", key, { ...position, id: data.id, link: data.start?.id }),
    );
    const share = shareButton(
      () => slot.data?.share,
      () => player.position(),
    );
    if (data.share) player.controls.tools.append(share);
    slot.shown = player;
  }
  const player = slot.shown;
  if (!(player instanceof Player)) return;
  player.setCaption(slot.data.caption ?? "");
  // If the theme has changed, the page takes its new colours after this call.
  if (same) requestAnimationFrame(() => player.element.isConnected && player.restyle());
}

/** @param {{parentElement: ShadowRoot, data: Setup}} component */
export async function mountEditor({ parentElement, data }) {
  if (mounted.has(parentElement)) return;
  mounted.set(parentElement, {});
  await fontsOf(parentElement);
  const slot = mounted.get(parentElement);
  if (slot) slot.shown = new Editor(parentElement, store, data);
}

/** @param {{data: KeeperData}} component */
export function mountKeeper({ data }) {
  store.receive(data);
}

/** @param {{setStateValue: (name: string, value: object) => void}} component */
export function mountPostbox({ setStateValue }) {
  store.connect((request) => setStateValue("request", request));
}

/** @param {{parentElement: ShadowRoot}} component */
export function unmount({ parentElement }) {
  mounted.get(parentElement)?.shown?.destroy();
  mounted.delete(parentElement);
}
