// Layouts work in units in which a name is FONT high. A drawing's zoom turns them into pixels.

/** @import { Box, Point } from "../player/types.js" */

/** @typedef {Point & {half: number[]}} Spot a node's centre, and half its width and height */

/**
 * How an edge runs: bent to one side, as a self-loop at an angle, or with one square corner.
 * @typedef {{bend?: number, loop?: number, size?: number, corner?: "across" | "down"}} Route
 */

/**
 * A text's centre, from its node or from the point at `along` its edge. One that found no free
 * room is `crowded`, and is written only while a step is about it.
 * @typedef {Point & {half: number[], along: number, crowded: boolean}} Label
 */

/**
 * Where a picture's nodes stand.
 * @typedef {object} Placing
 * @property {number} zoom
 * @property {Map<string, Spot>} spots
 * @property {boolean} fits whether it is all in the pane
 * @property {"across" | "down"} [corner] if branches have a corner, the way they leave a parent
 * @property {Record<string, Box>} [shapes]
 * @property {[x: number, y: number, text: string][]} [texts]
 * @property {Fold[]} [folds]
 * @property {[above: string, below: string][]} [gaps] tree paths whose inner nodes are folded
 */

/** @typedef {Spot & {under: string, count: number}} Fold stands for the nodes that are not drawn */

export {};
