package org.regulus.worker.catalog;

import org.regulus.schema.Fault;
import org.regulus.schema.Row;
import org.regulus.schema.Verdict;

/** Where a row stands, and the id that it has if it gives none. */
record Place(String id, String origin) {
  Place named(String ownId) {
    return ownId.isEmpty() ? this : new Place(ownId, origin);
  }

  Entry entry(Row row) {
    return new Entry(id, origin, row);
  }

  Entry invalid(String cause) {
    Row row = new Row();
    row.setFault(new Fault(Verdict.INVALID, origin + ": " + cause));
    return entry(row);
  }
}
