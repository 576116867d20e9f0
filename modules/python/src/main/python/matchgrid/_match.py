"""Pivoting and scaling: pairs rows with columns by the magnitudes of their entries."""

from dataclasses import dataclass, field
from typing import Any

import numpy as np
import scipy.sparse

from ._arrays import Floats, Indices, as_table, floats, indices, sparse_matrix
from ._jvm import java_class
from ._result import Certificate, Result, WarmStart, result_fields
from ._solve import BRIEF_ENTRIES, choice, finish, python_errors, run_options


@dataclass(frozen=True, eq=False)
class Pivots:
    """The 1 by 1 and 2 by 2 pivots for a symmetric indefinite factorisation."""

    partners: Indices
    """Each index's partner: itself in a 1 by 1 pivot, and -1 if it is left over."""
    order: Indices
    """An order for both rows and columns in which partners are next to each other."""


@dataclass(frozen=True, eq=False)
class Matching(Result):
    """The result of `match`. Pass it as the `warm_start` of the next call."""

    column_of_row: Indices = field(repr=False)
    """Each row's column, or -1."""
    permutation: Indices = field(repr=False)
    """The same with the free columns given to the free rows. `A[:, permutation]` has the pairs
    of a square matrix on its diagonal."""
    row_scaling: Floats | None = field(repr=False)
    """For a product, `row_scaling[i] * |A[i, j]| * column_scaling[j]` is 1 on the pairs and at
    most 1 elsewhere. None if the objective or method gives no scaling, or none fits a float."""
    column_scaling: Floats | None = field(repr=False)
    pivots: Pivots | None = field(repr=False)
    """What `symmetric` asks for."""
    certificate: Certificate | None = field(repr=False)
    _warm_start: WarmStart = field(repr=False)


def match(
    A: Any,
    *,
    objective: str | None = None,
    method: str = "auto",
    equilibrate: bool = False,
    symmetric: bool = False,
    keep_zeros: bool = False,
    warm_start: Matching | None = None,
    threads: int | None = None,
    time_limit: float | None = None,
    seed: int | None = None,
) -> Matching:
    """Returns as many pairs as possible and, among those, the best by the objective.

    Args:
        A: A sparse matrix or a table, real or complex, of any shape and rank. Zeros are no entries.
        objective: "product" (the default), "sum", "bottleneck" or "cardinality".
        method: "exact", "auction", "heavy", "half" or "greedy"; for cardinality "graft",
            "push-relabel", "pothen-fan" or "hopcroft-karp". The default is exact.
        equilibrate: First divide each row, then each column, by its largest magnitude.
        symmetric: Keep a symmetric matrix symmetric, and give its pivots.
        keep_zeros: Let stored zeros be matched. A product cannot use them.
        warm_start: An earlier result for a similar matrix of the same size. It saves time.
        threads: The default is all processors.
        time_limit: Seconds after which the best result so far is returned.
        seed: The seed of random choices.

    Raises:
        ValueError: The matrix is faulty, or the options contradict each other.
    """
    if warm_start is not None and not isinstance(warm_start, Matching):
        raise TypeError(f"warm_start must be a result of match, not {type(warm_start).__name__}")
    if not scipy.sparse.issparse(A):
        table = as_table(A, "the matrix")
        A = scipy.sparse.csr_matrix(table.astype(np.result_type(table, np.float64), copy=False))
    with python_errors():
        options = (
            java_class("core.MatchOptions")
            .defaults()
            .withMethod(choice("core.Method", method, "method"))
            .withEquilibrate(bool(equilibrate))
            .withSymmetric(bool(symmetric))
            .withKeepZeros(bool(keep_zeros))
        )
        if objective is not None:
            options = options.withObjective(choice("core.Objective", objective, "objective"))
        if warm_start is not None and warm_start._warm_start.result is not None:
            options = options.withWarmStart(warm_start._warm_start.result)
        run = run_options(threads, time_limit, seed)
        solve = java_class("python.internal.Solve").match(sparse_matrix(A), options, run)
        return _read(finish(solve, brief=A.nnz <= BRIEF_ENTRIES))


def _read(matching: Any) -> Matching:
    scaling = matching.scaling().orElse(None)
    pivots = matching.pivots().orElse(None)
    return Matching(
        **result_fields(matching, matching.report()),
        column_of_row=indices(matching.columnOfRow()),
        permutation=indices(matching.permutation()),
        row_scaling=None if scaling is None else floats(scaling.rowFactors()),
        column_scaling=None if scaling is None else floats(scaling.columnFactors()),
        pivots=None if pivots is None else Pivots(indices(pivots.partners()), indices(pivots.order())),
        _warm_start=WarmStart(matching),
    )
