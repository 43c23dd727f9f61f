package org.regulus.worker.cli;

import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a name that becomes part of a key, a topic or a transactional id. */
final class Names implements ITypeConverter<String> {
  @Override
  public String convert(String name) {
    if (!name.matches("[A-Za-z0-9][A-Za-z0-9._-]{0,99}")) {
      throw new TypeConversionException(
          "'%s' is not a name: use up to 100 letters, digits, '.', '_' and '-', a letter or digit first"
              .formatted(name));
    }
    return name;
  }
}
