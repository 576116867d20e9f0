"""The exact solve on members: its time, how its work is shared and scales, loading, updates and large matrices."""

import argparse
import json
import math
import pathlib
import random
import statistics
import tempfile

import harness
from members import Members

REPEAT = ["--repeat", 3]
FAMILIES = ["fem", "kkt", "circuit", "uniform", "mesh", "ties", "nearest", "wide"]


def require_optimum(result, expected):
    harness.require(result["optimal"], "not proved")
    harness.require(math.isclose(result["objective"], expected, rel_tol=1e-9), "not the optimum")


def checked(file, *arguments):
    """The summary of a first solve in a new process, whose result the outside checker has proved."""
    with tempfile.TemporaryDirectory() as folder:
        stored = pathlib.Path(folder, "result.json")
        summary = harness.matchgrid("match", file, *arguments, "--out", stored)
        proved = harness.shared("check").check(file, json.loads(stored.read_text(encoding="utf-8")))
    harness.require(proved, f"{file} is not proved")
    return summary


def ways(file):
    """The cells of one matrix: in process, on one member, on three, and on three with nothing gathered."""
    local = harness.matchgrid("match", file)
    one, three, pure = (
        checked(file, *way) for way in (["--embedded"], ["--embedded=3"], ["--embedded=3", "--core-limit", 0])
    )
    harness.require(pure["coreEntries"] == 0, "entries were gathered")
    seconds = [result["seconds"]["solve"] for result in (local, one, three, pure)]
    gathered = three["coreEntries"] / max(1, three["rows"])
    return [*seconds[:3], three["supersteps"], gathered, seconds[3], pure["supersteps"], pure["busiestShare"]]


def ways_header(first):
    on_three = ["3 members (s)", "Supersteps", "Gathered a row"]
    pure = ["Nothing gathered (s)", "Supersteps", "Busiest share"]
    harness.header(first, "In process (s)", "1 member (s)", *on_three, *pure)


def families(options):
    """The generated families on embedded members."""
    ways_header("Family")
    for name in FAMILIES:
        harness.row(name, *ways(harness.instance(name, options.scale)))


def warm(options):
    """The same with default options, at the fastest of three solves."""
    harness.header("Family", "In process (s)", "1 member (s)", "3 members (s)")
    for name in FAMILIES:
        file = harness.instance(name, options.scale)
        results = [harness.matchgrid("match", file, *way, *REPEAT) for way in ([], ["--embedded"], ["--embedded=3"])]
        for result in results:
            require_optimum(result, results[0]["objective"])
        harness.row(name, *(result["seconds"]["solve"] for result in results))


def real(_):
    """The real matrices on embedded members."""
    ways_header("Matrices")
    lines = [ways(line["path"]) for line in harness.real_matrices()]
    harness.row(f"median of {len(lines)}", *(statistics.median(cells) for cells in zip(*lines, strict=True)))
    harness.row("most", *(max(cells) for cells in zip(*lines, strict=True)))
    harness.row("kkt-boyd2", *ways(harness.SHARED / "data" / "large" / "kkt-boyd2.npz"))


def scaling(options):
    """Counts on 3 and on 16 simulated members, with nothing gathered."""
    counts = ["Supersteps, 3", "16", "Passes, 3", "16", "Busiest, 3", "16", "Ratio"]
    harness.header("Family", *counts, "Coordinator (s)", "Slowest member (s)", "Sent (MB)")
    ratios, scaled = [], []
    for name in FAMILIES:
        lines = harness.java("ScalingBenchmark", harness.instance(name, options.scale), 3, 16)
        three, (_, entries, steps, passes, busiest, coordinator, slowest, sent) = (list(map(float, x)) for x in lines)
        ratios.append(busiest / three[4])
        scaled.append([1e9 / entries * figure for figure in (coordinator, slowest, sent / 2**30)])
        counts = [int(three[2]), int(steps), three[3], passes, three[4], busiest, ratios[-1]]
        harness.row(name, *counts, coordinator, slowest, sent / 2**20)
    harness.row("geometric mean", *[""] * 6, harness.geometric_mean(ratios), "", "", "")
    harness.header("A billion entries on 16 members", "Coordinator (s)", "Slowest member (s)", "Sent (GB)")
    for name, figures in zip(FAMILIES, scaled, strict=True):
        harness.row(name, *figures)


