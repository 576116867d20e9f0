"""Largest matchings beside SuiteSparse and SciPy, tree grafting on threads and members, bottleneck and blocks.

usage: scripts/bench cardinality [peers] [threads] [switches] [methods] [grid] [real] [bottleneck]
"""

import collections
import tempfile

import harness

PATTERNS = ("rmat", "web", "road", "delaunay")
WEIGHTED = ("kkt", "uniform", "mesh", "nearest")
METHODS = ("auto", "graft", "push-relabel", "pothen-fan", "hopcroft-karp")
PEER_SECONDS = 4

Run = collections.namedtuple("Run", "pairs seconds supersteps core")


def measure(files, runs, repeats):
    """Runs CardinalityBenchmark, and returns its results by matrix and run. All runs must agree on the pairs."""
    lines = harness.java("CardinalityBenchmark", repeats, ",".join(runs), *files)
    found = collections.defaultdict(dict)
    for name, run, pairs, seconds, supersteps, core in lines:
        found[name][run] = Run(int(pairs), float(seconds), int(supersteps), int(core))
    for name, results in found.items():
        harness.require(len({result.pairs for result in results.values()}) == 1, f"the runs differ on {name}")
    return found


def families(names, runs, repeats):
    return measure([harness.instance(name) for name in names], runs, repeats).items()


def peers():
    outside = harness.shared("peers")
    harness.header("Family", "Pairs", "`auto` (s)", "SuiteSparse (s)", "SciPy (s)", "Times faster")
    ratios = []
    for name in PATTERNS:
        path = harness.instance(name)
        ours = harness.matchgrid("match", path, "--objective=cardinality", "--repeat=5")
        harness.require(ours["optimal"], f"{name} is not proved")
        matrix = outside.load(path)
        theirs = [outside.measure(peer, matrix, "cardinality", PEER_SECONDS) for peer in outside.PEERS["cardinality"]]
        harness.require(all(best[0] == ours["matched"] for best in theirs if best), f"a peer differs on {name}")
        ratios.append(min(best[2] if best else PEER_SECONDS for best in theirs) / ours["seconds"]["solve"])
        cells = (best[2] if best else f">{PEER_SECONDS}" for best in theirs)
        harness.row(name, ours["matched"], ours["seconds"]["solve"], *cells, ratios[-1])
    harness.row("Geometric mean", "", "", "", "", harness.geometric_mean(ratios))


def threads():
    harness.header("Family", "1 thread (s)", "2 threads (s)", "Times faster")
    ratios = []
    for name, runs in families(PATTERNS, ("graft-1", "graft-2"), 6):
        one, two = (run.seconds for run in runs.values())
        ratios.append(one / two)
        harness.row(name, one, two, ratios[-1])
    harness.row("Geometric mean", "", "", harness.geometric_mean(ratios))


def seconds_table(runs, labels, repeats):
    harness.header("Seconds", *labels)
    for name, results in families(PATTERNS, runs, repeats):
        harness.row(name, *(result.seconds for result in results.values()))


def switches():
    runs = ("graft-2", "no-grafting", "no-bottom-up", "neither")
    seconds_table(runs, ("Both", "No grafting", "No bottom-up", "Neither"), 3)


def methods():
    runs = (*METHODS, "blocks")
    seconds_table(runs, (f"`{run}`" for run in runs), 2)


def grid():
    harness.header("Family", "Supersteps", "Core entries")
    for name, runs in families(PATTERNS, ("auto", "grid"), 1):
        harness.row(name, runs["grid"].supersteps, runs["grid"].core)


def real():
    lines = harness.real_matrices()
    found = measure([line["path"] for line in lines], (*METHODS, "blocks", "bottleneck", "grid", "pure"), 1)
    for line in lines:
        pairs = found[line["matrix"]]["auto"].pairs
        harness.require(pairs == int(line["rank"]), f"{line['matrix']} has {pairs} pairs")
    harness.header("Run", "Right rank", "Slowest (s)", "Most supersteps")
    for run in next(iter(found.values())):
        results = [runs[run] for runs in found.values()]
        steps = max(result.supersteps for result in results)
        harness.row(run, f"{len(results)} of {len(lines)}", max(result.seconds for result in results), steps or "")


def bottleneck():
    harness.header("Family", "Smallest entry", "Seconds")
    for name in WEIGHTED:
        path = harness.instance(name)
        with tempfile.NamedTemporaryFile(suffix=".json") as out:
            ours = harness.matchgrid("match", path, "--objective=bottleneck", "--repeat=3", "--out", out.name)
            harness.require(ours["optimal"], f"{name} is not proved")
            harness.matchgrid("verify", path, out.name)
        harness.row(name, float(ours["objective"]), ours["seconds"]["solve"])


def main():
    for table in harness.chosen(peers, threads, switches, methods, grid, real, bottleneck):
        table()


if __name__ == "__main__":
    main()
