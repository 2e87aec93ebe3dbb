// Turns the mouse, fingers and keys into moves of the camera.

import { between, distance } from "./geometry.js";

/** @import { Point } from "./types.js" */
/** @import { Camera } from "./camera.js" */

/**
 * @typedef {object} Steered
 * @property {Camera} camera
 * @property {() => void} moved
 * @property {() => void} goHome
 * @property {(point: Point, isFinger: boolean) => void} tap
 * @property {(point: Point | null) => void} hover
 */

export const zoomStep = 1.6;

/**
 * @param {HTMLElement} surface
 * @param {Steered} map
 */
export function steer(surface, map) {
  steerByPointers(surface, map);
  surface.addEventListener("keydown", (event) => steerByKey(event, map));
  surface.addEventListener("wheel", (event) => steerByWheel(event, surface, map), { passive: false });
}

/**
 * @param {MouseEvent} event
 * @param {HTMLElement} surface
 */
function pointOf(event, surface) {
  const { left, top } = surface.getBoundingClientRect();
  return { x: event.clientX - left, y: event.clientY - top };
}

/**
 * One pointer drags, two pinch, and one that hardly moves taps.
 * @param {HTMLElement} surface
 * @param {Steered} map
 */
function steerByPointers(surface, map) {
  const longestTapPixels = 6;
  /** @type {Map<number, Point>} */
  const pressed = new Map();
  let travelled = 0;

  surface.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) {
      return;
    }
    travelled = pressed.size === 0 ? 0 : Infinity;
    pressed.set(event.pointerId, pointOf(event, surface));
    surface.setPointerCapture(event.pointerId);
  });

  surface.addEventListener("pointermove", (event) => {
    const now = pointOf(event, surface);
    const before = pressed.get(event.pointerId);
    if (!before) {
      map.hover(now);
      return;
    }
    const other = [...pressed.values()].find((point) => point !== before);
    pressed.set(event.pointerId, now);
    travelled += distance(before, now);
    if (other) {
      map.camera.pan((now.x - before.x) / 2, (now.y - before.y) / 2);
      map.camera.zoom(distance(now, other) / Math.max(1, distance(before, other)), between(now, other, 0.5));
    } else {
      map.camera.pan(now.x - before.x, now.y - before.y);
    }
    map.moved();
  });

  surface.addEventListener("pointerup", (event) => {
    const wasPressed = pressed.delete(event.pointerId);
    if (wasPressed && travelled <= longestTapPixels) {
      map.tap(pointOf(event, surface), event.pointerType === "touch");
    }
  });
  surface.addEventListener("pointercancel", (event) => pressed.delete(event.pointerId));
  surface.addEventListener("pointerleave", () => map.hover(null));
}

/**
 * Until the map is clicked, the wheel scrolls the page past it. A pinch on a touchpad comes
 * as the wheel with Ctrl, and always zooms.
 * @param {WheelEvent} event
 * @param {HTMLElement} surface
 * @param {Steered} map
 */
function steerByWheel(event, surface, map) {
  if (!event.ctrlKey && !event.metaKey && !surface.matches(":focus")) {
    return;
  }
  event.preventDefault();
  const pixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? event.deltaY : 40 * event.deltaY;
  const steps = Math.min(1, Math.abs(pixels) / (event.ctrlKey ? 50 : 120));
  map.camera.zoom(zoomStep ** (-Math.sign(pixels) * steps), pointOf(event, surface));
  map.moved();
}

/**
 * @param {KeyboardEvent} event
 * @param {Steered} map
 */
function steerByKey(event, map) {
  const stepPixels = 80;
  const moves = new Map([
    ["ArrowLeft", () => map.camera.pan(stepPixels, 0)],
    ["ArrowRight", () => map.camera.pan(-stepPixels, 0)],
    ["ArrowUp", () => map.camera.pan(0, stepPixels)],
    ["ArrowDown", () => map.camera.pan(0, -stepPixels)],
    ["+", () => map.camera.zoom(zoomStep)],
    ["=", () => map.camera.zoom(zoomStep)],
    ["-", () => map.camera.zoom(1 / zoomStep)],
  ]);
  const move = moves.get(event.key);
  if (event.ctrlKey || event.metaKey || event.altKey) {
    return; // those are the browser's
  }
  if (move) {
    event.preventDefault();
    move();
    map.moved();
  } else if (event.key === "0" || event.key === "Home") {
    event.preventDefault();
    map.goHome();
  }
}
