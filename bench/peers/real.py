"""igraph on a real graph, for bench/real.go, which says what each answer is.

    real.py FILE N SOURCE LIMIT TASK...

It prints a JSON object with each task's answer and time. A task that searches
from every vertex is first timed on a sample of them, and is run in full only if
that should take under LIMIT seconds.
"""

import contextlib
import json
import random
import sys
import time

import igraph

SAMPLE = 48  # sources

path, n, source, limit, *tasks = sys.argv[1:]
n, source, limit = int(n), int(source), float(limit)
base = igraph.GraphBase  # the C calls, without Python's result classes


def once(call):
    start = time.perf_counter()
    result = call()
    return result, time.perf_counter() - start


def timed(call, answer=lambda result: result):
    runs = [once(call)]
    while len(runs) < 3 and runs[0][1] < 0.5:
        runs.append(once(call))
    return {"answer": answer(runs[0][0]), "seconds": min(seconds for _, seconds in runs)}


def share_of_work(sources):
    """A search costs about the arcs of its component."""
    component, arcs = base.connected_components(g), [0] * n
    for v, degree in enumerate(g.degree()):
        arcs[component[v]] += 1 + degree
    return sum(arcs[component[v]] for v in sources) / sum(arcs[c] for c in component)


def betweenness():
    # It takes no list of sources, but reports its progress before each.
    reports = []

    def report(_message, _percent):
        reports.append(time.perf_counter())
        if len(reports) > SAMPLE:
            raise InterruptedError

    igraph.set_progress_handler(report)
    start = time.perf_counter()
    with contextlib.suppress(InterruptedError):
        g.betweenness()
    igraph.set_progress_handler(None)
    seconds = reports[0] - start + (reports[-1] - reports[0]) / share_of_work(range(len(reports) - 1))
    if seconds > limit:
        return {"seconds": seconds, "sampled": True}
    return timed(g.betweenness, lambda scores: 2 * max(scores))


def by_distances(measure, term):
    sample = range(0, n, max(1, n // SAMPLE))
    _, setup = once(lambda: measure([], normalized=False))
    scores, seconds = once(lambda: measure(sample, normalized=False))
    answer, seconds = sum(map(term, scores)), setup + (seconds - setup) / share_of_work(sample)
    if seconds > limit:
        return {"answer": answer, "seconds": seconds, "sampled": True}
    return timed(lambda: measure(normalized=False), lambda _: answer)


def communities():
    random.seed(1)
    return base.community_leiden(g, normalize_resolution=True, n_iterations=2)


def triangles(transitivity):
    return transitivity * sum(d * (d - 1) // 2 for d in g.degree()) / 3


g = igraph.Graph.Read_Edgelist(path, directed=False)
g.add_vertices(n - g.vcount())
g.delete_edges([loop for v in range(n) if (loop := g.get_eid(v, v, error=False)) >= 0])
solve = {
    "betweenness": betweenness,
    "harmonic": lambda: by_distances(g.harmonic_centrality, float),
    "closeness": lambda: by_distances(g.closeness, lambda c: 1 / c if c > 0 else 0),
    "pagerank": lambda: timed(lambda: g.pagerank(damping=0.85), max),
    # igraph has no count of triangles but a list. Its transitivity counts them.
    "triangles": lambda: timed(g.transitivity_undirected, triangles),
    "communities": lambda: timed(communities, g.modularity),
    "bfs": lambda: timed(lambda: g.neighborhood_size(source, order=n)),
    "components": lambda: timed(lambda: base.connected_components(g), lambda of: max(of) + 1),
}
print(json.dumps({task: solve[task]() for task in tasks}))
