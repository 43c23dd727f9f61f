package org.regulus.worker.catalog;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.jspecify.annotations.Nullable;

/** Turns the names on a command line into the files that they stand for. */
final class Sources {
  private Sources() {}

  /**
   * A source and the way to its bytes.
   *
   * @param file null for standard input
   * @param size -1 for what can be read only once
   */
  record Input(Source source, @Nullable Path file, long size) {
    boolean isFile() {
      return size >= 0;
    }

    InputStream open(InputStream stdin) throws IOException {
      return file == null ? CloseShieldInputStream.wrap(stdin) : Sources.open(file);
    }

    boolean is(Path other) {
      try {
        return file != null && Files.isSameFile(file, other);
      } catch (IOException absent) {
        return false;
      }
    }
  }

  /** Opens a file or a named pipe. */
  static InputStream open(Path file) throws IOException {
    // A channel's stream says best why it fails, but seeks in available(), which a pipe refuses.
    boolean special = Files.exists(file) && !Files.isRegularFile(file);
    return special ? new FileInputStream(file.toFile()) : Files.newInputStream(file);
  }

  static List<Input> expand(List<String> names) {
    if (Collections.frequency(names, "-") > 1) {
      throw new CatalogException("standard input can be read once; give '-' only once");
    }
    List<Input> inputs = new ArrayList<>();
    for (String name : names) {
      try {
        if (name.equals("-")) {
          inputs.add(new Input(new Source("stdin", "stdin"), null, -1));
        } else if (name.isEmpty()) {
          throw new CatalogException("a catalog's name is empty");
        } else if (Files.isDirectory(Path.of(name))) {
          inputs.addAll(folder(Path.of(name)));
        } else {
          Path file = Path.of(name);
          inputs.add(input(file, String.valueOf(file.getFileName())));
        }
      } catch (IOException | InvalidPathException | UncheckedIOException e) {
        throw new CatalogException(name, e);
      }
    }
    return withDistinctNames(inputs);
  }

  private static Input input(Path file, String name) throws IOException {
    long size = Files.size(file);
    return new Input(
        new Source(file.toString(), name), file, Files.isRegularFile(file) ? size : -1);
  }

  private static List<Input> folder(Path folder) throws IOException {
    List<Input> inputs = new ArrayList<>();
    try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        String name = folder.relativize(file).toString().replace('\\', '/');
        boolean hidden = name.startsWith(".") || name.contains("/.");
        if (!hidden && Formats.EXTENSIONS.contains(new Source(name, name).extension())) {
          inputs.add(input(file, name));
        }
      }
    }
    if (inputs.isEmpty()) {
      throw new IOException(
          "the folder holds no catalog; looked for ." + String.join(", .", Formats.EXTENSIONS));
    }
    return inputs;
  }

  /** Files of one name in two folders go by their paths, so that default ids stay distinct. */
  private static List<Input> withDistinctNames(List<Input> inputs) {
    Map<String, Long> uses =
        inputs.stream()
            .collect(Collectors.groupingBy(input -> input.source().name(), Collectors.counting()));
    List<Input> distinct = new ArrayList<>();
    for (Input input : inputs) {
      String path = input.source().path();
      boolean shared = uses.getOrDefault(input.source().name(), 0L) > 1;
      distinct.add(shared ? new Input(new Source(path, path), input.file(), input.size()) : input);
    }
    return distinct;
  }
}
