// The panel for a pair of ports: the cargo's paths and days, and why any is rejected.

import { button, element, inTurn, note } from "./dom.js";
import { cargoLeftOut, facts, fromTo, lighting, portLink, serviceLink, spread } from "./widgets.js";
import { capitalised, counted, dotted, whole } from "./words.js";

/** @import { Child } from "./dom.js" */
/** @import { Row } from "./frame.js" */
/** @import { Pair, Path, Ride } from "./network.js" */
/** @import { Desk } from "./widgets.js" */

/**
 * @param {Desk} desk
 * @param {string} origin
 * @param {string} destination
 * @returns {Child[]}
 */
export function pairPanel(desk, origin, destination) {
  const pair = desk.network.pair(origin, destination);
  const reverse = () => desk.choose({ kind: "pair", origin: destination, destination: origin });
  const heading = element("h3", "", spread([fromTo(origin, destination)], [button("chip", reverse, "⇄ Reverse")]));
  if (!pair) {
    return [heading, desk.network.hasCargo ? note("The case has no demand for this pair.") : cargoLeftOut()];
  }
  const labels = [...new Set(pair.demands.map((row) => row.text("cargo")))];
  return [
    heading,
    ...labels.flatMap((label) => [
      (label !== "" || labels.length > 1) && element("h4", "", `Cargo: ${label || "without a label"}`),
      ...cargoOf(desk, pair, label),
    ]),
    pair.paths.length > 0 && note(desk.network.pathsNote),
  ];
}

/**
 * The demand, the rejections and the paths that have one label.
 * @param {Desk} desk
 * @param {Pair} pair
 * @param {string} label
 */
function cargoOf(desk, pair, label) {
  const hasLabel = (/** @type {Row} */ row) => row.text("cargo") === label;
  const paths = pair.paths.filter((path) => hasLabel(path.row));
  return [
    ...pair.demands.filter(hasLabel).map(demandFacts),
    ...pair.rejections.filter(hasLabel).map((row) => rejectionCard(desk, row)),
    ...paths.map((path, i) => pathCard(desk, path, `Path ${i + 1} of ${paths.length}`)),
  ];
}

/** @param {Row} demand */
function demandFacts(demand) {
  const figures = facts([
    ["Offered", demand, "offered_{cargo}"],
    ["Carried", demand, "served_{cargo}"],
    ["Rate", demand, "usd_per_{unit}"],
    ["Mean transit", demand, "mean_transit_days"],
    ["Fastest", demand, "fastest_days"],
    ["Limit", demand, "limit_days"],
  ]);
  const source = demand.text("source") && `Source of this demand: ${demand.text("source")}.`;
  const duty = demand.text("must_carry") === "yes" ? " It must be carried." : "";
  return element("div", "", figures, note(source + duty));
}

/**
 * @param {Desk} desk
 * @param {Row} row
 */
function rejectionCard(desk, row) {
  const quantity = `${whole(row.number("rejected_{cargo}"))} ${desk.network.cargoUnit}`;
  const neededRate = row.figure("needed_usd_per_{unit}");
  const fullLeg = desk.network.services.get(row.text("service"))?.legs[row.number("leg") - 1];
  const card = element(
    "div",
    "rejection",
    spread([element("b", "", `Rejected: ${row.text("cause")}`)], [quantity]),
    element("p", "", `${fullLeg ? row.text("detail") : capitalised(row.text("detail"))}.`),
    neededRate && element("p", "", `More would be carried above ${neededRate}.`),
  );
  return lighting(desk, fullLeg ? [fullLeg] : [], card);
}

/**
 * @param {Desk} desk
 * @param {Path} path
 * @param {string} title
 */
function pathCard(desk, path, title) {
  const { row, rides } = path;
  const figures = dotted(`${whole(path.quantity)} ${desk.network.cargoUnit}`, row.figure("transit_days"));
  const end = element("li", "end", element("span", "stop"), portLink(desk, row.text("destination")));
  const card = element(
    "div",
    "path",
    element("h4", "", spread([title], [figures])),
    element("ol", "route", ...rides.map((ride, i) => rideEntry(desk, ride, i > 0)), end),
  );
  const legs = rides.flatMap((ride) => ride.legs);
  return lighting(desk, legs, card);
}

/**
 * @param {Desk} desk
 * @param {Ride} ride
 * @param {boolean} isTransshipment
 */
function rideEntry(desk, { service, legs, row }, isTransshipment) {
  const mostNamedCalls = 4;
  const onTheWay = legs.slice(1).map((leg) => leg.from);
  const calls = onTheWay.length > mostNamedCalls ? counted(onTheWay.length, "call") : inTurn(onTheWay, ", ");
  const entry = element(
    "li",
    "",
    element("span", "stop"),
    portLink(desk, legs[0]?.from ?? ""),
    " ",
    isTransshipment && element("small", "", dotted("change ship", row.figure("transshipment_days"))),
    element(
      "div",
      "leg",
      serviceLink(desk, service),
      ` ${dotted(row.figure("transit_days"), onTheWay.length > 0 ? "by way of " : "direct")}`,
      calls,
    ),
  );
  entry.style.setProperty("--line", service.colour);
  return entry;
}
