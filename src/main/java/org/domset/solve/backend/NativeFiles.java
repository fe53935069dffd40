package org.domset.solve.backend;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.domset.run.host.Checksums;
import org.domset.run.host.Environment;
import org.jspecify.annotations.Nullable;

/**
 * Unpacks native libraries from their jar once for each user, into a folder that is named after
 * their content.
 *
 * <p>Any number of JVMs may do so at once, and be killed at any time. A file appears by a rename,
 * when it is whole, and its checksum is tested before each use.
 */
final class NativeFiles {
  private static final String DRAFT = ".draft";
  private static final Set<PosixFilePermission> OWNER_ONLY =
      PosixFilePermissions.fromString("rwx------");

  private final Environment environment;
  private final Path temporary;

  /** It uses the cache, or else a folder of this user's below the temporary one. */
  NativeFiles(Environment environment, Path temporary) {
    this.environment = environment;
    this.temporary = temporary;
  }

  NativeFiles() {
    this(Environment.current(), Path.of(System.getProperty("java.io.tmpdir")));
  }

  /**
   * Unpacks libraries and loads them.
   *
   * @param name what the name of their folder begins with
   * @param library the address of one of them
   * @param prefix what the paths of all of them begin with, in the jar
   * @param loader loads them from a folder
   * @return what the loader gave; empty if they are in no jar, or load from neither place
   */
  <T> Optional<T> load(
      String name, @Nullable URL library, String prefix, Function<Path, T> loader) {
    for (Callable<Path> place : List.<Callable<Path>>of(environment::cache, this::privateFolder)) {
      try {
        if (library != null && library.openConnection() instanceof JarURLConnection connection) {
          Path natives = place.call().resolve("natives");
          return Optional.of(loader.apply(unpack(connection.getJarFile(), prefix, natives, name)));
        }
      } catch (Exception | UnsatisfiedLinkError unusable) {
        // The place is read-only or full, or may hold no programs. The next one may do.
      }
    }
    return Optional.empty();
  }

  /** Others can write to the temporary folder, and code that they put there must not be loaded. */
  private Path privateFolder() throws IOException {
    String user = System.getProperty("user.name").replaceAll("\\W", "_");
    Path folder = temporary.resolve("domset-" + user).toAbsolutePath();
    if (environment.isWindows()) {
      return folder; // each user has a temporary folder of their own
    }
    Files.createDirectories(folder, PosixFilePermissions.asFileAttribute(OWNER_ONLY));
    Path mine = Files.createTempFile(temporary, "domset-", DRAFT);
    try {
      if (!Files.getOwner(folder, NOFOLLOW_LINKS).equals(Files.getOwner(mine))
          || !Files.getPosixFilePermissions(folder, NOFOLLOW_LINKS).equals(OWNER_ONLY)) {
        throw new IOException(folder + " is open to other users");
      }
    } finally {
      Files.delete(mine);
    }
    return folder;
  }

  private static Path unpack(JarFile jar, String prefix, Path place, String name)
      throws IOException {
    List<JarEntry> entries =
        jar.stream().filter(e -> e.getName().startsWith(prefix) && !e.isDirectory()).toList();
    SortedMap<String, Long> checksums = new TreeMap<>();
    entries.forEach(entry -> checksums.put(entry.getName(), entry.getCrc()));
    Path folder = Files.createDirectories(place.resolve(name + "-" + Checksums.digest(checksums)));
    for (JarEntry entry : entries) {
      Path file = folder.resolve(new File(entry.getName()).getName());
      if (Files.exists(file) && !isIntact(file, entry)) {
        Files.deleteIfExists(file);
      }
      if (!Files.exists(file)) {
        write(jar, entry, file);
      }
    }
    // All files are there, so a draft is a killed JVM's, or of no more use to a running one.
    try (DirectoryStream<Path> drafts = Files.newDirectoryStream(folder, "*" + DRAFT)) {
      drafts.forEach(draft -> draft.toFile().delete());
    }
    return folder;
  }

  /** A file that another JVM has put there meanwhile is not replaced, as it may be in use. */
  private static void write(JarFile jar, JarEntry entry, Path file) throws IOException {
    Path draft = file.resolveSibling(UUID.randomUUID() + DRAFT);
    try {
      try (InputStream in = jar.getInputStream(entry);
          OutputStream out = new FileOutputStream(draft.toFile())) {
        in.transferTo(out);
      }
      Files.move(draft, file);
    } catch (IOException e) {
      if (!isIntact(file, entry)) {
        throw e;
      }
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static boolean isIntact(Path file, JarEntry entry) throws IOException {
    return Files.isRegularFile(file) && Checksums.of(file) == entry.getCrc();
  }
}
