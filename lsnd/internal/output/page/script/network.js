// Joins a view's tables into services, legs, and the cargo of each pair of ports.

import { Changes } from "./changes.js";

/** @import { Comparison, Line, View } from "./types.js" */
/** @import { Atlas } from "./atlas.js" */
/** @import { Row } from "./frame.js" */
/** @import { Packs } from "./packs.js" */

/**
 * @typedef {object} Service
 * @property {string} name
 * @property {number} rank by the size of its ships, from 0
 * @property {string} colour
 * @property {Leg[]} legs
 * @property {Row} row
 * @property {Row | undefined} contribution
 */

/**
 * @typedef {object} Leg
 * @property {Service} service
 * @property {string} from
 * @property {string} to
 * @property {Line | undefined} line
 * @property {Row} row
 * @property {Row | undefined} call the timetable's row for the call that it leaves
 */

/** @typedef {{ service: Service, legs: Leg[], row: Row }} Ride */
/** @typedef {{ quantity: number, rides: Ride[], row: Row }} Path */

/**
 * @typedef {object} Pair
 * @property {string} origin
 * @property {string} destination
 * @property {Row[]} demands
 * @property {Path[]} paths the fullest first
 * @property {Row[]} rejections
 */

/** The colours of package chart, which also gives them out by the size of the ships. */
export const colours = [
  "#0072b2",
  "#e69f00",
  "#009e73",
  "#d55e00",
  "#56b4e9",
  "#cc79a7",
  "#000000",
  "#5d28b8",
  "#7f3b08",
  "#ddcc77",
];

const joinedTables = [
  "profit_and_loss",
  "services",
  "legs",
  "timetable",
  "throughput",
  "contributions",
  "changes",
  "served",
  "paths",
  "rides",
  "rejections",
];

/**
 * @param {View} view
 * @param {Packs} packs
 * @param {Atlas} atlas
 */
export async function loadNetwork(view, packs, atlas) {
  /** @type {Map<string, Row[]>} */
  const tables = new Map();
  const needed = (view.tables ?? []).filter((table) => joinedTables.includes(table.name));
  await Promise.all(needed.map(async (table) => tables.set(table.name, (await packs.frame(table.pack)).rows)));
  const cargoUnit = `${packs.data.unit.toUpperCase()} a ${packs.data.period}`;
  const pathsNote = needed.find((table) => table.name === "paths")?.note;
  return new Network(tables, atlas, cargoUnit, pathsNote, packs.data.canalTitles, view.comparison);
}

export class Network {
  /**
   * @param {Map<string, Row[]>} tables
   * @param {Atlas} atlas
   * @param {string} cargoUnit as in "TEU a year"
   * @param {string} pathsNote how the paths' days are to be read
   * @param {Record<string, string>} canalTitles by the text of a leg's canals
   * @param {Comparison} [comparison]
   */
  constructor(tables, atlas, cargoUnit = "", pathsNote = "", canalTitles = {}, comparison = undefined) {
    this.tables = tables;
    this.atlas = atlas;
    this.cargoUnit = cargoUnit;
    this.pathsNote = pathsNote;
    this.canalTitles = canalTitles;
    // Some rows of a large study have no view, and some have a view without the cargo.
    this.hasServices = tables.has("services");
    this.hasCargo = tables.has("rides");
    // Without revenue, a contribution is only a cost with a minus sign.
    this.hasRevenue = this.rowsBy("profit_and_loss", "item").get("revenue")?.number("{money}") !== 0;
    this.changes = comparison && new Changes(this.rows("changes"), comparison);
    this.traffic = this.rowsBy("throughput", "port");
    /** @type {Map<string, Service>} the largest ships first */
    this.services = new Map();
    /** @type {Map<string, Map<string, Pair>>} by origin and destination */
    this.pairsFrom = new Map();
    /** @type {Pair[]} */
    this.pairs = [];
    this.joinServices();
    this.joinCargo();
  }

  /** @param {string} table */
  rows(table) {
    return this.tables.get(table) ?? [];
  }

  /**
   * @param {string} table
   * @param {string} column
   */
  rowsBy(table, column) {
    return new Map(this.rows(table).map((row) => [row.text(column), row]));
  }

  joinServices() {
    const contributions = this.rowsBy("contributions", "service");
    const bySize = [...this.rows("services")].sort((a, b) => b.number("capacity_{unit}") - a.number("capacity_{unit}"));
    for (const [rank, row] of bySize.entries()) {
      const name = row.text("service");
      this.services.set(name, {
        name,
        rank,
        colour: colours[rank % colours.length] ?? "",
        legs: [],
        row,
        contribution: contributions.get(name),
      });
    }
    for (const row of this.rows("legs")) {
      const service = this.services.get(row.text("service"));
      const from = row.text("from");
      const to = row.text("to");
      const line = this.atlas.track(from, to, row.text("canals"));
      service?.legs.push({ service, from, to, line, row, call: this.rows("timetable")[row.index] });
    }
  }

  joinCargo() {
    for (const row of this.rows("served")) {
      this.pairOfRow(row).demands.push(row);
    }
    for (const row of this.rows("rejections")) {
      this.pairOfRow(row).rejections.push(row);
    }
    /** @type {Path[]} */
    const paths = this.rows("paths").map((row) => ({ quantity: row.number("{cargo}"), rides: [], row }));
    for (const row of this.rows("rides")) {
      const service = this.services.get(row.text("service"));
      if (service) {
        const first = row.number("first_leg") - 1;
        const legs = service.legs.concat(service.legs).slice(first, first + row.number("legs"));
        paths[row.number("path") - 1]?.rides.push({ service, legs, row });
      }
    }
    for (const path of paths.sort((a, b) => b.quantity - a.quantity)) {
      this.pairOfRow(path.row).paths.push(path);
    }
  }

  /**
   * Adds the pair if it is new.
   * @param {Row} row
   */
  pairOfRow(row) {
    const origin = row.text("origin");
    const destination = row.text("destination");
    let pair = this.pair(origin, destination);
    if (!pair) {
      pair = { origin, destination, demands: [], paths: [], rejections: [] };
      const fromOrigin = this.pairsFrom.get(origin) ?? new Map();
      this.pairsFrom.set(origin, fromOrigin.set(destination, pair));
      this.pairs.push(pair);
    }
    return pair;
  }

  /**
   * @param {string} origin
   * @param {string} destination
   */
  pair(origin, destination) {
    return this.pairsFrom.get(origin)?.get(destination);
  }

  /** @param {string} port */
  servicesAt(port) {
    return [...this.services.values()].filter((service) => service.legs.some((leg) => leg.from === port));
  }
}
