"""Assignment: as many pairs as possible, at the least total cost."""

from collections.abc import Hashable
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Any

import numpy as np

from . import _costs
from ._arrays import Floats, Indices, floats, indices
from ._jvm import java_class
from ._result import Result, result_fields
from ._solve import finish, python_errors, run_options, whole

if TYPE_CHECKING:
    import pandas


@dataclass(frozen=True, eq=False)
class Assignment(Result):
    """The result of `assign`. Its pairs are in the order of their rows."""

    rows: Indices
    """The position of each pair's row."""
    columns: Indices
    """The position of each pair's column."""
    costs: Floats = field(repr=False)
    """The cost of each pair."""
    row_labels: _costs.Labels = field(repr=False)
    """The labels of all rows if the input was a frame, and else their positions."""
    column_labels: _costs.Labels = field(repr=False)
    next_best: tuple["Assignment", ...] = field(default=(), repr=False)
    """What `best` asks for: the assignments after this one, in order."""

    @property
    def pairs(self) -> list[tuple[Hashable, Hashable]]:
        """The labels of each pair."""
        return list(zip(_at(self.row_labels, self.rows), _at(self.column_labels, self.columns), strict=True))

    @property
    def unassigned_rows(self) -> list[Hashable]:
        """The labels of the rows that are in no pair."""
        return _without(self.row_labels, self.rows)

    @property
    def unassigned_columns(self) -> list[Hashable]:
        """The labels of the columns that are in no pair."""
        return _without(self.column_labels, self.columns)

    def to_frame(self) -> "pandas.DataFrame":
        """Returns the pairs as a frame of `row`, `column` and `cost`. It needs pandas."""
        import pandas

        rows, columns = _at(self.row_labels, self.rows), _at(self.column_labels, self.columns)
        return pandas.DataFrame({"row": rows, "column": columns, "cost": self.costs})


def assign(
    costs: Any,
    right: Any = None,
    *,
    metric: str | None = None,
    maximize: bool = False,
    max_cost: float | None = None,
    best: int = 1,
    threads: int | None = None,
    time_limit: float | None = None,
    seed: int | None = None,
) -> Assignment:
    """Returns as many pairs as are allowed and, among those, the least total cost.

    Args:
        costs: A table, a sparse matrix or a pandas frame. Zero is a cost. A pair is forbidden if its
            cell is infinite, masked or not stored. With `right`, these are the left points.
        right: The right points, one a row. Costs between points are computed, never stored.
        metric: For points: "euclidean" (the default), "squared" or "cosine".
        maximize: Find the largest total.
        max_cost: What it costs to leave a row and a column both unassigned. No dearer pair is made.
        best: How many assignments to find. Those after the first are in `next_best`.
        threads: The default is all processors.
        time_limit: Seconds after which the best result so far is returned.
        seed: The seed of random choices.

    Raises:
        ValueError: A cost is NaN, or the input or an option is faulty in another way.
    """
    if right is None and metric is not None:
        raise ValueError("a metric is for two sets of points, but only one table was given")
    with python_errors():
        options = java_class("core.assign.AssignOptions").defaults().withMaximize(bool(maximize))
        if max_cost is not None:
            options = options.withMaxCost(float(max_cost))
        run = run_options(threads, time_limit, seed)
        given = _costs.stored(costs) if right is None else _costs.between(costs, right, metric or "euclidean")
        solves = java_class("python.internal.Solve")
        if best == 1:
            matching = finish(solves.assign(given.java, options, run), brief=given.brief)
            return _read(matching, matching.report(), given)
        ranking = finish(solves.best(given.java, whole(best, "best"), options, run), brief=False)
        first, *others = (_read(each, ranking.report(), given) for each in ranking.assignments())
        return replace(first, next_best=tuple(others))


def _read(matching: Any, report: Any, given: _costs.Costs) -> Assignment:
    column_of_row = indices(matching.columnOfRow())
    rows = np.flatnonzero(column_of_row >= 0)
    return Assignment(
        **result_fields(matching, report),
        rows=rows,
        columns=column_of_row[rows],
        costs=floats(java_class("python.internal.PairLists").costs(given.java, matching)),
        row_labels=given.row_labels,
        column_labels=given.column_labels,
    )


def _at(labels: _costs.Labels, positions: Indices) -> list[Hashable]:
    every = list(labels)
    return [every[position] for position in positions.tolist()]


def _without(labels: _costs.Labels, positions: Indices) -> list[Hashable]:
    return _at(labels, np.setdiff1d(np.arange(len(labels)), positions))
