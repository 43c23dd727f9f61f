package org.regulus.worker.kafka;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.regulus.schema.Fault;
import org.regulus.schema.Job;
import org.regulus.schema.Row;
import org.regulus.worker.compute.Wire;
import org.regulus.worker.run.Parcel;

/** Identifies the jobs so far, whatever the path by which their catalog was named. */
final class JobDigest {
  private final MessageDigest digest;

  JobDigest() {
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every JVM has SHA-256", e);
    }
  }

  void add(Parcel parcel) {
    Job job = parcel.job();
    digest.update(
        Wire.JOB.encode(new Job("", 0L, job.getId(), null, withoutOrigin(job), job.getOptions())));
  }

  /** The message of a row that could not be read starts with the catalog's path. */
  private static Row withoutOrigin(Job job) {
    Fault fault = job.getRow().getFault();
    if (fault == null || job.getOrigin() == null) {
      return job.getRow();
    }
    String cause = fault.getMessage().replace(job.getOrigin(), "");
    return Row.newBuilder(job.getRow()).setFault(new Fault(fault.getVerdict(), cause)).build();
  }

  String text() {
    try {
      return HexFormat.of().formatHex(((MessageDigest) digest.clone()).digest());
    } catch (CloneNotSupportedException e) {
      throw new AssertionError("the JDK's SHA-256 can be cloned", e);
    }
  }
}
