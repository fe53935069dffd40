var twins = graph("t-a t-b u-a u-b a-c b-c").withRedundant("t", "u");
reduce(twins, rules("RedundantTwins")).steps().get(0)
// %%
boolean areTwins(State state, int u, int v) {
  return u != v && state.isRedundant(u) && state.isRedundant(v)
      && state.degree(u) == state.degree(v) && state.reachesAll(v, state.neighbours(u));
}
check(globalRule("AllTwins", state -> {
  int[] all = state.vertices();
  int[] twins = Arrays.stream(all).filter(u -> Arrays.stream(all).anyMatch(v -> areTwins(state, u, v))).toArray();
  state.because("{twins} have twins: remove them.").role("twins", twins).remove(twins);
}))
// %%
var roof = graph("r-u r-v u-v u-c c-d d-v").withRedundant("r").withCovered("c");
reduce(roof, rules("RedundantCover")).steps().get(0)
// %%
check(rule("WideLink", (state, r) -> {
  if (!state.isRedundant(r) || state.degree(r) < 2) return;
  int u = state.neighbour(r, 0), v = state.neighbour(r, 1);
  if (!state.hasEdge(u, v)) return;
  for (int c : state.neighbours(u))
    if (c != v && state.isCovered(c))
      state.because("{r} makes {u} or {v} selected, so {c} need not reach {u}.", r, u, v, c).removeEdge(u, c);
}))
// %%
var clique = graph("u-a u-b a-b u-p a-p u-q b-q a-r b-r a-x b-y x-y").withRedundant("p", "q", "r");
reduce(clique, rules("VertexCover")).steps().get(0)
// %%
check(rule("OnlyLinks", (state, u) -> {
  int[] links = Arrays.stream(state.neighbours(u)).filter(r -> state.isRedundant(r) && state.degree(r) == 2).toArray();
  if (links.length != 1) return;
  for (int v : state.neighbours(links[0]))
    if (v != u && state.hasEdge(u, v)) state.because("{u} is linked only to {v}: select {v}.", u, v).select(v);
}))
// %%
var r = reduce(paceOrStandIn("exact_044"), rules("CoveredLeaf", "RuleOne", "SubsetRule", "RedundantTwins", "RedundantCover", "VertexCover"));
r.steps("RedundantTwins").get(0)
// %%
r.steps("RedundantCover").get(0)
// %%
r.steps("VertexCover").get(0)
// %%
var families = paceOrStandIn("exact_091", "exact_064", "exact_012", "exact_099", "private_exact_021");
var all = effects(families, paperRules());
all.where(all.stringColumn("rule").isIn("RedundantTwins", "RedundantCover", "VertexCover"))
