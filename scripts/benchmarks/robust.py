"""What one network for many scenarios gains over a design for any one of them."""

from __future__ import annotations

import csv
import itertools
import re
import statistics
from pathlib import Path

from .command import OUT, Options, header, lsnd, read_rows, row

GRID = {"suez": ["open", "closed"], "demand": ["0.6", "0.9", "1.25"]}
VARY = [f"--vary={lever}={','.join(values)}" for lever, values in GRID.items()]
OBJECTIVES = ["mean", "worst", "regret"]
USD_PER_MILLION = 1e6


def without_service(network: Path, name: str, out: Path) -> Path:
    services = read_rows(network)
    with open(out, "w", newline="") as file:
        writer = csv.DictWriter(file, list(services[0]))
        writer.writeheader()
        writer.writerows(service for service in services if service["service"] != name)
    return out


def profit_in(scenario: list[str], network: Path) -> tuple[float, bool]:
    """Returns the profit, and whether the whole network sails.

    A service that cannot sail is withdrawn. That is kinder to a rival than to call it infeasible.
    """
    out, whole = OUT / "robust-row", True
    while True:
        lsnd("sweep", f"--network={network}", *(f"--vary={lever}" for lever in scenario), f"--out={out}")
        (result,) = read_rows(out / "results.csv")
        if result["status"] == "ok":
            if result["within_fleet"] != "yes":
                raise SystemExit(f"{network} is outside the fleet with {scenario}")
            return float(result["profit"]), whole
        failing = re.search(r"service (\S+):", result["reason"])
        if failing is None:
            raise SystemExit(f"{network} with {scenario}: {result['reason']}")
        network, whole = without_service(network, failing[1], OUT / "robust-withdrawn.csv"), False


def robust(options: Options) -> None:
    """Every design has the default number of evaluations. Money is in millions of USD a year."""
    scenarios = [
        [f"{lever}={value}" for lever, value in zip(GRID, values, strict=True)]
        for values in itertools.product(*GRID.values())
    ]
    header("seed", "objective", "its network", "best of the six")
    for seed in range(1, options.seeds + 1):
        singles, shared = [], {}
        for number, scenario in enumerate(scenarios):
            out = OUT / f"robust-single{number}-{seed}"
            lsnd("design", *(f"--set={lever}" for lever in scenario), f"--seed={seed}", f"--out={out}")
            singles.append([profit_in(other, out / "network.csv")[0] for other in scenarios])
        for objective in OBJECTIVES:
            out = OUT / f"robust-{objective}-{seed}"
            lsnd("design", *VARY, f"--objective={objective}", f"--seed={seed}", f"--out={out}")
            shared[objective] = checked_profits(out, scenarios)
        best_known = [max(profits) for profits in zip(*singles, *shared.values(), strict=True)]
        for objective in OBJECTIVES:
            rivals = [measure(objective, profits, best_known) for profits in singles]
            best_rival = min(rivals) if objective == "regret" else max(rivals)
            own = measure(objective, shared[objective], best_known)
            row(seed, objective, own / USD_PER_MILLION, best_rival / USD_PER_MILLION)


def checked_profits(out: Path, scenarios: list[list[str]]) -> list[float]:
    """Returns the profits of a robust design's rows, after pricing each again on its own."""
    profits = [float(result["profit"]) for result in read_rows(out / "results.csv") if result["network"] == "robust"]
    for scenario, profit in zip(scenarios, profits, strict=True):
        alone, whole = profit_in(scenario, out / "network.csv")
        if not whole or abs(alone - profit) > 1:
            raise SystemExit(f"{out} has {profit} for {scenario}, and a separate evaluation {alone}")
    return profits


def measure(objective: str, profits: list[float], best_known: list[float]) -> float:
    if objective == "mean":
        return statistics.mean(profits)
    if objective == "worst":
        return min(profits)
    return max(best - profit for best, profit in zip(best_known, profits, strict=True))
