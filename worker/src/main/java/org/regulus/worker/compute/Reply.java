package org.regulus.worker.compute;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.regulus.schema.Kind;
import org.regulus.schema.Verdict;

/**
 * A message from a compute process to the pool.
 *
 * @param nanos the time that each stage took, from the task's first to the last that ran
 * @param answer null if that stage gave up for lack of time
 */
record Reply(long ticket, long[] nanos, @Nullable Answer answer) {
  private static final List<Verdict> VERDICTS = List.of(Verdict.values());
  private static final List<Kind> KINDS = List.of(Kind.values());

  void write(DataOutput out) throws IOException {
    Frames.writeSeal(out);
    out.writeLong(ticket);
    out.writeByte(nanos.length);
    for (long time : nanos) {
      out.writeLong(time);
    }
    if (answer instanceof Answer.Passed passed) {
      out.writeByte('P');
      Frames.writeBytes(out, passed.key());
      Frames.writeBytes(out, passed.work());
      out.writeLong(passed.spentMillis());
    } else if (answer instanceof Answer.Finished finished) {
      out.writeByte('F');
      Frames.writeConstant(out, finished.stage());
      Frames.writeBytes(out, finished.key());
      Frames.writeBytes(out, finished.result());
      Frames.writeConstant(out, finished.verdict());
      Kind kind = finished.kind();
      out.writeBoolean(kind != null);
      if (kind != null) {
        Frames.writeConstant(out, kind);
      }
    } else if (answer instanceof Answer.Unreadable unreadable) {
      out.writeByte('U');
      out.writeUTF(unreadable.reason());
    } else {
      out.writeByte('T');
    }
    Frames.writeSeal(out);
  }

  static Reply read(DataInput in) throws IOException {
    Frames.readSeal(in);
    long ticket = in.readLong();
    long[] nanos = new long[in.readUnsignedByte()];
    for (int i = 0; i < nanos.length; i++) {
      nanos[i] = in.readLong();
    }
    Answer answer =
        switch (in.readByte()) {
          case 'P' -> new Answer.Passed(Frames.readBytes(in), Frames.readBytes(in), in.readLong());
          case 'F' ->
              new Answer.Finished(
                  Frames.readConstant(in, Stage.ALL),
                  Frames.readBytes(in),
                  Frames.readBytes(in),
                  Frames.readConstant(in, VERDICTS),
                  in.readBoolean() ? Frames.readConstant(in, KINDS) : null);
          case 'U' -> new Answer.Unreadable(in.readUTF());
          default -> null;
        };
    Frames.readSeal(in);
    return new Reply(ticket, nanos, answer);
  }
}
