// The explorer: it holds the reader's choice, and keeps the lists, the map and the panel on it.

import { Atlas } from "./atlas.js";
import { Chooser } from "./chooser.js";
import { element, fill, keepingFocus, note } from "./dom.js";
import { Land } from "./land.js";
import { MapView } from "./map.js";
import { Network } from "./network.js";
import { networkPanel } from "./panel_network.js";
import { pairPanel } from "./panel_pair.js";
import { portPanel } from "./panel_port.js";
import { servicePanel } from "./panel_service.js";
import { sceneOf } from "./scene.js";

/** @import { AtlasData, Choice } from "./types.js" */
/** @import { Child } from "./dom.js" */
/** @import { Desk } from "./widgets.js" */

export class Explorer {
  /** @param {AtlasData} data */
  constructor(data) {
    this.atlas = new Atlas(data);
    this.network = new Network(new Map(), this.atlas);
    /** @type {Choice} */
    this.choice = { kind: "network" };
    /** @type {Child[]} */
    this.preface = [];
    this.hasShown = false;
    /** It is called whenever the choice or the network has changed. */
    this.onUpdate = () => {};

    const ports = [...this.atlas.ports.values()];
    this.chooser = new Chooser(ports, (choice) => this.choose(choice));
    this.map = new MapView(new Land(data.land), (choice) => this.choose(choice));
    this.panel = element("div", "panel");
    this.panel.tabIndex = -1;
    const unplaced = ports.filter((port) => !port.place).map((port) => port.name);
    const hasMap = unplaced.length < ports.length;
    this.root = element(
      "div",
      "card explorer",
      this.chooser.root,
      element("div", hasMap ? "stage" : "stage mapless", hasMap && this.map.root, this.panel),
      unplaced.length > 0 &&
        note(hasMap ? unplacedNote(unplaced) : "There is no map, as the ports have no coordinates."),
    );
    this.root.addEventListener("keydown", (event) => {
      if (event.key === "Escape") {
        this.choose({ kind: "network" });
      }
    });
  }

  /**
   * Keeps the choice and holds the map still, so that the rows of a study can be compared.
   * @param {Network} network
   * @param {Child[]} preface what the panel says first
   */
  show(network, preface = []) {
    this.network = network;
    this.preface = preface;
    this.chooser.offerServices(network);
    this.update(!this.hasShown);
    this.hasShown = true;
  }

  /** @param {Choice} choice */
  choose(choice) {
    const hadFocus = this.panel.contains(document.activeElement);
    const staysAtPort = choice.kind === "port" && this.choice.kind === "port" && choice.port === this.choice.port;
    this.choice = choice;
    if (staysAtPort) {
      keepingFocus(this.panel, () => this.update(true));
      return;
    }
    this.update(true);
    this.panel.scrollTop = 0;
    if (hadFocus) {
      this.panel.focus({ preventScroll: true });
    }
  }

  /**
   * Chooses from elsewhere on the page.
   * @param {Choice} choice
   */
  reveal(choice) {
    this.choose(choice);
    this.panel.focus({ preventScroll: true });
    this.root.scrollIntoView({ block: "nearest" });
  }

  /** @param {boolean} shouldFrame */
  update(shouldFrame) {
    this.chooser.show(this.choice);
    this.map.show(sceneOf(this.network, this.choice), shouldFrame);
    fill(this.panel, ...this.preface, ...(this.network.hasServices ? this.panelContent() : []));
    this.root.classList.toggle("chosen", this.choice.kind !== "network");
    this.onUpdate();
  }

  /** Adds the whole scene at the paper's size, since the reader's map is not drawn again for that. */
  addPaperMap() {
    const paperRatio = 2; // at 3, Chromium prints the canvas slightly off the scale of its labels
    const map = new MapView(this.map.land, () => {}, paperRatio);
    map.root.classList.add("paper");
    this.map.root.after(map.root); // which does nothing if there is no map
    map.show(this.map.scene, true);
    map.draw();
  }

  /** @returns {Child[]} */
  panelContent() {
    const { choice, network } = this;
    /** @type {Desk} */
    const desk = {
      network,
      choose: (next) => this.choose(next),
      highlight: (lines) => this.map.highlight(lines),
    };
    switch (choice.kind) {
      case "port":
        return portPanel(desk, choice.port, choice.flow);
      case "pair":
        return pairPanel(desk, choice.origin, choice.destination);
      case "service": {
        const service = network.services.get(choice.service);
        const absence = element("p", "warning", `This network has no service ${choice.service}.`);
        return service ? servicePanel(desk, service) : [absence, ...networkPanel(desk)];
      }
      default:
        return networkPanel(desk);
    }
  }
}

/** @param {string[]} names */
function unplacedNote(names) {
  return `These ports have no coordinates, so the map lacks them and their legs: ${names.join(", ")}.`;
}
