// A table's cells, by row and by the column's name.

/** @import { Column } from "./types.js" */

export class Frame {
  /**
   * @param {Column[]} columns
   * @param {string} unit
   * @param {string} period
   */
  constructor(columns, unit, period) {
    this.columns = columns;
    this.rows = (columns[0]?.texts ?? []).map((_, index) => new Row(this, index));
    /**
     * A column is also found with its unit written as in package lsnd: load_{cargo}.
     * @type {Map<string, Column>}
     */
    this.byName = new Map();
    for (const column of columns) {
      const pattern = column.name
        .replace(`usd_per_${period}`, "{money}")
        .replace(`${unit}_per_${period}`, "{cargo}")
        .replace(`_per_${period}`, "{per}")
        .replace(`_${unit}`, "_{unit}");
      this.byName.set(pattern, column);
      this.byName.set(column.name, column);
    }
  }
}

/** A cell that is empty, or whose column is absent, has no text, and NaN for a number. */
export class Row {
  /**
   * @param {Frame} frame
   * @param {number} index
   */
  constructor(frame, index) {
    this.frame = frame;
    this.index = index;
  }

  /** @param {string} name */
  text(name) {
    return this.frame.byName.get(name)?.texts[this.index] ?? "";
  }

  /** @param {string} name */
  number(name) {
    return this.frame.byName.get(name)?.values?.[this.index] ?? Number.NaN;
  }

  /** @param {string} name */
  unit(name) {
    return this.frame.byName.get(name)?.unit ?? "";
  }

  /**
   * The text with its unit.
   * @param {string} name
   */
  figure(name) {
    return this.text(name) && `${this.text(name)} ${this.unit(name)}`.trim();
  }
}
