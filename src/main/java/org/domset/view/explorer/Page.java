package org.domset.view.explorer;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.domset.view.svg.Text;

/**
 * Joins the data, the scripts and the style into one HTML document. The data is packed, so no label
 * can be taken for markup. A policy lets the browser run just these scripts, and load nothing.
 */
public final class Page {
  private static final String D3 = "/META-INF/resources/webjars/d3/7.9.0/";
  private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");
  private static final String POLICY =
      "default-src 'none'; script-src %s %s; style-src %s; base-uri 'none'; form-action 'none'";
  private static final Gson GSON = new GsonBuilder().disableHtmlEscaping().create();

  private Page() {}

  public static String of(PageData data) {
    String d3 = "/*\n" + resource(D3 + "LICENSE") + "*/\n" + resource(D3 + "dist/d3.min.js");
    String script =
        Stream.of("timeline.js", "painter.js", "map.js", "explorer.js")
            .map(Page::resource)
            .collect(Collectors.joining("\n", "\"use strict\";\n", ""));
    String style = resource("page.css");
    Map<String, String> slots =
        Map.of(
            "title",
            Text.escape(data.title()),
            "policy",
            POLICY.formatted(hash(d3), hash(script), hash(style)),
            "style",
            style,
            "data",
            pack(data),
            "d3",
            d3,
            "script",
            script);
    return SLOT.matcher(resource("page.html"))
        .replaceAll(
            slot -> Matcher.quoteReplacement(Objects.requireNonNull(slots.get(slot.group(1)))));
  }

  private static String pack(PageData data) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Writer json =
        new BufferedWriter(new OutputStreamWriter(new GZIPOutputStream(bytes), UTF_8))) {
      GSON.toJson(data, json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Base64.getEncoder().encodeToString(bytes.toByteArray());
  }

  /** A browser hashes a script with plain line feeds, whatever the file had. */
  private static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String hash(String source) {
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(source.getBytes(UTF_8));
      return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
