var town = graph("a-b b-c c-d d-e e-f f-c f-g g-h h-i i-e i-j j-k k-l l-h");
var small = reduce(town, paperRules());
table(small.steps())
// %%
paperRules()
// %%
var road = paceOrStandIn("exact_091");
var r = reduce(road, paperRules());
plotEffects(r)
// %%
table(reduce(road, rules("RuleOne", "SubsetRule", "CoveredLeaf")))
// %%
table(reduce(road, rules("SubsetRule", "CoveredLeaf", "RuleOne")))
// %%
draw(r)
// %%
var all = reduce(road);
all.kernel().columnCount() + " columns are left; the paper's rules leave " + r.kernel().columnCount()
// %%
var lifted = r.lift(IntStream.range(0, r.kernel().columnCount()).toArray());
verify(road, lifted)
// %%
compare(roadLike(300, 1), noRules(), paperRules(), allRules())
