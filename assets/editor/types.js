/** @import { Share } from "../app/share.js" */

/**
 * The user's graph: Document in treetrace/saved.py, and two fields that are never saved to a file.
 * @typedef {object} Graph
 * @property {string} text
 * @property {Record<string, [number, number]>} positions
 * @property {string | null} [format]
 * @property {string | null} [part]
 * @property {boolean | null} [directed]
 * @property {string | null} [root]
 * @property {boolean} [placed]
 * @property {Record<string, string>} [details]
 * @property {string | null} [file] set if the text only stands for a file that the server holds
 * @property {boolean} [untouched] an example, not changed yet
 */

/**
 * What the canvas shows and changes.
 * @typedef {object} Model
 * @property {Vertex[]} vertices
 * @property {Edge[]} edges
 * @property {boolean | null} directed
 * @property {string | null} root
 */

/** @typedef {{name: string, x: number, y: number, detail: string}} Vertex */
/** @typedef {{from: string, to: string, weight: string, bend: number}} Edge */
/** @typedef {{vertex: string, edge?: undefined} | {edge: number, vertex?: undefined}} Item */

/**
 * What the server says of the graph; treetrace/ui/graph_page.py writes it.
 * @typedef {object} View
 * @property {string} notice
 * @property {{text: string, line: number | null} | null} problem
 * @property {Reading | null} reading of the last text that could be read
 */

/**
 * @typedef {object} Reading
 * @property {string} format
 * @property {string} summary
 * @property {string[]} notes
 * @property {string | null} other
 * @property {string[]} parts
 * @property {string | null} part
 * @property {boolean | null} directed
 * @property {Model | null} model null if it is too large to draw
 * @property {Share} share
 */

/**
 * @typedef {object} KeeperData
 * @property {string} session
 * @property {string} stamp
 * @property {Graph} graph
 * @property {boolean} readable
 * @property {object} choices
 * @property {View | null} view
 */

/** @typedef {{file?: string, tidy?: boolean, generate?: object}} Action */

/**
 * @typedef {object} Setup
 * @property {Record<string, string>} formats
 * @property {Record<string, string>} generators
 * @property {[number, number]} sizes
 * @property {number} maxBytes
 * @property {number} maxText
 */

export {};
