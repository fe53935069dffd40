package org.domset.reduce.bulk;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import org.domset.cover.Part;
import org.domset.cover.Splitter;
import org.domset.reduce.chain.Engine;
import org.domset.reduce.chain.Stage;
import org.domset.run.Run;

/**
 * The components of a stage's kernel, in batches that threads draw and reduce. The engine's rules
 * must add no rows or columns, since all batches share one set of ids.
 *
 * @param splitter hands out the components
 * @param entries how many entries a batch has at least, but for the last
 * @param engine prepares the reduction of a batch
 */
record Batches(Stage whole, Splitter splitter, int entries, BiFunction<Stage, Run, Engine> engine) {
  /** A stage for each batch. Once the run is over, batches stay as they are. */
  List<Stage> reduce(int threads, Run run) {
    List<Stage> stages = Collections.synchronizedList(new ArrayList<>());
    run.inParallel(threads, (worker, index) -> draw(stages, worker));
    return stages;
  }

  private void draw(List<Stage> stages, Run run) {
    for (Part part = splitter.next(entries); part != null; part = splitter.next(entries)) {
      if (run.isStopped()) {
        throw new CancellationException();
      }
      Stage batch = whole.on(whole.namedKernel().restrictedTo(part));
      stages.add(run.isOver() ? batch : engine.apply(batch, run).reduce());
    }
  }
}
