import java.nio.file.*;
import java.util.*;
import java.util.stream.*;
import tech.tablesaw.api.*;
import org.domset.reduce.*;
// A single type gives way to a notebook's own of that name. These imports share a line, because
// JShell resets all variables at the next import of a package once its imports have lost a line.
import org.domset.*; import org.domset.check.CheckReport; import org.domset.check.Counterexample; import org.domset.optima.Optima; import org.domset.cover.Cover; import org.domset.cover.CoverBuilder; import org.domset.experiment.Results; import org.domset.graph.Graph; import org.domset.graph.GraphBuilder; import org.domset.io.ReadOption; import org.domset.notebook.Domset; import org.domset.notebook.Help; import org.domset.run.Budget; import org.domset.run.Option; import org.domset.run.Progress; import org.domset.run.Run; import org.domset.solve.ComponentReport; import org.domset.solve.Incumbent; import org.domset.solve.Solver; import org.domset.view.Explorer; import org.domset.view.Picture;
import static org.domset.notebook.Domset.*;
org.domset.notebook.Jupyter.connect();
