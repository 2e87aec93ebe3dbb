// A study's rows, which go by scenario, then by network, then by response.

import { dotted } from "./words.js";

/** @import { Scenario, StudyData, View } from "./types.js" */
/** @import { Frame } from "./frame.js" */

/** An option is a network with a response. Each scenario has a row for each option. */
export class Study {
  /**
   * @param {StudyData} data
   * @param {Scenario[]} worded
   * @param {Frame} frame
   * @param {Record<number, View>} views
   */
  constructor(data, worded, frame, views) {
    this.data = data;
    this.worded = worded;
    this.frame = frame;
    this.views = views;
    this.optionNames = data.networks.flatMap((network) =>
      data.responses.map((response) => {
        const namesResponse = data.responses.length > 1 || data.networks.length === 1;
        return dotted(data.networks.length > 1 && network, namesResponse && response);
      }),
    );
    const count = frame.rows.length / this.optionNames.length;
    this.scenarios = Array.from({ length: count }, (_, scenario) => scenario);
    this.mapped = new Set(Object.keys(views).map((row) => Math.floor(Number(row) / this.optionNames.length)));
    this.lacksMaps = frame.rows.some((row) => row.text("profit") && !views[row.index]);
  }

  /**
   * @param {number} scenario
   * @param {number} option
   */
  row(scenario, option) {
    const row = this.frame.rows[scenario * this.optionNames.length + option];
    if (!row) {
      throw new RangeError(`the study has no scenario ${scenario} with option ${option}`);
    }
    return row;
  }

  /**
   * @param {number} scenario
   * @param {number} option
   */
  view(scenario, option) {
    return this.views[this.row(scenario, option).index];
  }

  /** @param {number} scenario */
  hasMap(scenario) {
    return this.mapped.has(scenario);
  }

  /**
   * The scenario in which an option has a map, and the profit nearest to a given one.
   * @param {number} profit
   * @param {number} option
   */
  nearestWithMap(profit, option) {
    const gap = (/** @type {number} */ scenario) => Math.abs(this.row(scenario, option).number("profit") - profit);
    return [...this.mapped].filter((scenario) => this.view(scenario, option)).sort((a, b) => gap(a) - gap(b))[0];
  }

  /**
   * The levers that a scenario sets, in words.
   * @param {number} scenario
   */
  settings(scenario) {
    return this.worded[scenario]?.settings ?? "";
  }

  /** @param {number} scenario */
  name(scenario) {
    return this.worded[scenario]?.name ?? "";
  }

  /**
   * The scenarios with the lowest profit first, and those without one last.
   * @param {number} option
   */
  byProfit(option) {
    const profit = (/** @type {number} */ scenario) => {
      const value = this.row(scenario, option).number("profit");
      return Number.isNaN(value) ? Number.MAX_VALUE : value;
    };
    return [...this.scenarios].sort((a, b) => profit(a) - profit(b));
  }
}
