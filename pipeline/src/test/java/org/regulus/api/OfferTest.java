package org.regulus.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * What is offered to programs is permanent: {@code offered.txt} may gain lines and never lose one.
 */
class OfferTest {
  @Test
  void apiOffersExactlyWhatIsListed() throws Exception {
    try (InputStream in = OfferTest.class.getResourceAsStream("offered.txt")) {
      assertThat(offered())
          .containsExactlyInAnyOrderElementsOf(
              new String(in.readAllBytes(), UTF_8).lines().toList());
    }
  }

  @Test
  void apiShowsNoTypeButItsOwnAndTheJdks() throws Exception {
    assertThat(offered()).noneMatch(line -> line.matches(".*\\b[a-z]+\\.[A-Z].*"));
  }

  private static List<String> offered()
      throws IOException, URISyntaxException, ClassNotFoundException {
    List<String> lines = new ArrayList<>();
    try (Stream<Path> files =
        Files.list(Path.of(Regulus.class.getResource("Regulus.class").toURI()).getParent())) {
      for (Path file : files.sorted().toList()) {
        Class<?> type =
            Class.forName("org.regulus.api." + file.getFileName().toString().replace(".class", ""));
        if (Modifier.isPublic(type.getModifiers())) {
          lines.add(type.toGenericString());
          Stream.of(type.getFields()).forEach(field -> lines.add(field.toGenericString()));
          Stream.<Executable>concat(
                  Stream.of(type.getConstructors()), Stream.of(type.getDeclaredMethods()))
              .filter(member -> Modifier.isPublic(member.getModifiers()))
              .forEach(member -> lines.add(member.toGenericString()));
        }
      }
    }
    return lines.stream()
        .map(line -> line.replaceAll("^public |org\\.regulus\\.api\\.|java(\\.[a-z]+)+\\.", ""))
        .toList();
  }
}
