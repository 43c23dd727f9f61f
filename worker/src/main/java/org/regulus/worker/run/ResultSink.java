package org.regulus.worker.run;

import java.io.IOException;
import org.regulus.schema.Result;
import org.regulus.worker.catalog.Entry;

/** Receives each row of a catalog with its result, in input order and on one thread. */
@FunctionalInterface
public interface ResultSink {
  void accept(Entry entry, Result result) throws IOException;
}
