"""What one network for many scenarios gains over a design for any one of them."""

from __future__ import annotations

import csv
import itertools
import re
import statistics
from pathlib import Path

from .command import OUT, USD_PER_MILLION, Options, header, lsnd, read_rows, row

GRID = {"suez": ["open", "closed"], "demand": ["0.6", "0.9", "1.25"]}
VARY = [f"--vary={lever}={','.join(values)}" for lever, values in GRID.items()]
OBJECTIVES = ["mean", "worst", "regret"]
EVALUATIONS = "--evaluations=60000"


def without_service(network: Path, name: str, out: Path) -> Path:
    services = read_rows(network)
    with open(out, "w", newline="") as file:
        writer = csv.DictWriter(file, list(services[0]))
        writer.writeheader()
        writer.writerows(service for service in services if service["service"] != name)
    return out


def profits_with(suez: str, network: Path) -> tuple[list[float], bool]:
    """Returns the profit at each level of demand, and whether the whole network sails.

    A service that cannot sail is withdrawn. That is kinder to a rival than to call it infeasible.
    """
    out, whole = OUT / "robust-row", True
    while True:
        lsnd("sweep", f"--network={network}", f"--vary=suez={suez}", VARY[1], f"--out={out}")
        results = read_rows(out / "results.csv")
        if all(result["status"] == "ok" for result in results):
            if any(result["within_fleet"] != "yes" for result in results):
                raise SystemExit(f"{network} is outside the fleet with Suez {suez}")
            return [float(result["profit"]) for result in results], whole
        failing = re.search(r"service (\S+):", results[0]["reason"])
        if failing is None:
            raise SystemExit(f"{network} with Suez {suez}: {results[0]['reason']}")
        network, whole = without_service(network, failing[1], OUT / "robust-withdrawn.csv"), False


def profits_on_grid(network: Path) -> tuple[list[float], bool]:
    """Is profits_with for the whole grid."""
    halves = [profits_with(suez, network) for suez in GRID["suez"]]
    return [profit for profits, _ in halves for profit in profits], all(whole for _, whole in halves)


def robust(options: Options) -> None:
    """Every design has the same number of evaluations. Money is in millions of USD a year."""
    scenarios = [
        [f"{lever}={value}" for lever, value in zip(GRID, values, strict=True)]
        for values in itertools.product(*GRID.values())
    ]
    header("seed", "objective", "its network", "best of the six")
    for seed in options.seed_range():
        singles, shared = [], {}
        # A robust design goes on from single designs with its own seed, so those would be no test of it.
        rival_seed = f"--seed={seed + 1000}"
        for number, scenario in enumerate(scenarios):
            out = OUT / f"robust-single{number}-{seed}"
            lsnd("design", *(f"--set={lever}" for lever in scenario), EVALUATIONS, rival_seed, f"--out={out}")
            singles.append(profits_on_grid(out / "network.csv")[0])
        for objective in options.objectives:
            out = OUT / f"robust-{objective}-{seed}"
            lsnd("design", *VARY, f"--objective={objective}", EVALUATIONS, f"--seed={seed}", f"--out={out}")
            shared[objective] = checked_profits(out)
        best_known = [max(profits) for profits in zip(*singles, *shared.values(), strict=True)]
        for objective in options.objectives:
            rivals = [measure(objective, profits, best_known) for profits in singles]
            best_rival = min(rivals) if objective == "regret" else max(rivals)
            own = measure(objective, shared[objective], best_known)
            row(seed, objective, own / USD_PER_MILLION, best_rival / USD_PER_MILLION)


def checked_profits(out: Path) -> list[float]:
    """Returns the profits of a robust design's rows, after pricing them again in a sweep."""
    profits = [float(result["profit"]) for result in read_rows(out / "results.csv") if result["network"] == "robust"]
    swept, whole = profits_on_grid(out / "network.csv")
    if not whole or any(abs(again - profit) > 1 for again, profit in zip(swept, profits, strict=True)):
        raise SystemExit(f"{out} has {profits}, and a separate sweep {swept}")
    return profits


def measure(objective: str, profits: list[float], best_known: list[float]) -> float:
    if objective == "mean":
        return statistics.mean(profits)
    if objective == "worst":
        return min(profits)
    return max(best - profit for best, profit in zip(best_known, profits, strict=True))
