// Builds elements. Text is only ever added as text, so a name cannot become markup.

/** @typedef {Node | string | false | null | undefined} Child */

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {string} className
 * @param {...Child} children
 */
export function element(tag, className = "", ...children) {
  const made = document.createElement(tag);
  if (className) {
    made.className = className;
  }
  fill(made, ...children);
  return made;
}

/**
 * Replaces an element's children, passing over those that are absent or empty.
 * @param {Element} parent
 * @param {...Child} children
 */
export function fill(parent, ...children) {
  parent.replaceChildren(...children.flatMap((child) => (child ? [child] : [])));
}

/**
 * Joins the parts that are not empty from left to right. As plain text, two Arabic names would change places.
 * @param {Child[]} parts
 * @param {string} separator
 */
export function inTurn(parts, separator) {
  const isolated = parts.filter(Boolean).map((part) => (typeof part === "string" ? element("bdi", "", part) : part));
  const joined = element("span", "", ...isolated.flatMap((part, i) => [i > 0 && separator, part]));
  joined.dir = "ltr";
  return joined;
}

/**
 * @param {string} className
 * @param {() => void} onClick
 * @param {...Child} children
 */
export function button(className, onClick, ...children) {
  const made = element("button", className, ...children);
  made.type = "button";
  made.addEventListener("click", onClick);
  return made;
}

/**
 * A button that shows a sign, and has its name as a tooltip.
 * @param {string} sign
 * @param {string} name
 * @param {() => void} onClick
 */
export function signButton(sign, name, onClick) {
  const made = button("sign", onClick, sign);
  made.title = name;
  made.setAttribute("aria-label", name);
  return made;
}

/**
 * A row of buttons, of which one is pressed.
 * @param {Child[][]} faces
 * @param {number} pressed
 * @param {(index: number) => void} onPress
 */
export function switches(faces, pressed, onPress) {
  const buttons = faces.map((face, index) => {
    const made = button("", () => onPress(index), ...face);
    made.setAttribute("aria-pressed", String(index === pressed));
    return made;
  });
  return element("div", "switches", ...buttons);
}

/**
 * Runs a change that rebuilds an element. If a button in it had the keyboard's focus, the one
 * in its place gets it.
 * @param {HTMLElement} parent
 * @param {() => void} rebuild
 */
export function keepingFocus(parent, rebuild) {
  const buttons = () => [...parent.querySelectorAll("button")];
  const focused = buttons().findIndex((candidate) => candidate.matches(":focus"));
  rebuild();
  buttons()[focused]?.focus({ preventScroll: true });
}

/** @param {string} text */
export function note(text) {
  return element("p", "note", text);
}

/** @param {HTMLCanvasElement} canvas */
export function contextOf(canvas) {
  const context = canvas.getContext("2d");
  if (!context) {
    throw new Error("this browser cannot draw on a canvas");
  }
  return context;
}

/**
 * Gives a canvas as many pixels as it covers on the screen, and clears it.
 * @param {HTMLCanvasElement} canvas
 * @param {number} ratio its pixels to one of the page's
 * @returns a context that draws in the page's pixels.
 */
export function blankCanvas(canvas, ratio = window.devicePixelRatio) {
  canvas.width = Math.round(canvas.clientWidth * ratio);
  canvas.height = Math.round(canvas.clientHeight * ratio);
  const context = contextOf(canvas);
  context.scale(ratio, ratio);
  return context;
}
