// Hosts the player, the editor and the store in Streamlit components. Streamlit calls these
// again, on the same element, whenever the data or the theme changes.

import { styled } from "../common/looks.js";
import { unpack } from "../common/packing.js";
import { recall, remember } from "../common/storage.js";
import { Editor } from "../editor/editor.js";
import { assemble } from "../player/assemble.js";
import { Player } from "../player/player.js";
import { Still } from "../player/still.js";
import { addButton } from "./adding.js";
import { isConnected, keepLessonsUncovered, OFFLINE } from "./connection.js";
import { keepBackToOnePress } from "./history.js";
import { Learn } from "./learn.js";
import { newId } from "./lectures.js";
import { shareButton } from "./share.js";
import { Store } from "./store.js";

/** @import { KeeperData, Setup } from "../editor/types.js" */
/** @import { Ask, Checks, Lesson, Reply, Start } from "../player/types.js" */
/** @import { LearnData } from "./learn.js" */
/** @import { Share } from "./share.js" */

/**
 * @typedef {object} LessonData
 * @property {string} [run] the same for lessons that differ only in looks
 * @property {string} id changes exactly when the lesson does
 * @property {string} packed the lesson's JSON, deflated, in base 64
 * @property {string} page
 * @property {string} session
 * @property {string} stamp
 * @property {string} [caption]
 * @property {Share} [share]
 * @property {(Start & {id: string}) | null} [start] from a link, a file or a query
 * @property {(Reply & {id: string}) | null} [reply]
 * @property {Ask | null} [ask]
 * @property {Checks} [checks]
 * @property {string} [fresh] the tree for which a graph can be made, for another go at Predict
 */

/**
 * @typedef {object} Slot
 * @property {Player | Editor | Learn | Still} [shown]
 * @property {LessonData} [data]
 * @property {(name: string, value: object) => void} [trigger]
 * @property {(reply: Reply) => void} [waiting]
 */

/** @type {WeakMap<ParentNode, Slot>} */
const mounted = new WeakMap();
const store = new Store();
const { courier } = store;
keepLessonsUncovered();
keepBackToOnePress();
for (const type of ["pointerdown", "click"]) {
  /** @param {Event} event */
  const onLink = ({ target }) => target instanceof Element && target.closest("a") && courier.hold();
  addEventListener(type, onLink, { capture: true });
}

/**
 * A canvas does not redraw when its font arrives.
 * @param {ShadowRoot} root
 */
async function fontsOf(root) {
  await styled(root.host);
  const style = getComputedStyle(root.host);
  const faces = [style.fontFamily, style.getPropertyValue("--st-code-font")];
  const fonts = faces.flatMap((face) => [400, 600].map((weight) => `${weight} 20px ${face}`));
  return Promise.allSettled(fonts.map((font) => document.fonts.load(font)));
}

/**
 * Where to open a lesson: where a link says, once; else where this tab last was in it.
 * @param {LessonData} data
 * @returns {Start}
 */
function startOf({ page, run, start }) {
  const kept = recall("sessionStorage", `place.${page}`) ?? {};
  const linked =
    start && start.id !== kept.link ? start : { step: run && kept.run === run ? kept.step : "" };
  return { detail: kept.detail, speed: kept.speed, ...linked };
}

/**
 * @param {ShadowRoot} root
 * @param {Slot} slot
 * @param {LessonData} data
 * @param {Lesson} lesson
 */
function makePlayer(root, slot, data, lesson) {
  const old = slot.shown instanceof Player ? slot.shown : undefined;
  const modes = { predicting: old?.predict.on, presenting: old?.present.on };
  old?.destroy();
  const practise = () => ({ tree: data.fresh, seed: Math.floor(Math.random() * 1e6) });
  /** @type {Player} */
  const player = assemble(root, lesson, {
    start: { ...startOf(data), ...modes },
    onMove: (position) =>
      remember("sessionStorage", `place.${data.page}`, {
        ...position,
        run: data.run,
        link: slot.data?.start?.id,
      }),
    call: (name, fields) =>
      new Promise((resolve) => {
        if (!isConnected()) return resolve({ error: OFFLINE });
        slot.waiting = resolve;
        slot.trigger?.("call", { name, fields });
      }),
    name: () => slot.data?.share?.name,
    ask: data.ask,
    keep: addButton(
      () => slot.data?.share,
      () => player,
    ),
    checks: data.checks,
    fresh: data.fresh ? () => courier.ask({ practise: practise() }) : undefined,
    tools: [
      shareButton(
        () => slot.data?.share,
        () => ({ ...player.position(), moved: player.stage.moves.toText() }),
      ),
    ],
  });
  return player;
}

