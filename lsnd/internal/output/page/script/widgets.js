// The small parts that the panels are made of.

import { button, element, inTurn, note } from "./dom.js";

/** @import { Choose, Line } from "./types.js" */
/** @import { Child } from "./dom.js" */
/** @import { Row } from "./frame.js" */
/** @import { Leg, Network, Service } from "./network.js" */

/**
 * What a panel has to work with.
 * @typedef {object} Desk
 * @property {Network} network
 * @property {Choose} choose
 * @property {(lines: Line[]) => void} highlight
 */

/**
 * Figures under their titles. Empty cells are left out.
 * @param {[title: string, row: Row | undefined, column: string][]} figures
 */
export function facts(figures) {
  const items = figures.map(([title, row, column]) => {
    if (!row?.text(column)) {
      return null;
    }
    const value = element("dd", "", row.text(column), " ", element("small", "", row.unit(column)));
    return element("div", "", element("dt", "", title), value);
  });
  return element("dl", "tiles", ...items);
}

/**
 * @param {number} share from 0 to 1
 * @param {string} colour
 */
export function bar(share, colour = "") {
  const filled = element("span");
  filled.style.width = `${100 * Math.min(1, share)}%`;
  filled.style.background = colour;
  return element("span", "bar", filled);
}

/** @param {string} colour */
export function swatch(colour) {
  const made = element("span", "swatch");
  made.style.background = colour;
  return made;
}

/**
 * @param {Desk} desk
 * @param {Service} service
 */
export function serviceLink(desk, service) {
  const choose = () => desk.choose({ kind: "service", service: service.name });
  return button("chip", choose, swatch(service.colour), service.name);
}

/**
 * @param {Desk} desk
 * @param {string} port
 */
export function portLink(desk, port) {
  return button("link", () => desk.choose({ kind: "port", port, flow: "exports" }), port);
}

/**
 * @param {string} origin
 * @param {string} destination
 */
export function fromTo(origin, destination) {
  return inTurn([origin, destination], " → ");
}

/**
 * A line with one thing at its left end, and another at its right.
 * @param {Child[]} left
 * @param {Child[]} right
 */
export function spread(left, right) {
  return element("span", "spread", element("span", "", ...left), element("span", "", ...right));
}

/**
 * Lights some legs up on the map while the pointer or the keyboard's focus is on an element.
 * @template {HTMLElement} T
 * @param {Desk} desk
 * @param {Leg[]} legs
 * @param {T} target
 */
export function lighting(desk, legs, target) {
  const light = () => desk.highlight(legs.flatMap((leg) => (leg.line ? [leg.line] : [])));
  const dim = () => desk.highlight([]);
  target.addEventListener("mouseenter", light);
  target.addEventListener("focusin", light);
  target.addEventListener("mouseleave", dim);
  target.addEventListener("focusout", dim);
  return target;
}

/**
 * A list that grows by a button, so that a hub's thousands of pairs cost nothing until asked for.
 * @template T
 * @param {T[]} items
 * @param {(item: T) => HTMLElement} entryOf
 */
export function growingList(items, entryOf) {
  const batch = 50;
  const list = element("div", "list");
  const grow = () => {
    const shown = list.childElementCount;
    list.append(...items.slice(shown, shown + batch).map(entryOf));
    more.textContent = `Show more (${items.length - list.childElementCount} left)`;
    more.hidden = list.childElementCount === items.length;
  };
  const more = button("more", grow);
  grow();
  return element("div", "", list, more);
}

export function cargoLeftOut() {
  return note("This page does not hold the cargo's paths for this row of the study.");
}
