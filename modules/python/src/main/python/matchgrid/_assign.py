"""Assignment: as many pairs as possible, at the least total cost."""

from collections.abc import Hashable, Iterable
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Any

import numpy as np

from . import _capacities, _costs
from ._arrays import Floats, Indices, floats, indices
from ._capacities import AllocationCertificate, Amounts, Shortfall
from ._costs import labels_at
from ._jvm import java_class
from ._result import Certificate, Result, WarmStart, figures, result_fields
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
    amounts: Amounts = field(repr=False)
    """How often each pair is used."""
    certificate: Certificate | AllocationCertificate | None = field(repr=False)
    """The second kind under capacities, minimums or a bottleneck."""
    row_labels: _costs.Labels = field(repr=False)
    """The labels of all rows if the input was a frame, and else their positions."""
    column_labels: _costs.Labels = field(repr=False)
    _warm_start: WarmStart = field(repr=False)
    _has_amounts: bool = field(default=False, repr=False)
    shortfalls: tuple[Shortfall, ...] = field(default=(), repr=False)
    """Under capacities or minimums, in place of `shortage`: who falls short, and why."""
    next_best: tuple["Assignment", ...] = field(default=(), repr=False)
    """What `best` asks for: the assignments after this one, in order."""

    @property
    def pairs(self) -> list[tuple[Hashable, Hashable]]:
        """The labels of each pair."""
        return list(
            zip(labels_at(self.row_labels, self.rows), labels_at(self.column_labels, self.columns), strict=True)
        )

    @property
    def unassigned_rows(self) -> list[Hashable]:
        """The labels of the rows that are in no pair."""
        return _without(self.row_labels, self.rows)

    @property
    def unassigned_columns(self) -> list[Hashable]:
        """The labels of the columns that are in no pair."""
        return _without(self.column_labels, self.columns)

    @property
    def row_loads(self) -> Amounts:
        """The sum of each row's amounts."""
        return _loads(self.rows, self.amounts, len(self.row_labels))

    @property
    def column_loads(self) -> Amounts:
        """The sum of each column's amounts."""
        return _loads(self.columns, self.amounts, len(self.column_labels))

    def to_frame(self) -> "pandas.DataFrame":
        """Returns the pairs as a frame of `row`, `column` and `cost`, with any `amount`. It needs pandas."""
        import pandas

        rows, columns = labels_at(self.row_labels, self.rows), labels_at(self.column_labels, self.columns)
        frame = pandas.DataFrame({"row": rows, "column": columns, "cost": self.costs})
        return frame.assign(amount=self.amounts) if self._has_amounts else frame


