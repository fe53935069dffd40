package org.domset.notebook;

import java.util.Locale;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import org.domset.run.Progress;
import org.domset.view.Objective;
import org.domset.view.svg.Text;

/**
 * One line under a running cell that says where the work stands. Quick work never shows it, and it
 * is blank once the work is done.
 *
 * <p>A thread of its own writes the line. That keeps the clock going in phases that report nothing,
 * and keeps an interrupted thread away from the kernel's sockets.
 */
final class ProgressLine {
  private static final long FIRST_MILLIS = 500;
  private static final long BETWEEN_MILLIS = 200;
  private static final ScheduledExecutorService WRITER =
      Executors.newSingleThreadScheduledExecutor(
          task -> {
            Thread thread = new Thread(task, "domset-progress");
            thread.setDaemon(true);
            return thread;
          });

  private final Screen screen;
  private final String id = UUID.randomUUID().toString();
  private final long startNanos = System.nanoTime();
  private final ScheduledFuture<?> updates;
  private volatile String text;
  private boolean shown;

  ProgressLine(Screen screen, String text) {
    this.screen = screen;
    this.text = text;
    this.updates =
        WRITER.scheduleWithFixedDelay(
            this::update, FIRST_MILLIS, BETWEEN_MILLIS, TimeUnit.MILLISECONDS);
  }

  /** Says what is being done now. */
  void set(String text) {
    this.text = text;
  }

  /** Says where the solve of a subject stands. */
  void set(String subject, Objective objective, Progress progress) {
    set(
        "%s: %s, %s %s, %s %s"
            .formatted(
                subject,
                progress.phase(),
                objective.word,
                Text.plain(progress.objective()),
                objective.boundWords,
                Text.plain(progress.objectiveBound())));
  }

  /** Replaces the line for the last time, and waits until that is sent. Empty text clears it. */
  void end(String lastWords) {
    updates.cancel(false);
    CompletableFuture.runAsync(
            () -> {
              if (shown || !lastWords.isEmpty()) {
                write(lastWords);
              }
            },
            WRITER)
        .join();
  }

  private void update() {
    write(String.format(Locale.ROOT, "%s, %.1f s", text, (System.nanoTime() - startNanos) / 1e9));
  }

  private void write(String line) {
    screen.line(id, line, shown);
    shown = true;
  }
}
