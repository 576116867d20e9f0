"""Network alignment beside plain NSD and SciPy's quadratic_assignment.

usage: scripts/bench align [noisy] [species] [large]

The second network is always renamed and shuffled, and every count is made again here from the pairs.
"""

import gzip
import json
import pathlib
import random
import statistics
import tempfile
import time

import harness
import numpy
from scipy.optimize import quadratic_assignment

SHUFFLES = 5
LARGE_NODES = 30_000


def proteins(name):
    with gzip.open(harness.SHARED / "data" / "networks" / f"{name}.el.gz", "rt") as stream:
        return [tuple(line.split()) for line in stream]


def scale_free(nodes, rng):
    """Preferential attachment: each new node draws four older ones in proportion to their degrees."""
    ends, edges = [0], []
    for node in range(1, nodes):
        for other in sorted(set(rng.choices(ends, k=4))):
            edges.append((str(node), str(other)))
            ends += [node, other]
    return edges


def nodes_of(edges):
    return list(dict.fromkeys(end for edge in edges for end in edge))


class Case:
    """Two networks on disk, the second with its names, lines and ends in a random order."""

    def __init__(self, folder, first, second, seed):
        rng = random.Random(seed)
        names = nodes_of(second)
        rng.shuffle(names)
        self.truth = {name: f"v{number}" for number, name in enumerate(names)}
        self.first = first
        self.second = [tuple(self.truth[end] for end in rng.sample(edge, 2)) for edge in second]
        rng.shuffle(self.second)
        self.files = [folder / "first.el", folder / "second.el"]
        self.result = folder / "result.json"
        for file, edges in zip(self.files, (self.first, self.second)):
            file.write_text("".join(f"{a} {b}\n" for a, b in edges))

    def measure(self, partner, started):
        """The percentage of true partners, the conserved edges, their percentage, and the seconds."""
        seconds = time.perf_counter() - started
        smaller = min(len(nodes_of(self.first)), len(self.truth))
        harness.require(len(set(partner.values())) == smaller, "a node has no partner of its own")
        edges = {frozenset(edge) for edge in self.second}
        conserved = sum(frozenset(map(partner.get, edge)) in edges for edge in self.first)
        right = sum(self.truth.get(node) == other for node, other in partner.items())
        return 100 * right / smaller, conserved, 100 * conserved / min(len(self.first), len(edges)), seconds

    def matchgrid(self, *options):
        started = time.perf_counter()
        self.summary = harness.matchgrid("align", *self.files, "--out", self.result, *options, heap="1g")
        measures = self.measure(dict(json.loads(self.result.read_text())["pairs"]), started)
        harness.require(measures[1] == self.summary["conservedEdges"], "the conserved edges are miscounted")
        return measures

    def scipy(self):
        """The FAQ method with its defaults, for networks of equal size."""
        tables, names = [], []
        for edges in (self.first, self.second):
            names.append(nodes_of(edges))
            number = {name: k for k, name in enumerate(names[-1])}
            tables.append(numpy.zeros((len(number), len(number))))
            for a, b in edges:
                tables[-1][number[a], number[b]] = tables[-1][number[b], number[a]] = 1
        started = time.perf_counter()
        found = quadratic_assignment(*tables, options={"maximize": True}).col_ind
        return self.measure({name: names[1][k] for name, k in zip(names[0], found)}, started)


METHODS = {
    "`align`": Case.matchgrid,
    "`align --no-refine` (plain NSD)": lambda case: case.matchgrid("--no-refine"),
    "SciPy `quadratic_assignment`": Case.scipy,
}


def noisy(folder):
    harness.header("syeast0 against", "Method", "True partners, %", "Worst shuffle", "Edges conserved, %", "Seconds")
    for name in ("syeast0", "syeast05", "syeast25"):
        for label, method in METHODS.items():
            runs = [method(Case(folder, proteins("syeast0"), proteins(name), seed)) for seed in range(SHUFFLES)]
            right, _, rate, seconds = map(statistics.mean, zip(*runs))
            harness.row(name, label, f"{right:.1f}", f"{min(runs)[0]:.1f}", f"{rate:.2f}", seconds)


def species(folder):
    harness.header("yeast against human", "Conserved edges", "Similarity rate", "S3", "Seconds")
    case = Case(folder, proteins("yeast"), proteins("human"), 0)
    for label in list(METHODS)[:2]:
        _, conserved, rate, seconds = METHODS[label](case)
        harness.row(label, conserved, rate / 100, case.summary["s3"], seconds)


def large(folder):
    """Each network is the same scale-free one, less its own random 5% of the edges."""
    rng = random.Random(1)
    edges = scale_free(LARGE_NODES, rng)
    case = Case(folder, *([edge for edge in edges if rng.random() >= 0.05] for _ in range(2)), 0)
    harness.header(f"{LARGE_NODES:,} nodes", "True partners, %", "Edges conserved, %", "Gap", "Supersteps", "Seconds")
    for place, options in (("in process", []), ("three members", ["--embedded=3"])):
        right, _, rate, seconds = case.matchgrid(*options)
        gap, supersteps = case.summary["similarityGap"], case.summary.get("supersteps", "")
        harness.row(place, f"{right:.2f}", f"{rate:.2f}", gap, supersteps, seconds)


def main():
    for table in harness.chosen(noisy, species, large):
        with tempfile.TemporaryDirectory() as folder:
            table(pathlib.Path(folder))


if __name__ == "__main__":
    main()
