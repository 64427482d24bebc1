// Carries the open graph to the server, and its answers back; treetrace/ui/keeper.py is the other
// half. Every request holds the whole state under a stamp, so it does not matter which get lost.

import { recall, remember } from "../common/storage.js";
import { fileOf, newId } from "./entries.js";

/** @import { Action, KeeperData } from "../editor/types.js" */
/** @import { Store } from "./store.js" */

/**
 * @typedef {object} Errand
 * @property {boolean} [quiet] the user did not ask for this graph, so the lessons stay as they are
 * @property {Action} [action]
 * @property {string} [plain]
 * @property {object} [choices] of examples and options, for a server that has forgotten them
 */

const LONG_FILE = 500_000; // characters of base 64
const HOLD_MS = 2000;
const RESEND_MS = 3000;

export class Courier {
  /** @param {Store} store */
  constructor(store) {
    this.store = store;
    this.choices = recall("sessionStorage", "choices");
    /** Stamps name changes. Ours all start alike, which tells them from the server's. */
    this.prefix = `${newId()}-`;
    this.count = 0;
    this.stamp = "";
    this.adopted = "";
    /** @type {string | null} a stamp under which the server has the graph as it is now */
    this.settled = null;
    this.answered = true;
    /** @type {Errand} */
    this.errand = {};
    /** @type {KeeperData | null} */
    this.heard = null;
    this.granted = "";
    this.sentLong = false;
    this.tries = 0;
    this.timer = 0;
    this.heldUntil = 0;
    /** @type {(request: object) => void} */
    this.post = () => {};
    /** @type {((data: KeeperData) => void)[]} */
    this.awaiting = [];
  }

  /**
   * Whether the server is yet to hear of the open graph, so that its page will be replaced.
   * @param {{session: string, stamp: string}} data
   */
  isAheadOf({ session, stamp }) {
    if (this.isNews(stamp)) return false;
    const known = session === this.heard?.session;
    if (!this.answered) return stamp !== this.stamp && !(known && stamp === this.settled);
    const kept = this.store.entry.visit !== "new" || /:"/.test(JSON.stringify(this.choices));
    return kept && !stamp && !known;
  }

  /** Whether the server is yet to answer for the graph as it is now. */
  isBehind() {
    return !this.answered && this.settled === null;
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

  /**
   * Something that only the server can do.
   * @param {Action} action
   * @returns {Promise<KeeperData>} when the server has caught up
   */
  ask(action) {
    this.tell({ action, quiet: Boolean(action.file || action.generate || action.practise) });
    return new Promise((resolve) => this.awaiting.push(resolve));
  }

  /** @param {Errand} errand */
  tell(errand, delay = 0) {
    const { quiet = false, choices } = this.answered ? { quiet: true } : this.errand;
    this.errand = { choices, ...errand, quiet: quiet && errand.quiet };
    this.settled = null;
    this.restamp(delay);
  }

  /** The graph is as it was, but the list of graphs may have changed. */
  mention(anyway = false) {
    const stale = JSON.stringify(this.heard?.shelf) !== JSON.stringify(this.listing());
    // While a request is out, its answer will bring us back here.
    if (!this.heard || !this.answered || !(stale || anyway)) return this.store.onChange();
    this.errand = { quiet: true };
    this.settled = this.heard.stamp;
    this.restamp(0);
  }

  /** @param {number} delay */
  restamp(delay) {
    this.stamp = this.prefix + ++this.count;
    this.answered = false;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.send(), delay);
    this.store.onChange();
  }

  /** What the lessons' lists show. */
  listing() {
    const { shelf, entry } = this.store;
    const graphs = [...shelf.graphs(), ...(entry.gone ? [entry] : [])];
    const listed = graphs.filter(({ graph, visit }) => graph.text.trim() && visit !== "example");
    const unsafe = ["full", "refused"].includes(shelf.storeroom.trouble) && listed.length > 0;
    return {
      graphs: listed.map(({ id, name, visit, gone }) => ({
        id,
        name,
        visit: gone ? "deleted" : visit,
      })),
      unsafe,
    };
  }

  async send() {
    clearTimeout(this.timer);
    if (this.answered || !this.heard) return;
    if (performance.now() < this.heldUntil) {
      this.timer = setTimeout(() => this.send(), HOLD_MS);
      return;
    }
    const { stamp, count, errand, granted } = this;
    const { id, name, visit, graph, good } = this.store.entry;
    const file = fileOf(graph);
    const held = file && file !== this.heard.held && (await this.store.shelf.storeroom.file(file));
    if (stamp !== this.stamp || this.answered) return;
    const upload = held ? held.data : undefined;
    this.sentLong ||= (upload ?? errand.action?.file ?? "").length > LONG_FILE;
    const state = { entry: { id, name, visit }, graph, good, shelf: this.listing(), upload };
    const { session } = this.heard;
    this.post({ ...state, ...errand, session, stamp, count, granted, tries: ++this.tries });
    clearTimeout(this.timer);
    this.timer = setTimeout(
      () => this.send(),
      errand.action?.file || upload ? 20 * RESEND_MS : RESEND_MS,
    );
  }

  /** @param {KeeperData} data */
  receive(data) {
    const restore = data.session !== this.heard?.session && this.isAheadOf(data);
    const anew = data.session !== this.heard?.session;
    this.heard = data;
    if (restore) {
      const { action, plain } = this.answered ? {} : this.errand;
      return this.tell({ quiet: true, action, plain, choices: this.choices ?? {} });
    }
    // News is a link or an example that the server has opened.
    if (this.isNews(data.stamp)) this.stamp = this.adopted = data.stamp;
    else if (anew) this.stamp = data.stamp;
    if (data.stamp === this.stamp) this.accept(data);
    this.follow(data);
  }

  /** @param {KeeperData} data */
  accept(data) {
    clearTimeout(this.timer);
    const { action } = this.answered ? {} : this.errand;
    this.answered = true;
    this.choices = data.choices;
    remember("sessionStorage", "choices", data.choices);
    this.store.accept(data, action);
    // Streamlit would keep the file, and send it again with every later click.
    if (this.sentLong) this.post({});
    this.sentLong = false;
    for (const resolve of this.awaiting.splice(0)) resolve(data);
  }

  /**
   * Do what was asked for in a lesson's top bar.
   * @param {KeeperData} data
   */
  follow({ wish, view, linked }) {
    const { store } = this;
    if (wish && wish.stamp !== this.granted) {
      this.granted = wish.stamp;
      if (wish.keep) store.keep();
      const entry = store.shelf.entries.get(wish.id) ?? store.entry;
      store.open(entry, wish.keep);
    } else if (!view && this.answered && store.entry.visit === "example") {
      store.open(store.firstOf(store.before), true); // it was only looked at
    } else this.mention(linked);
  }
}
