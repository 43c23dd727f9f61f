package org.regulus.worker.compute;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.avro.Schema;
import org.apache.avro.SchemaCompatibility;
import org.apache.avro.SchemaFormatter;
import org.apache.avro.specific.SpecificRecord;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.regulus.internal.stage.Outcome;
import org.regulus.internal.stage.Stages;
import org.regulus.schema.DeadLetter;
import org.regulus.schema.Job;
import org.regulus.schema.Result;
import org.regulus.schema.RunManifest;
import org.regulus.schema.Verdict;
import org.regulus.schema.Work;
import org.regulus.worker.Rows;

/** Guards {@code schemas/formats}, and with {@code -Dregulus.format=N} writes a folder of it. */
class WireTest {
  private static final Path FORMATS = Path.of("../schemas/formats");
  private static final Job JOB = Rows.job("sample", 7, "whitney", "x^2 - y^2*z");
  private static final List<Schema> SCHEMAS =
      List.of(
          Job.getClassSchema(),
          Work.getClassSchema(),
          Result.getClassSchema(),
          RunManifest.getClassSchema(),
          DeadLetter.getClassSchema());

  @BeforeAll
  static void writeIfAsked() throws IOException {
    Integer format = Integer.getInteger("regulus.format");
    if (format == null) {
      return;
    }
    Path folder = Files.createDirectories(FORMATS.resolve(format.toString()));
    Work work = ((Outcome.Next) Stages.screen(JOB)).work();
    for (SpecificRecord sample :
        List.<SpecificRecord>of(
            JOB,
            work,
            finish(Wire.WORK.decode(Wire.WORK.encode(work))),
            new RunManifest("sample", 8L, true, "00", List.of(0L, 5L)),
            new DeadLetter("t", 1, 2L, "why", null, ByteBuffer.wrap(new byte[] {3}), false))) {
      Schema schema = sample.getSchema();
      Files.writeString(folder.resolve(schema.getName() + ".avsc"), text(schema));
      Files.write(
          folder.resolve(schema.getName() + ".bin"),
          new Wire<SpecificRecord>(schema).encode(sample));
    }
  }

  @Test
  void latestFormatHoldsTheCurrentSchemas() throws IOException {
    List<Path> formats = formats();
    for (Schema schema : SCHEMAS) {
      Path file = formats.get(formats.size() - 1).resolve(schema.getName() + ".avsc");
      assertThat(Files.readString(file).equals(text(schema)))
          .withFailMessage("%s is out of date: run schemas/write-format N", file)
          .isTrue();
    }
  }

  @Test
  void currentSchemasCanReadThoseOfEveryFormat() throws IOException {
    for (Path format : formats()) {
      for (Schema schema : SCHEMAS) {
        Schema written =
            new Schema.Parser().parse(format.resolve(schema.getName() + ".avsc").toFile());
        var check = SchemaCompatibility.checkReaderWriterCompatibility(schema, written);
        assertThat(check.getResult().getIncompatibilities()).isEmpty();
      }
    }
  }

  @Test
  void samplesOfEveryFormatStillMeanTheSame() throws IOException {
    assertThat(formats()).isNotEmpty();
    for (Path format : formats()) {
      Job job = sample(format, Job.getClassSchema());
      Work work = sample(format, Work.getClassSchema());
      Result result = sample(format, Result.getClassSchema());
      RunManifest manifest = sample(format, RunManifest.getClassSchema());
      DeadLetter letter = sample(format, DeadLetter.getClassSchema());
      assertThat(job).isEqualTo(JOB);
      assertThat(finish(work).getClassification().getVerdict()).isEqualTo(Verdict.RATIONAL_RULED);
      assertThat(result.getClassification().getVerdict()).isEqualTo(Verdict.RATIONAL_RULED);
      assertThat(result.getClassification().getDegree()).isEqualTo(3);
      assertThat(manifest.getResultOffsets()).containsExactly(0L, 5L);
      assertThat(letter.getOffset()).isEqualTo(2);
    }
  }

  @Test
  void truncatedAndForeignMessagesAreUnreadable() {
    byte[] bytes = Wire.JOB.encode(JOB);
    for (int length = 0; length < bytes.length; length++) {
      byte[] cut = Arrays.copyOf(bytes, length);
      assertThatThrownBy(() -> Wire.JOB.decode(cut)).isInstanceOf(Wire.Unreadable.class);
    }
    assertThatThrownBy(() -> Wire.RESULT.decode(bytes)).hasMessageContaining("fingerprint");
  }

  @Test
  void damagedMessagesAreUnreadableOrAreJobs() {
    Random random = new Random(1);
    for (int trial = 0; trial < 2000; trial++) {
      byte[] bytes = Wire.JOB.encode(JOB);
      for (int i = 0; i < 4; i++) {
        bytes[10 + random.nextInt(bytes.length - 10)] = (byte) random.nextInt();
      }
      try {
        assertThat(Wire.JOB.decode(bytes).getOptions()).isNotNull();
      } catch (Wire.Unreadable e) {
        assertThat(e).hasMessageStartingWith("a damaged Job");
      }
    }
  }

  private static Result finish(Work work) {
    Outcome outcome = new Outcome.Next(work);
    for (Stage stage = Stage.SCREEN; outcome instanceof Outcome.Next next; ) {
      stage = stage.next();
      outcome = new ComputeMain().apply(stage, next.work());
    }
    return ((Outcome.Finished) outcome).result();
  }

  @SuppressWarnings("TypeParameterUnusedInFormals") // The schema names the type.
  private static <T> T sample(Path format, Schema schema) throws IOException {
    return new Wire<T>(schema)
        .decode(Files.readAllBytes(format.resolve(schema.getName() + ".bin")));
  }

  private static List<Path> formats() {
    return IntStream.iterate(1, format -> format + 1)
        .mapToObj(format -> FORMATS.resolve(Integer.toString(format)))
        .takeWhile(Files::exists)
        .toList();
  }

  /** Without the hints for Java, with which Python's avro computes a wrong fingerprint. */
  private static String text(Schema schema) {
    String plain =
        schema
            .toString()
            .replace(",\"avro.java.string\":\"String\"", "")
            .replace("{\"type\":\"string\"}", "\"string\"");
    return SchemaFormatter.format("json/pretty", new Schema.Parser().parse(plain)) + "\n";
  }
}
