"""Routes cargo as an expert would with a general solver: column generation on HiGHS.

The master problem has a row for each leg and each demand, and a column for each path. It is
solved by the primal simplex from the last basis. SciPy's Dijkstra then finds each demand's
cheapest path at the legs' prices. Time is left out.
"""

from __future__ import annotations

import re
import time
from dataclasses import dataclass
from pathlib import Path

from .command import read_rows

WEEKS_PER_YEAR, TEU_PER_FFE = 52, 2
LEAST_SAVING_USD = 1e-6
# SciPy takes an edge of length 0 for no edge.
LEAST_LENGTH = 1e-12


@dataclass
class Leg:
    port: int
    following: int  # the service's next leg
    capacity: float
    move_usd: float  # at its port


@dataclass
class Demand:
    origin: int
    destination: int
    quantity: float
    gain_usd: float


@dataclass
class Problem:
    ports: int
    legs: list[Leg]
    demands: list[Demand]
    rejection_usd: float  # of all the cargo


@dataclass
class Routing:
    profit_before_services_usd: float
    highs_seconds: float


def read_problem(case: Path, network: Path) -> Problem:
    """Reads a case as "lsnd export" writes it."""
    parameters = {row["parameter"]: row["value"] for row in read_rows(case / "parameters.csv")}
    weekly = parameters["rules"] == "linerlib"
    unit = "ffe" if weekly else "teu"
    ports = read_rows(case / "ports.csv")
    index = {port["port"]: i for i, port in enumerate(ports)}
    handling = [float(port.get(f"handling_usd_per_{unit}") or 0) for port in ports]
    half_transshipment = [float(port.get(f"transshipment_usd_per_{unit}") or 0) / 2 for port in ports]

    legs: list[Leg] = []
    for service in read_rows(network):
        calls = [index[re.sub(r"\(no .*\)", "", call).strip()] for call in service["calls"].split(">")]
        if calls[0] == calls[-1]:
            calls.pop()
        capacity = float(service["capacity"]) * (1 if weekly else WEEKS_PER_YEAR)
        move_usd = float(parameters[f"{service.get('kind') or 'main'}_move_usd_per_unit"])
        first = len(legs)
        for i, port in enumerate(calls):
            legs.append(Leg(port, first + (i + 1) % len(calls), capacity, move_usd + half_transshipment[port]))

    rejection_usd = float(parameters["rejection_usd_per_unit"])
    demands = []
    for row in read_rows(case / "demand.csv"):
        ends = index[row["origin"]], index[row["destination"]]
        quantity, rate_usd = float(row["teu_per_year"]), float(row["usd_per_teu"])
        if weekly:
            quantity, rate_usd = quantity / WEEKS_PER_YEAR / TEU_PER_FFE, rate_usd * TEU_PER_FFE
        # Every move is charged as half a transshipment, which the two ends get back.
        gain_usd = rate_usd + rejection_usd + sum(half_transshipment[end] - handling[end] for end in ends)
        demands.append(Demand(*ends, quantity, gain_usd))
    return Problem(len(ports), legs, demands, rejection_usd * sum(demand.quantity for demand in demands))


def better_paths(problem: Problem, prices: list[float], values: list[float]) -> list[tuple[int, list[int], float]]:
    """Returns each demand whose cheapest path beats its value, with that path's legs and cost."""
    from scipy.sparse import csr_array  # type: ignore[import-untyped, unused-ignore]
    from scipy.sparse.csgraph import dijkstra  # type: ignore[import-untyped, unused-ignore]

    # The nodes are the ports, and then the ship at the start of each leg.
    ports, edges = problem.ports, []
    for i, leg in enumerate(problem.legs):
        edges.append((leg.port, ports + i, leg.move_usd))
        edges.append((ports + i, leg.port, leg.move_usd))
        edges.append((ports + i, ports + leg.following, prices[i]))
    tails, heads, lengths = zip(*edges, strict=True)
    nodes = ports + len(problem.legs)
    graph = csr_array(([length + LEAST_LENGTH for length in lengths], (tails, heads)), shape=(nodes, nodes))
    costs, predecessors = dijkstra(graph, indices=range(ports), return_predecessors=True)

    found = []
    for d, demand in enumerate(problem.demands):
        cost = costs[demand.origin, demand.destination]
        if demand.gain_usd - cost - values[d] <= LEAST_SAVING_USD:
            continue
        legs, node = [], demand.destination
        while node != demand.origin:
            before = predecessors[demand.origin, node]
            if min(before, node) >= ports:
                legs.append(before - ports)
            node = before
        found.append((d, legs, cost))
    return found


def route(problem: Problem) -> Routing:
    """Only the time inside HiGHS is counted, as if the paths cost nothing to find."""
    import highspy

    highs = highspy.Highs()  # type: ignore[no-untyped-call, unused-ignore]
    highs.setOptionValue("output_flag", False)
    highs.setOptionValue("threads", 1)
    highs.setOptionValue("simplex_strategy", 4)  # primal
    leg_count = len(problem.legs)
    for limit in [leg.capacity for leg in problem.legs] + [demand.quantity for demand in problem.demands]:
        highs.addRow(-highspy.kHighsInf, limit, 0, [], [])  # type: ignore[arg-type, unused-ignore]

    duals, seconds = [0.0] * (leg_count + len(problem.demands)), 0.0
    while paths := better_paths(problem, duals[:leg_count], duals[leg_count:]):
        for d, legs, cost in paths:
            gain_usd = problem.demands[d].gain_usd - cost + sum(duals[leg] for leg in legs)
            rows = [*legs, leg_count + d]
            highs.addCol(-gain_usd, 0, highspy.kHighsInf, len(rows), rows, [1.0] * len(rows))  # type: ignore[arg-type, unused-ignore]
        started = time.perf_counter()
        highs.run()
        seconds += time.perf_counter() - started
        if highs.getModelStatus() != highspy.HighsModelStatus.kOptimal:
            raise SystemExit(f"HiGHS ends with {highs.modelStatusToString(highs.getModelStatus())}")
        duals = [max(0.0, -dual) for dual in highs.getSolution().row_dual]
    return Routing(-highs.getObjectiveValue() - problem.rejection_usd, seconds)
