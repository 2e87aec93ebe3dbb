// The map's plane: Mercator's projection, in degrees of longitude.

/** @import { Box, Line, Point } from "./types.js" */

export const turn = 360;

/**
 * @param {number} longitude
 * @param {number} latitude
 * @returns {Point}
 */
export function projected(longitude, latitude) {
  const highestLatitude = 85;
  const radians = (clamped(latitude, -highestLatitude, highestLatitude) * Math.PI) / 180;
  return { x: longitude, y: (-Math.asinh(Math.tan(radians)) * 180) / Math.PI };
}

/**
 * @param {number} value
 * @param {number} least
 * @param {number} most
 */
export function clamped(value, least, most) {
  return Math.min(Math.max(value, least), most);
}

/**
 * Shifts a longitude by whole turns to lie within 180° of another.
 * @param {number} x
 * @param {number} other
 */
export function near(x, other) {
  return x - turn * Math.round((x - other) / turn);
}

/**
 * @param {Point} a
 * @param {Point} b
 */
export function distance(a, b) {
  return Math.hypot(b.x - a.x, b.y - a.y);
}

/**
 * @param {Point} a
 * @param {Point} b
 * @param {number} share
 * @returns {Point}
 */
export function between(a, b, share) {
  return { x: a.x + share * (b.x - a.x), y: a.y + share * (b.y - a.y) };
}

/**
 * Each point with the next.
 * @param {Point[]} points
 * @returns {Generator<[Point, Point]>}
 */
export function* segments(points) {
  let previous;
  for (const point of points) {
    if (previous) {
      yield [previous, point];
    }
    previous = point;
  }
}

/**
 * @param {Point[]} points
 * @returns {Line}
 */
export function lineThrough(points) {
  const box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const { x, y } of points) {
    box.left = Math.min(box.left, x);
    box.top = Math.min(box.top, y);
    box.right = Math.max(box.right, x);
    box.bottom = Math.max(box.bottom, y);
  }
  return { points, box };
}

/**
 * Reads steps in hundredths of a degree, as land.go writes them.
 * @param {number[]} steps
 */
export function lineOfSteps(steps) {
  const points = [];
  let x = 0;
  let y = 0;
  for (let i = 0; i < steps.length; i += 2) {
    x += steps[i] ?? 0;
    y += steps[i + 1] ?? 0;
    points.push(projected(x / 100, y / 100));
  }
  return lineThrough(points);
}

/**
 * The box around boxes that may lie on either side of the date line. It cuts the world in the
 * widest gap between them or, if they go all round it, between their edges.
 * @param {Box[]} boxes
 * @returns {Box}
 */
export function boxAround(boxes) {
  const edges = boxes.flatMap((box) => [
    { ...box, right: box.left },
    { ...box, left: box.right },
  ]);
  const middle = (middleOfWidestGap(boxes) ?? middleOfWidestGap(edges) ?? turn / 2) + turn / 2;
  const corners = boxes.flatMap((box) => {
    const centre = (box.left + box.right) / 2;
    const shift = near(centre, middle) - centre;
    return [
      { x: Math.max(box.left + shift, middle - turn / 2), y: box.top },
      { x: Math.min(box.right + shift, middle + turn / 2), y: box.bottom },
    ];
  });
  return lineThrough(corners).box;
}

/** @param {Box[]} boxes */
function middleOfWidestGap(boxes) {
  /** @type {Set<number>} */
  const covered = new Set();
  for (const box of boxes) {
    for (let x = Math.round(box.left); x <= Math.round(box.right); x++) {
      covered.add(x - turn * Math.floor(x / turn));
    }
  }
  let middle;
  let widest = 0;
  let width = 0;
  // Two turns, as the widest gap may run over the end of the first.
  for (let x = 0; x < 2 * turn; x++) {
    width = covered.has(x % turn) ? 0 : width + 1;
    if (width > widest) {
      widest = width;
      middle = x - (width - 1) / 2;
    }
  }
  return middle;
}
