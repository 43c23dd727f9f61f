package org.regulus.worker.catalog;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.util.Properties;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A SURFER file: Java properties that hold one equation and the values of its sliders. */
final class SurferFile implements RowReader {
  private static final String PARAMETER = "surface_parameter_";
  private final Source source;
  private final InputStream in;
  private boolean done;

  SurferFile(Source source, InputStream in) {
    this.source = source;
    this.in = in;
  }

  @Override
  public @Nullable Entry next() throws IOException {
    if (done) {
      return null;
    }
    done = true;
    Place place = new Place(source.name(), source.path());
    Line text = Line.whole(in);
    if (text.tooLong()) {
      return place.invalid(Line.TOO_LONG);
    }
    Properties properties = new Properties();
    try {
      properties.load(new StringReader(text.text()));
    } catch (IllegalArgumentException e) {
      return place.invalid("a \\u is not followed by four hexadecimal digits; save the file again");
    }
    String equation = properties.getProperty("surface_equation");
    if (equation == null) {
      return place.invalid("the file has no line 'surface_equation='; save it again from SURFER");
    }
    ObjectNode row = JsonNodeFactory.instance.objectNode().put("equation", equation);
    ObjectNode parameters = row.putObject("parameters");
    for (String key : new TreeSet<>(properties.stringPropertyNames())) {
      if (key.startsWith(PARAMETER)) {
        parameters.put(key.substring(PARAMETER.length()), properties.getProperty(key));
      }
    }
    return RowFields.entry(row, place);
  }
}
