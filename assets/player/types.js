// The step format, as treetrace/lessons/script.py writes it.

/**
 * @typedef {object} Lesson
 * @property {string} title
 * @property {number[]} shares the widths of the panes, as proportions
 * @property {Record<string, Picture>} pictures
 * @property {Record<string, Table>} tables
 * @property {Phase[]} phases
 * @property {Record<string, string[]>} groups ids that stand for several ids
 * @property {Record<string, string>} start values before the first step
 * @property {Step[]} steps
 */

/**
 * @typedef {object} Step
 * @property {number} phase
 * @property {number} detail the least detail, from 1 to 3, at which it is shown
 * @property {string} line the name of a pseudocode line, or ""
 * @property {string} say the reason
 * @property {string} so the outcome
 * @property {Record<string, string>} set lasting changes, by id
 * @property {Record<string, string[]>} mark ids that take a role for this step alone
 */

/**
 * @typedef {object} Phase
 * @property {string} name
 * @property {string} term
 * @property {string} definition
 * @property {Record<string, string>} code
 * @property {[id: string, title: string, legend: Key[]][]} panes
 * @property {string[]} strip
 */

/** @typedef {[kind: string, role: string, text: string]} Key */

/**
 * @typedef {object} Table
 * @property {string} id
 * @property {string} label
 * @property {[id: string, label: string, names: boolean][]} fields
 * @property {number[]} records
 * @property {Record<string, string[]>} mentions
 */

/**
 * @typedef {object} Picture
 * @property {PictureNode[]} nodes
 * @property {PictureEdge[]} edges
 * @property {Box} bounds
 */

/**
 * A pyvis node, with the fields that the player reads.
 * @typedef {object} PictureNode
 * @property {string} id
 * @property {string} label
 * @property {number} x
 * @property {number} y
 * @property {[number, number]} half
 * @property {string} role
 * @property {string | null} vertex
 * @property {string} tooltip
 * @property {Record<string, [x: number, y: number, align: CanvasTextAlign]>} notes
 */

/**
 * A pyvis edge, with the fields that the player reads.
 * @typedef {object} PictureEdge
 * @property {string} id
 * @property {string} from
 * @property {string} to
 * @property {string} role
 * @property {string} arrows
 * @property {boolean} [shy] drawn only when a step touches it
 * @property {{enabled: boolean, type: string, roundness: number}} [smooth]
 * @property {{text: string, along?: number, x?: number, y?: number}} [weight]
 */

/** @typedef {[left: number, top: number, right: number, bottom: number]} Box */
/** @typedef {{x: number, y: number}} Point */

export {};
