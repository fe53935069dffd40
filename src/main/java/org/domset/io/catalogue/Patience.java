package org.domset.io.catalogue;

import java.io.IOException;
import java.net.http.HttpHeaders;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Optional;

/** How often and how long one download waits for a busy server. */
final class Patience {
  /** Lets time pass. */
  @FunctionalInterface
  interface Sleeper {
    void sleep(long seconds) throws InterruptedException;
  }

  private static final int MOST_RETRIES = 4;
  private static final long MOST_SECONDS = 120;

  private final Sleeper sleeper;
  private int retries;
  private long waited;

  Patience(Sleeper sleeper) {
    this.sleeper = sleeper;
  }

  /**
   * Waits as long as an answer asks, or else twice as long with each retry.
   *
   * @throws IOException if that would be too long, or once too often
   */
  void await(int status, HttpHeaders headers) throws IOException, InterruptedException {
    long seconds = Math.max(1, secondsAsked(headers).orElse(1L << retries));
    if (retries == MOST_RETRIES || seconds > MOST_SECONDS - waited) {
      throw new IOException(
          "the server is busy: it answered request %s with status %s. Try again in %s seconds"
              .formatted(retries + 1, status, seconds));
    }
    retries++;
    waited += seconds;
    sleeper.sleep(seconds);
  }

  /**
   * Retry-After holds seconds or a date. A date is by the server's clock, which may not be ours.
   */
  private static Optional<Long> secondsAsked(HttpHeaders headers) {
    String asked = headers.firstValue("Retry-After").orElse("");
    if (asked.matches("\\d{1,18}")) {
      return Optional.of(Long.parseLong(asked));
    }
    Instant now = headers.firstValue("Date").flatMap(Patience::date).orElseGet(Instant::now);
    return date(asked).map(then -> Duration.between(now, then).toSeconds());
  }

  private static Optional<Instant> date(String text) {
    try {
      return Optional.of(DateTimeFormatter.RFC_1123_DATE_TIME.parse(text, Instant::from));
    } catch (DateTimeParseException e) {
      return Optional.empty();
    }
  }
}
