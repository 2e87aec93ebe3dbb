// A table that sorts and filters. It shows a page of rows at a time, so its length costs nothing.

import { button, element, fill, signButton } from "./dom.js";
import { filtered, sorted } from "./query.js";
import { whole } from "./words.js";

/** @import { Column } from "./types.js" */
/** @import { Frame, Row } from "./frame.js" */

/**
 * What a click on a cell does, if anything.
 * @typedef {(row: Row, column: Column) => (() => void) | undefined} Links
 */

const rowsWithoutFilter = 5;
const mostPageRows = 40;
const leastPageRows = 12;
const mostPageCells = 2000;
const longestUnwrapped = 60;

export class TableView {
  /**
   * @param {Frame} frame
   * @param {Links} links
   */
  constructor(frame, links) {
    this.frame = frame;
    this.links = links;
    this.pageRows = Math.max(leastPageRows, Math.min(mostPageRows, Math.floor(mostPageCells / frame.columns.length)));
    this.firstShown = 0;
    this.rows = frame.rows;
    /** @type {{ column: Column, isDescending: boolean } | null} */
    this.order = null;

    this.filter = element("input");
    this.scope = element("select");
    this.status = element("output");
    this.previous = signButton("‹", "Previous rows", () => this.showFrom(this.firstShown - this.pageRows));
    this.next = signButton("›", "Next rows", () => this.showFrom(this.firstShown + this.pageRows));
    this.headers = new Map(frame.columns.map((column) => [column, this.headerOf(column)]));
    this.body = element("tbody");

    const head = element("thead", "", element("tr", "", ...this.headers.values()));
    const scroller = element("div", "scroller", element("table", "", head, this.body));
    this.root = element("div", "live", frame.rows.length > rowsWithoutFilter && this.tools(), scroller);
    this.showFrom(0);
  }

  tools() {
    this.filter.type = "search";
    this.filter.placeholder = "Filter by words, or as in >100";
    this.filter.setAttribute("aria-label", "Filter");
    this.filter.addEventListener("input", () => this.query());
    this.scope.setAttribute("aria-label", "Column to filter");
    this.scope.append(new Option("in any column"), ...this.frame.columns.map(scopeOption));
    this.scope.addEventListener("change", () => this.query());
    const hasPages = this.frame.rows.length > this.pageRows;
    const pager = element("span", "pager", this.status, hasPages && this.previous, hasPages && this.next);
    return element("div", "tools", this.filter, this.scope, pager);
  }

  /** @param {Column} column */
  headerOf(column) {
    const face = button("", () => this.sortBy(column), column.title, " ", element("small", "", column.unit));
    const header = element("th", column.isNumeric ? "" : "text", face);
    header.title = column.name;
    return header;
  }

  /**
   * Clicks go round from rising to falling to the order given.
   * @param {Column} column
   */
  sortBy(column) {
    if (this.order?.column !== column) {
      this.order = { column, isDescending: false };
    } else {
      this.order = this.order.isDescending ? null : { column, isDescending: true };
    }
    for (const [own, header] of this.headers) {
      const direction = this.order?.isDescending ? "descending" : "ascending";
      header.setAttribute("aria-sort", own === this.order?.column ? direction : "none");
    }
    this.query();
  }

  query() {
    const only = this.frame.columns[this.scope.selectedIndex - 1];
    this.rows = filtered(this.frame.rows, this.filter.value, only ? [only] : this.frame.columns);
    if (this.order) {
      this.rows = sorted(this.rows, this.order.column, this.order.isDescending);
    }
    this.showFrom(0);
  }

  /** @param {number} first */
  showFrom(first) {
    const shown = this.rows.slice(first, first + this.pageRows);
    const end = first + shown.length;
    const isFiltered = this.rows.length < this.frame.rows.length;
    const range = shown.length === 0 ? "No rows" : `${whole(first + 1)}–${whole(end)} of ${whole(this.rows.length)}`;
    this.firstShown = first;
    this.status.textContent = isFiltered ? `${range}, filtered from ${whole(this.frame.rows.length)}` : range;
    this.previous.disabled = first === 0;
    this.next.disabled = end >= this.rows.length;
    fill(this.body, ...shown.map((row) => this.rowOf(row)));
  }

  /** @param {Row} row */
  rowOf(row) {
    const cells = this.frame.columns.map((column) => {
      const text = column.texts[row.index] ?? "";
      const follow = text && this.links(row, column);
      return element("td", cellClass(column, text), follow ? button("link", follow, text) : text);
    });
    return element("tr", "", ...cells);
  }
}

/** @param {Column} column */
function scopeOption(column) {
  return new Option(column.unit ? `in ${column.title} (${column.unit})` : `in ${column.title}`);
}

/**
 * @param {Column} column
 * @param {string} text
 */
function cellClass(column, text) {
  if (column.isNumeric) {
    return "";
  }
  return text.length > longestUnwrapped ? "long" : "text";
}
