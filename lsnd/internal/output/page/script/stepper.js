// The controls that step through a study's scenarios and options, and the figures of the row reached.

import { element, fill, keepingFocus, note, signButton, switches } from "./dom.js";
import { optionColour, ProfitStrip } from "./profits.js";
import { facts, swatch } from "./widgets.js";
import { capitalised, dotted, whole } from "./words.js";

/** @import { Row } from "./frame.js" */
/** @import { Study } from "./study.js" */

// A longer list is slow to open, and no help. The table of all rows finds any scenario.
const mostListedScenarios = 500;

export class Stepper {
  /**
   * @param {Study} study
   * @param {() => void} onStep
   */
  constructor(study, onStep) {
    this.study = study;
    this.onStep = onStep;
    this.scenario = 0;
    this.option = 0;
    this.order = study.scenarios;

    this.previous = signButton("‹", "Previous scenario", () => this.goToPosition(this.stopAfter(-1)));
    this.next = signButton("›", "Next scenario", () => this.goToPosition(this.stopAfter(1)));
    this.title = element("div", "scenario");
    this.title.setAttribute("aria-live", "polite");
    this.slider = element("input");
    this.slider.type = "range";
    this.slider.setAttribute("aria-label", "Scenario");
    this.slider.addEventListener("input", () => this.slideTo(this.slider.valueAsNumber));
    this.strip = new ProfitStrip(study, (position) => this.goToPosition(this.stopNear(position)));
    this.list = this.scenarioList();
    this.byProfit = this.checkbox("by-profit");
    this.onlyMapped = this.checkbox("only-mapped");
    this.onlyMapped.checked = study.lacksMaps;
    this.options = element("div", "options");
    this.figures = element("div", "row-figures");
    this.root = this.layOut();
  }

  layOut() {
    const { study } = this;
    const hasSeveral = study.scenarios.length > 1;
    const tools = element(
      "div",
      "tools",
      this.list,
      element("label", "", this.byProfit, "In order of profit"),
      study.lacksMaps && element("label", "", this.onlyMapped, "Stop only at the ticks, which have a map"),
    );
    const strip = element("div", "strip", this.strip.scale, this.strip.canvas, this.slider);
    return element(
      "div",
      "card stepper",
      element("div", "steps", this.previous, this.next, this.title, hasSeveral && tools),
      hasSeveral && strip,
      this.options,
      this.figures,
    );
  }

  scenarioList() {
    const { study } = this;
    if (study.scenarios.length > mostListedScenarios) {
      return null;
    }
    const list = element("select", "", ...study.scenarios.map((scenario) => new Option(study.name(scenario))));
    list.name = "scenario";
    list.setAttribute("aria-label", "Scenario");
    list.addEventListener("change", () => this.goTo(list.selectedIndex, this.option));
    return list;
  }

  /** @param {string} name */
  checkbox(name) {
    const box = element("input");
    box.type = "checkbox";
    box.name = name;
    box.addEventListener("change", () => this.goTo(this.scenario, this.option));
    return box;
  }

  get position() {
    return this.order.indexOf(this.scenario);
  }

  /** The positions that the buttons, the slider and the strip stop at. */
  stops() {
    const isStop = (/** @type {number} */ scenario) => !this.onlyMapped.checked || this.study.hasMap(scenario);
    return this.order.flatMap((scenario, position) => (isStop(scenario) ? [position] : []));
  }

  /**
   * The next stop one way or the other, or else this position.
   * @param {number} direction 1 or -1
   */
  stopAfter(direction) {
    const { position } = this;
    const beyond = this.stops().filter((stop) => Math.sign(stop - position) === direction);
    return beyond.at(direction > 0 ? 0 : -1) ?? position;
  }

  /** @param {number} position */
  stopNear(position) {
    return this.stops().sort((a, b) => Math.abs(a - position) - Math.abs(b - position))[0] ?? position;
  }

  /**
   * An arrow key moves the slider by one, which the nearest stop could undo.
   * @param {number} position
   */
  slideTo(position) {
    const step = position - this.position;
    this.goToPosition(Math.abs(step) === 1 ? this.stopAfter(step) : this.stopNear(position));
  }

  /** @param {number} position */
  goToPosition(position) {
    this.goTo(this.order[position] ?? this.scenario, this.option);
  }

  get row() {
    return this.study.row(this.scenario, this.option);
  }

  /**
   * Goes to a row if the study has it, and else to the first that has figures.
   * @param {number} index
   */
  startAt(index) {
    const { rows } = this.study.frame;
    this.goToRow(rows[index] ?? rows.find((row) => row.text("profit")) ?? this.study.row(0, 0));
  }

  /** @param {Row} row */
  goToRow(row) {
    const options = this.study.optionNames.length;
    this.goTo(Math.floor(row.index / options), row.index % options);
  }

  /**
   * @param {number} scenario
   * @param {number} option
   */
  goTo(scenario, option) {
    const { study } = this;
    this.scenario = scenario;
    this.option = option;
    this.order = this.byProfit.checked ? study.byProfit(option) : study.scenarios;
    this.show();
    this.onStep();
  }

  show() {
    const { study, scenario, position } = this;
    const name = study.name(scenario);
    const settings = study.settings(scenario);
    const place = `Scenario ${whole(scenario + 1)} of ${whole(study.scenarios.length)}`;
    fill(this.title, element("small", "", dotted(place, settings !== name && settings)), element("h3", "", name));
    this.previous.disabled = this.stopAfter(-1) === position;
    this.next.disabled = this.stopAfter(1) === position;
    this.slider.max = String(this.order.length - 1);
    this.slider.valueAsNumber = position;
    this.slider.setAttribute("aria-valuetext", name);
    if (this.list) {
      this.list.selectedIndex = scenario;
    }
    this.strip.show(this.order, position);
    keepingFocus(this.options, () => fill(this.options, study.optionNames.length > 1 && this.optionSwitches()));
    fill(this.figures, ...rowFigures(study, this.row));
  }

  /** Each shows its profit in this scenario. */
  optionSwitches() {
    const faces = this.study.optionNames.map((name, option) => {
      const row = this.study.row(this.scenario, option);
      const profit = dotted(
        row.text("profit") || row.text("status"),
        row.text("within_fleet") === "no" && "outside the fleet",
        row.text("withdrawn") && `without ${row.text("withdrawn")}`,
      );
      return [swatch(optionColour(option)), name, " ", element("small", "", profit)];
    });
    return switches(faces, this.option, (option) => this.goTo(this.scenario, option));
  }
}

/**
 * @param {Study} study
 * @param {Row} row
 */
function rowFigures(study, row) {
  if (!row.text("profit")) {
    return [element("p", "warning", dotted(capitalised(row.text("status")), row.text("reason")))];
  }
  const columns = study.frame.columns.filter((column) => column.isNumeric && !study.data.levers.includes(column.name));
  // A row has the cost of a unit where cargo must be carried, and that is then its headline.
  const unitCost = study.frame.byName.get("cost_usd_per_{unit}");
  columns.sort((a, b) => Number(b === unitCost) - Number(a === unitCost));
  return [
    facts(columns.map((column) => [column.title, row, column.name])),
    row.text("within_fleet") === "no" && element("p", "warning", "This row needs ships that the fleet does not have."),
    row.text("withdrawn") && element("p", "warning", `Withdrawn in this scenario: ${row.text("withdrawn")}.`),
    row.text("reason") && note(row.text("reason")),
  ];
}
