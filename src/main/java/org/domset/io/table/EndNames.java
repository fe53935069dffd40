package org.domset.io.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the words in the name of a column say about whether it holds ends of edges. */
public final class EndNames {
  /** How two names belong together, the least telling first. */
  public enum Match {
    NONE,
    /** Such as protein1 and protein2, or HomeTeam and AwayTeam. */
    TWINS,
    /** Such as "From Bus" and "To Bus". */
    ENDS
  }

  private static final List<String> FROM =
      list("source from src origin von quelle origen origem origine");
  private static final List<String> TO =
      list("target to dst dest tgt trg destination sink nach ziel destino");
  private static final List<String> TWINS =
      list(
          "1/2 0/1 a/b i/j u/v f/t s/t one/two first/second left/right start/end begin/end"
              + " init/term tail/head parent/child sender/receiver sender/recipient caller/callee"
              + " follower/followee citing/cited home/away bait/prey pre/post ego/alter"
              + " subject/object regulator/target tf/target upstream/downstream winner/loser");
  private static final List<String> VERTEX = list("node vertex bus junction");

  /** What tells two nodes apart, as in nodeHV and nodeLV. */
  private static final Pattern SIDES = Pattern.compile("\\w\\w/\\w\\w");

  private static final List<String> MEASURES =
      list(
          "weight weights value count cost length distance dist km miles score freq frequency amount"
              + " capacity rating goals points strength duration speed price rank sign probability confidence"
              + " year month day date datetime time timestamp ts valid lat lon lng latitude"
              + " longitude type kind layer category relation relationship status");

  /** Kinds of vertex. Two words of one group may stand for the same things. */
  private static final List<List<String>> KINDS =
      Stream.of(
              "user person people customer client member student author actor employee patient player"
                  + " reviewer voter director",
              "item product movie film book song track game article paper document post page video",
              "group team club event course project company board committee order shop store business",
              "tag topic keyword skill genre word term",
              "gene protein",
              "drug compound",
              "disease",
              "plant",
              "pollinator")
          .map(EndNames::list)
          .toList();

  private static final Pattern BETWEEN_WORDS =
      Pattern.compile(
          "[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\d)|(?<=\\d)(?=\\p{L})");

  /** A first word that is run together with the next, as in fromnode, tbus or userid. */
  private static final Pattern RUN_TOGETHER =
      Pattern.compile(
          "^(source|target|from|to|src|dst|start|end|f|t)(?=bus|node|vertex|station|stop|id$)"
              + "|^(user|movie|item|product)(?=id$)");

  private static final int LONGEST_NAME = 100;

  private EndNames() {}

  /** Whether the first name is that of a first end, and the second that of a second end. */
  public static Match match(String first, String second) {
    List<String> one = words(first);
    List<String> two = words(second);
    List<String> onlyOne = without(one, two);
    List<String> onlyTwo = without(two, one);
    boolean fromTo = !Collections.disjoint(onlyOne, FROM) && !Collections.disjoint(onlyTwo, TO);
    if (onlyOne.size() != 1 || onlyTwo.size() != 1) {
      return fromTo ? Match.TWINS : Match.NONE;
    } else if (fromTo || (one.size() > 1 && onlyOne.contains("f") && onlyTwo.contains("t"))) {
      return Match.ENDS;
    }
    String own = onlyOne.get(0) + "/" + onlyTwo.get(0);
    boolean sides =
        SIDES.matcher(own).matches() && !own.contains("id") && !Collections.disjoint(one, VERTEX);
    return TWINS.contains(own) || (sides && own.compareTo(onlyTwo.get(0)) < 0)
        ? Match.TWINS
        : Match.NONE;
  }

  /** Whether a name goes on where two twins stop, as V3 after V1 and V2. Those mean nothing. */
  public static boolean isSeries(String first, String second, List<String> header) {
    List<String> two = words(second);
    List<String> own = without(two, words(first));
    if (own.size() != 1 || !own.get(0).matches("[12b]")) {
      return false;
    }
    String next = String.valueOf((char) (own.get(0).charAt(0) + 1));
    String before = String.valueOf((char) (own.get(0).charAt(0) - 2));
    return Stream.of(next, before)
        .map(word -> two.stream().map(each -> own.contains(each) ? word : each).toList())
        .anyMatch(name -> header.stream().map(EndNames::words).anyMatch(name::equals));
  }

  /** Whether a name says that this is one end, as "from" does. */
  public static boolean isEnd(String name) {
    return words(name).stream().anyMatch(word -> FROM.contains(word) || TO.contains(word));
  }

  /** Whether it is that of a time, a weight, a type or the like. */
  public static boolean isMeasure(String name) {
    return !Collections.disjoint(words(name), MEASURES);
  }

  /** Whether it is that of a column which names the edge itself. */
  public static boolean isKey(String name) {
    return String.join("", words(name))
        .matches("(edge|link|line|row|record|interaction)?(u?id|key|no|nr|number)|edge|link|row");
  }

  /** Whether two names are those of different kinds of thing, as userId and movieId are. */
  public static boolean areTwoKinds(String first, String second) {
    int one = kind(first);
    int two = kind(second);
    return one >= 0 && two >= 0 && one != two;
  }

  private static int kind(String name) {
    List<String> words = without(words(name), list("id ids no nr number index idx"));
    for (int kind = 0; words.size() == 1 && kind < KINDS.size(); kind++) {
      if (KINDS.get(kind).contains(words.get(0).replaceFirst("s$", ""))) {
        return kind;
      }
    }
    return -1;
  }

  /** The words of a name such as FromNodeId, from_bus or "Interactor A", in lower case. */
  private static List<String> words(String name) {
    return BETWEEN_WORDS
        .splitAsStream(name.length() > LONGEST_NAME ? "" : name)
        .filter(word -> !word.isEmpty())
        .map(word -> RUN_TOGETHER.matcher(word.toLowerCase(Locale.ROOT)).replaceFirst("$0 "))
        .flatMap(word -> list(word).stream())
        .toList();
  }

  private static List<String> without(List<String> words, List<String> others) {
    List<String> rest = new ArrayList<>(words);
    others.forEach(rest::remove);
    return rest;
  }

  static List<String> list(String text) {
    return List.of(text.split(" ", -1));
  }
}
