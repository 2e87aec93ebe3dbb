// Gives legs that share a sea lane in one direction places side by side.

import { between, distance, near, segments } from "./geometry.js";

/** @import { Line } from "./types.js" */
/** @import { Leg } from "./network.js" */

// A wider bundle would cover the coasts.
const mostAbreast = 7;
const cellDegrees = 1;

/** @type {WeakMap<Line, Set<string>>} */
const cellsByLine = new WeakMap();

/**
 * The cells of a grid that a line passes, each with the quarter of the compass that it heads for.
 * @param {Line} line
 */
function cellsOf(line) {
  let cells = cellsByLine.get(line);
  if (cells) {
    return cells;
  }
  cells = new Set();
  for (const [from, to] of segments(line.points)) {
    const quarter = Math.floor((2 * Math.atan2(to.y - from.y, to.x - from.x)) / Math.PI);
    const samples = Math.ceil(distance(from, to) / cellDegrees);
    for (let i = 0; i < samples; i++) {
      const { x, y } = between(from, to, i / samples);
      cells.add(`${Math.round(near(x, 0) / cellDegrees)} ${Math.round(y / cellDegrees)} ${quarter}`);
    }
  }
  cellsByLine.set(line, cells);
  return cells;
}

/**
 * Each leg in turn takes the place that it shares least with other services, counting from 0
 * at the lane itself.
 * @param {Leg[]} legs
 */
export function placesAbreast(legs) {
  /** @type {Map<Leg, number>} */
  const places = new Map();
  /** @type {Map<string, Leg[]>} */
  const legsByCell = new Map();
  for (const leg of legs) {
    const clashes = Array.from({ length: mostAbreast }, () => 0);
    for (const cell of leg.line ? cellsOf(leg.line) : []) {
      const earlier = legsByCell.get(cell) ?? [];
      for (const other of earlier.filter((candidate) => candidate.service !== leg.service)) {
        const place = places.get(other) ?? 0;
        clashes[place] = (clashes[place] ?? 0) + 1;
      }
      legsByCell.set(cell, [...earlier, leg]);
    }
    places.set(leg, clashes.indexOf(Math.min(...clashes)));
  }
  return places;
}
