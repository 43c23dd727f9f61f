package org.regulus.worker.run;

import org.regulus.schema.Job;
import org.regulus.worker.compute.Wire;

/** A job beside its encoding, so that it is encoded once. */
public record Parcel(Job job, byte[] bytes) {
  public static Parcel of(Job job) {
    return new Parcel(job, Wire.JOB.encode(job));
  }
}
