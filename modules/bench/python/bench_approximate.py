"""The approximate weighted methods beside the optimum and the exact method.

usage: scripts/bench approximate [quality] [grid] [pure] [speed[:FAMILY,...]]
"""

import collections
import math
import statistics
import sys

import harness

FAMILIES = ["fem", "kkt", "circuit", "uniform", "mesh", "ties", "nearest", "wide"]
LABELS = {
    "AUCTION": "`auction`",
    "FIXED": "`auction`, fixed",
    "LINEAR": "`auction`, linear",
    "ADAPTIVE": "`auction`, adaptive",
    "HEAVY": "`heavy`",
    "HALF": "`half`",
    "GREEDY": "`greedy`",
}
NOT_LARGEST = ("HALF", "GREEDY")
MOST_ROWS_IN_PURE_ROUNDS = 5000

Run = collections.namedtuple("Run", "pairs objective bound seconds supersteps")


def runs(engine, objective, methods, repeats, paths):
    """Runs MethodsBenchmark, which verifies each result, and returns them by file and method."""
    lines = harness.java("MethodsBenchmark", engine, objective, ",".join(methods), repeats, *paths)
    return {tuple(cells[:2]): Run(*map(float, cells[2:])) for cells in lines}


def check(name, method, run, rank, optimum):
    harness.require(method in NOT_LARGEST or run.pairs == rank, f"{method} on {name} is not largest")
    harness.require(run.bound >= optimum - 1e-11 * abs(optimum), f"the bound of {method} on {name} is false")


def percent(share):
    return f"{100 * share:.3f}%"


def real(engine, methods, matrices):
    """A table of the equilibrated sum as a share of the optimum."""
    results = runs(engine, "sum", methods, 1, [matrix["path"] for matrix in matrices])
    square = [m["matrix"] for m in matrices if m["rows"] == m["columns"] == m["rank"]]
    cost = [] if engine == "local" else ["Median supersteps", "Most supersteps"]
    harness.header(
        "Method", f"Mean of {len(square)} square", f"Worst of {len(matrices)}", "bayer01", "Widest gap", *cost
    )
    for method in methods:
        found, shares = [], {}
        for matrix in matrices:
            run, optimum = results[str(matrix["path"]), method], float(matrix["equilibrated_sum"])
            check(matrix["matrix"], method, run, int(matrix["rank"]), optimum)
            found.append(run)
            shares[matrix["matrix"]] = run.objective / optimum
        worst = min(shares, key=shares.get)
        steps = [int(run.supersteps) for run in found]
        harness.row(
            LABELS[method],
            percent(statistics.mean(shares[name] for name in square)),
            f"{percent(shares[worst])} ({worst})",
            percent(shares["bayer01"]) if "bayer01" in shares else "",
            percent(max(1 - run.objective / run.bound for run in found)),
            *([statistics.median_high(steps), max(steps)] if cost else []),
        )


def quality():
    real("local", list(LABELS), harness.real_matrices())


def grid():
    real("grid", ["AUCTION", "HEAVY"], harness.real_matrices())


def pure():
    small = [matrix for matrix in harness.real_matrices() if int(matrix["rows"]) <= MOST_ROWS_IN_PURE_ROUNDS]
    real("pure", ["AUCTION", "HEAVY", "HALF"], small)


def speed(*families):
    """Seconds for the product, and the geometric mean of the pairs as a share of the optimum's."""
    methods = ["EXACT", "HEAVY", "AUCTION", "HALF", "GREEDY"]
    paths = {name: str(harness.instance(name)) for name in families or FAMILIES}
    results = runs("local", "product", methods[:2], 6, paths.values())
    results |= runs("local", "product", methods[2:], 2, paths.values())
    harness.header("Family", *(f"`{m.lower()}`" for m in methods), "`exact` / `heavy`", "Pairs of `heavy`")
    for name, path in paths.items():
        exact, heavy = results[path, "EXACT"], results[path, "HEAVY"]
        for method in methods:
            check(name, method, results[path, method], exact.pairs, exact.objective)
        share = math.exp((heavy.objective - exact.objective) / exact.pairs)
        seconds = [results[path, method].seconds for method in methods]
        harness.row(name, *seconds, exact.seconds / heavy.seconds, f"{share:.0%}")


def main():
    tables = {table.__name__: table for table in (quality, grid, pure, speed)}
    chosen = [argument.replace(":", ",").split(",") for argument in sys.argv[1:] or tables]
    for name, *families in chosen:
        if name not in tables or not set(families) <= set(FAMILIES if name == "speed" else ()):
            raise SystemExit(__doc__)
    for name, *families in chosen:
        tables[name](*families)


if __name__ == "__main__":
    main()
