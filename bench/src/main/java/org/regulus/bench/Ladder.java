package org.regulus.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.regulus.internal.algebra.Draws;
import org.regulus.internal.algebra.Polynomial;
import org.regulus.internal.notation.Notation;
import org.regulus.internal.stage.json.PlainJson;
import org.regulus.internal.surface.Expansion;
import org.regulus.internal.surface.Pencil;
import org.regulus.internal.surface.PluckerCurve;
import org.regulus.internal.surface.RationalMap;
import org.regulus.schema.Row;

/** The families of growing degree. */
final class Ladder {
  private Ladder() {}

  static Row row(String id) throws IOException {
    for (String line : Files.readAllLines(Path.of("catalogs", "ladder.jsonl"))) {
      JsonNode json = PlainJson.parse(line);
      if (json.path("id").asText().equals(id)) {
        Row row = new Row();
        for (String field : List.of("equation", "x", "y", "z")) {
          row.put(field, json.path(field).textValue());
        }
        return row;
      }
    }
    throw new IllegalArgumentException("the ladder has no row " + id);
  }

  static Polynomial equation(Row row) {
    return Expansion.of(Notation.equation(row.getEquation(), List.of(), Map.of()).circuit())
        .get(0)
        .numerator();
  }

  static PluckerCurve lines(Row row, Draws draws) {
    List<String> xyz = List.of(row.getX(), row.getY(), row.getZ());
    RationalMap map =
        RationalMap.of(Expansion.of(Notation.map(xyz, List.of(), Map.of()).circuit()));
    return Pencil.lift(map, Pencil.trace(map, draws), draws).lines();
  }
}
