var road = paceOrStandIn("exact_091");
compare(road, solver("greedy-unit"), solver("greedy-degree"), noRules())
// %%
var g = graph("a-b b-c b-d d-e e-f e-g f-g c-h h-e");
var set = List.of("a", "c", "e");
drawSwap(g, set, "b")
// %%
drawIntersectionTree(grid(4, 4), List.of(2, 8, 9, 15), 2)
// %%
drawEviction(grid(4, 4), List.of(2, 8, 9, 15), 2)
// %%
var with = solve(road, localSearch(), paperRules(), seconds(2));
var without = solve(road, localSearch(), noRules(), seconds(2));
plotProgress(with, without)
