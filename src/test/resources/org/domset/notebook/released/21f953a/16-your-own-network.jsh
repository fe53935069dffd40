var towns = read("../instances/examples/towns.csv");
towns
// %%
var depots = solve(towns);
depots
// %%
var service = table(depots);
service.sortOn("dominator", "distance")
// %%
service.countBy("dominator")
// %%
var names = service.stringColumn("vertex");
solve(towns.withSelected(names.get(0)).withRedundant(names.get(1)).withinDistance(2))
// %%
save(service, "out/who-serves-whom.csv");
save(draw(depots), "out/depots.svg");
Files.readString(Path.of("out/who-serves-whom.csv")).lines().limit(3).collect(Collectors.joining("\n"))
