// The ports, and the tracks between them.

import { lineOfSteps, lineThrough, projected } from "./geometry.js";

/** @import { AtlasData, Line, Port } from "./types.js" */

export class Atlas {
  /** @param {AtlasData} data */
  constructor(data) {
    /** @type {Map<string, Port>} */
    this.ports = new Map();
    for (const { name, about = [], position } of data.ports) {
      this.ports.set(name, { name, about, place: position && projected(...position) });
    }
    /** @type {Map<string, Line>} */
    this.tracks = new Map();
    for (const track of data.tracks) {
      const from = data.ports[track.from]?.name;
      const to = data.ports[track.to]?.name;
      const line = lineOfSteps(track.line);
      this.tracks.set(JSON.stringify([from, to, track.canals]), line);
      this.tracks.set(JSON.stringify([to, from, track.canals]), lineThrough([...line.points].reverse()));
    }
  }

  /**
   * There is none to or from a port without a position.
   * @param {string} from
   * @param {string} to
   * @param {string} canals
   */
  track(from, to, canals) {
    return this.tracks.get(JSON.stringify([from, to, canals]));
  }

  /** @param {Iterable<string>} names */
  boxesOfPorts(names) {
    return [...names].flatMap((name) => {
      const place = this.ports.get(name)?.place;
      return place ? [lineThrough([place]).box] : [];
    });
  }

  /** Everything that any view shows. */
  boxes() {
    return [...this.boxesOfPorts(this.ports.keys()), ...[...this.tracks.values()].map((line) => line.box)];
  }
}
