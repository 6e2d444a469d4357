"""igraph and SciPy's csgraph, behind the protocol of bench/protocol.go.

The first argument names the library. Its import is not timed.
"""

import sys
import time


def igraph_tasks(path, kind, n, source):
    import igraph

    igraph.Graph(1)  # its first graph makes further imports
    started = time.perf_counter()
    g = igraph.Graph.Read_Edgelist(path, directed=kind == "directed")
    g.add_vertices(n - g.vcount())
    base = igraph.GraphBase  # the C calls, without Python's result classes
    sides = [v >= n // 2 for v in range(n)] if kind == "bipartite" else None

    def matched_pairs():
        return (n - base._maximum_bipartite_matching(g, sides).count(-1)) // 2

    def components(mode):
        # igraph remembers that a graph is connected, until it is edited.
        g.add_vertices(0)
        return max(base.connected_components(g, mode)) + 1

    return started, {
        "bfs": lambda: g.neighborhood_size(source, order=n, mode="out"),
        "components": lambda: components("weak"),
        "strong": lambda: components("strong"),
        "diameter": g.diameter,
        "closure": lambda: sum(g.neighborhood_size(order=n, mode="out")) - n,
        "bipartite": matched_pairs,
    }


def scipy_tasks(path, kind, n, source):
    import numpy as np
    from scipy.sparse import csgraph, csr_matrix

    started = time.perf_counter()
    u, v = np.loadtxt(path, dtype=np.int32, ndmin=2).T
    if kind == "undirected":
        u, v = np.concatenate((u, v)), np.concatenate((v, u))
    if kind == "bipartite":
        n //= 2
        v = v - n
    g = csr_matrix((np.ones(len(u)), (u, v)), shape=(n, n))
    leaders = np.flatnonzero(np.diff(g.indptr))

    def reach(start):
        return len(csgraph.breadth_first_order(g, start, return_predecessors=False))

    def components(connection):
        # Both triangles are stored, and weak components would add the transpose.
        if kind == "undirected":
            connection = "strong"
        return csgraph.connected_components(g, connection=connection)[0]

    def eccentricity(start):
        order, parent = csgraph.breadth_first_order(g, start)
        last, depth = order[-1], 0
        while last != start:
            last, depth = parent[last], depth + 1
        return depth

    return started, {
        "bfs": lambda: reach(source),
        "components": lambda: components("weak"),
        "strong": lambda: components("strong"),
        "diameter": lambda: max(map(eccentricity, leaders)),
        "closure": lambda: sum(map(reach, leaders)) - len(leaders),
        "bipartite": lambda: np.count_nonzero(csgraph.maximum_bipartite_matching(g) >= 0),
    }


def peak_kilobytes():
    try:
        with open("/proc/self/status") as status:
            return next(line.split()[1] for line in status if line.startswith("VmHWM:"))
    except OSError:
        return 0


def best_time(task):
    means = []
    while len(means) < 3 and min(means, default=0) < 0.5:
        start, calls = time.perf_counter(), 0
        while time.perf_counter() - start < 0.1:
            answer, calls = task(), calls + 1
        means.append((time.perf_counter() - start) / calls)
    return answer, min(means)


def main(library, path, kind, n, source, *names):
    load = {"igraph": igraph_tasks, "scipy": scipy_tasks}[library]
    started, tasks = load(path, kind, int(n), int(source))
    print("ready", flush=True)
    for name in names:
        if name == "file":
            answer, seconds = tasks["components"](), time.perf_counter() - started
        else:
            answer, seconds = best_time(tasks[name])
        print(answer, f"{seconds:.9f}", peak_kilobytes(), flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
