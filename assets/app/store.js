// The graph that this tab has open, and all that can be done to it and to the shelf.

import { recall, remember } from "../common/storage.js";
import { Courier } from "./courier.js";
import { fileOf, newEntry, sameGraph, titleOf, wipedOut } from "./entries.js";
import { graphBackedTo, noteInHistory } from "./history.js";
import { Shelf } from "./shelf.js";

/** @import { Action, Graph, KeeperData, View } from "../editor/types.js" */
/** @import { Entry } from "./entries.js" */
/** @typedef {{label: string, run: () => void}} Undo what Undo does, in place of its usual work */
/** @typedef {{text: string, undo?: Undo, lasting?: boolean}} News of the shelf */

const UNDO_DEPTH = 200;

export class Store {
  constructor() {
    this.shelf = new Shelf();
    this.courier = new Courier(this);
    this.entry = newEntry({});
    /** The id of the graph that was open before this one. */
    this.before = "";
    /** @type {View | null} what the server last said of the graph */
    this.view = null;
    /** @type {Graph | null} */
    this.lastRead = null;
    /** @type {News | null} shown until the next change, or if it is lasting, until dismissed */
    this.news = null;
    /** @type {() => void} */
    this.onChange = () => {};
    this.ready = this.start();
  }

  get graph() {
    return this.entry.graph;
  }

  async start() {
    const moved = await this.shelf.load();
    // This tab's own graph comes first; a new tab takes the latest of any tab.
    const { id: last, before = "" } = recall("sessionStorage", "open") ?? {};
    const id = graphBackedTo() ?? last;
    if (id !== last) this.courier.choices = null; // they were for the other graph
    this.show(moved && !moved.gone ? moved : this.firstOf(id));
    this.before = before;
    this.shelf.onChange = (entry, theirs) => this.changedElsewhere(entry, theirs);
  }

  /**
   * That graph if it is still there, or else the best there is.
   * @param {string} [id]
   */
  firstOf(id) {
    const graphs = this.shelf.graphs();
    const kept = graphs.filter(({ visit }) => !visit);
    const latest = recall("localStorage", "latest");
    const found = graphs.find((e) => e.id === id) ?? kept.find((e) => e.id === latest);
    return found ?? kept.at(-1) ?? this.shelf.add({ named: false, visit: "new" });
  }

  /** @param {Entry} entry */
  show(entry) {
    const old = this.entry;
    if (old !== entry) {
      const passing = old.visit === "new" || old.visit === "example";
      if (passing || (old.visit === "practice" && entry.visit === "practice"))
        this.shelf.endVisit(old);
      else this.before = old.id;
      Object.assign(this, { entry, view: null, lastRead: null, news: null });
    }
    noteInHistory(entry.id);
    remember("sessionStorage", "open", { id: entry.id, before: this.before });
  }

  /** From now on a new tab opens this graph. */
  claim() {
    if (!this.entry.visit) remember("localStorage", "latest", this.entry.id);
  }

  /** @param {Entry} entry */
  open(entry, quiet = false) {
    this.show(entry);
    if (!quiet) this.claim();
    this.courier.tell({ quiet });
  }

  /** @param {Partial<Entry>} [fields] */
  create(fields = { named: false, visit: "new" }) {
    this.open(this.shelf.add(fields));
  }

  /** @param {Entry} entry */
  duplicate({ name, graph, good }) {
    this.create({ name: `${name} copy`, graph, good });
  }

  /** @param {string} name */
  rename(name) {
    const { entry } = this;
    const wanted = name.trim() || titleOf(entry.graph.text);
    Object.assign(entry, { named: Boolean(name.trim()), name: this.shelf.freeName(wanted, entry) });
    this.keep();
  }

  keep() {
    this.shelf.keep(this.entry);
    this.news = null;
    this.claim();
    this.courier.mention();
  }

  /** @param {Entry} entry */
  delete(entry) {
    this.shelf.delete(entry);
    if (entry === this.entry) this.open(this.firstOf(this.before));
    const undo = { label: "Bring it back", run: () => this.restore(entry) };
    this.announce({ text: `“${entry.name}” was deleted.`, undo });
  }

  /** @param {Entry} entry */
  restore(entry) {
    this.shelf.keep(entry);
    this.news = null;
    this.open(entry);
  }

