package org.domset.io.catalogue;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.domset.graph.InputException;
import org.domset.io.text.Places;
import org.domset.io.text.Words;
import org.domset.io.write.AtomicFile;

/** Finds the file of a catalogue entry: in the cache, in the user's folder, or by download. */
public final class Store {
  /** The version of the cache's layout. Below it, files lie under the paths of the catalogue. */
  private static final String LAYOUT = "v1";

  private static final String PACE_URL =
      "https://raw.githubusercontent.com/MarioGrobler/PACE2025-instances/e0bff608037db1f2b9eec7a7963e31b86663e1ed/";
  private static final String BREMEN_URL =
      "https://raw.githubusercontent.com/MarioGrobler/ds_verifier/5931b37c69a5b5e6a17682399d224b0602d4b9c2/Dominating%20Set%20Verifier/src/test/resources/testset/";

  private final UnaryOperator<String> settings;

  /** A store with settings such as DOMSET_CACHE. */
  Store(Map<String, String> settings) {
    this.settings = name -> settings.getOrDefault(name, "");
  }

  /** The store that the environment describes. A property such as domset.cache comes first. */
  public Store() {
    this.settings =
        name ->
            System.getProperty(
                name.toLowerCase(Locale.ROOT).replace('_', '.'),
                System.getenv().getOrDefault(name, ""));
  }

  /**
   * A file with the entry's checksum.
   *
   * @throws InputException if it cannot be had; the message says where to get it and to put it
   */
  public Path find(Entry entry) {
    Path cached = cache().resolve(LAYOUT).resolve(entry.path());
    List<Path> places = new ArrayList<>(List.of(cached));
    String folder = settings.apply("DOMSET_INSTANCES");
    if (!folder.isEmpty()) {
      places.add(Places.of(folder).resolve(entry.path()));
    }
    List<String> reasons = new ArrayList<>();
    for (Path place : places) {
      if (matches(place, entry)) {
        return place;
      }
      reasons.add(place + (Files.exists(place) ? " has the wrong checksum" : " does not exist"));
    }
    try {
      download(entry, cached);
      return cached;
    } catch (IOException e) {
      reasons.add(Words.reason(e));
    }
    throw Words.error(
        entry.name(),
        "the file cannot be had: %s. Fetch %s and put it into %s, or set DOMSET_INSTANCES to a"
            + " folder that holds %s.",
        String.join("; ", reasons),
        url(entry),
        cached.resolveSibling(""),
        entry.path());
  }

  private void download(Entry entry, Path target) throws IOException {
    if (!List.of("", "0", "false")
        .contains(settings.apply("DOMSET_OFFLINE").toLowerCase(Locale.ROOT))) {
      throw new IOException("DOMSET_OFFLINE turns downloading off");
    }
    try {
      AtomicFile.replace(
          target,
          draft -> {
            Download.to(draft, url(entry));
            if (!matches(draft, entry)) {
              throw new IOException("what arrived has the wrong checksum");
            }
          });
    } catch (IOException e) {
      throw new IOException("the download failed (" + Words.reason(e) + ")", e);
    }
  }

  String url(Entry entry) {
    String base = settings.apply("DOMSET_BASE_URL");
    if (!base.isEmpty()) {
      return base + (base.endsWith("/") ? "" : "/") + entry.path();
    }
    return entry.track().equals("bremen")
        ? BREMEN_URL + entry.path().substring("bremen/".length())
        : PACE_URL + entry.path();
  }

  Path cache() {
    String chosen = settings.apply("DOMSET_CACHE");
    if (!chosen.isEmpty()) {
      return Places.of(chosen).toAbsolutePath();
    }
    String shared = settings.apply("XDG_CACHE_HOME");
    return Places.of(shared.isEmpty() ? "~/.cache" : shared).resolve("domset").toAbsolutePath();
  }

  /** The checksum that git and the catalogue give a file. */
  public static String checksum(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      MessageDigest sha1 = MessageDigest.getInstance("SHA-1");
      sha1.update(("blob " + Files.size(file) + "\0").getBytes(US_ASCII));
      in.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), sha1));
      return HexFormat.of().formatHex(sha1.digest());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-1.", e);
    }
  }

  private static boolean matches(Path file, Entry entry) {
    try {
      return checksum(file).equals(entry.checksum());
    } catch (IOException e) {
      return false;
    }
  }
}
