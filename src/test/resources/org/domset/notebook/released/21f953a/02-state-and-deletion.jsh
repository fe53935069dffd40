var ring = graph("a-b b-c c-d d-e e-a").withCovered("a", "b").withRedundant("c", "d");
draw(ring)
// %%
reduce(ring, rules("Deletion")).steps().get(0)
// %%
check(rule("DropCovered", (state, u) -> {
  if (state.isCovered(u)) state.because("{u} is covered: remove it.", u).remove(u);
}))
// %%
reduce(graph("u-v v-a v-b a-b").withCovered("u"), rules("CoveredLeaf")).steps().get(0)
// %%
check(globalRule("LeavesAtOnce", state -> {
  int[] leaves = Arrays.stream(state.vertices())
      .filter(u -> state.isCovered(u) && state.degree(u) == 1)
      .filter(u -> state.candidateCount(state.neighbour(u, 0)) > 1).toArray();
  state.because("Others can stand in for {leaves}.").role("leaves", leaves).forbid(leaves);
}))
// %%
reduce(graph("u-a u-b a-c b-d c-d").withRedundant("a", "b"), rules("Isolated")).steps().get(0)
// %%
check(rule("IsolatedIfCovered", (state, u) -> {
  if (state.isSelectable(u) && Arrays.stream(state.neighbours(u)).allMatch(state::isRedundant))
    state.because("All neighbours of {u} are redundant: select it.", u).select(u);
}))
// %%
var road = paceOrStandIn("exact_091");
reduce(road, paperRules()).steps("CoveredLeaf").get(0)
// %%
var few = rules("SubsetRule", "CoveredLeaf", "LongPaths", "Isolated");
reduce(road, few).steps("Isolated").get(0)
// %%
var families = paceOrStandIn("exact_091", "exact_064", "exact_012", "exact_099", "private_exact_021");
effects(families, "CoveredLeaf", paperRules())
// %%
effects(families, "Isolated", few)
