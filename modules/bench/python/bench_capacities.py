"""Capacities beside network simplex: scripts/bench capacities [peers] [masses] [grid]

peers   four problems beside the faster of LEMON and POT, which the first run installs
masses  `transport-images` with larger masses
grid    `transport-choices` on three members, with and without a core
"""

import pathlib
import tempfile
from typing import Any

import harness
import numpy as np

race = harness.shared("race")
RIVALS: dict[str, str] = race.GROUPS["capacities"]


def solve(name: str, *options: object, sides: list[pathlib.Path] | None = None) -> dict[str, Any]:
    path = race.instance("capacities", name, 1)
    rows, columns = sides or race.capacities(path)
    limits = ["--row-capacity", rows, "--column-capacity", columns]
    summary = harness.matchgrid(
        "assign", path, *limits, "--pair-capacity", 1 if name == "reviewers" else "inf", *options
    )
    harness.require(summary["optimal"], f"{name} is not proved")
    return summary


def peers() -> None:
    race.run([], 1)
    harness.header("Problem", "Size", "Peer", "Peer (s)", "Warm (s)", "First (s)", "Times faster, warm", "First")
    ratios = []
    for name, rivals in RIVALS.items():
        path = race.instance("capacities", name, 1)
        theirs = {rival: race.rival(rival, "assign", path) for rival in rivals.split()}
        peer = min(theirs, key=lambda rival: theirs[rival][0])
        best, objective = theirs[peer]
        summary = solve(name, "--repeat", 5)
        harness.require(summary["objective"] == objective, f"{name} has another objective than {peer}'s")
        warm, first = summary["seconds"]["solve"], min(solve(name)["seconds"]["solve"] for _ in range(2))
        ratios.append((best / warm, best / first))
        size = f"{summary['rows']:,} x {summary['columns']:,}"
        harness.row(name, size, peer.upper(), best, warm, first, *ratios[-1])
    harness.row("geometric mean", *[""] * 5, *map(harness.geometric_mean, zip(*ratios, strict=True)))


def masses() -> None:
    """The masses are drawn again at each size, as mere multiples would be solved by the same steps."""
    harness.header("Mean mass", "Warm (s)", "Against a mean of 8")
    given = [np.loadtxt(side) for side in race.capacities(race.instance("capacities", "transport-images", 1))]
    rng = np.random.default_rng(1)
    seconds = []
    with tempfile.TemporaryDirectory() as folder:
        sides = [pathlib.Path(folder, name) for name in ("rows.txt", "columns.txt")]
        for factor in (1, 10**3, 10**9):
            for side, mass in zip(sides, given, strict=True):
                drawn = mass if factor == 1 else rng.multinomial(factor * int(mass.sum()), mass / mass.sum())
                np.savetxt(side, drawn, "%d")
            seconds.append(solve("transport-images", "--repeat", 5, sides=sides)["seconds"]["solve"])
            harness.row(f"{8 * factor:,}", seconds[-1], seconds[-1] / seconds[0])


def grid() -> None:
    harness.header("Options", "Solve (s)", "Supersteps", "Core entries")
    objective = solve("transport-choices")["objective"]
    for options in (["--embedded=3"], ["--embedded=3", "--core-limit=0"]):
        summary = solve("transport-choices", *options)
        harness.require(summary["objective"] == objective, "the members found another objective")
        harness.row(
            f"`{' '.join(options)}`", summary["seconds"]["solve"], summary["supersteps"], summary["coreEntries"]
        )


if __name__ == "__main__":
    for table in harness.chosen(peers, masses, grid):
        table()
