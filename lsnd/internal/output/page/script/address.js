// Keeps the reader's place in the page's address, so that it outlasts a reload and can be passed on.

import { flows } from "./cargo.js";

/** @import { Atlas } from "./atlas.js" */
/** @import { Choice } from "./types.js" */

// Browsers refuse an address that changes at every step of a slider.
const addressDelayMs = 100;

export class Address {
  constructor() {
    this.fields = new URLSearchParams(location.hash.slice(1));
    this.timer = 0;
  }

  /** A study's row, counting from 0, or NaN. */
  get row() {
    return Number.parseInt(this.fields.get("row") ?? "", 10);
  }

  /**
   * The address may be that of an earlier run, with other ports.
   * @param {Atlas} atlas
   * @returns {Choice}
   */
  choice(atlas) {
    const portIn = (/** @type {string} */ field) => atlas.ports.get(this.fields.get(field) ?? "")?.name;
    const [port, origin, destination] = ["port", "origin", "destination"].map(portIn);
    const service = this.fields.get("service");
    if (service !== null) {
      return { kind: "service", service };
    }
    if (port) {
      return { kind: "port", port, flow: flows.find((flow) => flow === this.fields.get("flow")) ?? "exports" };
    }
    return origin && destination ? { kind: "pair", origin, destination } : { kind: "network" };
  }

  /**
   * @param {Choice} choice
   * @param {number} [row]
   */
  keep(choice, row) {
    if (location.protocol === "about:") {
      return; // a notebook's frame has no address of its own
    }
    const fields = new URLSearchParams(choice);
    fields.delete("kind");
    if (row) {
      fields.set("row", String(row));
    }
    const address = new URL(location.href);
    address.hash = fields.toString();
    clearTimeout(this.timer);
    if (address.href !== location.href) {
      this.timer = setTimeout(() => history.replaceState(null, "", address), addressDelayMs);
    }
  }
}
