// Lays the page out for paper. What it adds has the class paper, and goes again afterwards.

import { openTables } from "./sections.js";

/** @import { Explorer } from "./explorer.js" */

/**
 * @param {Explorer} explorer
 * @param {boolean} isStudy
 */
export function prepareForPrint(explorer, isStudy) {
  const diagrams = document.getElementById("maps");
  diagrams?.removeAttribute("open"); // on the screen, the explorer takes their place
  const clear = () => {
    for (const added of document.querySelectorAll(".paper")) {
      added.remove();
    }
  };
  window.addEventListener("afterprint", clear);
  window.addEventListener("beforeprint", () => {
    clear();
    explorer.addPaperMap();
    for (const table of openTables()) {
      table.addPaperCopy();
    }
    // A study's diagrams are of its first row, which need not be the chosen one.
    if (!isStudy) {
      diagrams?.setAttribute("open", "");
    }
  });
}
