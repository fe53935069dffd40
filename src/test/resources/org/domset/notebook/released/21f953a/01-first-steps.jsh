var village = graph("a-b b-c c-d d-e e-f f-g b-h h-i i-f");
village
// %%
solve(village)
// %%
verify(village, List.of("b", "f"))
// %%
var g = paceOrStandIn("exact_091");
g
// %%
var r = reduce(g);
r
// %%
r.steps("RuleOne").get(0)
// %%
var s = solve(g, seconds(10));
s
// %%
table(s).first(5)
