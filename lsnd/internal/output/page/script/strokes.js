// Draws legs, with arrows, and finds the one under the pointer.

import { between, clamped, distance, segments } from "./geometry.js";

/** @import { Point, Stroke } from "./types.js" */
/** @import { Camera } from "./camera.js" */

/** @typedef {{ stroke: Stroke, points: Point[] }} Trace A stroke's points on the screen. */

/**
 * @param {Stroke[]} strokes
 * @param {Camera} camera
 * @returns {Trace[]}
 */
export function tracesOf(strokes, camera) {
  // Seen from afar, a bundle at its full width would cover whole seas.
  const fullWidthScale = 14;
  const slimming = clamped(Math.sqrt(camera.scale / fullWidthScale), 0.55, 1);
  const slimmed = strokes.map((stroke) => ({
    ...stroke,
    width: Math.max(Math.min(1, stroke.width), slimming * stroke.width),
    band: stroke.band && slimming * stroke.band,
    offset: slimming * stroke.offset,
  }));
  return slimmed.flatMap((stroke) =>
    camera.shiftsOf(stroke.line.box).map((shift) => {
      const onScreen = stroke.line.points.map((point) => camera.toScreen(point, shift));
      // Bends that are tighter than the offset would turn into loops.
      const points = thinned(onScreen, 2 + stroke.offset);
      return { stroke, points: stroke.offset > 0 ? keptRight(points, stroke.offset) : points };
    }),
  );
}

/**
 * Keeps the two ends, and the points between that are a gap apart.
 * @param {Point[]} points
 * @param {number} gap
 */
function thinned(points, gap) {
  const end = points.at(-1);
  const kept = points.slice(0, 1);
  for (const point of points) {
    const last = kept.at(-1);
    if (last && end && distance(last, point) >= gap && distance(point, end) >= gap) {
      kept.push(point);
    }
  }
  return end ? [...kept, end] : kept;
}

/**
 * Shifts a line to its right, all but its ends, which stay in their ports.
 * @param {Point[]} points
 * @param {number} offset
 */
function keptRight(points, offset) {
  const [first, second] = points;
  const [lastButOne, last] = points.slice(-2);
  if (!first || !second || !lastButOne || !last) {
    return points;
  }
  /** @type {(port: Point, towards: Point) => Point} */
  const approach = (port, towards) => between(port, towards, Math.min(0.4, (2 * offset) / distance(port, towards)));
  const bent = [first, approach(first, second), ...points.slice(1, -1), approach(last, lastButOne), last];
  return bent.map((point, i) => {
    const before = bent[i - 1];
    const after = bent[i + 1];
    if (!before || !after) {
      return point;
    }
    const arriving = heading(before, point);
    const leaving = heading(point, after);
    const mean = heading({ x: -arriving.x, y: -arriving.y }, leaving);
    return { x: point.x - mean.y * offset, y: point.y + mean.x * offset };
  });
}

/**
 * A step of one pixel from a point towards another.
 * @param {Point} from
 * @param {Point} to
 */
function heading(from, to) {
  const length = distance(from, to) || 1;
  return { x: (to.x - from.x) / length, y: (to.y - from.y) / length };
}

/**
 * @param {CanvasRenderingContext2D} context
 * @param {Trace[]} traces
 * @param {Camera} camera
 */
export function drawTraces(context, traces, camera) {
  const bandOpacity = 0.22;
  context.save();
  context.lineJoin = "round";
  for (const { stroke, points } of traces) {
    context.beginPath();
    for (const { x, y } of points) {
      context.lineTo(x, y);
    }
    context.strokeStyle = stroke.colour;
    context.setLineDash(stroke.isDashed ? [6, 5] : []);
    if (stroke.band) {
      context.globalAlpha = bandOpacity;
      context.lineWidth = stroke.band;
      context.stroke();
    }
    context.globalAlpha = stroke.opacity;
    context.lineWidth = stroke.width;
    context.stroke();
  }
  context.restore();
  for (const trace of traces.filter(({ stroke }) => stroke.hasArrows)) {
    drawArrows(context, trace, camera);
  }
}

/**
 * @param {CanvasRenderingContext2D} context
 * @param {Trace} trace
 * @param {Camera} camera
 */
function drawArrows(context, { stroke, points }, camera) {
  const widestSpacing = 190;
  const size = 2.7 + 0.75 * (stroke.band ?? stroke.width);
  const length = [...segments(points)].reduce((sum, [from, to]) => sum + distance(from, to), 0);
  if (length < (stroke.band ? 30 : 55)) {
    return;
  }
  const spacing = length / Math.ceil(length / widestSpacing);
  // Arrows keep clear of those beside them, and of the middle, where they would meet those coming back.
  let ahead = spacing * (0.2 + ((stroke.offset * 0.07) % 0.18));
  context.fillStyle = stroke.colour;
  context.strokeStyle = "#fff";
  context.lineWidth = 1.4;
  for (const [from, to] of segments(points)) {
    const step = distance(from, to);
    for (; ahead < step; ahead += spacing) {
      const at = between(from, to, ahead / step);
      if (camera.sees(at)) {
        drawArrow(context, at, heading(from, to), size);
      }
    }
    ahead -= step;
  }
}

/**
 * @param {CanvasRenderingContext2D} context
 * @param {Point} at
 * @param {Point} way
 * @param {number} size
 */
function drawArrow(context, at, way, size) {
  context.save();
  context.transform(way.x, way.y, -way.y, way.x, at.x, at.y);
  context.beginPath();
  context.lineTo(1.2 * size, 0);
  context.lineTo(-size, 0.9 * size);
  context.lineTo(-0.5 * size, 0);
  context.lineTo(-size, -0.9 * size);
  context.closePath();
  context.stroke();
  context.fill();
  context.restore();
}

/**
 * The service whose line is nearest, if one is within reach. Of equals it is the uppermost.
 * @param {Trace[]} traces
 * @param {Point} point
 * @param {number} reach
 */
export function serviceAt(traces, point, reach) {
  let service;
  let nearest = reach;
  for (const { stroke, points } of traces) {
    for (const [from, to] of segments(points)) {
      const way = heading(from, to);
      const along = ((point.x - from.x) * way.x + (point.y - from.y) * way.y) / (distance(from, to) || 1);
      const gap = distance(point, between(from, to, clamped(along, 0, 1))) - stroke.width / 2;
      if (gap <= nearest) {
        service = stroke.service;
        nearest = gap;
      }
    }
  }
  return service;
}
