// The panel for the whole network: its services, and the cargo that it rejects.

import { total } from "./cargo.js";
import { button, element, note } from "./dom.js";
import { bar, cargoLeftOut, fromTo, lighting, spread, swatch } from "./widgets.js";
import { capitalised, counted, dotted, whole } from "./words.js";

/** @import { Child } from "./dom.js" */
/** @import { Row } from "./frame.js" */
/** @import { Service } from "./network.js" */
/** @import { Desk } from "./widgets.js" */

const listedRejections = 8;

/**
 * @param {Desk} desk
 * @returns {Child[]}
 */
export function networkPanel(desk) {
  const services = [...desk.network.services.values()];
  const measure = services[0] && measureOf(desk, services[0]);
  const { changes } = desk.network;
  return [
    element("h3", "", counted(services.length, "service")),
    changes?.introduction(),
    element("p", "note advice", "Choose a service, a port or a pair of ports to see more."),
    measure && element("h4", "", spread(["Service"], [`${measure.title}, ${measure.row.unit(measure.column)}`])),
    element("div", "list", ...services.map((service) => serviceEntry(desk, service))),
    changes?.unmatched(),
    ...(desk.network.hasCargo ? rejectedCargo(desk) : [cargoLeftOut()]),
  ];
}

/**
 * The figure beside a service's name: its contribution, or else its cost.
 * @param {Desk} desk
 * @param {Service} service
 */
function measureOf(desk, { row, contribution }) {
  if (contribution && desk.network.hasRevenue) {
    return { title: "Contribution", row: contribution, column: "contribution_{money}" };
  }
  return { title: "Cost", row, column: "cost_{money}" };
}

/**
 * @param {Desk} desk
 * @param {Service} service
 */
function serviceEntry(desk, service) {
  const { name, row, legs, contribution } = service;
  const measure = measureOf(desk, service);
  const stranded = contribution?.number("lost_must_carry_{cargo}") ?? 0;
  const isNeeded = stranded >= 0.5;
  const isLoss = measure.row.number(measure.column) < 0 && !isNeeded;
  const ships = row.text("slots_teu")
    ? `a partner's, with our ${row.text("slots_teu")} slots`
    : `${row.text("ships")} × ${row.figure("capacity_{unit}")}`;
  const entry = button(
    "entry",
    () => desk.choose({ kind: "service", service: name }),
    spread(
      [swatch(service.colour), element("b", "", name), desk.network.changes?.mark(name)],
      [element("span", isLoss ? "bad" : "", measure.row.text(measure.column))],
    ),
    element("small", "", dotted(ships, counted(legs.length, "call"), row.figure("speed_knots"))),
    isNeeded && note(`Without it, ${whole(stranded)} ${desk.network.cargoUnit} of must-carry cargo is lost.`),
  );
  return lighting(desk, legs, entry);
}

/**
 * @param {Desk} desk
 * @returns {Child[]}
 */
function rejectedCargo(desk) {
  const rejections = desk.network.rows("rejections");
  if (rejections.length === 0) {
    return [desk.network.tables.has("rejections") && note("All the cargo is carried.")];
  }
  const all = total(rejections, "rejected_{cargo}");
  const causes = [...new Set(rejections.map((row) => row.text("cause")))].map((cause) => {
    const own = rejections.filter((row) => row.text("cause") === cause);
    return { cause, quantity: total(own, "rejected_{cargo}") };
  });
  const bars = causes
    .sort((a, b) => b.quantity - a.quantity)
    .map(({ cause, quantity }) =>
      element("div", "entry rejected", spread([capitalised(cause)], [whole(quantity)]), bar(quantity / all)),
    );
  return [
    element("h4", "", spread(["Rejected cargo"], [desk.network.cargoUnit])),
    ...bars,
    element("h4", "", spread(["Largest rejections"], [desk.network.cargoUnit])),
    element("div", "list", ...rejections.slice(0, listedRejections).map((row) => rejectionEntry(desk, row))),
  ];
}

/**
 * @param {Desk} desk
 * @param {Row} row
 */
function rejectionEntry(desk, row) {
  const origin = row.text("origin");
  const destination = row.text("destination");
  return button(
    "entry",
    () => desk.choose({ kind: "pair", origin, destination }),
    spread([fromTo(origin, destination)], [whole(row.number("rejected_{cargo}"))]),
    element("small", "", dotted(capitalised(row.text("cause")), row.text("cargo"))),
  );
}
