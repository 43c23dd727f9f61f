package org.regulus.worker.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;

/** Reads the data in a report. */
public final class Pages {
  private Pages() {}

  /** The values in the blocks of this name. */
  public static List<JsonNode> values(Path page, String name) throws IOException {
    List<JsonNode> values = new ArrayList<>();
    for (Matcher block =
            Pattern.compile("data-block=\"" + name + "\">([^<]*)").matcher(Files.readString(page));
        block.find(); ) {
      byte[] packed = Base64.getDecoder().decode(block.group(1));
      new ObjectMapper()
          .readTree(new GZIPInputStream(new ByteArrayInputStream(packed)))
          .forEach(values::add);
    }
    return values;
  }
}
