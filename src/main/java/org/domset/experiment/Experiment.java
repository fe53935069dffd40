package org.domset.experiment;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import org.domset.Instance;
import org.domset.experiment.plan.Grid;
import org.domset.experiment.plan.Job;
import org.domset.experiment.plan.Subject;
import org.domset.experiment.plan.Subjects;
import org.domset.experiment.plan.Variant;
import org.domset.experiment.store.Folder;
import org.domset.experiment.store.StoredRun;
import org.domset.experiment.worker.Assignment;
import org.domset.experiment.worker.Worker;
import org.domset.graph.InputException;
import org.domset.run.Internal;
import org.domset.run.Option;

/**
 * Instances × settings × seeds, run into a folder.
 *
 * <pre>{@code
 * Results results =
 *     Experiment.of(Path.of("out"), instances,
 *             Solvers.greedy(), Solvers.localSearch(), Budget.seconds(5), Experiment.seeds(3))
 *         .run();
 * }</pre>
 *
 * <p>Each solver among the options meets each rule set and each {@link org.domset.Settings}. The
 * other options hold for every run, unless its settings say otherwise.
 *
 * <p>Each run is stored as soon as it ends, and only missing runs are ever made. A run is known by
 * the name, content and question of its instance, its settings, its seed, and the code of any rule
 * or solver of your own. Any number of threads and processes may work on one folder at once.
 */
public final class Experiment {
  private final Path folder;
  private final List<Job> jobs;

  private Experiment(Path folder, List<Subject> subjects, Option... options) {
    this.folder = folder;
    this.jobs = new Grid(options).jobs(subjects);
  }

  /** An experiment on instances in memory. Nothing is run or written yet. */
  public static Experiment of(Path folder, List<Instance> instances, Option... options) {
    return new Experiment(folder, instances.stream().map(Subject::of).toList(), options);
  }

  /** An experiment on files, and on all files below folders. Each is read when its turn comes. */
  public static Experiment ofFiles(Path folder, List<Path> files, Option... options) {
    return new Experiment(folder, Subjects.in(files, folder), options);
  }

  /**
   * An experiment on files and the instances that tables list, chosen by name and family, all in
   * one variant.
   */
  @Internal
  public static Experiment ofChoice(
      Path folder,
      List<Path> files,
      List<Path> tables,
      BiPredicate<String, String> chosen,
      Variant variant,
      Option... options) {
    List<Subject> subjects = new ArrayList<>(Subjects.in(files, folder));
    subjects.removeIf(subject -> !chosen.test(subject.input().name(), subject.input().family()));
    tables.forEach(table -> subjects.addAll(Subjects.listedIn(table, chosen)));
    subjects.replaceAll(subject -> subject.asking(variant));
    return new Experiment(folder, subjects, options);
  }

  /** Makes each run with this many seeds, which count up from the seed option or from 0. */
  public static Option seeds(int count) {
    if (count < 1) {
      throw new InputException("The number of seeds is " + count + ". Use 1 or more.");
    }
    return new Grid.Seeds(count);
  }

  /**
   * Gives each run a JVM of its own, so that a crash or a hang costs one row. Its time then counts
   * from the start of that process. Rules and solvers of your own cannot go there, nor can an order
   * of rules that the command line cannot express.
   */
  public static Option childJvms() {
    return new Grid.Children("");
  }

  /** Like {@link #childJvms()}, with a limit on each heap, such as "512m" or "4g". */
  public static Option childJvms(String heap) {
    if (!heap.matches("[1-9]\\d{0,6}[mMgG]")) {
      throw new InputException("The heap is \"" + heap + "\". Give a size such as 512m or 4g.");
    }
    return new Grid.Children(heap);
  }

  /**
   * Gives each run a copy whose vertices are shuffled by the run's seed. The runs are made in child
   * JVMs, unless a setting cannot go there: then all stay in this JVM.
   */
  public static Option relabelled() {
    return new Grid.Relabelled();
  }

  /** The number of runs, finished or not. */
  public int size() {
    return jobs.size();
  }

  /**
   * Makes the missing runs. One that fails becomes a row. An interrupt drops the run under way,
   * returns the finished ones, and stays set.
   */
  public Results run() {
    return run(line -> {});
  }

  /** Like {@link #run()}, and tells a listener what runs now and how much time is left. */
  public Results run(Consumer<String> progress) {
    return run(new Assignment(0, 1, Double.POSITIVE_INFINITY, false, false, progress, line -> {}));
  }

  /** Makes the folder, so that a fault in it shows before any work is handed out. */
  @Internal
  public void prepare() {
    try {
      Folder.create(folder).writeCsv();
    } catch (IOException e) {
      throw Folder.unusable(folder, e);
    }
  }

  /** Makes a part of the missing runs. */
  @Internal
  public Results run(Assignment assignment) {
    try {
      Folder opened = Folder.create(folder);
      new Worker(opened, jobs, assignment).work();
      return results(opened);
    } catch (IOException e) {
      throw Folder.unusable(folder, e);
    }
  }

  /** The runs of this experiment that are finished, without any others that the folder holds. */
  public Results results() {
    try {
      return results(Folder.open(folder));
    } catch (IOException e) {
      throw Folder.unusable(folder, e);
    }
  }

  private Results results(Folder opened) throws IOException {
    List<StoredRun> rows = new ArrayList<>();
    for (Job job : jobs) {
      opened.row(job.id()).ifPresent(rows::add);
    }
    return new Results(folder, rows, jobs.size() - rows.size());
  }

  @Override
  public String toString() {
    return "experiment of " + size() + " runs in " + folder;
  }
}
