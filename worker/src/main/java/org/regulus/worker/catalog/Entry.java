package org.regulus.worker.catalog;

import org.regulus.schema.Row;

/**
 * One row of a catalog. A row that could not be read carries a fault.
 *
 * @param id the row's own, or else its file and line; it need not be unique
 * @param origin where the row was read, such as {@code data/catalog.csv:12}
 */
public record Entry(String id, String origin, Row row) {
  void warn(String warning) {
    row.setWarnings(Warnings.plus(row.getWarnings(), warning));
  }
}
