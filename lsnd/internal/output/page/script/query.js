// Filters and sorts a table's rows.

import { byName } from "./words.js";

/** @import { Column } from "./types.js" */
/** @import { Row } from "./frame.js" */

/**
 * Ignores case, accents and the commas in numbers.
 * @param {string} text
 */
function folded(text) {
  return text
    .normalize("NFD")
    .replace(/[\u0300-\u036f,]/g, "")
    .toLowerCase();
}

/** @type {WeakMap<Column, string[]>} */
const foldedColumns = new WeakMap();

/** @param {Column} column */
function foldedTexts(column) {
  const texts = foldedColumns.get(column) ?? column.texts.map(folded);
  foldedColumns.set(column, texts);
  return texts;
}

/**
 * A term such as >90 is compared with numbers as they are shown, in the column's own unit.
 * Any other must be part of a cell's text.
 * @param {string} term
 * @param {Column} column
 * @returns {(row: Row) => boolean}
 */
function testOf(term, column) {
  const texts = foldedTexts(column);
  const [, signs, number] = /^(<=?|>=?|=)(-?\d*\.?\d+)%?$/.exec(term) ?? [];
  if (!signs || !column.isNumeric) {
    return (row) => texts[row.index]?.includes(term) ?? false;
  }
  return (row) => {
    const difference = shownNumber(texts[row.index] ?? "") - Number(number);
    return (
      (difference < 0 && signs.includes("<")) ||
      (difference > 0 && signs.includes(">")) ||
      (difference === 0 && signs.includes("="))
    );
  };
}

/**
 * Takes a cell such as <0.1 for a number just under 0.1.
 * @param {string} text
 */
function shownNumber(text) {
  const hair = 1e-9;
  if (text.startsWith("<")) {
    return Number.parseFloat(text.slice(1)) - hair;
  }
  if (text.startsWith(">")) {
    return Number.parseFloat(text.slice(1)) + hair;
  }
  return Number.parseFloat(text);
}

/**
 * Keeps the rows in which each term of the filter is met by one of the columns.
 * @param {Row[]} rows
 * @param {string} filter
 * @param {Column[]} columns
 */
export function filtered(rows, filter, columns) {
  const terms = folded(filter)
    .replace(/([<>=])\s+(?=[-.\d])/g, "$1")
    .split(/\s+/)
    .filter(Boolean);
  const testsByTerm = terms.map((term) => columns.map((column) => testOf(term, column)));
  return rows.filter((row) => testsByTerm.every((tests) => tests.some((test) => test(row))));
}

/**
 * Sorts by value, and not by the rounded text. Empty cells come last either way.
 * @param {Row[]} rows
 * @param {Column} column
 * @param {boolean} isDescending
 */
export function sorted(rows, column, isDescending) {
  const { texts, values } = column;
  /** @type {(a: Row, b: Row) => number} */
  const rising = values
    ? (a, b) => (values[a.index] ?? 0) - (values[b.index] ?? 0)
    : (a, b) => byName(texts[a.index] ?? "", texts[b.index] ?? "");
  const full = rows.filter((row) => texts[row.index] !== "");
  const empty = rows.filter((row) => texts[row.index] === "");
  full.sort(isDescending ? (a, b) => rising(b, a) : rising);
  return full.concat(empty);
}
