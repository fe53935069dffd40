package org.domset.experiment.plan;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Scanner;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.domset.Instance;
import org.domset.graph.InputException;
import org.domset.io.Inputs;
import org.domset.io.catalogue.Entry;
import org.domset.io.catalogue.Store;
import org.domset.io.text.Places;
import org.domset.io.text.Words;
import org.domset.io.values.CostFormula;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.ColumnType;
import tech.tablesaw.api.Table;
import tech.tablesaw.io.csv.CsvReadOptions;

/** Finds the instances that files, folders and tables stand for. */
public final class Subjects {
  private static final Pattern NO_INSTANCE =
      Pattern.compile(
          "(?i)(.*/)?(\\..*|(readme|licen[cs]e)[^/]*)|.*\\.(sol|md|log|(costs|demands?)(\\.(gz|xz|bz2))?)");

  /** A list of edges, which solutions, runs and settings in JSON do not have. */
  private static final Pattern JSON_EDGES =
      Pattern.compile("\"(links|edges|arcs|adjacency)\"\\s*:\\s*[\\[{]|\"(target|to)\"\\s*:");

  private Subjects() {}

  /** The files, and all instances below the folders, but none in the experiment's own folder. */
  public static List<Subject> in(List<Path> places, Path ownFolder) {
    return places.stream()
        .flatMap(place -> Files.isDirectory(place) ? below(place, ownFolder) : Stream.of(place))
        .map(Subject::of)
        .toList();
  }

  /**
   * The instances in the column "path" of a CSV file, with its "family", "optimum", "best_known",
   * "costs" and "connected" if it has them. A path starts at the table's folder, or else is that of
   * a PACE instance. Only the files that are chosen, by name and family, are looked for.
   */
  public static List<Subject> listedIn(Path file, BiPredicate<String, String> chosen) {
    Table table = read(file);
    if (!table.containsColumn("path")) {
      throw new InputException(
          "%s: its columns are %s. Add a column \"path\" that names the instances."
              .formatted(file, table.columnNames()));
    }
    List<Subject> subjects = new ArrayList<>();
    for (int row = 0; row < table.rowCount(); row++) {
      String path = cell(table, row, "path");
      String place = file + ", line " + (row + 2);
      Variant variant =
          costs(file, cell(table, row, "costs"))
              .and(connected(place, cell(table, row, "connected")));
      boolean whole = cell(table, row, "costs").isEmpty();
      BigDecimal optimum = value(place, "the optimum", cell(table, row, "optimum"), whole);
      BigDecimal bestKnown = value(place, "best_known", cell(table, row, "best_known"), whole);
      Path besideTable = file.resolveSibling(Places.of(path));
      Optional<Entry> entry = Entry.all().stream().filter(e -> e.path().equals(path)).findFirst();
      String family =
          table.containsColumn("family")
              ? cell(table, row, "family")
              : entry.map(Entry::family).orElse("");
      if (chosen.test(Subject.nameOf(besideTable), family)) {
        Path found =
            Files.exists(besideTable)
                ? besideTable
                : entry.map(new Store()::find).orElse(besideTable);
        subjects.add(Subject.of(found).asking(variant).with(family, optimum, bestKnown));
      }
    }
    return subjects;
  }

  private static @Nullable BigDecimal value(String place, String name, String text, boolean whole) {
    if (!text.matches(whole ? "\\d{0,9}" : "(\\d{1,18}(\\.\\d{1,18})?)?")) {
      throw Words.error(
          place,
          "%s is %s. Give a %s, or leave the cell empty.",
          name,
          Words.quote(text),
          whole ? "whole number" : "number");
    }
    return text.isEmpty() ? null : new BigDecimal(text);
  }

  /** A cell of costs holds a formula, or a path that starts at the table's folder. */
  private static Variant costs(Path table, String text) {
    Optional<CostFormula> formula = CostFormula.of(text);
    if (formula.isPresent()) {
      return Variant.of("--costs " + formula.get(), List.of(), formula.get()::applyTo);
    }
    Path file = table.resolveSibling(Places.of(text));
    return text.isEmpty()
        ? Variant.PLAIN
        : Variant.of("--costs", List.of(file), instance -> Inputs.readCosts(instance, file));
  }

  private static Variant connected(String place, String text) {
    if (!text.matches("(?i)true|yes|1|false|no|0|")) {
      throw Words.error(place, "connected is %s. Write true or false.", Words.quote(text));
    }
    return text.matches("(?i)true|yes|1")
        ? Variant.of("--connected", List.of(), Instance::connected)
        : Variant.PLAIN;
  }

  private static Table read(Path file) {
    return Places.read(
        file,
        in -> {
          try {
            return Table.read()
                .csv(CsvReadOptions.builder(in).columnTypes(name -> ColumnType.STRING));
          } catch (RuntimeException e) {
            throw new InputException(
                file + ": this is no table. Give a CSV file with a column \"path\".", e);
          }
        });
  }

  private static String cell(Table table, int row, String column) {
    return table.containsColumn(column) ? table.getString(row, column).strip() : "";
  }

  private static Stream<Path> below(Path folder, Path ownFolder) {
    Path own = ownFolder.toAbsolutePath().normalize();
    List<Path> files;
    try (Stream<Path> all = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      files =
          all.filter(Files::isRegularFile)
              .filter(file -> !file.toAbsolutePath().normalize().startsWith(own))
              .filter(file -> isInstance(folder.relativize(file)))
              .sorted()
              .toList();
    } catch (IOException | UncheckedIOException e) {
      throw new InputException(folder + ": it cannot be listed (" + e + "). Name its files.", e);
    }
    // Beside other instances a .json file is mostly their solution or their description.
    List<Path> others =
        files.stream().filter(file -> !Places.extension(file).equals("json")).toList();
    files = others.isEmpty() ? files.stream().filter(Subjects::listsEdges).toList() : others;
    if (files.isEmpty()) {
      throw new InputException(
          folder + ": this folder holds no instance outside " + ownFolder + ". Name another one.");
    }
    return files.stream();
  }

  private static boolean listsEdges(Path json) {
    return Places.read(json, in -> new Scanner(in, UTF_8).findWithinHorizon(JSON_EDGES, 0) != null);
  }

  private static boolean isInstance(Path relative) {
    return !NO_INSTANCE.matcher(relative.toString().replace('\\', '/')).matches();
  }
}
