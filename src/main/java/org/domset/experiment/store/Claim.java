package org.domset.experiment.store;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The sole right to something, among all processes and threads. It is a lock of the operating
 * system, so it ends with its process, however that dies, and is never stale.
 */
public final class Claim implements AutoCloseable {
  /** Closing any channel of a file drops the process's lock on it, so only one may be open. */
  private static final Set<Path> OPEN = ConcurrentHashMap.newKeySet();

  private final Path file;
  private final FileChannel channel;

  private Claim(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  /** Claims a file, given by its real path, unless someone else has it. */
  static Optional<Claim> tryTake(Path file) throws IOException {
    if (!OPEN.add(file)) {
      return Optional.empty();
    }
    Claim claim;
    try {
      claim = new Claim(file, FileChannel.open(file, CREATE, WRITE));
    } catch (IOException e) {
      OPEN.remove(file);
      throw e;
    }
    if (claim.lock()) {
      return Optional.of(claim);
    }
    claim.close();
    return Optional.empty();
  }

  /** Without locks in the file system, work may be done twice, but it still makes one row. */
  private boolean lock() {
    try {
      return channel.tryLock() != null;
    } catch (IOException noLocks) {
      return true;
    }
  }

  @Override
  public void close() throws IOException {
    try {
      channel.close();
    } finally {
      OPEN.remove(file);
    }
  }
}
