"""How good the designed networks are."""

from __future__ import annotations

import statistics
from collections.abc import Sequence

from .command import Options, Run, case_flags, designs, header, lsnd, row

# The best published profit that we know of (docs/benchmarks.md has the sources), and our seconds.
INSTANCES = {
    "Baltic": (244_769, 60),
    "WAF": (5_616_553, 60),
    "Mediterranean": (-1_288_000, 60),
    "Pacific": (3_065_784, 600),
    "WorldSmall_Fixed_Sep": (59_100_000, 600),
    "EuropeAsia": (30_373_104, 600),
    "WorldLarge": (32_045_856, 600),
}

# At LINERLIB's other levels. WorldLarge has no published figure.
PUBLISHED_AT_LEVEL = {
    "high": {
        "Baltic": 432_000,
        "WAF": 6_261_000,
        "Mediterranean": -941_000,
        "Pacific": 6_261_000,
        "WorldSmall_Fixed_Sep": 66_500_000,
        "EuropeAsia": 37_489_000,
    },
    "low": {
        "Baltic": -140_000,
        "WAF": 4_433_000,
        "Mediterranean": -2_147_000,
        "Pacific": -2_594_000,
        "WorldSmall_Fixed_Sep": 37_800_000,
        "EuropeAsia": 14_933_000,
    },
}

# The base level with limits on transit time. WorldLarge has no published figure.
LIMITED_INSTANCES = {
    "Baltic": (284_000, 60),
    "WAF": (6_000_000, 60),
    "Mediterranean": (-2_080_000, 60),
    "Pacific": (940_000, 300),
    "WorldSmall_Fixed_Sep": (53_200_000, 300),
    "EuropeAsia": (20_700_000, 300),
    "WorldLarge": (None, 600),
}

# Stricter readings of the limits, and services that a carrier would sail.
VARIANTS = {
    "timetable": ["--set=transit=timetable"],
    "margin": ["--set=transit=limits", "--set=transit_margin=-2"],
    "butterfly": ["--set=transit=limits", "--shape=butterfly", "--max-calls=20"],
}

RATE_INSTANCES = ["Pacific", "EuropeAsia"]
RATE_SECONDS = 20


def paper(options: Options) -> None:
    rows = [
        ("composite", options.seed_range(max(5, options.seeds)), "--method=composite"),
        ("search", options.seed_range(), "--method=search"),
        ("search-10s", options.seed_range(), "--time=10s"),
        ("search-60s", options.seed_range(), "--time=60s"),
    ]
    compare_with_the_paper(rows)


def paper_long(options: Options) -> None:
    """Ten minutes on the paper's case."""
    compare_with_the_paper([("search-600s", options.seed_range(), "--time=600s")])


def compare_with_the_paper(rows: Sequence[tuple[str, range, str]]) -> None:
    """Each row has a name, its seeds and its flag."""
    maersk, best = (lsnd("evaluate", f"--network={name}").summary["profit"] for name in ("maersk", "paper-best"))
    header("design", "seconds", "worst", "median", "best", "median over Maersk", "median over the paper's best")
    for name, seeds, flag in rows:
        runs = designs(name, seeds, [flag])
        profits = [run.summary["profit"] for run in runs]
        median = statistics.median(profits)
        gains = (f"{median / other - 1:.1%}" for other in (maersk, best))
        row(name, max(run.seconds for run in runs), min(profits), median, max(profits), *gains)


def search(options: Options) -> None:
    profit_names = ("published", "worst", "median", "best", "upper bound")
    header("instance", "level", "seconds", *profit_names, "evaluations", "peak MB")
    for level in options.levels:
        for instance in options.instances:
            published, seconds = INSTANCES[instance]
            seconds = min(seconds, options.seconds or seconds)
            flags = [*case_flags(options, instance, level), f"--time={seconds}s"]
            runs = designs(f"{instance}-{level}", options.seed_range(), flags)
            profits = [run.summary["profit"] for run in runs]
            row(
                instance,
                level,
                seconds,
                published if level == "base" else PUBLISHED_AT_LEVEL[level].get(instance, ""),
                min(profits),
                statistics.median(profits),
                max(profits),
                runs[0].summary["upper_bound"],
                statistics.median(run.summary["evaluations"] for run in runs),
                max(run.peak_mb for run in runs),
            )


def promise(options: Options) -> None:
    """The paper's case, held to Maersk's transit times plus three days."""
    header("transit", "Maersk", "worst", "median", "best", "median carried")
    for transit in ("limits", "timetable"):
        clock = ["--limits-from=maersk", "--set=transit_margin=3", f"--set=transit={transit}"]
        maersk = lsnd("evaluate", "--network=maersk", *clock).summary["profit"]
        runs = designs(f"promise-{transit}", options.seed_range(), [*clock, "--max-calls=20", "--time=60s"])
        profits = [run.summary["profit"] for run in runs]
        row(transit, maersk, min(profits), statistics.median(profits), max(profits), median_served(runs))


def median_served(runs: Sequence[Run]) -> str:
    return f"{statistics.median(run.summary['served'] for run in runs):.1%}"


def limited_budget(options: Options, instance: str) -> int:
    seconds = LIMITED_INSTANCES[instance][1]
    return min(seconds, options.seconds or seconds)


def limits(options: Options) -> None:
    header("instance", "seconds", "published", "worst", "median", "best", "median carried", "evaluations", "peak MB")
    for instance in options.instances:
        published, seconds = LIMITED_INSTANCES[instance][0], limited_budget(options, instance)
        flags = [*case_flags(options, instance), "--set=transit=limits", f"--time={seconds}s"]
        runs = designs(f"{instance}-limits", options.seed_range(), flags)
        profits = [run.summary["profit"] for run in runs]
        row(
            instance,
            seconds,
            published or "",
            min(profits),
            statistics.median(profits),
            max(profits),
            median_served(runs),
            statistics.median(run.summary["evaluations"] for run in runs),
            max(run.peak_mb for run in runs),
        )


def variants(options: Options) -> None:
    header("instance", "seconds", *VARIANTS)
    for instance in options.instances:
        if LIMITED_INSTANCES[instance][0] is None:
            continue
        seconds = limited_budget(options, instance)
        flags = [*case_flags(options, instance), f"--time={seconds}s"]
        first_seed = options.seed_range(1)
        runs = [designs(f"{instance}-{name}", first_seed, [*flags, *more])[0] for name, more in VARIANTS.items()]
        row(instance, seconds, *(run.summary["profit"] for run in runs))


def rate(options: Options) -> None:
    header("instance", "evaluations a second, time off", "with limits", "ratio")
    for instance in options.instances:
        if instance not in RATE_INSTANCES:
            continue
        per_second = []
        for transit in ("off", "limits"):
            flags = [*case_flags(options, instance), f"--set=transit={transit}", f"--time={RATE_SECONDS}s"]
            (run,) = designs(f"{instance}-rate-{transit}", options.seed_range(1), flags)
            per_second.append(run.summary["evaluations"] / RATE_SECONDS)
        row(instance, *per_second, f"{per_second[1] / per_second[0]:.2f}")
