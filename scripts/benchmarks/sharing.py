"""Whether the rows of a redesign sweep differ by the lever alone."""

from __future__ import annotations

import csv
import json
import statistics
from pathlib import Path

from .command import OUT, USD_PER_MILLION, Options, header, lsnd, read_rows, row

OIL = "--vary=oil=300:1500:150"
CENT_USD = 0.01


def profits_of(sweep: Path) -> list[float]:
    return [float(result["profit"]) for result in read_rows(sweep / "results.csv")]


def routes_of(sweep: Path) -> list[Path]:
    """Writes the calls and ship sizes of each row's network to a file of its own."""
    paths = []
    for number, result in enumerate(json.loads((sweep / "study.json").read_text())["rows"]):
        paths.append(OUT / f"{sweep.name}-row{number}.csv")
        with open(paths[-1], "w", newline="") as file:
            writer = csv.writer(file)
            writer.writerow(["service", "kind", "capacity", "calls"])
            for service in result["redesigned"]["services"]:
                calls = " > ".join(call["port"] for call in service["calls"])
                writer.writerow([service["name"], service["kind"], service["capacity"], calls])
    return paths


def beaten_rows(sweep: Path) -> int:
    """Counts the rows in which another row's network earns more, with its routes kept."""
    own = profits_of(sweep)
    kept, by_network = OUT / "sharing-kept", []
    for network in routes_of(sweep):
        lsnd("sweep", f"--network={network}", OIL, f"--out={kept}")
        by_network.append(profits_of(kept))
    best = [max(profits) for profits in zip(*by_network, strict=True)]
    return sum(other > profit + CENT_USD for other, profit in zip(best, own, strict=True))


def sharing(options: Options) -> None:
    """Money is in millions of USD a year."""
    header("seed", "mean profit", "rows beaten", "processor seconds")
    for seed in options.seed_range():
        out = OUT / f"sharing-{seed}"
        run = lsnd("sweep", "--network=paper-best", OIL, "--redesign", f"--seed={seed}", f"--out={out}")
        mean = statistics.mean(profits_of(out)) / USD_PER_MILLION
        row(seed, f"{mean:,.1f}", beaten_rows(out), run.processor_seconds)
