package org.domset.io.catalogue;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.domset.graph.InputException;
import org.domset.io.text.Places;
import org.domset.io.text.Words;
import org.domset.io.write.AtomicFile;
import org.domset.run.host.Environment;

/** Finds the file of a catalogue entry: in the cache, in the user's folder, or by download. */
public final class Store {
  /** The version of the cache's layout. Below it, files lie under the paths of the catalogue. */
  private static final String LAYOUT = "v1";

  private static final String PACE_URL =
      "https://raw.githubusercontent.com/MarioGrobler/PACE2025-instances/e0bff608037db1f2b9eec7a7963e31b86663e1ed/";
  private static final String BREMEN_URL =
      "https://raw.githubusercontent.com/MarioGrobler/ds_verifier/5931b37c69a5b5e6a17682399d224b0602d4b9c2/Dominating%20Set%20Verifier/src/test/resources/testset/";

  private final Environment environment;
  private final Patience.Sleeper sleeper;

  Store(Environment environment, Patience.Sleeper sleeper) {
    this.environment = environment;
    this.sleeper = sleeper;
  }

  /** The store that the environment of this process describes. */
  public Store() {
    this(Environment.current(), TimeUnit.SECONDS::sleep);
  }

  /**
   * A file with the entry's checksum.
   *
   * @throws InputException if it cannot be had; the message says where to get it and to put it
   */
  public Path find(Entry entry) {
    Path cached = inCache(environment, entry);
    List<Path> places = new ArrayList<>(List.of(cached));
    Path former = inCache(withoutHome(), entry);
    if (!former.equals(cached) && Files.exists(former)) {
      places.add(former);
    }
    String folder = environment.get("DOMSET_INSTANCES");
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
        url(entry).replaceFirst("//[^/]*@", "//"), // without a login
        cached.resolveSibling(""),
        entry.path());
  }

  private void download(Entry entry, Path target) throws IOException {
    if (!List.of("", "0", "false")
        .contains(environment.get("DOMSET_OFFLINE").toLowerCase(Locale.ROOT))) {
      throw new IOException("DOMSET_OFFLINE turns downloading off");
    }
    try {
      AtomicFile.replace(
          target,
          draft -> {
            Download.to(draft, url(entry), environment, new Patience(sleeper));
            if (!matches(draft, entry)) {
              throw new IOException("what arrived has the wrong checksum");
            }
          });
    } catch (IOException e) {
      throw new IOException("the download failed (" + Words.reason(e) + ")", e);
    }
  }

  String url(Entry entry) {
    String base = environment.get("DOMSET_BASE_URL");
    if (!base.isEmpty()) {
      return base + (base.endsWith("/") ? "" : "/") + entry.path();
    }
    return entry.track().equals("bremen")
        ? BREMEN_URL + entry.path().substring("bremen/".length())
        : PACE_URL + entry.path();
  }

  /** Earlier releases took the default cache from Java's user.home, which may not be HOME. */
  private Environment withoutHome() {
    Map<String, String> variables = new HashMap<>(environment.variables());
    variables.keySet().removeAll(List.of("HOME", "USERPROFILE"));
    return new Environment(variables);
  }

  private static Path inCache(Environment environment, Entry entry) {
    try {
      return environment.cache().resolve(LAYOUT).resolve(entry.path());
    } catch (InvalidPathException e) {
      throw Words.error(
          Words.quote(e.getInput()),
          "the cache cannot lie there (%s). Set DOMSET_CACHE, or use a UTF-8 locale.",
          e.getReason());
    }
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
