package org.domset.solve.backend.external;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.StringTokenizer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a MaxSAT program has claimed so far, in the output format of the MaxSAT Evaluation: a status
 * ({@code s}), costs ({@code o}) and models ({@code v}). The last of each counts. Nothing here is
 * checked against the formula. All methods are thread-safe.
 */
final class Answer {
  private final int variables;
  private final List<String> modelWords = new ArrayList<>();
  private boolean inModel;
  private String status = "";
  private @Nullable String cost;

  Answer(int variables) {
    this.variables = variables;
  }

  /** Takes the next line. Consecutive {@code v} lines form one model. */
  synchronized void read(String line) {
    StringTokenizer words = new StringTokenizer(line);
    String kind = words.hasMoreTokens() ? words.nextToken() : "";
    if (kind.equals("v")) {
      // No model needs that many words: these are many models, and the last one counts.
      if (!inModel || modelWords.size() > 2L * variables + 2) {
        modelWords.clear();
      }
      while (words.hasMoreTokens()) {
        modelWords.add(words.nextToken());
      }
    } else if (kind.equals("s")) {
      status = line.strip().substring(1).strip();
    } else if (kind.equals("o") && words.hasMoreTokens()) {
      cost = words.nextToken();
    }
    inModel = kind.equals("v");
  }

  /** The text after {@code s}; empty if there was no such line. */
  synchronized String status() {
    return status;
  }

  boolean claimsOptimum() {
    return status().equals("OPTIMUM FOUND");
  }

  /** The last cost, as it was written. */
  synchronized Optional<String> cost() {
    return Optional.ofNullable(cost);
  }

  /**
   * The columns whose variables are true in the last model, written as bits or as literals.
   *
   * @throws IllegalArgumentException if a word is neither
   */
  synchronized Optional<int[]> model() {
    if (modelWords.isEmpty()) {
      return Optional.empty();
    }
    // A literal has fewer digits than there are variables, so the two forms cannot be confused.
    for (String bits :
        Arrays.asList(modelWords.get(modelWords.size() - 1), String.join("", modelWords))) {
      if (bits.length() == variables
          && variables > 1
          && bits.chars().allMatch(c -> c == '0' || c == '1')) {
        return Optional.of(
            IntStream.range(0, variables).filter(c -> bits.charAt(c) == '1').toArray());
      }
    }
    return Optional.of(fromLiterals());
  }

  private int[] fromLiterals() {
    BitSet chosen = new BitSet();
    for (String word : modelWords) {
      long literal = word.matches("-?(0|[1-9][0-9]{0,9})") ? Long.parseLong(word) : Long.MAX_VALUE;
      if (Math.abs(literal) > variables) {
        throw new IllegalArgumentException(
            "'"
                + Program.shorten(word)
                + "' is neither a literal of the variables 1.."
                + variables
                + " nor a string of "
                + variables
                + " bits");
      }
      if (literal != 0) {
        chosen.set((int) Math.abs(literal) - 1, literal > 0);
      }
    }
    return chosen.stream().toArray();
  }
}
