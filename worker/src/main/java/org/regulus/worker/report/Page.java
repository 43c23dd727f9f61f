package org.regulus.worker.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.IOUtils;

/** The parts of the report that are the same for every catalog: markup, styles, code, licences. */
final class Page {
  private static final String OWN = "/org/regulus/worker/report/";
  private static final String THREE = "/META-INF/resources/webjars/three/0.164.1/";
  private static final String KATEX = "/META-INF/resources/webjars/katex/0.16.47/";
  private static final List<String> MODULES =
      List.of("dom", "data", "mesher", "model", "picture", "details", "overview");
  private static final List<String> GEOMETRY =
      List.of(
          "vectors",
          "program",
          "splines",
          "grid",
          "implicit",
          "charts",
          "rulings",
          "framing",
          "scene");
  private static final Pattern FONT_FACE =
      Pattern.compile("(@font-face\\{[^}]*?src:)url\\((fonts/[^)]+woff2)\\)[^}]*}");
  private static final Pattern FONTS_USED = Pattern.compile("Main-Regular|Math-Italic|Size\\d");

  /** The page may load nothing and send nothing. */
  private static final String POLICY =
      "default-src 'none'; script-src data: 'unsafe-inline'; worker-src blob:;"
          + " style-src 'unsafe-inline'; font-src data:; img-src data:";

  private Page() {}

  /** All that comes before the data. */
  static String start() {
    return """
        <!doctype html>
        <html lang="en">
        <meta charset="utf-8">
        <meta http-equiv="Content-Security-Policy" content="%s">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>Regulus</title>
        <link rel="icon" href="data:,">
        <style>%s
        %s</style>
        %s<footer><details><summary>Drawn with three.js and typeset with KaTeX</summary>
        <pre>three.js

        %s
        KaTeX and its fonts

        %s</pre></details></footer>
        """
        .formatted(
            POLICY,
            katexStyles(),
            text(OWN + "report.css"),
            text(OWN + "body.html"),
            text(THREE + "LICENSE"),
            text(KATEX + "LICENSE"));
  }

  /** All that comes after the data. Modules import each other by name, from data URLs. */
  static String end() {
    ObjectNode map = JsonNodeFactory.instance.objectNode();
    ObjectNode imports =
        map.putObject("imports")
            .put("three", script(THREE + "build/three.module.min.js"))
            .put("three/orbit", script(THREE + "examples/jsm/controls/OrbitControls.js"));
    MODULES.forEach(name -> imports.put("regulus/" + name, script(OWN + "page/" + name + ".js")));
    return """
        <script type="text/plain" id="geometry">%s</script>
        <script src="%s"></script>
        <script type="importmap">%s</script>
        <script type="module" src="%s"></script>
        </html>
        """
        .formatted(
            GEOMETRY.stream()
                .map(name -> text(OWN + "geometry/" + name + ".js"))
                .collect(joining()),
            script(KATEX + "dist/katex.min.js"),
            map,
            script(OWN + "page/main.js"));
  }

  /** KaTeX's styles, with the few fonts that formulas need put inside them. */
  private static String katexStyles() {
    return FONT_FACE
        .matcher(text(KATEX + "dist/katex.min.css"))
        .replaceAll(
            face -> {
              if (!FONTS_USED.matcher(face.group(2)).find()) {
                return "";
              }
              String font = dataUrl("font/woff2", KATEX + "dist/" + face.group(2));
              return Matcher.quoteReplacement(face.group(1) + "url(" + font + ")}");
            });
  }

  private static String script(String resource) {
    return dataUrl("text/javascript;charset=utf-8", resource);
  }

  private static String dataUrl(String type, String resource) {
    return "data:" + type + ";base64," + Base64.getEncoder().encodeToString(bytes(resource));
  }

  private static String text(String resource) {
    return new String(bytes(resource), UTF_8);
  }

  private static byte[] bytes(String resource) {
    try {
      return IOUtils.resourceToByteArray(resource);
    } catch (IOException missing) {
      throw new UncheckedIOException(missing);
    }
  }
}
