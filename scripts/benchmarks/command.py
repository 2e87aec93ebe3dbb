"""Runs the lsnd command, and prints tables."""

from __future__ import annotations

import csv
import json
import os
import subprocess
import sys
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TypedDict

ROOT = Path(__file__).resolve().parent.parent.parent
OUT = ROOT / "out" / "bench"
LSND = OUT / "lsnd"
PAPER = "asia-europe"
USD_PER_MILLION = 1e6


class Summary(TypedDict):
    profit: float
    served: float
    revenue: float
    service_cost: float
    within_fleet: bool
    routing_seconds: float
    upper_bound: float
    evaluations: int


@dataclass
class Run:
    summary: Summary
    seconds: float
    processor_seconds: float
    peak_mb: float


@dataclass
class Options:
    parts: list[str]
    linerlib: Path | None
    networks: Path | None
    instances: list[str]
    levels: list[str]
    objectives: list[str]
    seeds: int
    first_seed: int
    seconds: int | None

    def seed_range(self, count: int | None = None) -> range:
        return range(self.first_seed, self.first_seed + (count or self.seeds))


def lsnd(*args: str | Path) -> Run:
    started = time.monotonic()
    environment = {**os.environ, "LINERLAB_STORE": "off"}
    with open(OUT / "stderr.log", "w") as log:
        process = subprocess.Popen([LSND, *args, "--json"], stdout=subprocess.PIPE, stderr=log, env=environment)
    assert process.stdout is not None
    output = process.stdout.read()
    _, status, usage = os.wait4(process.pid, 0)
    if status != 0:
        sys.exit((OUT / "stderr.log").read_text())
    peak_mb = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    return Run(json.loads(output), time.monotonic() - started, usage.ru_utime + usage.ru_stime, peak_mb)


def read_rows(path: Path) -> list[dict[str, str]]:
    with open(path, encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def case_flags(options: Options, instance: str, level: str = "base") -> list[str]:
    return [] if instance == PAPER else [f"--case={options.linerlib}", f"--instance={instance}", f"--level={level}"]


def header(*names: str) -> None:
    print("\n| " + " | ".join(names) + " |\n| --- |" + " --: |" * (len(names) - 1))


def row(*cells: str | float) -> None:
    print("| " + " | ".join(c if isinstance(c, str) else f"{c:,.0f}" for c in cells) + " |", flush=True)


def designs(name: str, seeds: range, flags: Sequence[str]) -> list[Run]:
    runs = [lsnd("design", *flags, f"--seed={seed}", f"--out={OUT / name}-{seed}") for seed in seeds]
    if not all(run.summary["within_fleet"] for run in runs):
        sys.exit(f"{name}: a network is outside the fleet")
    return runs
