var random = paceOrStandIn("private_heuristic_003");
structure(random)
// %%
var paper = solve(random, localSearch(), seconds(3));
var ours = solve(random, seconds(3));
plotProgress(paper, ours)
// %%
var road = paceOrStandIn("private_heuristic_046");
compare(road, greedy(), localSearch(), auto(), seconds(4))
    .selectColumns("solver", "size", "bound", "optimal", "seconds")
// %%
solve(random, startFrom(ours), seconds(1)).size() <= ours.size()
