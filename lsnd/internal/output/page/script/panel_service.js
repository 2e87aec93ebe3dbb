// The panel for a service: its rotation, with the timetable and the load on each leg.

import { element, note } from "./dom.js";
import { bar, facts, lighting, portLink, spread, swatch } from "./widgets.js";
import { dotted, whole } from "./words.js";

/** @import { Child } from "./dom.js" */
/** @import { Leg, Service } from "./network.js" */
/** @import { Desk } from "./widgets.js" */

// A lower shadow price is the solver's noise.
const leastPriceUSD = 0.01;

/**
 * @param {Desk} desk
 * @param {Service} service
 * @returns {Child[]}
 */
export function servicePanel(desk, service) {
  const { row, legs, contribution } = service;
  const { changes } = desk.network;
  const home = element("li", "end", element("span", "stop", "1"), `Back at ${legs[0]?.from}`);
  const rotation = element("ol", "route", ...legs.map((leg, i) => callEntry(desk, leg, i + 1)), home);
  rotation.style.setProperty("--line", service.colour);
  return [
    element("h3", "", swatch(service.colour), service.name, changes && element("small", "", ` of ${changes.owner}`)),
    facts([
      ["Ships", row, "ships"],
      ["Ship size", row, "capacity_{unit}"],
      ["Our slots", row, "slots_teu"],
      ["Speed", row, "speed_knots"],
      ["Round trip", row, "round_trip_nm"],
      ["Cost", row, "cost_{money}"],
      ["Contribution", desk.network.hasRevenue ? contribution : undefined, "contribution_{money}"],
      ["Must-carry cargo lost without it", contribution, "lost_must_carry_{cargo}"],
    ]),
    row.text("ship_source") === "assumed" && note("The figures of this ship size are assumed."),
    changes?.account(service.name),
    element("h4", "", spread(["Rotation"], ["Arrival – departure, UTC"])),
    rotation,
  ];
}

/**
 * A call, and the leg that leaves it.
 * @param {Desk} desk
 * @param {Leg} leg
 * @param {number} number
 */
function callEntry(desk, leg, number) {
  const { row, call } = leg;
  const times = call && `${call.text("arrival_utc")} – ${call.text("departure_utc")}`;
  const day = call && element("small", "", `day ${call.text("arrival_day")}`);
  const load = `${whole(row.number("load_{cargo}"))} ${desk.network.cargoUnit}`;
  const canals = desk.network.canalTitles[row.text("canals")];
  const price = "shadow_price_usd_per_{unit}";
  const entry = element(
    "li",
    "",
    element("span", "stop", String(number)),
    spread([portLink(desk, leg.from), " ", day], [times]),
    element(
      "div",
      "leg",
      bar(row.number("utilisation"), leg.service.colour),
      spread([dotted(row.figure("nm"), row.figure("speed_knots"), canals)], [dotted(load, row.text("utilisation"))]),
      row.number("empty_{cargo}") >= 0.5 && element("div", "", `${whole(row.number("empty_{cargo}"))} of them empty`),
      row.number(price) >= leastPriceUSD && `Full: more room is worth ${row.figure(price)}`,
    ),
  );
  return lighting(desk, [leg], entry);
}
