import pickle

import numpy as np
import pytest
import scipy.sparse as sp
from scipy.optimize import linear_sum_assignment, linprog
from scipy.spatial.distance import cdist

from matchgrid import assign

INF = np.inf


@pytest.fixture
def pandas():
    return pytest.importorskip("pandas")


@pytest.mark.parametrize("pair_capacity", [1, 2, INF])
@pytest.mark.parametrize("kind", ["table", "sparse", "points"])
def test_capacities_and_minimums_agree_with_a_linear_program(rng, kind, pair_capacity):
    left, right = rng.random((12, 2)), rng.random((7, 2))
    costs = cdist(left, right)
    supply, seats = rng.integers(0, 4, 12), rng.integers(5, 9, 7)
    by_row, by_column = np.kron(np.eye(12), np.ones(7)), np.kron(np.ones(12), np.eye(7))
    bounds = np.vstack([by_column, -by_column]), np.concatenate([seats, -np.ones(7)])
    best = linprog(costs.ravel(), *bounds, by_row, supply, bounds=(0, pair_capacity))
    inputs = {"table": [costs], "sparse": [sp.csr_matrix(costs)], "points": [left, right]}[kind]
    result = assign(*inputs, row_capacity=supply, column_capacity=seats, column_minimum=1, pair_capacity=pair_capacity)
    assert result.optimal
    assert result.objective == pytest.approx(best.fun)
    assert result.amounts @ result.costs == pytest.approx(best.fun)
    assert result.row_loads.tolist() == supply.tolist()
    assert np.all((result.column_loads >= 1) & (result.column_loads <= seats))


def test_masses_beyond_32_bits_cross_exactly():
    mass = 2**52 + 1
    result = assign([[0, 1]], row_capacity=mass, column_capacity=[mass - 3, INF], pair_capacity=INF)
    assert (result.matched, result.amounts.tolist(), result.objective) == (mass, [mass - 3, 3], 3)
    assert result.certificate.column_duals.tolist() == [1, 0]


def test_labels_give_capacities_and_name_who_falls_short(pandas):
    frame = pandas.DataFrame({"ada": [1, 2], "bo": [3, 5], "cy": [9, 9]}, index=["p", "q"])
    conflicts = [("q", "bo"), ("q", "cy")]
    seats = pandas.Series({"bo": 2, "ada": 2})
    result = assign(frame, row_capacity=2, row_minimum={"q": 2}, column_capacity=seats, forbid=conflicts)
    result = pickle.loads(pickle.dumps(result))
    assert result.to_frame().to_dict("list") == {
        "row": ["p", "p", "q"],
        "column": ["ada", "bo", "ada"],
        "cost": [1, 3, 2],
        "amount": [1, 1, 1],
    }
    (shortfall,) = result.shortfalls
    assert (shortfall.lacking, shortfall.missing, shortfall.below_minimum) == (["q"], 1, True)
    assert str(shortfall).startswith("row q is 1 pair short of its minimum")


def test_limits_keep_the_most_pairs():
    costs = [[1, 6], [6, 9]]
    assert assign(costs, forbid_above=6).pairs == [(0, 1), (1, 0)]
    assert assign(costs, forbid_below=2).pairs == [(0, 1), (1, 0)]
    assert assign(costs, forbid=np.array([[1, 1]])).pairs == [(0, 1), (1, 0)]
    assert assign(costs, objective="bottleneck").objective == 6
    assert assign(costs, max_cost=6).pairs == [(0, 0)]


@pytest.mark.parametrize("seats", [1, 2])
def test_a_warm_start_follows_labels_that_come_and_go(rng, pandas, seats):
    frame = pandas.DataFrame(rng.random((300, 330)))
    earlier = assign(frame.iloc[5:, :-4], column_capacity=seats)
    now = frame.iloc[:-7, 3:].iloc[::-1]
    cloned = np.repeat(now.to_numpy(), seats, axis=1)
    result = assign(now, column_capacity=seats, warm_start=earlier)
    assert result.optimal
    assert result.objective == pytest.approx(cloned[linear_sum_assignment(cloned)].sum())


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"row_capacity": -1}, "row_capacity must be a whole number.*-1"),
        ({"column_capacity": [1, 1.5]}, "column_capacity must be a whole number.*1.5"),
        ({"pair_capacity": np.nan}, "pair_capacity must be a whole number"),
        ({"row_minimum": INF}, "row_minimum must be a whole number"),
        ({"row_capacity": "two"}, "row_capacity must be a whole number"),
        ({"row_capacity": [1, 1, 1]}, "3 row capacities for 2 rows"),
        ({"column_minimum": {"zed": 1}}, "'zed', which is not among"),
        ({"row_minimum": 2}, "above its capacity"),
        ({"row_capacity": INF, "column_capacity": INF}, r"2\^53"),
        ({"forbid": [(0, 2)]}, "forbid names 2"),
        ({"forbid": [0, 1]}, "pairs of a row and a column"),
        ({"forbid_above": np.nan}, "NaN"),
        ({"objective": "sum"}, "one of total"),
        ({"objective": "bottleneck", "max_cost": 3}, "cannot be combined"),
        ({"row_capacity": 2, "best": 2}, "best cannot be combined"),
    ],
)
def test_bad_capacities_get_one_line(options, message):
    with pytest.raises(ValueError, match=message) as raised:
        assign([[1, 2], [3, 4]], **options)
    assert "\n" not in str(raised.value)
