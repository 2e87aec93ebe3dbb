// A strip with the profit of every scenario, on which one can be picked.

import { blankCanvas, element } from "./dom.js";
import { clamped } from "./geometry.js";
import { colours } from "./network.js";

/** @import { Study } from "./study.js" */

// The half width of the slider's thumb, so that the two line up.
const stripInset = 8;
const tickHeight = 5;

export class ProfitStrip {
  /**
   * @param {Study} study
   * @param {(position: number) => void} onPick
   */
  constructor(study, onPick) {
    this.study = study;
    this.order = study.scenarios;
    this.position = 0;
    const priced = study.frame.rows.filter((row) => row.text("profit"));
    priced.sort((a, b) => a.number("profit") - b.number("profit"));
    this.lowest = priced[0];
    this.highest = priced.at(-1);

    this.canvas = element("canvas");
    this.canvas.setAttribute("role", "img");
    this.canvas.setAttribute("aria-label", "The profit in each scenario");
    this.canvas.addEventListener("click", (event) => {
      const share = (event.offsetX - stripInset) / (this.canvas.clientWidth - 2 * stripInset);
      onPick(Math.round(clamped(share, 0, 1) * (this.order.length - 1)));
    });
    this.scale = element(
      "div",
      "scale",
      element("span", "", this.highest?.text("profit")),
      element("span", "", `Profit, ${this.lowest?.unit("profit") ?? "USD"}`),
      element("span", "", this.lowest?.text("profit")),
    );
    new ResizeObserver(() => this.draw()).observe(this.canvas);
  }

  /**
   * @param {number[]} order the scenarios, from left to right
   * @param {number} position
   */
  show(order, position) {
    this.order = order;
    this.position = position;
    this.draw();
  }

  /** @param {number} position */
  xOf(position) {
    return stripInset + ((this.canvas.clientWidth - 2 * stripInset) * position) / Math.max(1, this.order.length - 1);
  }

  draw() {
    const { study, order } = this;
    const context = blankCanvas(this.canvas);
    const height = this.canvas.clientHeight;
    context.fillStyle = "#d6e6f5";
    context.fillRect(this.xOf(this.position) - 6, 0, 12, height);
    for (const option of study.optionNames.keys()) {
      this.drawOption(context, option, height - tickHeight);
    }
    if (study.lacksMaps) {
      context.fillStyle = "#5b6875";
      for (const [position, scenario] of order.entries()) {
        if (study.hasMap(scenario)) {
          context.fillRect(this.xOf(position) - 0.5, height - tickHeight, 1, tickHeight);
        }
      }
    }
  }

  /**
   * Rows outside the fleet are hollow.
   * @param {CanvasRenderingContext2D} context
   * @param {number} option
   * @param {number} height
   */
  drawOption(context, option, height) {
    const [low, high] = [this.lowest?.number("profit") ?? 0, this.highest?.number("profit") ?? 0];
    const radius = clamped(this.canvas.clientWidth / this.order.length / 2, 0.8, 3.5);
    const xStep = this.xOf(1) - this.xOf(0);
    // Options stand a little apart, so that equal profits do not hide each other.
    const apart = Math.min(stripInset, xStep / 2);
    const xFirst = this.xOf(0) + apart * ((option + 0.5) / this.study.optionNames.length - 0.5);
    context.fillStyle = optionColour(option);
    context.strokeStyle = optionColour(option);
    for (const [position, scenario] of this.order.entries()) {
      const row = this.study.row(scenario, option);
      if (!row.text("profit")) {
        continue;
      }
      const share = high > low ? (high - row.number("profit")) / (high - low) : 0.5;
      context.beginPath();
      context.arc(xFirst + position * xStep, stripInset + share * (height - 2 * stripInset), radius, 0, 2 * Math.PI);
      if (row.text("within_fleet") === "no") {
        context.stroke();
      } else {
        context.fill();
      }
    }
  }
}

/** @param {number} option */
export function optionColour(option) {
  return colours[option % colours.length] ?? "";
}
