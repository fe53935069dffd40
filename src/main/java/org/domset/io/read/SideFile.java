package org.domset.io.read;

import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Where a table beside a graph is. "net.xlsx#Nodes" is a sheet of a workbook, unless a file has
 * that very name.
 *
 * @param sheet is empty if none is named
 */
public record SideFile(Path path, String sheet) {
  public static SideFile of(Path given) {
    String name = String.valueOf(given.getFileName());
    for (int at = name.indexOf('#', 1);
        at > 0 && !Files.exists(given);
        at = name.indexOf('#', at + 1)) {
      Path book = given.resolveSibling(name.substring(0, at));
      if (Files.isRegularFile(book)) {
        return new SideFile(book, name.substring(at + 1));
      }
    }
    return new SideFile(given, "");
  }
}
