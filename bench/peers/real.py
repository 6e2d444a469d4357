"""One library's answers about a graph, for bench/contest.go. The tasks of bench/real.go
say what each answer is.

    real.py LIBRARY FILE N SOURCE WEIGHTS LIMIT TASK...

FILE holds little-endian doubles: u, v and a weight for each edge, with u < v.
WEIGHTS is "none", "length" or "strength". A task of the other kind takes 1/w.

It prints a JSON object with the answer and the time of each task that the library
has a way to do. A task that starts from every vertex is first timed on a sample of
them, and is run in full only if that should take under LIMIT seconds.
"""

import contextlib
import functools
import inspect
import json
import random
import sys
import time

import numpy as np
from scipy.sparse import csgraph, csr_matrix, linalg

SAMPLE = 48  # sources
BATCH = 512  # sources in one matrix product
MATRIX_ORDER = 1 << 14  # the most vertices for a way that fills an n by n matrix
DAMPING = 0.85

library, path, n, source, kind, limit, *tasks = sys.argv[1:]
n, source, limit, weighted = int(n), int(source), float(limit), kind != "none"
tails, heads, given = np.fromfile(path, "<f8").reshape(-1, 3).T
tails, heads, given = tails.astype(np.int64), heads.astype(np.int64), given.copy()
lengths, strengths = (1 / given, given) if kind == "strength" else (given, 1 / given)
sample = np.arange(0, n, max(1, n // SAMPLE))


def triangle(weights):
    return csr_matrix((weights, (tails.astype(np.int32), heads.astype(np.int32))), shape=(n, n))


def symmetric(weights):
    upper = triangle(weights)
    return upper + upper.T


degrees = np.bincount(tails, minlength=n) + np.bincount(heads, minlength=n)
_, component = csgraph.connected_components(triangle(given), directed=False)


def share_of_work(sources):
    """A search costs about the arcs of its component."""
    arcs = np.bincount(component, 1 + degrees)
    return arcs[component[sources]].sum() / arcs[component].sum()


def once(call):
    start = time.perf_counter()
    result = call()
    return result, time.perf_counter() - start


def timed(call, answer=float):
    """The best of at least three calls, or one that takes a second."""
    result, best = once(call)
    spent, calls = best, 1
    while best < 1 and (calls < 3 or spent < 0.3):
        _, seconds = once(call)
        best, spent, calls = min(best, seconds), spent + seconds, calls + 1
    return {"answer": float(answer(result)), "seconds": best}


def unless_too_long(estimate, whole, answer=None):
    if estimate > limit:
        return {"answer": answer, "seconds": estimate, "sampled": True}
    return whole()


def from_sources(scores_of):
    """scores_of takes sources, or None for all. The answer is the sample's sum."""
    _, setup = once(lambda: scores_of(sample[:0]))
    scores, seconds = once(lambda: scores_of(sample))
    answer, estimate = float(np.sum(scores)), setup + (seconds - setup) / share_of_work(sample)
    return unless_too_long(estimate, lambda: timed(lambda: scores_of(None), lambda _: answer), answer)


def harmonic_of(distances):
    """Adds up each row's reciprocals, where 0 is a vertex's own distance or no path."""
    return np.divide(1, distances, out=distances, where=distances > 0).sum(axis=1)


def modularity(labels):
    labels = np.asarray(labels)
    total, within = strengths.sum(), strengths[labels[tails] == labels[heads]].sum()
    volumes = np.bincount(labels[tails], strengths, labels.max() + 1) + np.bincount(labels[heads], strengths, labels.max() + 1)
    return within / total - ((volumes / (2 * total)) ** 2).sum()


def igraph_tasks():
    import igraph

    g, base = igraph.Graph(n, np.c_[tails, heads]), igraph.GraphBase  # base has no result classes
    length = strength = None
    if weighted:
        g.es["length"], g.es["strength"] = lengths.tolist(), strengths.tolist()
        length, strength = "length", "strength"

    def betweenness():
        # Older versions take no list of sources, but all report progress before each.
        reports = []

        def report(_message, _percent):
            reports.append(time.perf_counter())
            if len(reports) > SAMPLE:
                raise InterruptedError

        igraph.set_progress_handler(report)
        start = time.perf_counter()
        with contextlib.suppress(InterruptedError):
            g.betweenness(weights=length)
        igraph.set_progress_handler(None)
        estimate = reports[0] - start + (reports[-1] - reports[0]) / share_of_work(np.arange(len(reports) - 1))
        return unless_too_long(estimate, lambda: timed(lambda: g.betweenness(weights=length), lambda scores: 2 * max(scores)))

    def harmonic(sources):
        return g.harmonic_centrality(None if sources is None else sources.tolist(), weights=length, normalized=False)

    def communities():
        random.seed(1)
        found = base.community_leiden(g, edge_weights=strength, normalize_resolution=True, n_iterations=2)
        return found[0] if isinstance(found, tuple) else found

    def components():
        # igraph remembers that a graph is connected, so this one gets a vertex apart.
        apart = g.copy()
        apart.add_vertices(1)
        return timed(lambda: base.connected_components(apart), max)

    return {
        "betweenness": betweenness,
        "harmonic": lambda: from_sources(harmonic),
        "pagerank": lambda: timed(lambda: g.pagerank(damping=DAMPING, weights=strength), max),
        # igraph has no count of triangles but a list. Its transitivity counts them.
        "triangles": lambda: timed(g.transitivity_undirected, lambda share: share * (degrees * (degrees - 1)).sum() / 6),
        "communities": lambda: timed(communities, modularity),
        "cores": lambda: timed(g.coreness, max),
        "bfs": lambda: timed(lambda: g.neighborhood_size(source, order=n)),
        "components": components,
    }


def networkit_tasks():
    import networkit as nk

    nk.setNumberOfThreads(1)
    nk.setSeed(1, False)

    def graph(weights):
        return nk.GraphFromCoo((weights, (tails, heads)), n=n, weighted=weighted)

    g = graph(lengths)
    strong = functools.cache(lambda: graph(strengths) if weighted else g)

    def ran(algorithm, *arguments, **options):
        def call():
            instance = algorithm(*arguments, **options)
            instance.run()
            return instance

        return call

    def top(scores):
        return max(scores.scores())

    def betweenness():
        # Each sample is one source of Brandes's algorithm.
        _, seconds = once(ran(nk.centrality.EstimateBetweenness, g, SAMPLE, False, False))
        return unless_too_long(seconds * n / SAMPLE, lambda: timed(ran(nk.centrality.Betweenness, g), top))

    def forest():
        return timed(ran(nk.graph.PrimMSF, g), lambda prim: prim.getTotalWeight())

    return {
        "betweenness": betweenness,
        "communities": lambda: timed(ran(nk.community.ParallelLeiden, strong()), lambda found: modularity(found.getPartition().getVector())),
        "cores": lambda: timed(ran(nk.centrality.CoreDecomposition, g), top),
        "components": lambda: timed(ran(nk.components.ConnectedComponents, g), lambda found: found.numberOfComponents()),
        "Dijkstra": lambda: timed(ran(nk.distance.Dijkstra, g, source, False), lambda found: sum(d for d in found.getDistances() if d < 1e300)),
        "Prim": forest,
        "Kruskal": forest,
    }


def rustworkx_tasks():
    import rustworkx

    def harmonic():
        g = rustworkx.PyGraph()
        g.add_nodes_from(range(n))
        g.add_edges_from_no_data(list(zip(tails.tolist(), heads.tolist())))
        return timed(lambda: harmonic_of(rustworkx.distance_matrix(g, parallel_threshold=n + 1)), lambda scores: scores[sample].sum())

    # It takes no sample of sources, and its matrix has 8n² bytes.
    return {} if weighted or n > MATRIX_ORDER else {"harmonic": harmonic}


def scipy_tasks():
    # Each function gets the form that it is fastest on.
    upper, both = triangle(lengths), symmetric(lengths)
    strong = symmetric(strengths)
    relative = "rtol" if "rtol" in inspect.signature(linalg.cg).parameters else "tol"

    def pagerank():
        # With y = D^-½ x the system is symmetric and positive definite.
        root = np.sqrt(strong @ np.ones(n))
        root[root == 0] = 1
        system = linalg.LinearOperator((n, n), lambda y: y - DAMPING * (strong @ (y / root)) / root, dtype=float)
        ranks = root * linalg.cg(system, 1 / root, atol=0, **{relative: 1e-10})[0]
        return ranks / ranks.sum()

    def forest():
        return timed(lambda: csgraph.minimum_spanning_tree(upper), lambda tree: tree.sum())

    solve = {"pagerank": lambda: timed(pagerank, max)}
    if weighted:
        solve["harmonic"] = lambda: from_sources(lambda sources: harmonic_of(csgraph.dijkstra(both, indices=sources)))
        solve["Dijkstra"] = lambda: timed(lambda: csgraph.dijkstra(both, indices=source), lambda d: d[np.isfinite(d)].sum())
        solve["Prim"] = solve["Kruskal"] = forest
    return solve


def openblas_tasks():
    """Products of float32 matrices. Their answers are too rough to check."""
    matrix = functools.cache(lambda: symmetric(given.astype(np.float32)).toarray())
    batch = np.arange(0, n, max(1, n // BATCH))

    def scaled_from_batch(work, share):
        a = matrix()
        _, seconds = once(lambda: work(a))
        return {"seconds": seconds * share * n / len(batch), "sampled": True}

    def brandes(a):
        paths = np.zeros((len(batch), n), np.float32)
        paths[np.arange(len(batch)), batch] = 1
        front, levels = paths.copy(), []
        while front.any():
            levels.append(front > 0)
            front = (front @ a) * (paths == 0)
            paths += front
        dependency = np.zeros_like(paths)
        for inner, outer in zip(levels[-2:0:-1], levels[:1:-1]):
            carried = np.divide(1 + dependency, paths, out=np.zeros_like(paths), where=outer)
            dependency += (carried @ a) * paths * inner
        return dependency.sum(axis=0)

    def triangles(a):
        return ((a[batch] @ a) * a[batch]).sum(dtype=float)

    if weighted or n > MATRIX_ORDER:
        return {}
    # The whole square of a symmetric matrix takes half the work of its rows.
    return {"betweenness": lambda: scaled_from_batch(brandes, 1), "triangles": lambda: scaled_from_batch(triangles, 0.5)}


solve = {
    "igraph": igraph_tasks,
    "NetworKit": networkit_tasks,
    "rustworkx": rustworkx_tasks,
    "SciPy": scipy_tasks,
    "OpenBLAS": openblas_tasks,
}[library]()
print(json.dumps({task: solve[task]() for task in tasks if task in solve}))
