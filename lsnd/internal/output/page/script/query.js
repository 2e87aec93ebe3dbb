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

const comparisonTerm = /^(<=?|>=?|=)(-?\d*\.?\d+)%?$/;

/**
 * A term such as >90 is compared with numbers as they are shown, in the column's own unit.
 * @param {string} term
 * @param {Column} column
 * @returns {(row: Row) => boolean}
 */
function comparisonOf(term, column) {
  const texts = foldedTexts(column);
  const [, signs = "", number] = comparisonTerm.exec(term) ?? [];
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
 * Any other term must be part of a cell's text.
 * @param {string} term
 * @param {Column[]} columns
 * @returns {(row: Row) => boolean}
 */
function searchOf(term, columns) {
  const texts = columns.map(foldedTexts);
  return (row) => texts.some((own) => own[row.index]?.includes(term));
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

/** @param {string} filter */
function termsOf(filter) {
  return folded(filter)
    .replace(/([<>=])\s+(?=[-.\d])/g, "$1")
    .split(/\s+/)
    .filter(Boolean);
}

/** @param {string} filter */
export function hasComparison(filter) {
  return termsOf(filter).some((term) => comparisonTerm.test(term));
}

/**
 * Keeps the rows that meet each term of the filter. A comparison is with one column, since
 * nearly every row has some number over 100.
 * @param {Row[]} rows
 * @param {string} filter
 * @param {Column[]} searched
 * @param {Column | undefined} compared
 */
export function filtered(rows, filter, searched, compared) {
  const tests = termsOf(filter).map((term) =>
    compared && comparisonTerm.test(term) ? comparisonOf(term, compared) : searchOf(term, searched),
  );
  return rows.filter((row) => tests.every((test) => test(row)));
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
