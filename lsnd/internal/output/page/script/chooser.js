// The lists above the map, from which a service, a port or a pair is chosen.

import { button, element, fill } from "./dom.js";
import { byName, dotted } from "./words.js";

/** @import { Choice, Choose, Port } from "./types.js" */
/** @import { Network } from "./network.js" */

/** A list of names, which starts with a line for none. */
class NameList {
  /**
   * @param {string} label
   * @param {string} none
   * @param {() => void} onChange
   */
  constructor(label, none, onChange) {
    this.none = none;
    /** @type {string[]} */
    this.names = [];
    this.select = element("select");
    this.select.name = label.toLowerCase();
    this.select.addEventListener("change", onChange);
    this.root = element("label", "", label, this.select);
  }

  /**
   * @param {string[]} names
   * @param {string[]} texts
   */
  offer(names, texts = names) {
    this.names = names;
    fill(this.select, new Option(this.none), ...texts.map((text) => new Option(text)));
  }

  /**
   * The arrow keys pass over a name that is barred.
   * @param {string | undefined} name
   */
  bar(name) {
    for (const [i, own] of this.names.entries()) {
      this.select.options[i + 1]?.toggleAttribute("disabled", own === name);
    }
  }

  get chosen() {
    return this.names[this.select.selectedIndex - 1];
  }

  set chosen(name) {
    this.select.selectedIndex = name === undefined ? 0 : this.names.indexOf(name) + 1;
  }
}

export class Chooser {
  /**
   * @param {Port[]} ports
   * @param {Choose} choose
   */
  constructor(ports, choose) {
    this.service = new NameList("Service", "All", () => choose(this.serviceChoice()));
    this.origin = new NameList("Port", "Any", () => choose(this.portChoice()));
    this.destination = new NameList("To", "Anywhere", () => choose(this.portChoice()));
    const inOrder = [...ports].sort((a, b) => byName(a.name, b.name));
    for (const list of [this.origin, this.destination]) {
      list.offer(
        inOrder.map((port) => port.name),
        inOrder.map((port) => dotted(port.name, port.about[0])),
      );
    }
    this.clear = button("clear", () => choose({ kind: "network" }), "Whole network");
    this.root = element("div", "tools chooser", this.service.root, this.origin.root, this.destination.root, this.clear);
  }

  /** @returns {Choice} */
  serviceChoice() {
    const service = this.service.chosen;
    return service === undefined ? { kind: "network" } : { kind: "service", service };
  }

  /** @returns {Choice} */
  portChoice() {
    const origin = this.origin.chosen;
    const destination = this.destination.chosen;
    if (origin === undefined) {
      return destination === undefined ? { kind: "network" } : { kind: "port", port: destination, flow: "imports" };
    }
    if (destination === undefined) {
      return { kind: "port", port: origin, flow: "exports" };
    }
    return { kind: "pair", origin, destination };
  }

  /** @param {Network} network */
  offerServices(network) {
    this.service.offer([...network.services.keys()].sort(byName));
  }

  /** @param {Choice} choice */
  show(choice) {
    this.service.chosen = choice.kind === "service" ? choice.service : undefined;
    this.origin.chosen = choice.kind === "pair" ? choice.origin : undefined;
    this.destination.chosen = choice.kind === "pair" ? choice.destination : undefined;
    if (choice.kind === "port") {
      const list = choice.flow === "imports" ? this.destination : this.origin;
      list.chosen = choice.port;
    }
    this.destination.bar(this.origin.chosen);
    this.origin.bar(this.destination.chosen);
    this.clear.disabled = choice.kind === "network";
  }
}
