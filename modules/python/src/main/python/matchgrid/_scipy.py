"""SciPy's three matching functions, with their arguments, results, order and exceptions."""

import warnings
from typing import Any

import jpype
import numpy as np
import scipy.sparse
from numpy.typing import ArrayLike, NDArray

from . import _costs
from ._arrays import Indices, borrowed, indices, sparse_matrix
from ._jvm import java_class, python_error
from ._solve import BRIEF_CELLS, BRIEF_ENTRIES, choice, finish, python_errors, run_options

_INVALID = "matrix contains invalid numeric entries"

# SciPy reports no total, so it takes costs whose total overflows. A power of two shrinks them exactly.
_SHRINK = 2.0**-64
_HUGE = 1e289


def linear_sum_assignment(cost_matrix: ArrayLike, maximize: bool = False) -> tuple[Indices, Indices]:
    """Replaces `scipy.optimize.linear_sum_assignment`.

    Returns the rows, in ascending order, and the columns of the assignment of the whole smaller side
    that has the least total, or with `maximize` the largest. An infinitely bad cell forbids its pair.
    """
    if isinstance(cost_matrix, np.ndarray):
        table = np.asarray(cost_matrix)
        if table.dtype != np.float64 and not np.can_cast(table.dtype, np.float64):
            raise TypeError(
                f"Cannot cast array data from {table.dtype!r} to dtype('float64') according to the rule 'safe'"
            )
    else:
        table = np.asarray(cost_matrix, np.float64)
    if table.ndim != 2:
        raise ValueError(f"expected a matrix (2-D array), got a {table.ndim} array")
    try:
        column_of_row, has_infinities = _solve_table(table, bool(maximize))
    except ValueError:
        if np.isnan(table).any():
            raise ValueError(_INVALID) from None
        if not _is_huge(table):
            raise
        return linear_sum_assignment(table * _SHRINK, maximize)
    height, width = table.shape
    if not has_infinities and height <= width:
        return np.arange(height), column_of_row
    if has_infinities and (table == (np.inf if maximize else -np.inf)).any():
        raise ValueError(_INVALID)
    return _full_pairs(column_of_row, width, "cost matrix is infeasible")


def min_weight_full_bipartite_matching(
    biadjacency: Any = None, maximize: bool = False, *, biadjacency_matrix: Any = None
) -> tuple[NDArray[np.integer[Any]], NDArray[np.integer[Any]]]:
    """Replaces `scipy.sparse.csgraph.min_weight_full_bipartite_matching`.

    Returns the rows, in ascending order, and the columns of the matching of the whole smaller side
    that has the least weight, or with `maximize` the largest. Stored zeros are removed with a warning.
    `biadjacency_matrix` is the name that older SciPy gives the first argument.
    """
    graph = _checked_graph(biadjacency_matrix if biadjacency is None else biadjacency)
    graph = _usable_edges(graph.astype(np.float64, copy=False), bool(maximize))
    if _is_huge(graph.data):
        graph = graph * _SHRINK
    with python_errors():
        matching = _assign(_costs.stored(graph), bool(maximize))
        column_of_row = indices(matching.columnOfRow())
    height, width = graph.shape
    rows, columns = _full_pairs(column_of_row, width, "no full matching exists")
    return (rows, columns.astype(np.int32)) if height <= width else (rows.astype(np.int32), columns)


def maximum_bipartite_matching(graph: Any, perm_type: str = "row") -> NDArray[np.int32]:
    """Replaces `scipy.sparse.csgraph.maximum_bipartite_matching`.

    Returns each column's row in a largest matching, or with `perm_type="column"` each row's column;
    -1 stands for none. Every stored entry is an edge, zeros too.
    """
    _checked_graph(graph)
    with python_errors():
        cardinality = choice("core.Objective", "cardinality", "objective")
        options = java_class("core.MatchOptions").defaults().withObjective(cardinality)
        solve = java_class("python.internal.Solve").match(sparse_matrix(graph, pattern=True), options, run_options())
        matching = finish(solve, brief=graph.nnz <= BRIEF_ENTRIES)
        return np.array(matching.columnOfRow() if perm_type == "column" else matching.rowOfColumn(), np.int32)


def _solve_table(table: NDArray[Any], maximize: bool) -> tuple[Indices, bool]:
    """Returns each row's column or -1, and whether a cell is infinite."""
    if 0 < table.size <= BRIEF_CELLS:
        cells = np.ascontiguousarray(table, np.float64)
        try:  # `python_errors` would add a microsecond.
            answer = indices(java_class("python.internal.SmallTables").assign(borrowed(cells), *cells.shape, maximize))
        except jpype.JException as error:
            raise python_error(error) from None
    else:
        with python_errors():
            costs = _costs.stored(table)
            answer = indices(java_class("python.internal.PairLists").asInSciPy(costs.java, _assign(costs, maximize)))
    return answer[:-1], bool(answer[-1])


def _assign(costs: _costs.Costs, maximize: bool) -> Any:
    options = java_class("core.assign.AssignOptions").defaults().withMaximize(maximize)
    return finish(java_class("python.internal.Solve").assign(costs.java, options, run_options()), brief=costs.brief)


def _full_pairs(column_of_row: Indices, width: int, complaint: str) -> tuple[Indices, Indices]:
    rows = np.flatnonzero(column_of_row >= 0)
    if len(rows) < min(len(column_of_row), width):
        raise ValueError(complaint)
    return rows, column_of_row[rows]


def _is_huge(costs: NDArray[Any]) -> bool:
    return bool(np.abs(costs).max(initial=0, where=np.isfinite(costs)) > _HUGE)


def _checked_graph(graph: Any) -> Any:
    if not scipy.sparse.issparse(graph):
        raise TypeError("graph must be sparse")
    if graph.format not in ("csr", "csc", "coo"):
        raise TypeError("graph must be in CSC, CSR, or COO format.")
    return graph


def _usable_edges(graph: Any, maximize: bool) -> Any:
    """Returns the graph without zeros and NaN, which SciPy never matches."""
    if graph.format == "coo":
        graph = graph.tocsr()
    if (graph.data == (np.inf if maximize else -np.inf)).any():
        raise ValueError(_INVALID)
    has_zeros = not graph.data.all()
    if has_zeros:
        warnings.warn("explicit zero weights are removed before matching", stacklevel=3)
    if has_zeros or np.isnan(graph.data).any():
        graph = graph.copy()
        graph.data[np.isnan(graph.data)] = 0
        graph.eliminate_zeros()
    return graph
