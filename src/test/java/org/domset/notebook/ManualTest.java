package org.domset.notebook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The manual and the notebooks lead to each other. */
class ManualTest {
  private static final Pattern LOCAL_LINK =
      Pattern.compile("]\\((?!https?:)([^)#\\s]*)(?:#([^)]*))?\\)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)$");

  @Test
  void linksLeadToFilesAndTheirHeadings() throws IOException {
    Map<Path, String> pages = new LinkedHashMap<>();
    for (String folder : List.of(".", "docs", "instances", "notebooks")) {
      for (Path page : Notebook.filesIn(Path.of(folder), ".md")) {
        pages.put(page.normalize(), Files.readString(page));
      }
    }
    Notebook.all().forEach(notebook -> pages.put(notebook.file(), notebook.prose()));
    List<String> broken = new ArrayList<>();
    int anchors = 0;
    for (Path page : pages.keySet()) {
      for (MatchResult link : LOCAL_LINK.matcher(pages.get(page)).results().toList()) {
        Path target = target(page, link);
        String anchor = link.group(2);
        anchors += anchor == null ? 0 : 1;
        if (!Files.exists(target)
            || (anchor != null && !anchors(pages.getOrDefault(target, "")).contains(anchor))) {
          broken.add(page + ": " + link.group());
        }
      }
    }
    assertThat(anchors).isPositive();
    assertThat(broken).isEmpty();
  }

  @Test
  void theIndexesAreComplete() throws IOException {
    Path readme = Path.of("README.md");
    assertThat(links(readme, Files.readString(readme)))
        .containsAll(Notebook.filesIn(Path.of("docs"), ".md"));
    Path index = Notebook.FOLDER.resolve("README.md");
    assertThat(links(index, Files.readString(index)))
        .containsAll(Notebook.filesIn(Notebook.FOLDER, ".ipynb"));
  }

  private static List<Path> links(Path page, String text) {
    return LOCAL_LINK.matcher(text).results().map(link -> target(page, link)).toList();
  }

  private static Path target(Path page, MatchResult link) {
    return link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1)).normalize();
  }

  /** As GitHub makes them from headings. */
  private static List<String> anchors(String text) {
    return HEADING
        .matcher(text)
        .results()
        .map(heading -> heading.group(1).toLowerCase(Locale.ROOT))
        .map(words -> words.replaceAll("[^\\w -]", "").replace(' ', '-'))
        .toList();
  }
}
