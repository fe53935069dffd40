Rule draft = rule("FreeRide", (state, v) -> {
  for (int w : state.neighbours(v))
    if (!state.isCovered(w) && state.reachesAll(w, state.candidates(v)))
      state.because("Whoever dominates {v} also dominates {w}: exempt {w}.", v, w).exempt(w);
});
// %%
var report = check(draft);
report
// %%
Rule mine = rule("FreeRide", (state, v) -> {
  if (state.isCovered(v)) return;
  for (int w : state.neighbours(v))
    if (!state.isCovered(w) && state.reachesAll(w, state.candidates(v)))
      state.because("Whoever dominates {v} also dominates {w}: exempt {w}.", v, w).exempt(w);
});
check(mine)
// %%
var instances = paceOrStandIn("exact_091", "exact_056", "private_exact_021");
measure(mine, instances, paperRules())
// %%
reduce(instances.get(0), paperRules().plus(mine)).steps("FreeRide").get(0)
// %%
measure(mine, instances)
// %%
Rule fold = rule("Fold", (state, v) -> {
  if (!state.isCovered(v) || state.degree(v) != 2) return;
  int r = state.neighbour(v, 0), s = state.neighbour(v, 1);
  if (IntStream.of(r, s).anyMatch(link -> !state.isRedundant(link) || state.degree(link) != 2)) return;
  int a = state.neighbour(r, 0) + state.neighbour(r, 1) - v;
  int b = state.neighbour(s, 0) + state.neighbour(s, 1) - v;
  if (a == b || !state.isCovered(a) || !state.isCovered(b)) return;
  state.because("Either {v}, or both {a} and {b}: merge {b} into {a}.", v, a, b);
  for (int w : state.neighbours(b)) state.addEdge(a, w);
  state.remove(v, r, s, b).lift(1, set -> set.add(set.contains(a) ? b : v));
});
check(fold)
// %%
Set<Integer> piece(State state, int a) {
  var found = new TreeSet<>(List.of(state.neighbour(a, 0)));
  for (var todo = new ArrayDeque<>(found); !todo.isEmpty(); )
    for (int w : state.neighbours(todo.pop())) if (w != a && found.add(w)) todo.push(w);
  return found;
}
Stream<int[]> subsets(int[] all) {
  return IntStream.range(0, 1 << all.length).mapToObj(bits ->
      IntStream.range(0, all.length).filter(i -> (bits >> i & 1) == 1).map(i -> all[i]).toArray());
}
// %%
Rule cutVertex(String name, double discount) {
  return rule(name, (state, a) -> {
    var piece = piece(state, a);
    if (piece.size() > 7 || Arrays.stream(state.neighbours(a)).allMatch(piece::contains)) return;
    int[] choices = IntStream.concat(piece.stream().mapToInt(v -> v), IntStream.of(a)).filter(state::isSelectable).toArray();
    int[] pick = subsets(choices)
        .filter(set -> piece.stream().allMatch(w -> state.isCovered(w) || Arrays.stream(set).anyMatch(v -> state.reaches(v, w))))
        .min(Comparator.comparingDouble(set -> Arrays.stream(set).mapToDouble(v -> v == a ? 100 - discount : state.hasEdge(v, a) ? 99 : 100).sum()))
        .get();
    state.because("The lightest set for the piece on {a} is {pick}.", a).role("pick", pick).select(pick);
  });
}
check(cutVertex("PaperWeights", 2))
// %%
var three = graph("a-p a-q a-r a-leaf p-s s-t t-r q-u u-v v-r");
check(cutVertex("TiesToA", 2.1), three)
// %%
check(cutVertex("RepairedWeights", 8), three)
