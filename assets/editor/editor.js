import { shareButton } from "../app/share.js";
import { EMPTY } from "../app/store.js";
import { button, el, popover, select } from "../common/dom.js";
import { Looks } from "../common/looks.js";
import { Board } from "./board.js";
import { edited, Refusal } from "./edits.js";
import { Source } from "./source.js";

/** @import { Edit } from "./edits.js" */
/** @import { Action, Graph, Model, Setup } from "./types.js" */
/** @import { Store } from "../app/store.js" */

/** @type {Model} */
const NOTHING = { vertices: [], edges: [], directed: null, root: null };

/** @type {WeakMap<Graph, Model>} so that undo and further edits need not wait for the server */
const models = new WeakMap();

/** @param {Blob} file */
async function base64(file) {
  const reader = new FileReader();
  await new Promise((resolve) => {
    reader.onloadend = resolve;
    reader.readAsDataURL(file);
  });
  return `${reader.result}`.replace(/^[^,]*,?/, "");
}

/** The Graph page: the text and the canvas, each a view of the graph in the store. */
export class Editor {
  /**
   * @param {ParentNode} parent
   * @param {Store} store
   * @param {Setup} setup
   */
  constructor(parent, store, setup) {
    this.store = store;
    this.setup = setup;
    /** @type {Edit[]} made on the canvas while the text was still being read */
    this.queue = [];
    this.remark = "";
    this.remarkStamp = "";
    this.refit = false;
    this.element = parent.appendChild(el("div", { class: "treetrace editor" }));
    this.board = new Board(new Looks(this.element), (edit) => this.apply(edit));
    this.source = new Source(store, setup, (file) => this.open(file));
    this.undo = button("Undo", () => store.undo(), { title: "Ctrl+Z" });
    this.redo = button("Redo", () => store.redo(), { title: "Ctrl+Y" });
    const halves = el("div", { class: "halves" }, this.source.element, this.board.element);
    this.element.append(this.toolbar(), halves);

    this.listening = new AbortController();
    this.listen(this.listening.signal);
    store.onChange = () => this.render();
    this.board.render();
    this.render();
  }

  toolbar() {
    const chooser = el("input", { type: "file", hidden: "" });
    chooser.addEventListener("change", async () => {
      if (chooser.files?.[0]) await this.open(chooser.files[0]);
      chooser.value = "";
    });
    const form = this.generatorForm();
    return el(
      "div",
      { class: "toolbar" },
      chooser,
      button("Open a file", () => chooser.click()),
      popover("Generate", () => form),
      button("Clear", () => this.store.graph.text && this.store.commit(EMPTY)),
      el("span", { class: "gap" }),
      this.undo,
      this.redo,
      el("span", { class: "gap" }),
      button("Tidy", () => this.act({ tidy: true })),
      button("Fit", () => this.board.canvas.fit()),
      el("span", { class: "spring" }),
      shareButton(() => this.store.view?.reading?.share),
    );
  }

  generatorForm() {
    const [min, max] = this.setup.sizes.map(String);
    const kind = select("Kind", Object.entries(this.setup.generators), "random", () => {});
    const size = el("input", { type: "number", min, max, value: "10" });
    const seed = el("input", { type: "number", min: "0", max: "999999", value: "1" });
    const weighted = el("input", { type: "checkbox" });
    const make = () => {
      const numbers = { size: Math.round(+size.value), seed: Math.round(+seed.value) };
      this.act({ generate: { kind: kind.value, ...numbers, weighted: weighted.checked } });
    };
    const another = button("Next seed", () => {
      seed.stepUp();
      make();
    });
    return [
      kind,
      el("label", {}, "Vertices", size),
      el("label", {}, "Seed", seed),
      el("label", {}, "With weights", weighted),
      el("div", {}, button("Make it", make, { class: "primary" }), " ", another),
    ];
  }

