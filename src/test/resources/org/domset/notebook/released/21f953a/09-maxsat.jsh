var bull = graph("a-b b-c c-d d-e b-d");
draw(bull)
// %%
clauses(reduce(bull, noRules()))
// %%
solve(bull, maxSat(), noRules())
// %%
clauses(reduce(bull, rules("SubsetRule")))
// %%
var rules = paperRules().minus("SmallExact");
var some = paceOrStandIn("bremen_subgraph_300", "exact_079");
compare(some, maxSat(), ilp(), rules, seconds(2))
// %%
var road = some.get(0);
Stream.of(noRules(), rules, allRules().minus("SmallExact"))
    .map(set -> set.name() + ": " + reduce(road, set).kernel())
    .collect(Collectors.joining("\n"))
// %%
compare(road, maxSat(), noRules(), rules, allRules().minus("SmallExact"), seconds(2))
