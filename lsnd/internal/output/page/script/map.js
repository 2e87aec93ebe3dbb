// The map: it draws a scene through the camera, and lets ports and services be chosen on it.

import { Camera } from "./camera.js";
import { blankCanvas, element, signButton } from "./dom.js";
import { boxAround } from "./geometry.js";
import { steer, zoomStep } from "./gestures.js";
import { Labels } from "./labels.js";
import { drawTraces, serviceAt, tracesOf } from "./strokes.js";
import { dotted } from "./words.js";

/** @import { Box, Choose, Line, Point, Scene } from "./types.js" */
/** @import { Land } from "./land.js" */
/** @import { Trace } from "./strokes.js" */

const mouseReach = 4;
const fingerReach = 14;

export class MapView {
  /**
   * @param {Land} land
   * @param {Choose} choose
   * @param {number} [pixelRatio] if it is not the screen's
   */
  constructor(land, choose, pixelRatio) {
    this.pixelRatio = pixelRatio;
    this.choose = choose;
    this.camera = new Camera();
    this.land = land;
    this.labels = new Labels();
    /** @type {Scene} */
    this.scene = { strokes: [], marks: [], focus: [], legend: "" };
    /** @type {Trace[]} */
    this.traces = [];
    /** @type {Line[]} */
    this.highlighted = [];
    /** @type {Box[]} what the map keeps in its frame as its size changes, until the reader moves it */
    this.framed = [];
    this.isDrawDue = false;

    this.canvas = element("canvas");
    this.canvas.tabIndex = 0;
    this.canvas.setAttribute("role", "application");
    this.canvas.setAttribute("aria-label", "Map. The arrow keys move it, plus and minus zoom, and 0 fits it.");
    this.tip = element("div", "tip");
    this.buttons = element(
      "div",
      "zoom",
      signButton("+", "Zoom in", () => this.zoom(zoomStep)),
      signButton("−", "Zoom out", () => this.zoom(1 / zoomStep)),
      signButton("⌂", "Fit the map", () => this.goHome()),
    );
    this.legend = element("span");
    const hint = element("span", "hint", "Drag to move. Click the map, then scroll to zoom.");
    this.root = element(
      "div",
      "map",
      element("div", "surface", this.canvas, this.labels.root, this.buttons, this.tip),
      element("p", "legend", this.legend, hint),
    );
    steer(this.canvas, this);
    new ResizeObserver(() => this.draw()).observe(this.canvas);
  }

  /**
   * @param {Scene} scene
   * @param {boolean} shouldFrame
   */
  show(scene, shouldFrame) {
    this.scene = scene;
    if (shouldFrame) {
      this.goHome();
    }
    this.highlighted = [];
    this.legend.textContent = scene.legend;
    this.redraw();
  }

  /** @param {Line[]} lines */
  highlight(lines) {
    this.highlighted = lines;
    this.redraw();
  }

  /** @param {number} factor */
  zoom(factor) {
    this.camera.zoom(factor);
    this.moved();
  }

  moved() {
    this.framed = [];
    this.redraw();
  }

  goHome() {
    this.framed = this.scene.focus;
    this.frame(); // at once, as the reader's next move may come before the next drawing
    this.redraw();
  }

  frame() {
    if (this.framed.length > 0 && this.camera.width > 0) {
      this.camera.fit(boxAround(this.framed));
    }
  }

  /** Draws once before the next frame, however often it is asked to. */
  redraw() {
    if (!this.isDrawDue) {
      requestAnimationFrame(() => this.draw());
    }
    this.isDrawDue = true;
  }

  draw() {
    const { camera, canvas, scene } = this;
    this.isDrawDue = false;
    if (canvas.clientWidth === 0) {
      return; // as in a notebook's hidden tab
    }
    camera.width = canvas.clientWidth;
    camera.height = canvas.clientHeight;
    this.frame();
    const context = blankCanvas(canvas, this.pixelRatio);
    this.land.draw(context, camera);
    this.traces = tracesOf(scene.strokes, camera);
    drawTraces(context, this.glow(), camera);
    drawTraces(context, this.traces, camera);
    const covered = { left: 0, top: 0, right: this.buttons.offsetWidth + 12, bottom: this.buttons.offsetHeight + 12 };
    this.labels.draw(context, scene.marks, camera, covered);
    this.tip.hidden = true;
  }

  /** A glow under each highlighted line. */
  glow() {
    const uppermost = new Map(this.scene.strokes.map((stroke) => [stroke.line, stroke]));
    const strokes = this.highlighted.map((line) => ({
      line,
      colour: "#ffe066",
      width: 14,
      opacity: 1,
      offset: uppermost.get(line)?.offset ?? 0,
    }));
    return tracesOf(strokes, this.camera);
  }

  /**
   * @param {Point} point
   * @param {boolean} isFinger
   */
  tap(point, isFinger) {
    const reach = isFinger ? fingerReach : mouseReach;
    const port = this.labels.portAt(point, reach);
    const service = serviceAt(this.traces, point, reach);
    if (port) {
      this.choose({ kind: "port", port: port.name, flow: "exports" });
    } else if (service !== undefined) {
      this.choose({ kind: "service", service });
    }
  }

  /** @param {Point | null} point */
  hover(point) {
    const port = point && this.labels.portAt(point, mouseReach);
    const text = port ? dotted(port.name, ...port.about) : point && serviceAt(this.traces, point, mouseReach);
    this.canvas.classList.toggle("pointing", Boolean(text));
    this.tip.hidden = !text;
    if (point && text) {
      this.tip.textContent = text;
      this.tip.style.left = `${Math.max(0, Math.min(point.x + 12, this.camera.width - this.tip.offsetWidth))}px`;
      this.tip.style.top = `${Math.min(point.y + 16, this.camera.height - this.tip.offsetHeight)}px`;
    }
  }
}
