// The user's graph and its undo history. The browser holds the lasting copy, so a reload, a lost
// connection or a new server costs nothing; treetrace/ui/keeper.py is the other half.

import { recall, remember } from "../common/storage.js";

/** @import { Action, Graph, KeeperData, View } from "../editor/types.js" */

const VERSION = 2; // of what the browser keeps; links and files have their own
const UNDO_DEPTH = 200;
const KEPT_CHARACTERS = 600_000; // of earlier graphs, in storage
const LONG_FILE = 500_000; // characters of base 64
const HOLD_MS = 2000;
const RESEND_MS = 3000;

/** @type {Graph} */
export const EMPTY = { text: "", positions: {} };

/**
 * What the browser has kept, in today's version. Version 1 was read by other rules, so the server
 * is told to give each of its graphs as it was then.
 * @param {"localStorage" | "sessionStorage"} area
 * @returns {{graph?: Graph, good?: Graph | null, past?: Graph[], future?: Graph[]} | null}
 */
function keptIn(area) {
  const kept = recall(area, "graph");
  if (kept?.treetrace !== 1) return kept?.treetrace === VERSION ? kept : null;
  /** @type {(graph: Graph) => Graph} */
  const asThen = (graph) => (graph?.text ? { ...graph, as_then: true } : graph);
  const [past, future] = [kept.past?.map(asThen), kept.future?.map(asThen)];
  return { graph: asThen(kept.graph), good: asThen(kept.good), past, future };
}

export class Store {
  constructor() {
    // This tab's own graph comes first; a new tab takes the latest of any tab.
    const usable = keptIn("sessionStorage") ?? keptIn("localStorage") ?? {};
    /** @type {Graph} */
    this.graph = usable.graph ?? EMPTY;
    /** @type {Graph[]} */
    this.past = usable.past ?? [];
    /** @type {Graph[]} */
    this.future = usable.future ?? [];
    this.sharedText = this.graph.text;
    /** @type {Graph[]} other tabs' graphs that ours has replaced in shared storage */
    this.strays = [];
    /** @type {Graph | null} the last one that could be read, while the present one cannot */
    this.good = usable.good ?? null;
    this.choices = recall("sessionStorage", "choices");
    /** @type {View | null} what the server last said of the graph */
    this.view = null;
    this.stored = true;

    /** Stamps name changes. Ours all start alike, which tells them from the server's. */
    this.prefix = `${Math.random().toString(36).slice(2)}-`;
    this.count = 0;
    this.stamp = "";
    this.adopted = "";
    /** @type {Graph | null} */
    this.lastRead = null;
    this.answered = true;
    /** @type {{action?: Action, choices?: object, good?: Graph | null}} */
    this.extra = {};
    this.session = "";
    this.tries = 0;
    this.timer = 0;
    this.heldUntil = 0;
    /** @type {(request: object) => void} */
    this.post = () => {};
    /** @type {() => void} */
    this.onChange = () => {};
  }

  /**
   * Whether the server is yet to hear of the present graph, so that its page will be replaced.
   * @param {{session: string, stamp: string}} data
   */
  isAheadOf({ session, stamp }) {
    if (this.isNews(stamp)) return false;
    if (!this.answered) return stamp !== this.stamp;
    const kept = Boolean(this.graph.text || this.graph.file || this.hasChoices());
    return kept && !stamp && session !== this.session;
  }

  /** @param {string} stamp */
  isNews(stamp) {
    return Boolean(stamp) && !stamp.startsWith(this.prefix) && stamp !== this.adopted;
  }

  /** Keep quiet for a moment: a request that crosses a change of page would cancel it. */
  hold() {
    this.heldUntil = performance.now() + HOLD_MS;
  }

  /** @param {(request: object) => void} post */
  connect(post) {
    this.post = post;
    this.heldUntil = 0;
    this.send();
  }

  hasChoices() {
    return /:"/.test(JSON.stringify(this.choices));
  }

  /**
   * @param {Graph} graph
   * @param {{action?: Action, merge?: boolean, delay?: number}} [how]
   */
  commit(graph, { action, merge = false, delay = 0 } = {}) {
    if (!merge) this.past = [...this.past, this.graph].slice(-UNDO_DEPTH);
    this.future = [];
    this.change(graph, { action }, delay);
  }