  /** @param {AbortSignal} signal */
  listen(signal) {
    addEventListener(
      "keydown",
      (event) => {
        const key = event.key.toLowerCase();
        if (!(event.ctrlKey || event.metaKey) || !"zy".includes(key)) return;
        if (event.composedPath()[0] instanceof HTMLInputElement) return;
        event.preventDefault();
        if (key === "y" || event.shiftKey) this.store.redo();
        else this.store.undo();
      },
      { signal },
    );
    addEventListener("dragover", (event) => event.preventDefault(), { signal });
    addEventListener(
      "drop",
      (event) => {
        const file = event.dataTransfer?.files[0];
        if (!file) return;
        event.preventDefault();
        this.open(file);
      },
      { signal },
    );
  }

  /** @param {Blob} file */
  async open(file) {
    const limit = `${this.setup.maxBytes / 2 ** 20} MB`;
    if (file.size > this.setup.maxBytes) this.say(`The file is larger than the limit of ${limit}.`);
    else if (!file.size) this.say("The file is empty.");
    else this.act({ file: await base64(file) });
  }

  /** @param {Action} action something that only the server can do */
  act(action) {
    this.refit = true;
    this.store.commit({ ...this.store.graph }, { action });
  }

  /** @param {string} remark shown until the next change */
  say(remark) {
    this.remark = remark;
    this.remarkStamp = this.store.stamp;
    this.source.render(remark);
  }

  /** The model of the present graph, if it is known. */
  model() {
    const { graph, answered, view, extra } = this.store;
    if (answered && view?.reading?.model && !view.problem) models.set(graph, view.reading.model);
    const blank = !graph.text.trim() && !graph.file && (answered || !extra.action);
    return blank ? { ...NOTHING, directed: graph.directed ?? null } : models.get(graph);
  }

  /** @param {Edit} edit */
  apply(edit) {
    const { store } = this;
    const before = this.model();
    if (!before) {
      if (!store.answered) this.queue.push(edit);
      else if (store.view?.problem) this.say("Mend the text, or undo, before drawing on.");
      return;
    }
    const after = structuredClone(before);
    try {
      edit(after);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return this.say(error.message);
    }
    const old = store.graph;
    const graph = edited(old, before, after);
    const listed = !old.text || old.format === "edges" || store.view?.reading?.format === "edges";
    const plain = listed && old.text.split("#").length <= graph.text.split("#").length;
    models.set(graph, after);
    store.commit(graph);
    if (graph.text !== old.text && !plain)
      this.say("The text was rewritten as a plain edge list. Undo brings it back.");
  }

  render() {
    const { store, board } = this;
    if (this.remarkStamp !== store.stamp) this.remark = "";
    this.source.render(this.remark);
    this.undo.ariaDisabled = `${!store.past.length}`;
    this.redo.ariaDisabled = `${!store.future.length}`;

    const { reading } = store.view ?? {};
    const model = this.model() ?? (store.answered ? (reading?.model ?? NOTHING) : board.model);
    const empty = reading ? "This graph is too large to draw." : "Click here to add a vertex.";
    const known = new Set(board.model.vertices.map(({ x, y }) => `${x} ${y}`));
    const fresh = model.vertices.filter(({ x, y }) => !known.has(`${x} ${y}`));
    board.show(model, model.vertices.length || !store.answered ? "" : empty);
    // The view moves for a new layout, or for a typed vertex that would be out of sight.
    const most = fresh.length >= 0.75 * model.vertices.length;
    const anew = most && (fresh.length !== 1 || store.answered);
    const hidden = fresh.length && store.answered && !board.canvas.allInView();
    if (anew || hidden || (this.refit && store.answered)) board.canvas.fit();
    this.refit &&= !store.answered;

    if (store.answered) for (const edit of this.queue.splice(0)) this.apply(edit);
  }

  destroy() {
    this.store.onChange = () => {};
    this.listening.abort();
    this.element.remove();
  }
}
