var three = paceOrStandIn("exact_091", "private_exact_021", "exact_012");
structure(three)
// %%
components(solve(three.get(0), exact(), seconds(5))).first(3)
// %%
components(solve(three.get(1), exact(), seconds(5)))
// %%
components(solve(three.get(2), exact(), seconds(5)))
// %%
var all = compare(three, solver("tables"), solver("bitsets"), solver("packing"), maxSat(), seconds(1));
all.selectColumns("instance", "solver", "size", "bound", "optimal", "seconds")
