"""Load rate, supersteps and bytes on members that are processes of their own; updates; a large matrix."""

import argparse
import math
import pathlib
import random
import tempfile

import harness
from members import Members

REPEAT = ["--repeat", 3]


def require_optimum(result, expected):
    harness.require(result["optimal"], "not proved")
    harness.require(math.isclose(result["objective"], expected, rel_tol=1e-9), "not the optimum")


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
            # An auction on a small matrix is thousands of supersteps with next to no work in each.
            small = harness.ROOT / "docs" / "examples" / "circuit.mtx"
            rounds = cluster.run("match", small, "--method", "auction", "--backups", 0, *REPEAT)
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
    """`wide` at four times the scale, which no one heap could hold."""
    file = harness.instance("wide", 4 * options.scale)
    with tempfile.TemporaryDirectory() as folder, Members(3, "400m") as cluster:
        stored = pathlib.Path(folder, "result.json")
        loaded = cluster.run("grid", "load", file, "--name", "wide", "--backups", 0, heap="256m")
        shares = [member["entries"] for member in cluster.run("grid", "status")["members"]]
        result = cluster.run("match", "grid:wide", "--out", stored, heap="256m")
        harness.require(cluster.run("verify", "grid:wide", stored, heap="256m")["optimal"], "not proved")
    harness.header("Entries", "Load (s)", "Largest share", "Solve (s)", "Supersteps", "Core entries")
    harness.row(
        f"{loaded['entries']:,}",
        sum(loaded["seconds"].values()),
        f"{max(shares) / sum(shares):.1%}",
        result["seconds"]["solve"],
        result["supersteps"],
        f"{result['coreEntries']:,}",
    )


def main():
    parts = {part.__name__: part for part in (members, update, large)}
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
