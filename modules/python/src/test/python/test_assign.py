import itertools
import pickle
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
import scipy.sparse as sp
from scipy.optimize import linear_sum_assignment
from scipy.spatial.distance import cdist

import matchgrid
from matchgrid import assign

INF = np.inf


@pytest.fixture
def pandas():
    return pytest.importorskip("pandas")


@pytest.mark.parametrize("shape", [(0, 0), (0, 4), (4, 0), (5, 8), (8, 5), (600, 600)])
@pytest.mark.parametrize("maximize", [False, True])
def test_a_table_gives_scipys_pairs_with_a_proof(rng, shape, maximize):
    costs = rng.normal(size=shape)
    rows, columns = linear_sum_assignment(costs, maximize)
    result = assign(costs, maximize=maximize)
    assert result.pairs == list(zip(rows, columns, strict=True))
    assert result.costs.tolist() == costs[rows, columns].tolist()
    assert result.objective == pytest.approx(result.costs.sum())
    assert result.optimal
    assert len(result.certificate.column_duals) == shape[1]


@pytest.mark.parametrize(
    "costs",
    [
        [[0, INF], [1, INF]],
        np.ma.masked_equal([[0, 7], [1, 7]], 7),
        sp.csr_matrix(([0, INF, 1], [0, 1, 0], [0, 2, 3])),
        sp.coo_array(([0, 1], ([0, 1], [0, 0])), shape=(2, 2)),
    ],
)
def test_zero_is_a_cost_and_forbidden_pairs_leave_a_shortage(costs):
    result = assign(costs)
    assert (result.pairs, result.unassigned_rows, result.unassigned_columns) == ([(0, 0)], [1], [1])
    assert result.shortage is not None


@pytest.mark.parametrize(("metric", "scipys"), [(None, "euclidean"), ("squared", "sqeuclidean"), ("cosine", "cosine")])
def test_points_agree_with_their_table(rng, metric, scipys):
    left, right = rng.random((40, 3)), rng.random((50, 3))
    costs = cdist(left, right, scipys)
    assert assign(left, right, metric=metric).costs == pytest.approx(costs[linear_sum_assignment(costs)])


def test_no_pair_is_dearer_than_the_maximum_cost():
    assert assign([[1, 9], [9, 8]], max_cost=5).pairs == [(0, 0)]


def test_the_best_assignments_come_in_order(rng):
    costs = rng.random((5, 5))
    totals = sorted(costs[range(5), order].sum() for order in itertools.permutations(range(5)))
    result = assign(costs, best=7)
    assert [each.objective for each in (result, *result.next_best)] == pytest.approx(totals[:7])


@pytest.mark.parametrize("best", [1, 3])
def test_a_time_limit_gives_an_unproved_result(rng, best):
    result = assign(rng.random((600, 600)), best=best, time_limit=0)
    assert (result.stopped_at_time_limit, result.optimal) == (True, False)


def test_a_frames_labels_come_back(pandas):
    frame = pandas.DataFrame({"x": [9, 1, 5], "y": [2.0, 8.0, 5.0]}, index=["a", "b", "c"])
    result = pickle.loads(pickle.dumps(assign(frame)))
    assert (result.pairs, result.unassigned_rows) == ([("a", "y"), ("b", "x")], ["c"])
    assert result.to_frame().to_dict("list") == {"row": ["a", "b"], "column": ["y", "x"], "cost": [2, 1]}
    assert assign(frame.astype("Int64")).pairs == result.pairs


def test_coordinates_of_frames_are_paired_by_name(pandas):
    left = pandas.DataFrame({"x": [0, 9], "y": [9, 0]}, index=["a", "b"])
    right = pandas.DataFrame({"y": [0, 9], "x": [9, 0]}, index=["p", "q"])
    assert assign(left, right).pairs == [("a", "q"), ("b", "p")]


def test_a_frame_must_hold_numbers(pandas):
    with pytest.raises(ValueError, match="table of numbers.*'ann'"):
        assign(pandas.DataFrame({"name": ["ann"], "cost": [1]}))


def test_threads_solve_side_by_side(rng):
    tables = [rng.random(rng.integers(1, 60, 2)) for _ in range(200)]
    with ThreadPoolExecutor(4) as pool:
        found = list(pool.map(matchgrid.linear_sum_assignment, tables))
    assert all(np.array_equal(pairs, linear_sum_assignment(table)) for pairs, table in zip(found, tables, strict=True))


@pytest.mark.parametrize(
    ("inputs", "options", "message"),
    [
        ([[[1, np.nan]]], {}, "NaN|not a number"),
        ([np.full((600, 600), np.nan)], {}, "NaN|not a number"),
        ([sp.csr_matrix([[np.nan]])], {}, "NaN"),
        ([[[1j]]], {}, "must be real"),
        ([[[1, 2], [3]]], {}, "table of numbers"),
        ([[[1]]], {"metric": "cosine"}, "two sets of points"),
        ([[[1]], [[1]]], {"metric": "taxi"}, "one of euclidean"),
        ([[[1, 2]], [[1]]], {}, "2.*1"),
        ([sp.eye(2), [[1, 2]]], {}, "dense"),
        ([[[1]]], {"max_cost": INF}, "finite"),
        ([[[1]]], {"best": 0}, "at least 1"),
    ],
)
def test_bad_input_gets_one_line(inputs, options, message):
    with pytest.raises(ValueError, match=message) as raised:
        assign(*inputs, **options)
    assert "\n" not in str(raised.value)
    assert "java" not in str(raised.value)
