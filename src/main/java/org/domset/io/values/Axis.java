package org.domset.io.values;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** What the name of a column or attribute says about positions. */
public enum Axis {
  LONGITUDE,
  LATITUDE,
  X,
  Y,
  /** Both coordinates in one value, such as "3,4" or "POINT (3 4)". */
  POINT,
  NONE;

  private static final Pattern BETWEEN_WORDS =
      Pattern.compile("[^\\p{L}\\d]+|(?<=\\p{Ll})(?=\\p{Lu})");

  /** Any word may stand beside "lat", but "name_x" is what pandas makes of two columns "name". */
  private static final Pattern BESIDE_X =
      Pattern.compile(
          "pos|position|coord|coords|coordinate|koordinate|point|node|vertex|loc|location|layout"
              + "|geo|map|utm|viz|cent(er|re|roid)|v|m|km");

  public static Axis of(String name) {
    List<String> words = new ArrayList<>();
    for (String word : BETWEEN_WORDS.split(name, -1)) {
      if (!word.isEmpty()) {
        words.add(word.toLowerCase(Locale.ROOT));
      }
    }
    if (words.stream().anyMatch(word -> word.matches("lat|latitud[eo]?|breitengrad"))) {
      return LATITUDE;
    } else if (words.stream().anyMatch(word -> word.matches("lon|lng|longitud[eo]?|längengrad"))
        || (!words.isEmpty() && words.get(words.size() - 1).equals("long"))) {
      return LONGITUDE;
    } else if (String.join("", words).matches("pos|position|xy|geo|(the)?geom|geometry|wkt")) {
      return POINT;
    }
    words.removeIf(word -> BESIDE_X.matcher(word).matches());
    String rest = String.join(" ", words);
    if (rest.matches("(pos|coord)?x|x(pos|coord|cor)|easting")) {
      return X;
    }
    return rest.matches("(pos|coord)?y|y(pos|coord|cor)|northing") ? Y : NONE;
  }
}