def members(options):
    """`wide` on one, two and three members, without backups."""
    file = harness.instance("wide", options.scale)
    local = harness.matchgrid("match", file, *REPEAT)
    harness.header(
        "Members",
        "Load (s)",
        "Million entries/s",
        "Solve (s)",
        "Supersteps",
        "Sent (MB)",
        "Core entries",
        "Small superstep (ms)",
    )
    harness.row("in process", "", "", local["seconds"]["solve"], "", "", "", "")
    for count in (1, 2, 3):
        with Members(count, "1g") as cluster:
            loaded = cluster.run("grid", "load", file, "--name", "wide", "--backups", 0)
            load = sum(loaded["seconds"].values())
            result = cluster.run("match", "grid:wide", *REPEAT)
            require_optimum(result, local["objective"])
            # A small matrix takes its supersteps with next to no work in each.
            small = harness.ROOT / "docs" / "examples" / "circuit.mtx"
            rounds = cluster.run("match", small, "--core-limit", 0, "--backups", 0, *REPEAT)
            harness.row(
                count,
                load,
                loaded["entries"] / load / 1e6,
                result["seconds"]["solve"],
                result["supersteps"],
                result["bytesSent"] / 2**20,
                f"{result['coreEntries']:,}",
                1000 * rounds["seconds"]["solve"] / rounds["supersteps"],
            )


def write_changes(file, changes):
    """Changes a thousandth of the entries: a third each are set, removed and new."""
    chance = random.Random(1)
    lines = []
    with open(file, encoding="ascii") as stream:
        size = next(line for line in stream if not line.startswith("%")).split()
        for line in stream:
            if chance.random() < 0.001:
                row, column, value = line.split()
                fresh = float(value) * 10 ** chance.uniform(-1, 1)
                new_column = chance.randint(1, int(size[1]))
                lines.append(chance.choice([(row, column, fresh), (row, column, 0), (row, new_column, fresh)]))
    text = [f"%%MatrixMarket matrix coordinate real general\n{size[0]} {size[1]} {len(lines)}\n"]
    changes.write_text("".join(text + [f"{row} {column} {value}\n" for row, column, value in lines]))
    return len(lines)


def update(options):
    """A solve of `wide` from nothing, and one after an update, on three members with one backup."""
    file = harness.instance("wide", options.scale)
    with tempfile.TemporaryDirectory() as folder, Members(3, "1g") as cluster:
        changes, stored = pathlib.Path(folder, "changes.mtx"), pathlib.Path(folder, "result.json")
        count = write_changes(file, changes)
        cluster.run("grid", "load", file, "--name", "wide")
        cold = cluster.run("match", "grid:wide", *REPEAT)
        changed = cluster.run("grid", "update", "wide", changes)
        warm = cluster.run("match", "grid:wide", *REPEAT, "--out", stored)
        harness.require(cluster.run("verify", "grid:wide", stored)["optimal"], "the warm result is not proved")
    harness.header("Changed entries", "Update (s)", "Cold solve (s)", "Warm solve (s)", "Faster by", "Supersteps")
    before, after = cold["seconds"]["solve"], warm["seconds"]["solve"]
    harness.row(
        f"{count:,}",
        sum(changed["seconds"].values()),
        before,
        after,
        before / after,
        f"{cold['supersteps']}, then {warm['supersteps']}",
    )


def large(options):
    """Matrices that no one heap could hold: `mesh` with 3 million rows, and `wide` at four times the scale."""
    harness.header("Matrix", "Members", "Entries", "Load (s)", "Solve (s)", "Supersteps", "Gathered", "Busiest share")
    for name, scale, count in (("mesh", 6.125, 4), ("wide", 4, 3)):
        file = harness.instance(name, scale * options.scale)
        with tempfile.TemporaryDirectory() as folder, Members(count, "400m") as cluster:
            stored = pathlib.Path(folder, "result.json")
            loaded = cluster.run("grid", "load", file, "--name", name, "--backups", 0, heap="256m")
            result = cluster.run("match", f"grid:{name}", "--out", stored)
            proved = harness.shared("check").check(file, json.loads(stored.read_text(encoding="utf-8")))
        harness.require(proved, "not proved")
        seconds = [sum(loaded["seconds"].values()), result["seconds"]["solve"]]
        shared = [result["supersteps"], f"{result['coreEntries']:,}", result["busiestShare"]]
        harness.row(name, count, f"{loaded['entries']:,}", *seconds, *shared)


def main():
    parts = {part.__name__: part for part in (families, warm, real, scaling, members, update, large)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", help="default: all of " + ", ".join(parts))
    parser.add_argument("--scale", type=float, default=1, help="multiplies the number of entries")
    options = parser.parse_args()
    for name in options.names or parts:
        if name not in parts:
            parser.error(f"unknown part {name}")
        parts[name](options)


if __name__ == "__main__":
    main()