  /** @param {News | null} news */
  announce(news) {
    this.news = news;
    this.courier.mention();
  }

  /**
   * @param {Graph} graph
   * @param {object} [how]
   * @param {boolean} [how.merge] it is part of the last undo step
   * @param {boolean} [how.over] the whole text was selected, and typed or pasted over
   * @param {number} [how.delay] before the server is told
   * @param {string} [how.plain] the drawn graph as a bare list
   */
  commit(graph, { merge = false, over = false, delay = 0, plain } = {}) {
    const { entry } = this;
    const replaced = over && !graph.text.includes(entry.graph.text.trim());
    const lost = replaced ? [entry.graph] : wipedOut([entry.graph, graph]);
    this.record(graph, merge, lost);
    this.courier.tell({ plain }, delay);
  }

  /**
   * @param {Graph} graph
   * @param {boolean} [merge]
   * @param {Graph[]} [lost] what it replaces. That goes to the bin, as do the graphs behind Redo.
   */
  record(graph, merge = false, lost = []) {
    const { entry } = this;
    const binned = [...lost, ...wipedOut([...entry.future.toReversed(), graph])].filter(
      (old) => old.text !== graph.text && this.shelf.rescue(old, entry),
    );
    if (!merge) entry.past = [...entry.past, entry.graph].slice(-UNDO_DEPTH);
    entry.future = [];
    this.put(graph);
    if (binned.length) this.news = { text: "The graph that was replaced is in the Shelf’s bin." };
  }

  undo() {
    if (this.news?.undo) this.news.undo.run();
    else this.travel(this.entry.past, this.entry.future);
  }

  redo() {
    this.travel(this.entry.future, this.entry.past);
  }

  /**
   * @param {Graph[]} from
   * @param {Graph[]} to
   */
  travel(from, to) {
    const graph = from.pop();
    if (!graph) return;
    to.push(this.graph);
    this.put(graph);
    this.courier.tell({});
  }

  /** @param {Graph} graph */
  put(graph) {
    const { entry } = this;
    if (!entry.named && titleOf(graph.text) !== titleOf(entry.graph.text))
      entry.name = titleOf(graph.text);
    entry.graph = graph;
    this.shelf.keep(entry);
    this.news = this.news?.lasting ? { ...this.news, undo: undefined } : null;
    this.claim();
  }

  /**
   * @param {Entry} [entry]
   * @param {Entry} [theirs] set if ours had to part from it
   */
  changedElsewhere(entry, theirs) {
    if (entry !== this.entry) return this.courier.mention();
    if (!this.news?.lasting) this.news = null;
    if (entry.gone)
      this.news = {
        text: `“${entry.name}” was deleted in another tab.`,
        undo: { label: "Bring it back", run: () => this.keep() },
      };
    if (theirs) {
      const text = `Another tab changed “${theirs.name}” too. Your version is kept as “${entry.name}”.`;
      this.news = { text, lasting: true };
      this.show(entry);
    }
    this.courier.tell({ quiet: true });
  }

  /**
   * The server's word on the open graph, or on one that it has opened beside it.
   * @param {KeeperData} data
   * @param {Action} [action] the one that it answers
   */
  accept({ entry: about, graph, readable, view }, action) {
    if (about.id && about.id !== this.entry.id) {
      const [old, id] = [this.entry, fileOf(graph)];
      if (id && action?.file)
        this.shelf.storeroom.keep({ id, name: `${action.name}`, data: action.file });
      if (action?.instead && !old.past.length) this.shelf.delete(old, "replaced");
      for (const other of about.visit === "link" ? this.shelf.graphs() : [])
        if (other.visit === "link" && other.graph.text === graph.text) this.shelf.endVisit(other);
      this.show(this.shelf.add({ ...about, graph }));
      this.claim();
    }
    const { entry } = this;
    const [changed, { good, graph: sent }] = [!sameGraph(graph, entry.graph), entry];
    entry.good = readable ? null : (good ?? this.lastRead);
    if (changed && (action?.tidy || action?.encoding)) this.record(graph);
    else if (changed) entry.graph = graph;
    // Places that the server adds are nobody's edit, so they must not clash with one.
    if (changed || good !== entry.good) this.shelf.save(entry, graph.text !== sent.text);
    if (readable && !graph.file) this.lastRead = graph.text ? entry.graph : null;
    this.view = view;
  }
}
