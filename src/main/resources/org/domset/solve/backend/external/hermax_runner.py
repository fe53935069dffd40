# Runs one of hermax's solvers as a MaxSAT program. Arguments: UWrMaxSat or EvalMaxSAT, then a
# WCNF file of the new dialect whose soft clauses have one literal each.
# This text is passed to `python -c`, so it holds no double quotes, which Windows would drop.
import signal
import sys

try:
    from hermax import incremental, non_incremental
except ImportError as error:
    sys.exit(f"it is not on the PATH, and {sys.executable} cannot import hermax: {error}")

# Python would handle Ctrl-C only after the native solver has returned.
signal.signal(signal.SIGINT, signal.SIG_DFL)

name, path = sys.argv[1:]
solver = {"UWrMaxSat": incremental.UWrMaxSAT, "EvalMaxSAT": non_incremental.EvalMaxSAT}[name]()
variables = 0
with open(path, encoding="ascii") as formula:
    for line in formula:
        weight, *words = line.split()
        literals = [int(word) for word in words[:-1]]
        variables = max(variables, *map(abs, literals))
        if weight == "h":
            solver.add_clause(literals)
        else:
            solver.add_soft_unit(literals[0], int(weight))

solver.solve()
status = solver.get_status().name
if status != "OPTIMUM":
    sys.exit(f"hermax ended with the status {status}")
true = set(solver.get_model())
print("o", solver.get_cost())
print("s OPTIMUM FOUND")
print("v", "".join("1" if variable in true else "0" for variable in range(1, variables + 1)))
