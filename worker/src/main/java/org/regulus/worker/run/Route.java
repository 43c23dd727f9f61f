package org.regulus.worker.run;

import java.io.Closeable;
import java.io.IOException;
import java.util.Iterator;

/** A way from the jobs of one run to their results. One thread sends while another receives. */
public interface Route extends Arrivals, Closeable {
  /** Sends the jobs, numbered from 0, and returns when all are on their way. */
  void send(Iterator<Parcel> jobs) throws IOException, InterruptedException;
}
