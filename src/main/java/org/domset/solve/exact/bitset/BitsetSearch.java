package org.domset.solve.exact.bitset;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.domset.cover.Cover;
import org.domset.run.Run;
import org.domset.solve.Incumbent;
import org.domset.solve.schedule.Method;

/**
 * Proves a small optimum of a dense cover by asking "do k columns suffice?" for rising k.
 *
 * <p>Each refusal raises the lower bound by one, and the first set found is a smallest one. One
 * more column multiplies the time by up to the size of a row, so it suits optima up to about 10, or
 * more where the linear bound is near the optimum. Memory is k bits per row and column.
 *
 * <p>The subtrees at depth two are numbered, and threads draw those numbers as tickets. A search
 * that is cut short goes on later from its first unfinished ticket.
 */
public final class BitsetSearch implements Method {
  static final String NAME = "bitset search";

  private static final int SMALL = 12;
  private static final long MOST_BITS = 1L << 24;

  private final Incumbent incumbent;
  private int question;
  private long firstOpenTicket;

  public BitsetSearch(Incumbent incumbent) {
    this.incumbent = incumbent;
  }

  @Override
  public Outlook outlook() {
    Cover cover = incumbent.cover();
    if (cover.hasCosts()
        || (long) cover.rowCount() * cover.columnCount() > MOST_BITS
        || incumbent.size() > 3 * SMALL) {
      return Outlook.IDLE;
    }
    return incumbent.size() <= SMALL ? Outlook.PROMISING : Outlook.LONG_SHOT;
  }

  @Override
  public Terms terms() {
    return new Terms(Terms.USUAL.sideShare(), Threads.SPLIT);
  }

  @Override
  public void advance(Run run) {
    while (!incumbent.isOptimal() && !run.isOver()) {
      if (question != incumbent.lowerBound()) {
        question = incumbent.lowerBound();
        firstOpenTicket = 0;
      }
      AtomicLong tickets = new AtomicLong(firstOpenTicket);
      AtomicLong unfinished = new AtomicLong(Long.MAX_VALUE);
      AtomicInteger found = new AtomicInteger();
      Run team = run.slice(1);
      team.inParallel(
          run.threads(),
          (worker, index) -> {
            GainSearch search = new GainSearch(incumbent.cover(), question, tickets, worker);
            search
                .search()
                .ifPresent(
                    columns -> {
                      incumbent.offer(columns, NAME);
                      found.incrementAndGet();
                      team.stop();
                    });
            unfinished.accumulateAndGet(search.unfinishedTicket(), Math::min);
          });

      firstOpenTicket = unfinished.get();
      if (found.get() == 0 && firstOpenTicket == Long.MAX_VALUE) {
        incumbent.raiseLowerBound(question + 1, NAME);
      }
    }
  }
}
