// Which part of the map is on the screen. The world repeats to the east and the west.

import { clamped, near, turn } from "./geometry.js";

/** @import { Box, Point } from "./types.js" */

// Scales are in pixels to a degree. The coastlines have no detail to show beyond the largest.
const largestScale = 400;
const largestFittedScale = 70;
const northEdge = -170;
const southEdge = 110;

export class Camera {
  width = 0;
  height = 0;
  centre = { x: 0, y: 0 };
  scale = 1;

  /** @param {Point} place on the map */
  toScreen(place, shift = near(place.x, this.centre.x) - place.x) {
    return {
      x: (place.x + shift - this.centre.x) * this.scale + this.width / 2,
      y: (place.y - this.centre.y) * this.scale + this.height / 2,
    };
  }

  /**
   * The whole turns by which a box can be shifted to be in sight.
   * @param {Box} box
   */
  shiftsOf(box) {
    const marginPixels = 30;
    const reachX = (this.width / 2 + marginPixels) / this.scale;
    const reachY = (this.height / 2 + marginPixels) / this.scale;
    if (box.bottom < this.centre.y - reachY || box.top > this.centre.y + reachY) {
      return [];
    }
    const shifts = [];
    const first = turn * Math.ceil((this.centre.x - reachX - box.right) / turn);
    for (let shift = first; box.left + shift < this.centre.x + reachX; shift += turn) {
      shifts.push(shift);
    }
    return shifts;
  }

  /** @param {Point} point on the screen */
  sees(point) {
    return point.x >= 0 && point.x <= this.width && point.y >= 0 && point.y <= this.height;
  }

  /**
   * Moves the map by so many pixels.
   * @param {number} right
   * @param {number} down
   */
  pan(right, down) {
    const reachY = this.height / 2 / this.scale;
    const middle = (northEdge + southEdge) / 2;
    this.centre = {
      x: near(this.centre.x - right / this.scale, 0),
      y: clamped(
        this.centre.y - down / this.scale,
        Math.min(northEdge + reachY, middle),
        Math.max(southEdge - reachY, middle),
      ),
    };
  }

  /**
   * It stops at one whole world, so no port is in sight twice.
   * @param {number} factor
   * @param {Point} fixed the point of the screen that stays where it is
   */
  zoom(factor, fixed = { x: this.width / 2, y: this.height / 2 }) {
    const scale = clamped(this.scale * factor, this.width / turn, largestScale);
    const shrinking = 1 - scale / this.scale;
    this.scale = scale;
    this.pan((fixed.x - this.width / 2) * shrinking, (fixed.y - this.height / 2) * shrinking);
  }

  /** @param {Box} box */
  fit(box) {
    const marginX = Math.min(90, 0.13 * this.width);
    const marginY = 36;
    this.centre = { x: (box.left + box.right) / 2, y: (box.top + box.bottom) / 2 };
    this.scale = Math.min(
      (this.width - 2 * marginX) / (box.right - box.left),
      (this.height - 2 * marginY) / (box.bottom - box.top),
      largestFittedScale,
    );
    this.zoom(1);
  }
}
