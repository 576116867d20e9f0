"""The manual's two recipes at full size: scripts/bench recipes [reviewers] [study]

reviewers  1,000 papers, 520 reviewers, 3 a paper, at most 6 each, with conflicts
study      3,000 treated against 37,000 controls in 10 groups, 1:3 within a limit, beside SciPy group by group
"""

import functools
import math
import pathlib
import statistics
import subprocess
import sys
import time
from collections.abc import Callable

import harness
import numpy as np
from scipy.optimize import linear_sum_assignment
from scipy.spatial.distance import cdist

RUNS = 5
RATIO = 3
COVARIATES = ["age", "weight", "pressure", "score", "visits"]
LIMITS = (1.0, 0.6)
FOLDER = harness.INSTANCES / "recipes"


def timed(work: Callable[[], object]) -> float:
    started = time.perf_counter()
    work()
    return time.perf_counter() - started


def ours(table: pathlib.Path, *options: object) -> tuple[dict, float]:
    """One run's summary, and the seconds from its start to its exit."""
    started = time.perf_counter()
    summary = harness.matchgrid("assign", table, *options)
    seconds = time.perf_counter() - started
    harness.require(summary["optimal"], f"{table.name} is not proved")
    return summary, seconds


def reviewers() -> None:
    rng = np.random.default_rng(1)
    affinity = rng.dirichlet([0.2] * 20, 1000) @ rng.dirichlet([0.2] * 20, 520).T
    table, conflicts, result = FOLDER / "affinity.csv", FOLDER / "conflicts.csv", FOLDER / "reviews.json"
    lines = ["paper," + ",".join(f"r{j}" for j in range(520))]
    lines += [f"p{i}," + ",".join(f"{value:.4f}" for value in row) for i, row in enumerate(affinity)]
    table.write_text("\n".join(lines) + "\n", encoding="ascii")
    # Those who know a paper best are the likeliest to have a conflict.
    barred = [rng.choice(np.argsort(-row)[:20], 5, replace=False) for row in affinity]
    conflicts.write_text("".join(f"p{i},r{j}\n" for i, some in enumerate(barred) for j in some), encoding="ascii")
    options = ["--maximize", "--row-capacity", 3, "--column-capacity", 6, "--forbid", conflicts, "--out", result]
    runs = [ours(table, *options) for _ in range(RUNS)]
    harness.require(runs[0][0]["matched"] == 3000, "a paper lacks a reviewer")
    harness.require(harness.matchgrid("verify", table, result)["optimal"], "verify finds no proof")
    harness.header("Problem", "Pairs", "First solve, s", "Whole command, s")
    solve = statistics.median(summary["seconds"]["solve"] for summary, _ in runs)
    harness.row("1,000 papers, 520 reviewers", "3,000", solve, statistics.median(whole for _, whole in runs))


def group_by_group(table: pathlib.Path, limit: float) -> tuple[int, float, float]:
    """The pairs, their total, and the seconds after reading. Each treated row is there three times."""
    cells = np.loadtxt(table, delimiter=",", skiprows=1)
    started = time.perf_counter()
    treated, site, points = cells[:, 1] == 1, cells[:, 2], cells[:, 3:]
    scatter = sum((side.sum() - 1) * np.cov(points[side].T) for side in (treated, ~treated))
    white = np.linalg.solve(np.linalg.cholesky(scatter / (len(points) - 2)), points.T).T
    pairs, total = 0, 0.0
    for group in np.unique(site):
        distances = np.repeat(cdist(white[treated & (site == group)], white[~treated & (site == group)]), RATIO, 0)
        # A miss outweighs all distances, and a row's first miss another.
        miss = limit * len(distances) * np.where(np.arange(len(distances)) % RATIO == 0, 2, 1)
        chosen = distances[linear_sum_assignment(np.where(distances <= limit, distances, miss[:, None]))]
        pairs += int((chosen <= limit).sum())
        total += chosen[chosen <= limit].sum()
    return pairs, total, time.perf_counter() - started


def study() -> None:
    rng = np.random.default_rng(1)
    treated = rng.permutation(40_000) < 3000
    points = (rng.normal(size=(40_000, 5)) + 0.4 * treated[:, None]) @ (np.eye(5) + 0.3 * rng.normal(size=(5, 5)))
    table = FOLDER / "study.csv"
    cells = np.column_stack([np.arange(40_000), treated, rng.integers(0, 10, 40_000), 50 + 10 * points])
    header = "id,treated,site," + ",".join(COVARIATES)
    np.savetxt(table, cells, ["%d"] * 3 + ["%.3f"] * 5, ",", header=header, comments="")
    options = ["--split", "treated", "--on", ",".join(COVARIATES), "--same", "site", "--metric", "mahalanobis"]
    options += ["--row-minimum", "1", "--row-capacity", str(RATIO)]
    harness.header("Limit", "Pairs", "First solve, s", "SciPy's, s", "Whole command, s", "SciPy's script, s")
    for limit in LIMITS:
        script = f"import bench_recipes; bench_recipes.group_by_group({str(table)!r}, {limit})"
        command = [sys.executable, "-B", "-c", script]
        peer = functools.partial(subprocess.run, command, cwd=pathlib.Path(__file__).parent, check=True)
        figures = []
        for _ in range(RUNS):  # In turns, so that both meet the same load.
            summary, whole = ours(table, *options, "--forbid-above", limit)
            pairs, total, seconds = group_by_group(table, limit)
            harness.require(summary["matched"] == pairs and math.isclose(summary["objective"], total), "they differ")
            figures.append((summary["seconds"]["solve"], seconds, whole, timed(peer)))
        harness.row(limit, f"{pairs:,}", *map(statistics.median, zip(*figures)))


if __name__ == "__main__":
    FOLDER.mkdir(parents=True, exist_ok=True)
    for part in harness.chosen(reviewers, study):
        part()
