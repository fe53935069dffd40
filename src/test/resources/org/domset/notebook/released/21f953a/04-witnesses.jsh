var corner = graph("w-u w-a u-a u-b u-c a-b b-x c-y x-z y-z");
reduce(corner, rules("RuleOne")).steps().get(0)
// %%
check(rule("AnyWitness", (state, u) -> {
  for (int w : state.neighbours(u))
    if (state.isSelectable(u) && state.candidateCount(w) > 0
        && Arrays.stream(state.candidates(w)).allMatch(x -> state.reachesAll(u, state.need(x))))
      state.because("{u} is the best candidate of {w}: select it.", u, w).select(u);
}))
// %%
var house = graph("u-a u-b u-c v-a v-b a-c u-x v-y x-z y-z");
reduce(house, rules("SubsetRuleTwo")).steps().get(0)
// %%
check(rule("EitherOfThePair", (state, a) -> {
  if (!state.isFree(a) || state.degree(a) != 2) return;
  int u = state.neighbour(a, 0), v = state.neighbour(a, 1);
  for (int b : state.neighbours(u))
    if (b != a && b != v && state.isFree(b) && state.degree(b) == 2 && state.hasEdge(b, v)
        && state.isSelectable(u) && state.isSelectable(v))
      state.because("{a} and {b} lie between {u} and {v}: select either.", a, b, u, v).select(u);
}))
// %%
var r = reduce(paceOrStandIn("exact_091"), paperRules());
r.steps("RuleOne").stream().filter(step -> step.offset() > 0).findFirst().get()
// %%
r.steps("SubsetRuleTwo").get(0)
// %%
var families = paceOrStandIn("exact_091", "exact_064", "exact_012", "exact_099", "private_exact_021");
effects(families, "RuleOne", paperRules())
// %%
effects(families, "SubsetRuleTwo", paperRules())
