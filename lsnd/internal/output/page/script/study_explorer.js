// Shows the row that the stepper has reached in the explorer, with that row's tables under it.

import { button, element, fill, note } from "./dom.js";
import { loadNetwork } from "./network.js";
import { enliven, networkLinks, sectionOf } from "./sections.js";
import { Stepper } from "./stepper.js";

/** @import { View } from "./types.js" */
/** @import { Child } from "./dom.js" */
/** @import { Explorer } from "./explorer.js" */
/** @import { Packs } from "./packs.js" */
/** @import { Study } from "./study.js" */
/** @import { Links } from "./table.js" */

export class StudyExplorer {
  /**
   * @param {Study} study
   * @param {Explorer} explorer
   * @param {Packs} packs
   */
  constructor(study, explorer, packs) {
    this.study = study;
    this.explorer = explorer;
    this.packs = packs;
    /** @type {Set<string>} the names of the tables that stay open from row to row */
    this.openTables = new Set();
    this.steps = 0;

    this.stepper = new Stepper(study, () => this.showRow());
    this.tables = element("div");
    this.tablesSection = element("details", "row-tables", element("summary", "", "Tables of this row"), this.tables);
    const leftOut = study.data.leftOut && note(study.data.leftOut);
    this.root = element("div", "study", this.stepper.root, explorer.root, leftOut, this.tablesSection);
  }

  async showRow() {
    const step = ++this.steps;
    const view = this.study.view(this.stepper.scenario, this.stepper.option) ?? { tables: null };
    this.root.setAttribute("aria-busy", "true");
    const network = await loadNetwork(view, this.packs, this.explorer.atlas);
    if (step !== this.steps) {
      return; // the reader has gone on
    }
    this.explorer.show(network, view.tables || view.notes ? (view.notes ?? []).map(note) : this.whyNoMap());
    await this.showTables(view);
    this.root.setAttribute("aria-busy", String(step !== this.steps));
  }

  /** @returns {Child[]} */
  whyNoMap() {
    const { stepper, study } = this;
    const { row } = stepper;
    if (!row.text("profit")) {
      return [element("h3", "", "No network"), note("This row has no figures, for the reason above.")];
    }
    const nearest = study.nearestWithMap(row.number("profit"), stepper.option);
    return [
      element("h3", "", "No map for this row"),
      note(`This page holds only its figures. In Go, study.Result(${row.index}) opens it whole.`),
      nearest !== undefined &&
        button("more", () => stepper.goTo(nearest, stepper.option), "Go to the nearest profit that has a map"),
    ];
  }

  /** @param {View} view */
  async showTables(view) {
    const links = networkLinks((choice) => this.explorer.reveal(choice), view.comparison?.ownSide);
    const tables = (view.tables ?? []).filter((table) => table.title && table.rows > 0);
    const sections = tables.map(async (table) => {
      const section = sectionOf(table);
      section.open = this.openTables.has(table.name);
      section.addEventListener("toggle", () => {
        if (section.open) {
          this.openTables.add(table.name);
        } else {
          this.openTables.delete(table.name);
        }
      });
      await enliven(section, this.packs, links);
      return section;
    });
    const step = this.steps;
    const ready = await Promise.all(sections);
    if (step === this.steps) {
      fill(this.tables, ...ready);
      this.tablesSection.hidden = ready.length === 0;
    }
  }

  /**
   * In the table of all rows, a click on a row's response steps to it.
   * @type {Links}
   */
  rowLinks = (row, column) => {
    if (row.frame !== this.study.frame || column.name !== "response") {
      return undefined;
    }
    return () => {
      this.stepper.goToRow(row);
      this.stepper.root.scrollIntoView({ block: "start" });
    };
  };
}
