var tail = graph("a-b b-c c-d d-e e-f f-x f-y f-z x-y y-z x-z");
reduce(tail, rules("LongPaths")).steps().get(0)
// %%
var bridge = graph("s-q q-z z-y y-x x-p p-t s-a s-b a-b a-c b-c t-d t-e d-e d-f e-f c-f");
reduce(bridge, rules("LongPaths")).steps().get(0)
// %%
solve(bridge, rules("LongPaths"))
// %%
int beyond(State state, int v, int from) {
  return state.neighbour(v, state.neighbour(v, 0) == from ? 1 : 0);
}
Rule shorten(String name, boolean alwaysTheMiddle) {
  return rule(name, (state, y) -> {
    if (state.degree(y) != 2) return;
    int x = state.neighbour(y, 0), z = state.neighbour(y, 1);
    if (state.degree(x) != 2 || state.degree(z) != 2) return;
    int p = beyond(state, x, y), q = beyond(state, z, y);
    if (IntStream.of(p, x, y, z, q).distinct().filter(state::isFree).count() < 5) return;
    state.because("Cut out {x}, {y} and {z}, and join {p} to {q}.", x, y, z, p, q)
        .addEdge(p, q).remove(x, y, z)
        .lift(1, set -> set.add(alwaysTheMiddle ? y : set.contains(p) ? z : set.contains(q) ? x : y));
  });
}
check(shorten("AlwaysTheMiddle", true))
// %%
check(shorten("ByTheTable", false))
// %%
var road = reduce(paceOrStandIn("exact_091"), paperRules());
road.steps("LongPaths").stream().filter(step -> step.roles().containsKey("removed")).findFirst().get()
// %%
var families = paceOrStandIn("exact_091", "exact_064", "exact_012", "exact_099", "private_exact_021");
effects(families, "LongPaths", paperRules())
