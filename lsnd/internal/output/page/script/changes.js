// Words for how a network's services differ from another's. Both may use the same names, so they say whose each is.

import { element, note } from "./dom.js";
import { capitalised, dotted } from "./words.js";

/** @import { Comparison } from "./types.js" */
/** @import { Row } from "./frame.js" */

/** A table of changes, as one of its two networks sees it. */
export class Changes {
  /**
   * @param {Row[]} rows
   * @param {Comparison} whose
   */
  constructor(rows, whose) {
    this.rows = rows;
    this.whose = whose;
    this.isBefore = whose.ownSide === "before";
    this.owner = whose[whose.ownSide];
    this.byService = new Map(rows.map((row) => [row.text(`service_${whose.ownSide}`), row]));
  }

  /** It stands under the panel's heading. */
  introduction() {
    const { before, after } = this.whose;
    const marks = this.isBefore ? `what ${after} makes of them` : `how they differ from those of ${before}`;
    return note(`These are the services of ${this.owner}. The marks say ${marks}.`);
  }

  /**
   * A short mark for a service in the list.
   * @param {string} service
   */
  mark(service) {
    const row = this.byService.get(service);
    const change = row?.text("change");
    if (!row || (change === "same" && row.text("service_before") === row.text("service_after"))) {
      return null;
    }
    const other = this.isBefore ? "after" : "before";
    const match = row.text(`service_${other}`);
    if (!match || match === service) {
      return element("span", "tag", change);
    }
    const link = change === "same" ? "same as" : `changed ${this.isBefore ? "into" : "from"}`;
    return element("span", "tag", `${link} ${match} of ${this.whose[other]}`);
  }

  /** The other network's services that have no match in this one. */
  unmatched() {
    const [change, column] = this.isBefore ? ["new", "service_after"] : ["withdrawn", "service_before"];
    const names = this.rows.filter((row) => row.text("change") === change).map((row) => row.text(column));
    const title = this.isBefore ? `New in ${this.whose.after}` : `Withdrawn from ${this.whose.before}`;
    return names.length > 0 && note(`${title}: its ${names.join(", ")}.`);
  }

  /**
   * All that has changed in a service.
   * @param {string} service
   */
  account(service) {
    const row = this.byService.get(service);
    const { before, after } = this.whose;
    const earlier = `${row?.text("service_before")} of ${before}`;
    const later = `${row?.text("service_after")} of ${after}`;
    switch (row?.text("change")) {
      case "changed":
        return note(dotted(`From ${earlier} to ${later}`, ...differencesIn(row)));
      case "same":
        return note(`${later} sails as ${earlier} does.`);
      case "new":
        return note(`${later} is new. ${capitalised(before)} has no service like it.`);
      case "withdrawn":
        return note(`${earlier} is withdrawn. ${capitalised(after)} has no service like it.`);
      default:
        return null;
    }
  }
}

/** @param {Row} change */
function differencesIn(change) {
  /** @type {(what: string, pattern: string) => string | false} */
  const shift = (what, pattern) => {
    const before = change.text(pattern.replace("*", "before"));
    const after = change.text(pattern.replace("*", "after"));
    return before !== after && `${what} ${before} → ${after}`;
  };
  /** @type {(verb: string, column: string) => string} */
  const calls = (verb, column) => change.text(column) && `${verb} ${change.text(column)}`;
  return [
    shift("ship size", "capacity_*_{unit}"),
    shift("ships", "ships_*"),
    shift("knots", "speed_*_knots"),
    calls("adds", "calls_added"),
    calls("drops", "calls_dropped"),
    calls("moves", "calls_moved"),
    change.text("detail"),
  ];
}
