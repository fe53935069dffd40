reduce(namedGraph("petersen"), rules("SmallExact")).steps().get(0)
// %%
check(globalRule("GreedyStart", state ->
  Arrays.stream(state.vertices()).filter(state::isSelectable).boxed()
      .max(Comparator.comparing(state::needCount))
      .ifPresent(u -> state.because("No vertex dominates more than {u}: select it.", u).select(u))))
// %%
var lollipop = graph("a-p p-q q-r r-s s-a a-w a-x w-x w-y x-z y-z w-z x-y");
reduce(lollipop, rules("ArticulationPoint")).steps().get(0)
// %%
check(rule("AnySmallestSet", (state, leaf) -> {
  if (state.isFree(leaf) && state.degree(leaf) == 1)
    state.because("{leaf} hangs on {a}, and dominates itself: select it.", leaf, state.neighbour(leaf, 0)).select(leaf);
}))
// %%
var r = reduce(paceOrStandIn("exact_091"), paperRules());
r.steps("ArticulationPoint").stream().filter(step -> step.offset() <= 4).findFirst().get()
// %%
reduce(paceOrStandIn("exact_082"), paperRules()).steps("SmallExact").get(0)
// %%
var families = paceOrStandIn("exact_091", "exact_064", "exact_012", "exact_099", "private_exact_021");
var all = effects(families, paperRules());
all.where(all.stringColumn("rule").isIn("ArticulationPoint", "SmallExact"))
