// Decides what the map shows for a choice.

import { loadsOf, pairsAt } from "./cargo.js";
import { lineThrough, near } from "./geometry.js";
import { placesAbreast } from "./lanes.js";
import { colours } from "./network.js";

/** @import { Choice, Mark, Scene, Stroke } from "./types.js" */
/** @import { Leg, Network, Pair, Service } from "./network.js" */

const widestStroke = 7;

/**
 * @param {Network} network
 * @param {Choice} choice
 * @returns {Scene}
 */
export function sceneOf(network, choice) {
  const service = choice.kind === "service" && network.services.get(choice.service);
  if (service) {
    return serviceScene(network, service);
  }
  if (choice.kind === "port" && network.hasCargo) {
    return cargoScene(network, pairsAt(network, choice.port, choice.flow), [choice.port]);
  }
  if (choice.kind === "pair" && network.hasCargo) {
    return pairScene(network, choice.origin, choice.destination);
  }
  if (choice.kind === "port") {
    return networkScene(network, network.servicesAt(choice.port), [choice.port]);
  }
  const ends = choice.kind === "pair" ? [choice.origin, choice.destination] : [];
  return networkScene(network, [...network.services.values()], ends);
}

/**
 * The services with the largest ships lie side by side, and the rest thinly under them.
 * @param {Network} network
 * @param {Service[]} services
 * @param {string[]} chosenPorts
 * @returns {Scene}
 */
function networkScene(network, services, chosenPorts) {
  const pitch = 2.4;
  const places = placesAbreast(services.slice(0, colours.length).flatMap((service) => service.legs));
  const legs = services.flatMap((service) => service.legs).reverse();
  const strokes = strokesOf(legs, (leg) => {
    const place = places.get(leg);
    if (place === undefined) {
      return { width: 1.1, opacity: 0.55, offset: 0 };
    }
    return { width: 2, offset: pitch * (place + 0.7), hasArrows: true };
  });
  return {
    strokes,
    marks: marksOf(network, legs, chosenPorts).map((mark) => hollowIfSkipped(network, mark)),
    focus: network.atlas.boxes(),
    legend: network.hasServices ? "A port's dot grows with its cargo. Hollow ports are not called at." : "",
  };
}

/**
 * @param {Network} network
 * @param {Service} service
 * @returns {Scene}
 */
function serviceScene(network, service) {
  const strokes = strokesOf(service.legs, (leg) => ({
    width: Math.max(0.8, widestStroke * leg.row.number("utilisation")),
    band: widestStroke,
    offset: widestStroke / 2 + 1,
    hasArrows: true,
  }));
  const marks = marksOf(network, service.legs, []);
  for (const mark of marks) {
    mark.numbers = service.legs.flatMap((leg, i) => (leg.from === mark.port.name ? [i + 1] : [])).join(", ");
  }
  return {
    strokes: [...backdrop(network), ...strokes],
    marks,
    focus: strokes.map((stroke) => stroke.line.box),
    legend: "Numbers are the order of the calls. The pale band is the ship, and the line in it is the load.",
  };
}

/**
 * @param {Network} network
 * @param {Pair[]} pairs
 * @param {string[]} chosenPorts
 * @returns {Scene}
 */
function cargoScene(network, pairs, chosenPorts) {
  const loads = loadsOf(pairs);
  const heaviest = Math.max(...loads.values());
  const legs = [...loads].sort((a, b) => b[1] - a[1]).map(([leg]) => leg);
  const places = placesAbreast(legs);
  const widest = legs.length > 30 ? 4.5 : 6;
  const strokes = strokesOf(legs, (leg) => {
    const width = 1 + (widest - 1) * ((loads.get(leg) ?? 0) / heaviest);
    return { width, offset: 2 + 4 * (places.get(leg) ?? 0), hasArrows: legs.length <= 30 || width > 1.5 };
  });
  return {
    strokes: [...backdrop(network), ...strokes.reverse()],
    marks: marksOf(network, legs, chosenPorts),
    focus: [...strokes.map((stroke) => stroke.line.box), ...network.atlas.boxesOfPorts(chosenPorts)],
    legend: strokes.length > 0 ? "Colours are services, and wider lines carry more of this cargo." : "",
  };
}

/**
 * @param {Network} network
 * @param {string} origin
 * @param {string} destination
 * @returns {Scene}
 */
function pairScene(network, origin, destination) {
  const pair = network.pair(origin, destination);
  const scene = cargoScene(network, pair ? [pair] : [], [origin, destination]);
  const from = network.atlas.ports.get(origin)?.place;
  const to = network.atlas.ports.get(destination)?.place;
  if (pair?.paths.length === 0 && from && to) {
    const line = lineThrough([from, { x: near(to.x, from.x), y: to.y }]);
    scene.strokes.push({ line, colour: "#b3261e", width: 2, opacity: 1, offset: 0, isDashed: true, hasArrows: true });
    scene.legend = "None of this cargo is carried.";
  }
  return scene;
}

/**
 * All the services, faintly.
 * @param {Network} network
 */
function backdrop(network) {
  const legs = [...network.services.values()].flatMap((service) => service.legs);
  return strokesOf(legs, () => ({ colour: "#c3cfda", width: 1, offset: 0 }));
}

/**
 * @param {Leg[]} legs
 * @param {(leg: Leg) => Partial<Stroke> & { width: number, offset: number }} styleOf
 * @returns {Stroke[]}
 */
function strokesOf(legs, styleOf) {
  return legs.flatMap((leg) => {
    const { line, service } = leg;
    return line ? [{ line, colour: service.colour, opacity: 1, service: service.name, ...styleOf(leg) }] : [];
  });
}

/**
 * Every port that has a position. Those on the legs stand out.
 * @param {Network} network
 * @param {Leg[]} legs
 * @param {string[]} chosenPorts
 * @returns {Mark[]}
 */
function marksOf(network, legs, chosenPorts) {
  const onLegs = new Set(legs.flatMap((leg) => [leg.from, leg.to]));
  const cargoAt = (/** @type {string} */ name) => network.traffic.get(name)?.number("throughput_{cargo}") ?? 0;
  const busiest = Math.max(1, ...[...network.traffic.keys()].map(cargoAt));
  return [...network.atlas.ports.values()].flatMap(
    /** @returns {Mark[]} */ (port) => {
      const { name, place } = port;
      const share = cargoAt(name) / busiest;
      if (!place) {
        return [];
      }
      if (chosenPorts.includes(name)) {
        return [{ port, place, style: "chosen", radius: 6.5, rank: 4 }];
      }
      if (onLegs.has(name)) {
        return [{ port, place, style: "called", radius: 2.6 + 3.4 * Math.sqrt(share), rank: 2 + share }];
      }
      return [{ port, place, style: "faint", radius: 2.4, rank: share }];
    },
  );
}

/**
 * @param {Network} network
 * @param {Mark} mark
 * @returns {Mark}
 */
function hollowIfSkipped(network, mark) {
  const isSkipped = mark.style === "faint" && network.traffic.get(mark.port.name)?.number("calls_per_week") === 0;
  return isSkipped ? { ...mark, style: "skipped" } : mark;
}
