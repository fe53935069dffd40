package org.domset.io.catalogue;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ProxySelector;
import java.net.URI;
import java.net.URLDecoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.util.Base64;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.domset.run.host.Environment;
import org.jspecify.annotations.Nullable;

/** The proxy that HTTPS_PROXY, HTTP_PROXY and NO_PROXY choose. Its login is in no message. */
final class Proxy {
  /** Java sends no password to a proxy for an https address unless this property is emptied. */
  private static final String BARRED_LOGINS = "jdk.http.auth.tunneling.disabledSchemes";

  private static final Pattern ADDRESS =
      Pattern.compile(
          "(?i)(?:(?<scheme>[a-z0-9]+)://)?(?:(?<login>.*)@)?"
              + "(?<host>[\\w.-]+|\\[[0-9a-f:.]+])(?::(?<port>\\d{1,5}))?/?");
  private static final String IPV4 = "\\d{1,3}(\\.\\d{1,3}){3}";
  private static final int HTTP_PORT = 80;
  private static final int HTTPS_PORT = 443;
  private static final int LAST_PORT = 65_535;

  private final String variable;
  private final InetSocketAddress address;
  private final @Nullable String login;

  private Proxy(String variable, String value) throws IOException {
    Matcher parts = ADDRESS.matcher(value.strip());
    if (!parts.matches() || port(parts) > LAST_PORT) {
      throw new IOException(
          variable + " is not of the form http://HOST:PORT or http://USER:PASSWORD@HOST:PORT");
    }
    String scheme = parts.group("scheme");
    if (scheme != null && !scheme.equalsIgnoreCase("http")) {
      throw new IOException(
          "%s begins with %s://, but Java reaches a proxy only by http://. Give its http:// address"
              .formatted(variable, scheme));
    }
    this.variable = variable;
    this.address = InetSocketAddress.createUnresolved(parts.group("host"), port(parts));
    this.login = parts.group("login");
  }

  /** The proxy for a URL. It is empty too if Java has one of its own, as by https.proxyHost. */
  static Optional<Proxy> of(URI url, Environment environment) throws IOException {
    String variable = spelling(url.getScheme() + "_proxy", environment);
    String exempt = environment.get(spelling("no_proxy", environment));
    if (environment.get(variable).isBlank() || isListed(url, exempt) || javaHasOne(url)) {
      return Optional.empty();
    }
    return Optional.of(new Proxy(variable, environment.get(variable)));
  }

  /** Sends a request this way. Call it before the client is built. */
  void route(HttpClient.Builder client, HttpRequest.Builder request) {
    client.proxy(ProxySelector.of(address));
    if (login != null) {
      System.getProperties().putIfAbsent(BARRED_LOGINS, "");
      // In a URL, a plus is a plus, and a percent sign that starts no escape is meant as it is.
      String escaped = login.replace("+", "%2B").replaceAll("%(?!\\p{XDigit}{2})", "%25");
      String pair = URLDecoder.decode(escaped, UTF_8) + (login.contains(":") ? "" : ":");
      request.header(
          "Proxy-Authorization",
          "Basic " + Base64.getEncoder().encodeToString(pair.getBytes(UTF_8)));
    }
  }

  /** What to do when the proxy answers with status 407. */
  String loginAdvice() {
    return login == null
        ? this + " wants a login. Set the variable to http://USER:PASSWORD@HOST:PORT"
        : "%s refused the login. Check it; if it is right, start Java with -D%s="
            .formatted(this, BARRED_LOGINS);
  }

  /** As in curl, the name in lower case comes first. */
  private static String spelling(String name, Environment environment) {
    String lower = name.toLowerCase(Locale.ROOT);
    return environment.get(lower).isBlank() ? name.toUpperCase(Locale.ROOT) : lower;
  }

  private static int port(Matcher parts) {
    return parts.group("port") == null ? HTTP_PORT : Integer.parseInt(parts.group("port"));
  }

  private static boolean javaHasOne(URI url) {
    ProxySelector own = ProxySelector.getDefault();
    return own != null && own.select(url).stream().anyMatch(way -> way.address() != null);
  }

  /**
   * Whether a list holds "*", the host, a domain above it or its network, perhaps with its port.
   */
  private static boolean isListed(URI url, String list) {
    String host = bare(url.getHost());
    int usualPort = url.getScheme().equalsIgnoreCase("https") ? HTTPS_PORT : HTTP_PORT;
    String withPort = host + ":" + (url.getPort() < 0 ? usualPort : url.getPort());
    return Stream.of(bare(list).split("[,\\s]+"))
        .map(item -> item.replaceFirst("^\\*?\\.", ""))
        .anyMatch(
            item ->
                item.equals("*")
                    || ("." + host).endsWith("." + item)
                    || ("." + withPort).endsWith("." + item)
                    || isInNetwork(host, item));
  }

  private static String bare(String hosts) {
    return hosts.toLowerCase(Locale.ROOT).replaceAll("[\\[\\]]", "");
  }

  /** Whether a host such as 10.1.2.3 lies in a network such as 10.0.0.0/8. */
  private static boolean isInNetwork(String host, String network) {
    if (!host.matches(IPV4) || !network.matches(IPV4 + "/([12]?\\d|3[012])")) {
      return false;
    }
    String[] parts = network.split("/", -1);
    int freeBits = Integer.SIZE - Integer.parseInt(parts[1]);
    return number(host) >> freeBits == number(parts[0]) >> freeBits;
  }

  private static long number(String ipv4) {
    return Stream.of(ipv4.split("\\.")).mapToLong(Long::parseLong).reduce(0, (a, b) -> 256 * a + b);
  }

  @Override
  public String toString() {
    return "the proxy %s:%s of %s".formatted(address.getHostString(), address.getPort(), variable);
  }
}
