var g = paceOrStandIn("exact_056");
g
// %%
structure(g)
// %%
plotDegrees(g)
// %%
var r = reduce(g);
table(r)
// %%
plotEffects(r)
// %%
plotComponents(r)
// %%
var s = solve(g, seconds(5));
s
// %%
components(s).first(10)
// %%
plotProgress(s)
// %%
var v = s.labels().get(0);
draw(s, v, 3)
// %%
s.why(v)
// %%
var vertices = table(s).joinOn("vertex").inner(table(g).selectColumns("vertex", "degree"));
vertices.where(vertices.booleanColumn("selected").isTrue()).countBy("degree").sortOn("degree")
// %%
save(r, "out/kernel.wcnf");
save(s, "out/solution.sol");
verify(g, "out/solution.sol")
// %%
var all = catalogue();
all.where(all.stringColumn("family").isEqualTo("road").and(all.stringColumn("track").isEqualTo("exact")))
    .sortOn("n").selectColumns("name", "n", "m", "best_known", "proved").first(5)
