"""How fast cargo is routed, against HiGHS."""

from __future__ import annotations

import statistics
import sys
import time
from pathlib import Path

from .command import OUT, PAPER, Options, case_flags, header, lsnd, row


def solve_with_highs(program: Path) -> tuple[float, float]:
    """Returns the profit and the seconds, without reading the file."""
    import highspy

    highs = highspy.Highs()  # type: ignore[no-untyped-call, unused-ignore]
    highs.setOptionValue("output_flag", False)
    highs.setOptionValue("threads", 1)
    highs.readModel(str(program))
    started = time.perf_counter()
    highs.run()
    return -highs.getObjectiveValue(), time.perf_counter() - started


def routing(options: Options) -> None:
    header("network", "Linerlab, ms", "HiGHS, ms", "ratio", "difference, of revenue")
    for instance in [PAPER, *options.instances]:
        network = "paper-best" if instance == PAPER else OUT / f"{instance}-base-1" / "network.csv"
        if options.networks and instance != PAPER:
            network = options.networks / f"{instance}.csv"
        if isinstance(network, Path) and not network.exists():
            print(f"{network} is missing: give --networks, or run the search first", file=sys.stderr)
            continue
        evaluate = ["evaluate", *case_flags(options, instance), f"--network={network}"]
        ours = lsnd(*evaluate, f"--mps={OUT / 'routing.mps'}").summary
        seconds = statistics.median(lsnd(*evaluate).summary["routing_seconds"] for _ in range(5))
        profit, theirs = solve_with_highs(OUT / "routing.mps")
        difference = abs(profit - ours["profit"]) / ours["revenue"]
        row(instance, f"{1000 * seconds:,.2f}", 1000 * theirs, theirs / seconds, f"{difference:.0e}")
        if difference > 1e-6:
            sys.exit(f"{instance}: HiGHS finds {profit}, and Linerlab {ours['profit']}")
