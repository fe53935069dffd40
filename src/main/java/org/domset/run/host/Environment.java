package org.domset.run.host;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** The variables of a process, its operating system, and the folders that follow from them. */
public record Environment(String os, Map<String, String> variables) {
  /** This system with other variables. */
  public Environment(Map<String, String> variables) {
    this(System.getProperty("os.name"), variables);
  }

  /** That of this process. A property such as domset.cache overrides its variable, DOMSET_CACHE. */
  public static Environment current() {
    Map<String, String> variables = new HashMap<>(System.getenv());
    for (String key : System.getProperties().stringPropertyNames()) {
      if (key.startsWith("domset.")) {
        variables.put(key.toUpperCase(Locale.ROOT).replace('.', '_'), System.getProperty(key, ""));
      }
    }
    return new Environment(variables);
  }

  /** The value of a variable; "" if it is not set. */
  public String get(String name) {
    return variables.getOrDefault(name, "");
  }

  public boolean isWindows() {
    return os.startsWith("Windows");
  }

  public boolean isMac() {
    return os.startsWith("Mac");
  }

  /** The home folder as shells and Python see it. Java's own user.home ignores the variable. */
  public Path home() {
    String home = get(isWindows() ? "USERPROFILE" : "HOME");
    return Path.of(home.isEmpty() ? System.getProperty("user.home") : home);
  }

  /** The folder that a variable names, or else a default. In both, "~/" is the home folder. */
  public Path folder(String name, String otherwise) {
    String value = get(name).isEmpty() ? otherwise : get(name);
    return value.startsWith("~/") ? home().resolve(value.substring(2)) : Path.of(value);
  }

  /** Where domset keeps what it can fetch or unpack again. */
  public Path cache() {
    return get("DOMSET_CACHE").isEmpty()
        ? folder("XDG_CACHE_HOME", "~/.cache").resolve("domset").toAbsolutePath()
        : folder("DOMSET_CACHE", "").toAbsolutePath();
  }

  /** Without the values, among which may be passwords. */
  @Override
  public String toString() {
    return "environment on " + os;
  }
}
