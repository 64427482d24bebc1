"""Shapes of graph that break dominator and Kruskal programs. Each starts from vertex 0."""

from collections.abc import Callable
from itertools import pairwise
from random import Random

Edges = list[tuple[int, int]]


def _extra(n: int, count: int, rng: Random) -> Edges:
    return [(int(n * rng.random()), int(n * rng.random())) for _ in range(count)]


def scatter(n: int, m: int, rng: Random) -> Edges:
    """Often with unreachable vertices, or several components."""
    return _extra(n, m, rng)


def tangle(n: int, m: int, rng: Random) -> Edges:
    """A random tree, and more edges anywhere."""
    tree = [(int(v * rng.random()), v) for v in range(1, n)]
    return tree + _extra(n, m - len(tree), rng)


def vine(n: int, m: int, rng: Random) -> Edges:
    """A deep tree, and more edges anywhere: long paths for find to compress."""
    tree = [(v - 1 if rng.random() < 0.8 else rng.randrange(v), v) for v in range(1, n)]
    return tree + _extra(n, m - len(tree), rng)


def ladder(n: int, m: int, rng: Random) -> Edges:
    """A chain with short jumps that overlap, so that sdom is often not idom."""
    starts = (rng.randrange(n) for _ in range(m - n + 1))
    jumps = [(u, min(max(u + rng.choice((-2, 2, 2, 3)), 0), n - 1)) for u in starts]
    return [*pairwise(range(n)), *jumps]


def chain(n: int, m: int, rng: Random) -> Edges:
    """The deepest search, and the deepest Kruskal tree."""
    return list(pairwise(range(n)))


def star(n: int, m: int, rng: Random) -> Edges:
    """Quadratic for a DSU with no compression, and for a bucket that is never emptied."""
    return [(0, v) for v in range(1, n)]


def fan(n: int, m: int, rng: Random) -> Edges:
    """A chain whose end leads back to all of it: quadratic if find does not compress."""
    length = min(n, m // 2 + 1)
    path = [*range(length - 1), n - 1]
    return [*pairwise(path), *((n - 1, v) for v in path[:-1])]


def funnel(n: int, m: int, rng: Random) -> Edges:
    """Many ways into one long chain: quadratic unless sets merge small into large."""
    half = n // 2
    ways = [edge for v in range(1, half) for edge in ((0, v), (v, n - 1))]
    return [*ways, *pairwise(range(n - 1, half - 1, -1)), (half, 0)]


SHAPES: dict[str, Callable[[int, int, Random], Edges]] = {
    shape.__name__: shape for shape in (scatter, tangle, vine, ladder, chain, star, fan, funnel)
}
