package org.domset.io;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes the flags that a refusal offers, as a user would type them. */
final class Advice {
  private static final String FLAG =
      "--(columns|format|separator|encoding|sheet) ('[^']+'|[^\\s;]*[^\\s;.,])"
          + "|--(header|no-header|bipartite|exact-labels)";

  private Advice() {}

  /** Each offer is a flag, or several in a row. */
  static List<String> offers(String message) {
    return Pattern.compile("(" + FLAG + ")( (" + FLAG + "))*")
        .matcher(message)
        .results()
        .map(MatchResult::group)
        .toList();
  }

  static ReadOption[] options(String flags) {
    List<ReadOption> options = new ArrayList<>();
    for (Matcher flag = Pattern.compile(FLAG).matcher(flags); flag.find(); ) {
      String value = flag.group(1) == null ? "" : flag.group(2).replace("'", "");
      options.add(
          switch (flag.group(flag.group(1) == null ? 3 : 1)) {
            case "columns" -> ReadOption.columns(value.split(",", -1)[0], value.split(",", -1)[1]);
            case "format" -> ReadOption.format(value);
            case "separator" -> ReadOption.separator(value.charAt(0));
            case "encoding" -> ReadOption.encoding(value);
            case "sheet" -> ReadOption.sheet(value);
            case "header" -> ReadOption.header(true);
            case "no-header" -> ReadOption.header(false);
            case "bipartite" -> ReadOption.bipartite();
            default -> ReadOption.exactLabels();
          });
    }
    return options.toArray(new ReadOption[0]);
  }
}
