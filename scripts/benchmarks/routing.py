"""How fast cargo is routed, against column generation on HiGHS."""

from __future__ import annotations

import statistics
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path

from . import peer
from .command import OUT, PAPER, ROOT, Options, case_flags, header, lsnd, row

PAPER_BEST = ROOT / "datasets" / "paper" / "network_paper_best.csv"
# The paper's case has 58 ports and 1,934 pairs. Ten times the pairs need 140 ports.
CROWDED_SIZES = [(58, 1934), (140, 1934), (140, 19_340), (580, 1934), (580, 19_340)]
RUNS = 5
# A peer that takes longer than this is timed once.
PATIENCE_SECONDS = 1


def seconds_of_both(flags: Sequence[str], network: Path) -> tuple[float, float]:
    """Returns the median seconds of Linerlab's cold routing and of HiGHS, once their profits agree."""
    runs = [lsnd("evaluate", *flags, f"--network={network}").summary for _ in range(RUNS)]
    lsnd("export", *flags, f"--out={OUT / 'routing-case'}")
    problem = peer.read_problem(OUT / "routing-case", network)
    theirs = [peer.route(problem)]
    if theirs[0].highs_seconds < PATIENCE_SECONDS:
        theirs += [peer.route(problem) for _ in range(RUNS - 1)]
    profit = theirs[0].profit_before_services_usd - runs[0]["service_cost"]
    if abs(profit - runs[0]["profit"]) > 1e-8 * runs[0]["revenue"]:
        sys.exit(f"{network}: HiGHS finds {profit}, and Linerlab {runs[0]['profit']}")
    ours = statistics.median(run["routing_seconds"] for run in runs)
    return ours, statistics.median(routing.highs_seconds for routing in theirs)


def milliseconds(seconds: float) -> str:
    return f"{1000 * seconds:,.{2 if seconds < 0.1 else 0}f}"


def routing(options: Options) -> None:
    header("network", "Linerlab, ms", "HiGHS, ms", "ratio")
    for instance in [PAPER, *options.instances]:
        network = PAPER_BEST if instance == PAPER else OUT / f"{instance}-base-1" / "network.csv"
        if options.networks and instance != PAPER:
            network = options.networks / f"{instance}.csv"
        if not network.exists():
            print(f"{network} is missing: give --networks, or run the search first", file=sys.stderr)
            continue
        ours, theirs = seconds_of_both(case_flags(options, instance), network)
        row(instance, milliseconds(ours), milliseconds(theirs), theirs / ours)


def crowded(_: Options) -> None:
    header("ports", "pairs", "Linerlab, ms", "HiGHS, ms")
    for ports, pairs in CROWDED_SIZES:
        case, network = OUT / f"crowded-{ports}-{pairs}", OUT / f"crowded-{ports}-{pairs}.csv"
        files = [f"--case={case}", f"--network={network}"]
        generate = ["go", "run", "./lsnd/internal/testkit/crowded/gen", f"--ports={ports}", f"--pairs={pairs}", *files]
        subprocess.run(generate, cwd=ROOT, check=True)
        ours, theirs = seconds_of_both([f"--case={case}"], network)
        row(ports, pairs, milliseconds(ours), milliseconds(theirs))
