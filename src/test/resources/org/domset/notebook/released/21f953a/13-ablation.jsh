var instances = paceOrStandIn("exact_091", "exact_090", "exact_012", "private_exact_021");
var runs = experiment("out/ablation", instances, leaveOneOut(paperRules()), greedy(), steps(1000));
var kernels = runs.byInstance("kernel_columns").rejectColumns("family").transpose(true, true);
kernels.column(0).setName("rules");
kernels
// %%
var pair = experiment("out/ablation-pair", instances, greedy(), steps(1000),
    paperRules(), paperRules().minus("RuleOne", "SubsetRule"));
plotScatter(pair, "paper", "paper-RuleOne-SubsetRule", "kernel_columns")
// %%
var roads = paceOrStandIn("exact_017", "exact_018", "exact_022", "exact_082");
var proofs = experiment("out/ablation-proofs", roads, exact(), seconds(2), noRules(), allRules());
plotCactus(proofs)
// %%
proofs.summary()
// %%
latex(proofs.summary().selectColumns(0, 1, 2))
