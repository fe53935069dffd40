package org.domset.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class WatchdogTest {
  @Test
  void nativeCodeThatIgnoresTheStopIsLeftBehindWithoutAnInterrupt() throws Exception {
    Semaphore release = new Semaphore(0);
    AtomicInteger stops = new AtomicInteger();
    CompletableFuture<Boolean> interrupted = new CompletableFuture<>();
    Callable<Boolean> deaf =
        () -> {
          release.acquireUninterruptibly();
          return interrupted.complete(Thread.interrupted());
        };
    assertThat(Watchdog.awaitNative(deaf, () -> true, stops::incrementAndGet)).isEmpty();
    release.release();
    assertThat(stops).hasPositiveValue();
    assertThat(interrupted.get()).isFalse();
  }

  @Test
  void anInterruptStopsTheWorkGetsItsResultAndStaysSet() {
    Run run = Run.start(Budget.unlimited());
    Callable<String> work =
        () -> {
          while (run.tick()) {
            Thread.onSpinWait();
          }
          return "stopped";
        };
    Thread.currentThread().interrupt();
    Optional<String> result = Watchdog.await(work, () -> false, worker -> run.stop(), 600);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(result).contains("stopped");
  }

  @Test
  void whatTheWorkThrowsReachesTheCaller() {
    assertThatThrownBy(
            () -> Watchdog.await(() -> Integer.parseInt("x"), () -> false, worker -> {}, 0))
        .isInstanceOf(NumberFormatException.class);
  }
}