/** @param {{parentElement: ShadowRoot, data: LessonData, setTriggerValue: Slot["trigger"]}} component */
export async function mountLesson({ parentElement, data, setTriggerValue }) {
  await store.ready;
  if (courier.isAheadOf(data)) return;
  const slot = mounted.get(parentElement) ?? {};
  const before = slot.data;
  mounted.set(parentElement, Object.assign(slot, { data, trigger: setTriggerValue }));
  if (data.reply && data.reply.id !== before?.reply?.id) slot.waiting?.(data.reply);
  if (before?.id !== data.id) {
    const [lesson] = await Promise.all([unpack(data.packed), fontsOf(parentElement)]);
    if (mounted.get(parentElement)?.data?.id !== data.id) return;
    slot.shown = makePlayer(parentElement, slot, data, lesson);
    if (window !== window.top) window.focus(); // in a host's frame, keys should need no click
  }
  const player = slot.shown;
  if (!(player instanceof Player)) return;
  player.stage.setCaption(slot.data?.caption ?? "");
  if (before?.id !== data.id) return;
  if (data.start && data.start.id !== before.start?.id) player.start(data.start);
  restyleSoon(slot);
}

/**
 * If the theme has changed, the page takes its new colours after the call that tells of it.
 * @param {Slot} slot
 */
function restyleSoon(slot) {
  requestAnimationFrame(() => slot.shown instanceof Editor || slot.shown?.restyle());
}

/** @param {{parentElement: ShadowRoot, data: Setup}} component */
export async function mountEditor({ parentElement, data }) {
  if (mounted.has(parentElement)) return;
  mounted.set(parentElement, {});
  await Promise.all([fontsOf(parentElement), store.ready]);
  const slot = mounted.get(parentElement);
  if (slot) slot.shown = new Editor(parentElement, store, data);
}

/** @param {{parentElement: ShadowRoot, data: LessonData}} component */
export async function mountStill({ parentElement, data }) {
  const slot = mounted.get(parentElement) ?? {};
  const before = slot.data;
  mounted.set(parentElement, Object.assign(slot, { data }));
  if (before?.id === data.id) return restyleSoon(slot);
  const [lesson] = await Promise.all([unpack(data.packed), fontsOf(parentElement)]);
  if (mounted.get(parentElement)?.data?.id !== data.id) return;
  slot.shown?.destroy();
  slot.shown = new Still(parentElement, lesson);
}

/** @type {Map<string, (reply: object) => void>} the Learn page's calls that await a reply */
const calls = new Map();

/** @param {{parentElement: ShadowRoot, data: LearnData, setTriggerValue: Slot["trigger"]}} component */
export async function mountLearn({ parentElement, data, setTriggerValue }) {
  const known = mounted.get(parentElement);
  const slot = Object.assign(known ?? {}, { trigger: setTriggerValue });
  if (known) return restyleSoon(slot);
  mounted.set(parentElement, slot);
  await fontsOf(parentElement);
  if (mounted.get(parentElement) !== slot) return;
  slot.shown = new Learn(parentElement, data, (name, fields) => {
    if (!isConnected()) return Promise.resolve({ error: OFFLINE });
    const id = newId();
    slot.trigger?.("call", { id, name, fields });
    return new Promise((resolve) => calls.set(id, resolve));
  });
  if (window !== window.top) window.focus();
}

/** @param {{data: {id: string} | null}} component */
export function mountReply({ data }) {
  if (!data) return;
  calls.get(data.id)?.(data);
  calls.delete(data.id);
}

/** @param {{data: KeeperData}} component */
export async function mountKeeper({ data }) {
  await store.ready;
  courier.receive(data);
}

/** @param {{setStateValue: (name: string, value: object) => void}} component */
export function mountPostbox({ setStateValue }) {
  courier.connect((request) => setStateValue("request", request));
}

/** @param {{parentElement: ShadowRoot}} component */
export function unmount({ parentElement }) {
  const slot = mounted.get(parentElement);
  slot?.shown?.destroy();
  if (slot) slot.shown = undefined;
  mounted.delete(parentElement);
}
