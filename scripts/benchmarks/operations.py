"""What empties and port time cost the search and the routing."""

from __future__ import annotations

import statistics

from .command import OUT, ROOT, Options, case_flags, designs, header, lsnd, row

TRADE = [f"--case={ROOT / 'datasets' / 'examples' / 'far-east-europe.csv'}", "--ships=present-day"]
SHAPE = ["--max-calls=24", "--max-ships=16"]
EMPTIES = "--set=empties=balanced"
OPERATIONS = [EMPTIES, "--set=port_stay=cargo"]
RATE_SECONDS = 20
ROUTINGS = 9


def operations(options: Options) -> None:
    runs = designs("operations", options.seed_range(), [*TRADE, *SHAPE, *OPERATIONS, "--time=60s"])
    header("seed", "profit")
    for seed, run in zip(options.seed_range(), runs, strict=True):
        row(str(seed), run.summary["profit"])

    cases = {"far-east-europe": (TRADE, SHAPE)}
    if "Pacific" in options.instances:
        cases["Pacific"] = (case_flags(options, "Pacific"), [])
    header("case", "evaluations a second", "with both", "routing, ms", "with empties", "with both")
    for name, (case, shape) in cases.items():
        rates = [rate(options, f"{name}-rate", [*case, *shape, *levers]) for levers in ([], OPERATIONS)]
        # The last design has call hours that fit its cargo.
        network = f"--network={OUT / f'{name}-rate-{options.first_seed}' / 'network.csv'}"
        times = [routing_ms([*case, network, *levers]) for levers in ([], [EMPTIES], OPERATIONS)]
        row(name, *rates, *(f"{ms:.1f}" for ms in times))


def rate(options: Options, name: str, flags: list[str]) -> float:
    (run,) = designs(name, options.seed_range(1), [*flags, f"--time={RATE_SECONDS}s"])
    return run.summary["evaluations"] / RATE_SECONDS


def routing_ms(flags: list[str]) -> float:
    return 1000 * statistics.median(lsnd("evaluate", *flags).summary["routing_seconds"] for _ in range(ROUTINGS))
