// Turns the static page into the one that can be explored.

import { Explorer } from "./explorer.js";
import { loadNetwork } from "./network.js";
import { Packs } from "./packs.js";
import { enliven, networkLinks } from "./sections.js";
import { Study } from "./study.js";
import { StudyExplorer } from "./study_explorer.js";

/** @import { PageData } from "./types.js" */
/** @import { Links } from "./table.js" */

// The tables after these start folded, to keep the page short.
const openSections = 3;

/** assets.go calls this once all the scripts are declared. */
export async function start() {
  if (typeof DecompressionStream === "undefined") {
    return; // an older browser keeps the static page
  }
  /** @type {PageData} */
  const data = JSON.parse(document.getElementById("data")?.textContent ?? "");
  const packs = new Packs(data);
  const { root, links } = await explorerOf(packs);
  document.getElementById("explorer")?.replaceChildren(root);
  foldPrintMaps();
  const sections = [...document.querySelectorAll("details")].filter((details) => details.querySelector(".static"));
  for (const section of sections.slice(openSections)) {
    section.open = false;
  }
  await Promise.all(sections.map((section) => enliven(section, packs, links)));
  document.body.classList.add("ready");
}

/**
 * @param {Packs} packs
 * @returns {Promise<{ root: HTMLElement, links: Links }>}
 */
async function explorerOf(packs) {
  const { study, views } = packs.data;
  const explorer = new Explorer(await packs.atlas());
  if (study) {
    const whole = new StudyExplorer(new Study(study, await packs.frame(study.rows), views), explorer, packs);
    whole.stepper.goToStart();
    return { root: whole.root, links: whole.rowLinks };
  }
  explorer.show(await loadNetwork(views[0] ?? { tables: null }, packs, explorer.atlas));
  return { root: explorer.root, links: networkLinks((choice) => explorer.reveal(choice)) };
}

/** The explorer takes the place of the static maps, except on paper. */
function foldPrintMaps() {
  const maps = document.getElementById("maps");
  maps?.removeAttribute("open");
  window.addEventListener("beforeprint", () => maps?.setAttribute("open", ""));
}
