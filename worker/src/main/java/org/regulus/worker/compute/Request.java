package org.regulus.worker.compute;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/** A message from the pool to a compute process. */
sealed interface Request {
  /**
   * Run a task.
   *
   * @param ticket positive, and never used twice
   * @param dropped if not empty, the last stage leaves out the further representations and gives
   *     this warning
   */
  record Run(long ticket, Task task, String dropped) implements Request {
    @Override
    public void write(DataOutput out) throws IOException {
      out.writeLong(ticket);
      Frames.writeConstant(out, task.first());
      Frames.writeConstant(out, task.last());
      Frames.writeBytes(out, task.message());
      out.writeLong(task.spentMillis());
      out.writeUTF(dropped);
    }
  }

  /** Forget a task, unless it has started. */
  record Withdraw(long ticket) implements Request {
    @Override
    public void write(DataOutput out) throws IOException {
      out.writeLong(-ticket);
    }
  }

  void write(DataOutput out) throws IOException;

  static Request read(DataInput in) throws IOException {
    long ticket = in.readLong();
    if (ticket < 0) {
      return new Withdraw(-ticket);
    }
    Task task =
        new Task(
            Frames.readConstant(in, Stage.ALL),
            Frames.readConstant(in, Stage.ALL),
            Frames.readBytes(in),
            in.readLong());
    return new Run(ticket, task, in.readUTF());
  }
}
