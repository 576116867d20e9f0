"""The three replacements, against SciPy's own tests and against SciPy itself."""

import importlib.util
import os
import pathlib
import subprocess
import sys

import numpy as np
import pytest
import scipy.optimize
import scipy.sparse as sp
from scipy.sparse import csgraph

import matchgrid

INF = np.inf


@pytest.mark.parametrize(
    ("package", "module"),
    [("scipy.optimize.tests", "test_linear_assignment"), ("scipy.sparse.csgraph.tests", "test_matching")],
)
def test_scipys_own_tests_pass(package, module):
    """A process each, as the two modules share an iterator of cases that the first would use up."""
    if importlib.util.find_spec(package) is None:
        pytest.skip("this SciPy was installed without its tests")
    path = os.pathsep.join([str(pathlib.Path(__file__).parent), *sys.path])
    arguments = ["-q", "-p", "no:cacheprovider", "-p", "swap_scipy", "--pyargs", f"{package}.{module}"]
    done = subprocess.run(
        [sys.executable, "-m", "pytest", *arguments],
        capture_output=True,
        text=True,
        timeout=300,
        env={**os.environ, "PYTHONPATH": path},
        check=False,
    )
    assert done.returncode == 0, done.stdout + done.stderr
    assert "skipped" not in done.stdout


def outcome(function, *arguments):
    try:
        return [(part.dtype, part.tolist()) for part in function(*arguments)]
    except (TypeError, ValueError) as error:
        return type(error), str(error)


def assert_same_assignment(costs, maximize=False):
    expected = outcome(scipy.optimize.linear_sum_assignment, costs, maximize)
    assert outcome(matchgrid.linear_sum_assignment, costs, maximize) == expected


@pytest.mark.parametrize("maximize", [False, True])
def test_random_tables_give_scipys_answer_or_exception(rng, maximize):
    for _ in range(300):
        costs = rng.normal(size=rng.integers(0, 9, 2))
        costs[rng.random(costs.shape) < rng.choice([0, 0.5])] = -INF if maximize else INF
        assert_same_assignment(costs, maximize)


@pytest.mark.parametrize("shape", [(7, 9), (500, 700), (700, 500)])
def test_every_layout_and_type_is_read(rng, shape):
    costs = rng.random(shape)
    frozen = costs.copy()
    frozen.flags.writeable = False
    whole = rng.integers(0, 2**40, shape)
    for table in (frozen, np.asfortranarray(costs), costs[::-1, ::-1], costs.astype(">f8"), whole, costs.tolist()):
        assert_same_assignment(table)


@pytest.mark.parametrize("size", [3, 600])
@pytest.mark.parametrize(("cell", "maximize"), [(np.nan, False), (-INF, False), (INF, True)])
def test_invalid_cells_are_refused(rng, size, cell, maximize):
    costs = rng.random((size, size))
    costs[-1, 1] = cell
    with pytest.raises(ValueError, match="^matrix contains invalid numeric entries$"):
        matchgrid.linear_sum_assignment(costs, maximize)


@pytest.mark.parametrize(
    "costs",
    [3, [], [[]], [[1j]], [[None]], [["1"]], [[2**70]], np.ones((1, 1), object), np.ones((2, 2, 2)), sp.eye(2).tocsr()],
)
def test_odd_input_fares_as_in_scipy(costs):
    assert_same_assignment(costs)


@pytest.mark.parametrize("shape", [(5, 5), (3, 6), (6, 3), (600, 600)])
def test_a_constant_table_gives_the_diagonal(shape):
    assert_same_assignment(np.ones(shape))


def test_a_total_may_overflow():
    costs = np.array([[1.5e308, 1e308], [1e308, 1.5e308]])
    assert matchgrid.linear_sum_assignment(costs)[1].tolist() == [1, 0]
    assert matchgrid.min_weight_full_bipartite_matching(sp.csr_matrix(costs))[1].tolist() == [1, 0]


@pytest.mark.parametrize("form", ["csr", "csc", "coo"])
@pytest.mark.parametrize("maximize", [False, True])
def test_random_graphs_give_the_least_weight_or_an_exception(rng, form, maximize):
    """The oracle is SciPy's dense solver, as its sparse one does not end on some of these graphs."""
    for _ in range(100):
        shape = rng.integers(1, 12, 2)
        weights = rng.integers(1, 2**30, shape) * (rng.random(shape) < 0.4)
        graph = sp.coo_matrix(weights).asformat(form)
        try:
            expected = scipy.optimize.linear_sum_assignment(np.where(weights, -weights if maximize else weights, INF))
        except ValueError:
            with pytest.raises(ValueError, match="^no full matching exists$"):
                matchgrid.min_weight_full_bipartite_matching(graph, maximize)
        else:
            assert np.array_equal(matchgrid.min_weight_full_bipartite_matching(graph, maximize), expected)


@pytest.mark.parametrize("weights", [[[1, 2], [3, 9], [1, 1]], [[1, 3, 1], [2, 9, 4]]])
def test_indices_have_scipys_types(weights):
    weights = sp.csr_matrix(np.array(weights) + np.eye(*np.shape(weights)) / 2)
    expected = outcome(csgraph.min_weight_full_bipartite_matching, weights)
    assert outcome(matchgrid.min_weight_full_bipartite_matching, weights) == expected


def test_zeros_nan_and_infinity_are_no_edges_and_the_graph_is_left_alone():
    graph = sp.csr_matrix(([0, np.nan, 9, INF, 9, 9], [0, 1, 2, 0, 1, 0], [0, 3, 5, 6]))
    with pytest.warns(UserWarning, match="explicit zero"):
        _, columns = matchgrid.min_weight_full_bipartite_matching(biadjacency_matrix=graph)
    assert columns.tolist() == [2, 1, 0]
    assert graph.nnz == 6
    assert np.isnan(graph.data[1])


@pytest.mark.parametrize("size", [30, 100_000])
def test_largest_matchings_are_as_large_as_scipys(rng, size):
    ends = rng.integers(0, size, (2, 3 * size))
    graph = sp.csc_matrix((np.full(3 * size, np.nan), tuple(ends)), shape=(size, size + 1))
    column_of_row = matchgrid.maximum_bipartite_matching(graph, perm_type="column")
    row_of_column = matchgrid.maximum_bipartite_matching(graph)
    rows = np.flatnonzero(column_of_row >= 0)
    assert (len(column_of_row), len(row_of_column), row_of_column.dtype) == (size, size + 1, np.int32)
    assert len(set(column_of_row[rows])) == (row_of_column >= 0).sum() == len(rows)
    assert len(rows) == (csgraph.maximum_bipartite_matching(graph) >= 0).sum()
    assert np.isnan(graph[rows, column_of_row[rows]]).all()


@pytest.mark.parametrize(
    "function", [matchgrid.maximum_bipartite_matching, matchgrid.min_weight_full_bipartite_matching]
)
@pytest.mark.parametrize("graph", [[[1]], sp.lil_matrix([[1]])])
def test_a_graph_must_be_compressed_or_coordinates(function, graph):
    with pytest.raises(TypeError, match="graph must be"):
        function(graph)