def assign(
    costs: Any,
    right: Any = None,
    *,
    metric: str | None = None,
    maximize: bool = False,
    max_cost: float | None = None,
    row_capacity: Any = None,
    column_capacity: Any = None,
    row_minimum: Any = None,
    column_minimum: Any = None,
    pair_capacity: float | None = None,
    forbid_above: float | None = None,
    forbid_below: float | None = None,
    forbid: Iterable[tuple[Hashable, Hashable]] | None = None,
    objective: str = "total",
    best: int = 1,
    warm_start: Assignment | None = None,
    threads: int | None = None,
    time_limit: float | None = None,
    seed: int | None = None,
) -> Assignment:
    """Meets the minimums as far as they can be met, then makes the most pairs, then pays the least.

    Args:
        costs: A table, a sparse matrix or a pandas frame. Zero is a cost. A pair is forbidden if its
            cell is infinite, masked or not stored. With `right`, these are the left points.
        right: The right points, one a row. Costs between points are computed, never stored.
        metric: For points: "euclidean" (the default), "squared" or "cosine".
        maximize: Find the largest total.
        max_cost: What it costs to leave a row and a column both unassigned. No dearer pair is made.
        row_capacity: The most pairs of each row; 1 by default, and `inf` for no limit. A number, a
            list in the order of the rows, or a dict or series by label, in which those left out
            have the default.
        column_capacity: The same for the columns.
        row_minimum: The least pairs of each row, given likewise; 0 by default.
        column_minimum: The same for the columns.
        pair_capacity: How often one pair may be used; 1 by default, and `inf` for transport.
        forbid_above: Dearer pairs are forbidden. Unlike `max_cost`, it keeps the most pairs.
        forbid_below: Cheaper pairs are forbidden.
        forbid: Pairs that may not be made, each a row's and a column's label, or else position.
        objective: "total", or "bottleneck" for the least largest cost.
        best: How many assignments to find, one to one. Those after the first are in `next_best`.
        warm_start: An earlier result. Rows and columns are recognised by label, so they may come and go.
        threads: The default is all processors.
        time_limit: Seconds after which the best result so far is returned.
        seed: The seed of random choices.

    Raises:
        ValueError: A cost is NaN, or the input or an option is faulty in another way.
    """
    if right is None and metric is not None:
        raise ValueError("a metric is for two sets of points, but only one table was given")
    if objective not in ("total", "bottleneck"):
        raise ValueError(f"objective must be one of total, bottleneck, not {objective!r}")
    if warm_start is not None and not isinstance(warm_start, Assignment):
        raise TypeError(f"warm_start must be a result of assign, not {type(warm_start).__name__}")
    counts = {
        "row_capacity": row_capacity,
        "column_capacity": column_capacity,
        "row_minimum": row_minimum,
        "column_minimum": column_minimum,
        "pair_capacity": pair_capacity,
    }
    with python_errors():
        options = java_class("core.assign.AssignOptions").defaults().withMaximize(bool(maximize))
        if max_cost is not None:
            options = options.withMaxCost(float(max_cost))
        if forbid_above is not None:
            options = options.withForbidAbove(float(forbid_above))
        if forbid_below is not None:
            options = options.withForbidBelow(float(forbid_below))
        if objective == "bottleneck":
            options = options.withBottleneck(True)
        run = run_options(threads, time_limit, seed)
        given = _costs.stored(costs) if right is None else _costs.between(costs, right, metric or "euclidean")
        options = _capacities.with_counts(options, given, counts)
        if forbid is not None:
            options = _capacities.with_forbidden(options, given, forbid)
        if warm_start is not None and warm_start._warm_start.result is not None:
            options = options.withWarmStart(
                warm_start._warm_start.result,
                _capacities.former_places(given.row_labels, warm_start.row_labels),
                _capacities.former_places(given.column_labels, warm_start.column_labels),
            )
        return _solve(given, options, run, best)


def _solve(given: _costs.Costs, options: Any, run: Any, best: int) -> Assignment:
    solves = java_class("python.internal.Solve")
    if not options.isOneToOne():
        if best != 1:
            raise ValueError("best cannot be combined with capacities, minimums or a bottleneck")
        return _read_allocation(finish(solves.allocate(given.java, options, run), brief=False), given)
    if best == 1:
        matching = finish(solves.assign(given.java, options, run), brief=given.brief)
        return _read(matching, matching.report(), given)
    ranking = finish(solves.best(given.java, whole(best, "best"), options, run), brief=False)
    first, *others = (_read(each, ranking.report(), given) for each in ranking.assignments())
    return replace(first, next_best=tuple(others))


def _read_allocation(allocation: Any, given: _costs.Costs) -> Assignment:
    return Assignment(
        **figures(allocation, allocation.report()),
        certificate=_capacities.certificate(allocation),
        shortage=None,
        shortfalls=_capacities.shortfalls(allocation, given),
        rows=indices(allocation.pairRows()),
        columns=indices(allocation.pairColumns()),
        costs=floats(allocation.pairCosts()),
        amounts=np.array(allocation.pairAmounts(), np.int64),
        row_labels=given.row_labels,
        column_labels=given.column_labels,
        _warm_start=WarmStart(allocation),
        _has_amounts=True,
    )


def _read(matching: Any, report: Any, given: _costs.Costs) -> Assignment:
    column_of_row = indices(matching.columnOfRow())
    rows = np.flatnonzero(column_of_row >= 0)
    return Assignment(
        **result_fields(matching, report),
        rows=rows,
        columns=column_of_row[rows],
        costs=floats(java_class("python.internal.PairLists").costs(given.java, matching)),
        amounts=np.ones(len(rows), np.int64),
        row_labels=given.row_labels,
        column_labels=given.column_labels,
        _warm_start=WarmStart(matching),
    )


def _without(labels: _costs.Labels, positions: Indices) -> list[Hashable]:
    return labels_at(labels, np.setdiff1d(np.arange(len(labels)), positions))


def _loads(ends: Indices, amounts: Amounts, count: int) -> Amounts:
    loads = np.zeros(count, np.int64)
    np.add.at(loads, ends, amounts)
    return loads
