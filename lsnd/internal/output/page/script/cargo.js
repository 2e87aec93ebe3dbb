// Picks out and adds up a network's cargo.

/** @import { Flow } from "./types.js" */
/** @import { Row } from "./frame.js" */
/** @import { Leg, Network, Pair, Path } from "./network.js" */

/** @type {Flow[]} */
export const flows = ["exports", "imports", "transshipped"];

/**
 * @param {Row[]} rows
 * @param {string} column
 */
export function total(rows, column) {
  return rows.reduce((sum, row) => sum + row.number(column), 0);
}

/** @param {Path[]} paths */
export function carried(paths) {
  return paths.reduce((sum, path) => sum + path.quantity, 0);
}

/**
 * The pairs of one flow of a port. Those that transship there keep only the paths that do.
 * @param {Network} network
 * @param {string} port
 * @param {Flow} flow
 * @returns {Pair[]}
 */
export function pairsAt(network, port, flow) {
  if (flow !== "transshipped") {
    return network.pairs.filter((pair) => (flow === "exports" ? pair.origin : pair.destination) === port);
  }
  const changesShipHere = (/** @type {Path} */ path) =>
    path.rides.some((ride, i) => i > 0 && ride.legs[0]?.from === port);
  return network.pairs
    .filter((pair) => pair.paths.some(changesShipHere))
    .map((pair) => ({ ...pair, paths: pair.paths.filter(changesShipHere) }));
}

/**
 * How much of some pairs' cargo is on each leg that has any.
 * @param {Pair[]} pairs
 */
export function loadsOf(pairs) {
  /** @type {Map<Leg, number>} */
  const loads = new Map();
  for (const path of pairs.flatMap((pair) => pair.paths)) {
    for (const leg of path.rides.flatMap((ride) => ride.legs)) {
      loads.set(leg, (loads.get(leg) ?? 0) + path.quantity);
    }
  }
  return loads;
}
