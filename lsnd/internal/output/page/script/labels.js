// Draws the ports, and names as many as there is room for. The names keep their size at any zoom.

import { contextOf, element, fill } from "./dom.js";
import { distance } from "./geometry.js";

/** @import { Box, Mark, Point } from "./types.js" */
/** @import { Camera } from "./camera.js" */

/** @typedef {{ mark: Mark, at: Point, label: Box | undefined }} Dot A mark on the screen. */

// These two agree with .map .label in the style sheet.
const labelHeight = 14;
const labelFont = "600 11px";
const longestLabel = 26;
// From further away, the names of ports that are no part of the choice would crowd it.
const faintLabelsFromScale = 9;
const dotFills = { chosen: "#b3261e", called: "#14212e", faint: "#93a1ae", skipped: "#fff" };

export class Labels {
  constructor() {
    this.root = element("div", "labels");
    this.ruler = contextOf(element("canvas"));
    this.ruler.font = `${labelFont} ${getComputedStyle(document.body).fontFamily}`;
    /** @type {Dot[]} the highest ranks first */
    this.dots = [];
  }

  /**
   * @param {CanvasRenderingContext2D} context
   * @param {Mark[]} marks
   * @param {Camera} camera
   * @param {Box} covered where the map's buttons are
   */
  draw(context, marks, camera, covered) {
    this.dots = marks
      .map((mark) => ({ mark, at: camera.toScreen(mark.place), label: undefined }))
      .filter((dot) => camera.sees(dot.at))
      .sort((a, b) => b.mark.rank - a.mark.rank);
    for (const dot of [...this.dots].reverse()) {
      drawDot(context, dot);
    }
    this.place(camera, covered);
    fill(this.root, ...this.dots.map(labelElement));
  }

  /**
   * A label covers no other, nor the dot of a port that matters as much as its own.
   * @param {Camera} camera
   * @param {Box} covered
   */
  place(camera, covered) {
    const taken = [covered];
    const allDots = this.dots.map(boxOfDot);
    const strongDots = this.dots.filter((dot) => isStrong(dot.mark)).map(boxOfDot);
    const named = this.dots.filter((dot) => dot.mark.style !== "faint" || camera.scale >= faintLabelsFromScale);
    for (const dot of named) {
      const width = this.ruler.measureText(labelText(dot.mark)).width + 2;
      const free = placesAround(dot, width).filter(
        (box) =>
          camera.sees({ x: box.left, y: box.top }) &&
          camera.sees({ x: box.right, y: box.bottom }) &&
          !overlapsAny(box, taken),
      );
      dot.label = free.find((box) => !overlapsAny(box, allDots));
      if (isStrong(dot.mark)) {
        dot.label ??= free.find((box) => !overlapsAny(box, strongDots));
      }
      if (dot.mark.style === "chosen") {
        dot.label ??= free[0];
      }
      if (dot.label) {
        taken.push(dot.label);
      }
    }
  }

  /**
   * The port whose dot is within reach of a point, or whose label is under it.
   * @param {Point} point
   * @param {number} reach
   */
  portAt(point, reach) {
    const gap = (/** @type {Dot} */ dot) => distance(dot.at, point) - dot.mark.radius;
    const [nearest] = this.dots.filter((dot) => gap(dot) <= reach).sort((a, b) => gap(a) - gap(b));
    const pointBox = { left: point.x, top: point.y, right: point.x, bottom: point.y };
    const labelled = this.dots.find((dot) => dot.label && overlapsAny(pointBox, [dot.label]));
    return (labelled ?? nearest)?.mark.port;
  }
}

/** @param {Mark} mark */
function isStrong(mark) {
  return mark.style === "chosen" || mark.style === "called";
}

/** @param {Mark} mark */
function labelText(mark) {
  const letters = [...mark.port.name.replace(/\s+/g, " ")];
  const name = letters.length > longestLabel ? `${letters.slice(0, longestLabel - 1).join("")}…` : letters.join("");
  return mark.numbers ? `${mark.numbers} ${name}` : name;
}

/** @param {Dot} dot */
function labelElement({ mark, label }) {
  if (!label) {
    return null;
  }
  const made = element("span", `label ${mark.style}`, labelText(mark));
  made.style.left = `${label.left + 1}px`;
  made.style.top = `${label.top}px`;
  return made;
}

/**
 * @param {CanvasRenderingContext2D} context
 * @param {Dot} dot
 */
function drawDot(context, { mark, at }) {
  context.beginPath();
  context.arc(at.x, at.y, mark.radius, 0, 2 * Math.PI);
  context.fillStyle = dotFills[mark.style];
  context.strokeStyle = mark.style === "skipped" ? "#5b6875" : "#fff";
  context.lineWidth = 1;
  context.fill();
  context.stroke();
}

/**
 * @param {Dot} dot
 * @returns {Box}
 */
function boxOfDot({ mark, at }) {
  return { left: at.x - mark.radius, top: at.y - mark.radius, right: at.x + mark.radius, bottom: at.y + mark.radius };
}

/**
 * Beside the dot, then above and below it, then at its corners.
 * @param {Dot} dot
 * @param {number} width
 * @returns {Box[]}
 */
function placesAround({ mark, at }, width) {
  const gap = mark.radius + 1.5;
  const [east, west, centred] = [at.x + gap, at.x - gap - width, at.x - width / 2];
  const [north, south, level] = [at.y - gap - labelHeight, at.y + gap, at.y - labelHeight / 2];
  /** @type {[number, number][]} */
  const corners = [
    [east, level],
    [west, level],
    [centred, north],
    [centred, south],
    [east, north + gap],
    [west, north + gap],
    [east, south - gap],
    [west, south - gap],
  ];
  return corners.map(([left, top]) => ({ left, top, right: left + width, bottom: top + labelHeight }));
}

/**
 * @param {Box} box
 * @param {Box[]} others
 */
function overlapsAny(box, others) {
  return others.some(
    (other) => box.left < other.right && other.left < box.right && box.top < other.bottom && other.top < box.bottom,
  );
}
