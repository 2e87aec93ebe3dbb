// The panel for a port: its services, and where its cargo goes or why it does not.

import { carried, flows, pairsAt, total } from "./cargo.js";
import { button, element, inTurn, note, switches } from "./dom.js";
import { bar, cargoLeftOut, facts, fromTo, growingList, lighting, serviceLink, spread } from "./widgets.js";
import { capitalised, counted, whole } from "./words.js";

/** @import { Flow } from "./types.js" */
/** @import { Child } from "./dom.js" */
/** @import { Pair } from "./network.js" */
/** @import { Desk } from "./widgets.js" */

/**
 * @param {Desk} desk
 * @param {string} port
 * @param {Flow} flow
 * @returns {Child[]}
 */
export function portPanel(desk, port, flow) {
  const { network } = desk;
  const traffic = network.traffic.get(port);
  const services = network.servicesAt(port);
  return [
    element(
      "h3",
      "",
      element("bdi", "", port),
      " ",
      element("small", "", network.atlas.ports.get(port)?.about.join(", ")),
    ),
    services.length === 0
      ? note("No service calls here.")
      : facts([
          ["Exports", traffic, "exports_{cargo}"],
          ["Imports", traffic, "imports_{cargo}"],
          ["Transshipped", traffic, "transshipped_{cargo}"],
          ["Empties in", traffic, "empties_in_{cargo}"],
          ["Empties out", traffic, "empties_out_{cargo}"],
          ["Worth of a box", traffic, "box_worth_usd_per_{unit}"],
          ["Largest ship allowed", traffic, "max_ship_teu"],
        ]),
    element("div", "chips", ...services.map((service) => serviceLink(desk, service))),
    ...(network.hasCargo ? portCargo(desk, port, flow) : [cargoLeftOut()]),
  ];
}

/**
 * @param {Desk} desk
 * @param {string} port
 * @param {Flow} flow
 * @returns {Child[]}
 */
function portCargo(desk, port, flow) {
  const size = (/** @type {Pair} */ pair) =>
    flow === "transshipped" ? carried(pair.paths) : total(pair.demands, "offered_{cargo}");
  const pairs = pairsAt(desk.network, port, flow).sort((a, b) => size(b) - size(a));
  const heading = spread([counted(pairs.length, "pair")], [`Carried, ${desk.network.cargoUnit}`]);
  return [
    switches(
      flows.map((name) => [capitalised(name)]),
      flows.indexOf(flow),
      (index) => desk.choose({ kind: "port", port, flow: flows[index] ?? flow }),
    ),
    pairs.length === 0 ? note("There is no such cargo here.") : element("h4", "", heading),
    growingList(pairs, (pair) => pairEntry(desk, pair, flow)),
  ];
}

/**
 * @param {Desk} desk
 * @param {Pair} pair
 * @param {Flow} flow
 */
function pairEntry(desk, pair, flow) {
  const { origin, destination, paths } = pair;
  const titles = {
    exports: `to ${destination}`,
    imports: `from ${origin}`,
    transshipped: fromTo(origin, destination),
  };
  const offered = total(pair.demands, "offered_{cargo}");
  const causes = flow === "transshipped" ? [] : [...new Set(pair.rejections.map((row) => row.text("cause")))];
  const [fullest] = paths;
  const services = fullest?.rides.map((ride) => ride.service.name) ?? [];
  const way = inTurn(
    [
      fullest?.row.figure("transit_days"),
      fullest && inTurn(services, " › "),
      paths.length > 1 && counted(paths.length - 1, "other path"),
    ],
    " · ",
  );
  const entry = button(
    "entry",
    () => desk.choose({ kind: "pair", origin, destination }),
    spread([titles[flow]], [whole(carried(paths)), element("small", "", ` of ${whole(offered)}`)]),
    bar(carried(paths) / offered),
    spread([element("small", "", way)], [element("small", "bad", capitalised(causes.join(", ")))]),
  );
  const legs = paths.flatMap((path) => path.rides.flatMap((ride) => ride.legs));
  return lighting(desk, legs, entry);
}
