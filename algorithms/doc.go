// Package algorithms runs graph algorithms in time that depends on the m̃ entries
// of a pc-list, not on the m edges of the graph that it stands for.
//
// Every function takes gonum's interfaces. Where gonum has the same job, the
// name, signature and errors are gonum's, so a program changes only an import.
//
// # Index
//
//   - Searches and paths, by edges: [BreadthFirst], [DepthFirst], [PathExistsIn],
//     [ShortestPath], [ShortestPaths], [Diameter].
//   - Paths by weight: [DijkstraFrom], [DijkstraFromTo], [DijkstraAllPaths],
//     [BellmanFordFrom], [FloydWarshall], [JohnsonAllPaths], [DiameterWeighted].
//   - Spanning trees: [Prim], [Kruskal].
//   - Components and cuts: [ConnectedComponents], [WeakComponents], [TarjanSCC],
//     [BiconnectedComponents], [ArticulationPoints], [Bridges].
//   - Order and reach: [Sort], [SortStabilized], [TransitiveClosure],
//     [TransitiveReduction].
//   - Contraction: [Condensation], [ContractDirected], [ContractUndirected].
//   - Centralities by strength: [PageRank], [PageRankSparse], [PageRankUndirected],
//     [Eigenvector], [Strength]; and without weights, [HITS].
//   - Centralities by edges: [Betweenness], [EdgeBetweenness], [Closeness], [Farness],
//     [Harmonic], [Residual], [Eccentricity].
//   - Centralities by length: [BetweennessWeighted], [ClosenessWeighted],
//     [FarnessWeighted], [HarmonicWeighted], [ResidualWeighted], [EccentricityWeighted].
//   - Communities, clusters and cores: [Modularize], [Q], [Representatives], [KCore],
//     [DegeneracyOrdering].
//   - Triangles: [Triangles], [NodeTriangles], [Transitivity], [LocalClustering].
//   - Cliques and independent sets: [MaximumClique], [MaximumIndependentSet],
//     [LargeClique], [LargeIndependentSet], [MergeCliques], [MaximalCliques],
//     [BronKerbosch].
//   - Colourings: [Dsatur], [WelshPowell], [Randomized], [RecursiveLargestFirst],
//     [GreedyColoring], [SearchColoring], [DsaturExact].
//   - Matchings: [MaximumMatching], [BipartiteMatching], [Bipartition].
//   - The rest of gonum's topo: [Equal], [IsPathIn], [CliqueGraph], [DirectedCyclesIn],
//     [UndirectedCyclesIn].
//
// # Costs
//
// The cost in a doc comment is the cost on an adapter: any graph that
// [adapter.Unwrap] recognises, under any switching class. Unless the comment
// says otherwise, any other graph is first copied to a pc-list, which adds
// O(n log n + m) to each call; [adapter.FromDirected] and
// [adapter.FromUndirected] pay that once. Loops are ignored, and so are weights,
// unless the comment says otherwise. In a cost, w̃ counts the arcs that do not have
// a weighted adapter's usual weight.
//
// # Projections
//
// On an [adapter.Projection] of z memberships, these take O(n+z) time for each search
// or step, and never list its edges: components, [BreadthFirst], paths, the diameter and
// the closeness family by edges, [Strength], [PageRankUndirected], [Eigenvector], [Q],
// [Modularize] and [Representatives]. Any other first makes its list or its weights.
//
// # Long runs
//
// Functions that search from every node use all cores. The methods of [Options]
// with the same names can be cancelled, bounded and watched.
package algorithms
