// Words for the few figures that the scripts add up themselves.

const wholeNumbers = new Intl.NumberFormat("en-US", { maximumFractionDigits: 0 });

/**
 * As in the tables, only nothing reads as 0.
 * @param {number} value
 */
export function whole(value) {
  const noise = 1e-6;
  return value > noise && value < 0.5 ? "<1" : wholeNumbers.format(Math.max(0, value));
}

/**
 * @param {number} count
 * @param {string} noun
 */
export function counted(count, noun) {
  return `${whole(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** @param {string} text */
export function capitalised(text) {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/**
 * Joins the parts that are not empty.
 * @param {...(string | false | undefined)} parts
 */
export function dotted(...parts) {
  return parts.filter(Boolean).join(" · ");
}

/** Puts S2 before S10. */
export const byName = new Intl.Collator("en", { numeric: true }).compare;
