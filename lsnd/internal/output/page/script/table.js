// A table that sorts and filters. It shows a page of rows at a time, so its length costs nothing.

import { button, element, fill, note, signButton } from "./dom.js";
import { filtered, hasComparison, sorted } from "./query.js";
import { counted, whole } from "./words.js";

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
const longestUnwrapped = 40;
const mostPinnedShare = 0.6;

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
    /** @type {Column | undefined} what a filter such as >100 is compared with, if there is one */
    this.compared = undefined;

    this.filter = element("input");
    this.scope = element("select");
    this.status = element("output");
    this.previous = signButton("‹", "Previous rows", () => this.showFrom(this.firstShown - this.pageRows));
    this.next = signButton("›", "Next rows", () => this.showFrom(this.firstShown + this.pageRows));
    this.headers = new Map(frame.columns.map((column) => [column, this.headerOf(column)]));
    this.body = element("tbody");

    const head = element("thead", "", element("tr", "", ...this.headers.values()));
    const table = element("table", "", head, this.body);
    this.scroller = element("div", "scroller", table);
    this.root = element("div", "live", frame.rows.length > rowsWithoutFilter && this.tools(), this.scroller);
    const resizes = new ResizeObserver(() => this.pinRowNames());
    resizes.observe(table);
    resizes.observe(this.scroller);
    this.showFrom(0);
  }

  tools() {
    this.filter.type = "search";
    this.filter.placeholder = this.frame.columns.some((c) => c.isNumeric) ? "Filter by words, or as in >100" : "Filter";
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
    const header = element("th", cellClass(column, column.title), face);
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
    const { columns, rows } = this.frame;
    // Unless the reader names one, it is the column that is sorted, or else the first figure.
    const candidates = [only, this.order?.column, columns.find((column) => column.isFigure), ...columns];
    this.compared = hasComparison(this.filter.value) ? candidates.find((column) => column?.isNumeric) : undefined;
    this.rows = filtered(rows, this.filter.value, only ? [only] : columns, this.compared);
    if (this.order) {
      this.rows = sorted(this.rows, this.order.column, this.order.isDescending);
    }
    this.showFrom(0);
  }

  /** @param {number} first */
  showFrom(first) {
    const shown = this.rows.slice(first, first + this.pageRows);
    const end = first + shown.length;
    const range = shown.length === 0 ? "No rows" : `${whole(first + 1)}–${whole(end)} of ${whole(this.rows.length)}`;
    this.firstShown = first;
    this.status.textContent = range + this.filtering();
    this.previous.disabled = first === 0;
    this.next.disabled = end >= this.rows.length;
    fill(this.body, ...shown.map((row) => this.rowOf(row)));
    this.pinRowNames();
  }

  /** As in ", filtered from 23 by Capacity (TEU)", or empty. */
  filtering() {
    const from = `, filtered from ${whole(this.frame.rows.length)}`;
    if (this.compared) {
      return `${from} by ${titleWithUnit(this.compared)}`;
    }
    return this.rows.length < this.frame.rows.length ? from : "";
  }

  /** Keeps the rows' names in sight as the table scrolls, as many as leave room for the rest. */
  pinRowNames() {
    const room = mostPinnedShare * this.scroller.clientWidth;
    const names = [...this.headers].filter(([column]) => column.isRowName).map(([, header]) => header);
    const widths = names.map((header) => header.getBoundingClientRect().width);
    let left = 0;
    for (const [i, header] of names.entries()) {
      const right = left + (widths[i] ?? 0);
      for (const cell of [header, ...[...this.body.rows].flatMap((row) => row.cells[header.cellIndex] ?? [])]) {
        cell.classList.toggle("pinned", right <= room);
        cell.style.left = right <= room ? `${left}px` : "";
      }
      left = right;
    }
  }

  /** Adds all the rows that pass the filter, in their order, as a table for each band. */
  addPaperCopy() {
    const { columns } = this.frame;
    const bands = [...new Set(columns.map((column) => column.band))].map((band) => {
      const own = columns.filter((column) => column.isRowName || column.band === band);
      return paperTable(own, this.rows);
    });
    const filter = this.filter.value.trim();
    const caveat = filter && note(`${counted(this.rows.length, "row")}${this.filtering()}: ${filter}`);
    this.root.after(element("div", "paper", caveat, ...bands));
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

/**
 * @param {Column[]} columns
 * @param {Row[]} rows
 */
function paperTable(columns, rows) {
  const headers = columns.map((column) =>
    element("th", cellClass(column, column.title), column.title, " ", element("small", "", column.unit)),
  );
  const body = element("tbody");
  for (const row of rows) {
    const cells = columns.map((column) => {
      const text = column.texts[row.index] ?? "";
      return element("td", cellClass(column, text), text);
    });
    body.append(element("tr", "", ...cells));
  }
  return element("table", "", element("thead", "", element("tr", "", ...headers)), body);
}

/** @param {Column} column */
function titleWithUnit(column) {
  return column.unit ? `${column.title} (${column.unit})` : column.title;
}

/** @param {Column} column */
function scopeOption(column) {
  return new Option(`in ${titleWithUnit(column)}`);
}

/**
 * It agrees with its namesake in static.go.
 * @param {Column} column
 * @param {string} text
 */
function cellClass(column, text) {
  if (text.length > longestUnwrapped) {
    return "long";
  }
  return column.isNumeric ? "" : "text";
}