  undo() {
    const graph = this.past.pop();
    if (!graph) return;
    this.future.push(this.graph);
    this.change(graph);
  }

  redo() {
    const graph = this.future.pop();
    if (!graph) return;
    this.past.push(this.graph);
    this.change(graph);
  }

  /**
   * @param {Graph} graph
   * @param {Store["extra"]} [extra]
   * @param {number} [delay]
   */
  change(graph, extra = {}, delay = 0) {
    this.graph = graph;
    this.extra = extra;
    this.stamp = this.prefix + ++this.count;
    this.answered = false;
    this.save();
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.send(), delay);
    this.onChange();
  }

  /** Every request holds the whole graph, so it does not matter which ones get lost. */
  send() {
    clearTimeout(this.timer);
    if (this.answered) return;
    if (performance.now() < this.heldUntil) {
      this.timer = setTimeout(() => this.send(), HOLD_MS);
      return;
    }
    const { graph, stamp, session, count } = this;
    this.post({ graph, stamp, session, count, ...this.extra, tries: ++this.tries });
    const long = this.extra.action?.file || graph.file;
    this.timer = setTimeout(() => this.send(), long ? 20 * RESEND_MS : RESEND_MS);
  }

  /** @param {KeeperData} data */
  receive(data) {
    const restore = data.session !== this.session && this.isAheadOf(data);
    this.session = data.session;
    if (restore) {
      const action = this.answered ? undefined : this.extra.action;
      this.change(this.graph, { action, choices: this.choices ?? {}, good: this.good });
    } else if (data.stamp === this.stamp) {
      this.accept(data);
    } else if (this.isNews(data.stamp)) {
      // A link or an example, opened by the server: one more edit, which undo takes back.
      if (this.graph.text && this.graph.text !== data.graph.text) this.past.push(this.graph);
      this.future = [];
      this.stamp = this.adopted = data.stamp;
      this.accept(data);
    }
  }

  /** @param {KeeperData} data */
  accept({ graph, readable, choices, view }) {
    clearTimeout(this.timer);
    const acted = !this.answered && this.extra.action;
    const before = this.past.at(-1);
    /** @type {(graph: Graph) => string} */
    const essence = ({ text, positions, file }) => JSON.stringify([text, positions, file ?? null]);
    if (acted && before && essence(before) === essence(graph)) this.past.pop(); // it did nothing
    if (readable) this.good = null;
    else this.good ??= this.lastRead;
    if (readable && !graph.file) this.lastRead = graph;
    this.graph = graph;
    this.view = view;
    this.answered = true;
    this.choices = choices;
    remember("sessionStorage", "choices", choices);
    if (this.stamp) this.save();
    // Streamlit would keep the file, and send it again with every later click.
    if (acted && (acted.file?.length ?? 0) > LONG_FILE) this.post({});
    this.onChange();
  }

  save() {
    let room = KEPT_CHARACTERS;
    const tooOld = this.past.findLastIndex(({ text, positions }) => {
      room -= text.length + 24 * Object.keys(positions).length + 150;
      return room < 0;
    });
    const kept = { treetrace: VERSION, graph: this.graph, good: this.good };
    const past = this.past.slice(tooOld + 1);
    // Another tab may have left its graph here since we last looked; it joins the history.
    const theirs = keptIn("localStorage")?.graph;
    const shared =
      theirs?.text && theirs.text !== this.sharedText && theirs.text !== this.graph.text;
    if (shared)
      this.strays = [...this.strays.filter(({ text }) => text !== theirs.text), theirs].slice(-5);
    this.sharedText = this.graph.text;
    /** @type {(area: "localStorage" | "sessionStorage", past: Graph[]) => boolean} */
    const keep = (area, past) =>
      remember(area, "graph", { ...kept, past, future: this.future.slice(-20) }) ||
      remember(area, "graph", kept);
    const here = keep("sessionStorage", past);
    // A tab that only reloads has nothing new, and leaves the latest graph to the next tab.
    const reloaded = Boolean(this.extra.choices) && this.stamp === `${this.prefix}1`;
    this.stored = reloaded || keep("localStorage", [...past, ...this.strays]) || here;
  }
}
