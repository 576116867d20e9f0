"""Live assignment of 50,000 orders to 20,000 couriers: scripts/bench live [process] [members] [million]

process  one repair beside solving again, by matchgrid and by OR-Tools
members  keepIn on two members: first solve, one change, a minute's stream, a killed member
million  the members' heap over a million changes
"""

import harness

LAYOUTS = ("uniform", "clustered", "uneven")


def table(benchmark: str, *arguments: object, layouts: tuple[str, ...] = LAYOUTS) -> None:
    """Runs a benchmark on each layout, and prints its figures side by side."""
    runs = [dict(harness.java(benchmark, layout.upper(), *arguments, heap="2g")) for layout in layouts]
    harness.header("", *layouts)
    for name in runs[0]:
        harness.row(name, *(float(run[name]) for run in runs))


def process() -> None:
    table("RepairBenchmark")


def members() -> None:
    table("LiveBenchmark", "speed", 60)


def million() -> None:
    table("LiveBenchmark", "memory", 1_000_000, layouts=("uniform", "clustered"))


if __name__ == "__main__":
    for part in harness.chosen(process, members, million):
        part()
