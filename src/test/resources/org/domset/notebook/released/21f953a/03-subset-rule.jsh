var kite = graph("u-a u-b u-v v-a v-b v-c a-x b-y c-z x-y y-z");
reduce(kite, rules("SubsetRule")).steps().get(0)
// %%
var square = graph("u-a u-b v-a v-b a-x b-y x-y").withCovered("u");
reduce(square, rules("SubsetRule")).steps().get(0)
// %%
check(rule("AnyReplacement", (state, u) -> {
  for (int v : state.neighbours(u))
    if (state.isSelectable(u) && state.reachesAll(v, state.need(u)))
      state.because("{v} reaches all that {u} needs to.", v, u).forbid(u);
}))
// %%
check(rule("SelectableReplacement", (state, u) -> {
  for (int v : state.neighbours(u))
    if (state.isSelectable(u) && state.isSelectable(v) && state.reachesAll(v, state.need(u)))
      state.because("{v} reaches all that {u} needs to.", v, u).forbid(u);
}))
// %%
var road = paceOrStandIn("exact_091");
reduce(road, paperRules()).steps("SubsetRule").get(0)
// %%
var families = paceOrStandIn("exact_091", "exact_064", "exact_012", "exact_099", "private_exact_021");
effects(families, "SubsetRule", rules("SubsetRule"))
