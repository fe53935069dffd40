package org.domset.experiment.worker;

import java.util.function.Consumer;

/**
 * The part of an experiment that one worker takes on, and whom it tells. None of it changes a
 * result.
 *
 * @param task the worker takes the runs whose position is this, modulo {@code tasks}
 * @param tasks into how many shares the runs are dealt
 * @param seconds no run starts after this time
 * @param retry whether runs that ended without a set are made again
 * @param redo whether runs of other builds of domset are made again
 * @param starting is given a line when a run starts
 * @param finished is given a line when a run is stored
 */
public record Assignment(
    int task,
    int tasks,
    double seconds,
    boolean retry,
    boolean redo,
    Consumer<String> starting,
    Consumer<String> finished) {}
