"""The algorithms on graphs, against their definitions worked out by brute force."""

from hypothesis import given
from hypothesis import strategies as st

from facom202.equations.planning import graphs

GRAPHS = st.integers(1, 7).flatmap(
    lambda size: st.lists(
        st.lists(st.integers(0, size - 1), unique=True, max_size=3), min_size=size, max_size=size
    )
)


def most_pairs(rows, taken=frozenset()):
    if not rows:
        return 0
    with_first = [1 + most_pairs(rows[1:], taken | {each}) for each in {*rows[0]} - taken]
    return max([most_pairs(rows[1:], taken), *with_first])


def reached(graph, start):
    found = [start]
    for node in found:
        found += [each for each in graph[node] if each not in found]
    return set(found)


@given(GRAPHS)
def test_the_matching_is_maximum(graph):
    pairs = graphs.hopcroft_karp(graph)
    assert all(column in graph[row] for row, column in pairs.items())
    assert len(set(pairs.values())) == len(pairs) == most_pairs(graph)


@given(GRAPHS)
def test_components_come_after_what_they_need(graph):
    done = set()
    for component in graphs.in_order_of_need(graphs.strong_components(graph), graph):
        needed = reached(graph, component[0])
        assert component == sorted(each for each in needed if component[0] in reached(graph, each))
        assert needed - done == set(component)
        done |= needed
    assert len(done) == len(graph)


def test_a_long_path_needs_no_recursion():
    size = 5000
    chain = [[row + 1, row] for row in range(size - 1)] + [[size - 1]]
    assert graphs.hopcroft_karp(chain) == {row: row for row in range(size)}
    ring = [[(node + 1) % size] for node in range(size)]
    assert graphs.strong_components(ring) == [list(range(size))]
