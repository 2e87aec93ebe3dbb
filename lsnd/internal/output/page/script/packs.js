// Opens the gzipped pieces of the page's data.

import { Frame } from "./frame.js";

/** @import { AtlasData, Column, PageData, Scenario } from "./types.js" */

export class Packs {
  /** @param {PageData} data */
  constructor(data) {
    this.data = data;
    /** @type {Map<string, Promise<Frame>>} */
    this.frames = new Map();
  }

  /** @returns {Promise<AtlasData>} */
  async atlas() {
    return JSON.parse(await this.unzip(this.data.atlas));
  }

  /**
   * @param {string} key
   * @returns {Promise<Scenario[]>}
   */
  async scenarios(key) {
    return JSON.parse(await this.unzip(key));
  }

  /** @param {string} key */
  frame(key) {
    const frame = this.frames.get(key) ?? this.readFrame(key);
    this.frames.set(key, frame);
    return frame;
  }

  /** @param {string} key */
  async readFrame(key) {
    /** @type {Column[]} */
    const columns = JSON.parse(await this.unzip(key));
    return new Frame(columns, this.data.unit, this.data.period);
  }

  /** @param {string} key */
  unzip(key) {
    const binary = atob(this.data.packs[key] ?? "");
    const bytes = new Uint8Array(binary.length);
    for (let i = 0; i < binary.length; i++) {
      bytes[i] = binary.charCodeAt(i);
    }
    const unzipped = new Response(bytes).body?.pipeThrough(new DecompressionStream("gzip"));
    return new Response(unzipped).text();
  }
}
