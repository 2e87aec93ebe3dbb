// Turns the static page into the one that can be explored.

import { Address } from "./address.js";
import { Explorer } from "./explorer.js";
import { loadNetwork } from "./network.js";
import { Packs } from "./packs.js";
import { prepareForPrint } from "./print.js";
import { enliven, networkLinks } from "./sections.js";
import { Study } from "./study.js";
import { StudyExplorer } from "./study_explorer.js";

/** @import { PageData } from "./types.js" */
/** @import { Links } from "./table.js" */

/** assets.go calls this once all the scripts are declared. */
export async function start() {
  if (typeof DecompressionStream === "undefined") {
    return; // an older browser keeps the static page
  }
  /** @type {PageData} */
  const data = JSON.parse(document.getElementById("data")?.textContent ?? "");
  const packs = new Packs(data);
  const explorer = new Explorer(await packs.atlas());
  const { root, links } = await viewIn(explorer, packs);
  document.getElementById("explorer")?.replaceChildren(root);
  prepareForPrint(explorer, data.study !== null);
  const sections = [...document.querySelectorAll("details")].filter((details) => details.querySelector(".static"));
  for (const section of sections) {
    section.open = section.hasAttribute("data-main"); // to keep the page short
  }
  await Promise.all(sections.map((section) => enliven(section, packs, links)));
  document.body.classList.add("ready");
}

/**
 * Shows the result or the study, at the place that the page's address names.
 * @param {Explorer} explorer
 * @param {Packs} packs
 * @returns {Promise<{ root: HTMLElement, links: Links }>}
 */
async function viewIn(explorer, packs) {
  const { study, views } = packs.data;
  const address = new Address();
  explorer.choice = address.choice(explorer.atlas);
  if (study) {
    const rows = new Study(study, await packs.scenarios(study.scenarios), await packs.frame(study.rows), views);
    const whole = new StudyExplorer(rows, explorer, packs);
    explorer.onUpdate = () => address.keep(explorer.choice, whole.stepper.row.index);
    whole.stepper.startAt(address.row);
    return { root: whole.root, links: whole.rowLinks };
  }
  explorer.onUpdate = () => address.keep(explorer.choice);
  explorer.show(await loadNetwork(views[0] ?? { tables: null }, packs, explorer.atlas));
  return { root: explorer.root, links: networkLinks((choice) => explorer.reveal(choice)) };
}
