// Fills the folding sections with tables, each when it is first opened.

import { element, note } from "./dom.js";
import { TableView } from "./table.js";
import { counted } from "./words.js";

/** @import { Choice, Choose, ViewTable } from "./types.js" */
/** @import { Packs } from "./packs.js" */
/** @import { Row } from "./frame.js" */
/** @import { Links } from "./table.js" */

/** @type {WeakMap<Element, TableView>} by section */
const tableViews = new WeakMap();

/**
 * Puts a table that sorts and filters in the place of any static one.
 * @param {HTMLDetailsElement} section
 * @param {Packs} packs
 * @param {Links} links
 */
export async function enliven(section, packs, links) {
  if (!section.open) {
    // Left in, a long static table would be laid out for the moment before its replacement.
    section.querySelector(".static")?.remove();
    section.addEventListener("toggle", () => enliven(section, packs, links), { once: true });
    return;
  }
  const frame = await packs.frame(section.getAttribute("data-pack") ?? "");
  section.querySelector(".static")?.remove();
  const view = new TableView(frame, links);
  tableViews.set(section, view);
  section.append(view.root);
}

/** The tables of the sections that are open. */
export function openTables() {
  return [...document.querySelectorAll("details[open]")].flatMap((section) => tableViews.get(section) ?? []);
}

/**
 * A section like those of page.html, for a table of one of a study's rows.
 * @param {ViewTable} table
 */
export function sectionOf(table) {
  const summary = element("summary", "", table.title, " ", element("small", "", counted(table.rows, "row")));
  const section = element("details", "card", summary, table.note && note(table.note));
  section.setAttribute("data-table", table.name);
  section.setAttribute("data-pack", table.pack);
  return section;
}

/**
 * Lets the names of services and ports be chosen from a network's tables.
 * @param {Choose} choose
 * @param {string} ownSide which side of a table of changes has this network's services
 * @returns {Links}
 */
export function networkLinks(choose, ownSide = "after") {
  return (row, column) => {
    const choice = column.isNumeric ? undefined : choiceIn(row, column.name, ownSide);
    return choice && (() => choose(choice));
  };
}

/**
 * @param {Row} row
 * @param {string} column
 * @param {string} ownSide
 * @returns {Choice | undefined}
 */
function choiceIn(row, column, ownSide) {
  const name = row.text(column);
  const isPair = row.frame.byName.get("destination")?.isNumeric === false;
  if (column === "service" || column === `service_${ownSide}`) {
    return { kind: "service", service: name };
  }
  if (isPair) {
    const isEnd = column === "origin" || column === "destination";
    return isEnd ? { kind: "pair", origin: row.text("origin"), destination: row.text("destination") } : undefined;
  }
  if (["port", "origin", "from", "to", "next_port"].includes(column)) {
    return { kind: "port", port: name, flow: "exports" };
  }
  return undefined;
}
