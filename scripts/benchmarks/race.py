"""How long the search needs for a profit that the first release finds in ten minutes."""

from __future__ import annotations

from collections.abc import Sequence

from .command import OUT, PAPER, Options, case_flags, designs, first_release, header, lsnd, row
from .design import INSTANCES

RELEASE_SECONDS = 600
# Annealing paces itself by its budget, so each budget is a search of its own.
LADDER_SECONDS = (4, 8, 15, 30, 60, 120, 240, 600)


def first_to_reach(profit: float, name: str, flags: Sequence[str], most_seconds: int) -> tuple[str, float]:
    """Returns the shortest budget of the ladder that earns a profit, and what it earns.

    If none does, the profit is the last budget's, because only that network stays in out/bench to be checked.
    """
    earned = float("-inf")
    for seconds in LADDER_SECONDS:
        if seconds > most_seconds:
            break
        (run,) = designs(f"{name}-race", 1, [*flags, f"--time={seconds}s"])
        earned = run.summary["profit"]
        if earned >= profit:
            return str(seconds), earned
    return "not reached", earned


def race(options: Options) -> None:
    header("case", "1.0.0, seconds", "its profit", "this release, seconds", "its profit")
    release = first_release()
    seconds = options.seconds or RELEASE_SECONDS
    # The release has other distances for the paper's case, so both are given the same files.
    lsnd("export", f"--out={OUT / PAPER}")
    cases = {PAPER: [f"--case={OUT / PAPER}"]}
    for instance in options.instances:
        if INSTANCES[instance][1] == RELEASE_SECONDS:
            cases[instance] = case_flags(options, instance)
    for name, flags in cases.items():
        budget = [f"--time={seconds}s", "--seed=1", f"--out={OUT / name}-release"]
        released = lsnd("design", *flags, *budget, command=release).summary["profit"]
        row(name, seconds, released, *first_to_reach(released, name, flags, seconds))
