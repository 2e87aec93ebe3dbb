// Draws the sea and the land.

import { lineOfSteps } from "./geometry.js";

/** @import { AtlasData, Box } from "./types.js" */
/** @import { Camera } from "./camera.js" */

/** @typedef {{ path: Path2D, box: Box }} Shape */

// Pixels to a degree, above which the coarse coastlines would look it.
const coarseUpToScale = 10;

export class Land {
  /** @param {AtlasData["land"]} data */
  constructor(data) {
    this.data = data;
    this.coarse = data.coarse.flatMap(shapeOf);
    /** @type {Shape[] | undefined} */
    this.fine = undefined;
  }

  /**
   * @param {CanvasRenderingContext2D} context
   * @param {Camera} camera
   */
  draw(context, camera) {
    context.fillStyle = "#e8f0f7";
    context.fillRect(0, 0, camera.width, camera.height);
    context.fillStyle = "#faf8f2";
    context.strokeStyle = "#b9c2c7";
    context.lineWidth = 0.6 / camera.scale;
    for (const shape of this.shapesAt(camera.scale)) {
      for (const shift of camera.shiftsOf(shape.box)) {
        const origin = camera.toScreen({ x: 0, y: 0 }, shift);
        context.save();
        context.transform(camera.scale, 0, 0, camera.scale, origin.x, origin.y);
        context.fill(shape.path, "evenodd");
        context.stroke(shape.path);
        context.restore();
      }
    }
  }

  /** @param {number} scale */
  shapesAt(scale) {
    if (scale <= coarseUpToScale) {
      return this.coarse;
    }
    this.fine ??= this.data.fine.flatMap(shapeOf);
    return this.fine;
  }
}

/**
 * @param {number[][]} polygon
 * @returns {Shape[]}
 */
function shapeOf(polygon) {
  const rings = polygon.map(lineOfSteps);
  const path = new Path2D();
  for (const ring of rings) {
    const outline = new Path2D();
    for (const { x, y } of ring.points) {
      outline.lineTo(x, y);
    }
    path.addPath(outline);
  }
  return rings[0] ? [{ path, box: rings[0].box }] : [];
}
