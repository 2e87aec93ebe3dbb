"""What one network for many scenarios gains over a design for any one of them."""

from __future__ import annotations

import itertools
import statistics
from pathlib import Path

from .command import OUT, USD_PER_MILLION, Options, header, lsnd, read_rows, row

GRID = {"suez": ["open", "closed"], "demand": ["0.6", "0.9", "1.25"]}
VARY = [f"--vary={lever}={','.join(values)}" for lever, values in GRID.items()]
OBJECTIVES = ["mean", "worst", "regret"]
EVALUATIONS = "--evaluations=60000"


def profits_on_grid(network: Path) -> list[float]:
    """Returns a network's profit in each scenario, with its routes kept."""
    out = OUT / "robust-row"
    lsnd("sweep", f"--network={network}", *VARY, f"--out={out}")
    results = read_rows(out / "results.csv")
    if any(result["within_fleet"] != "yes" for result in results):
        raise SystemExit(f"{network} does not sail within the fleet")
    return [float(result["profit"]) for result in results]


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
            singles.append(profits_on_grid(out / "network.csv"))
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
    swept = profits_on_grid(out / "network.csv")
    if any(abs(again - profit) > 1 for again, profit in zip(swept, profits, strict=True)):
        raise SystemExit(f"{out} has {profits}, and a separate sweep {swept}")
    return profits


def measure(objective: str, profits: list[float], best_known: list[float]) -> float:
    if objective == "mean":
        return statistics.mean(profits)
    if objective == "worst":
        return min(profits)
    return max(best - profit for best, profit in zip(best_known, profits, strict=True))
