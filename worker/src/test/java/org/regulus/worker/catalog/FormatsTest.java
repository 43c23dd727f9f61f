package org.regulus.worker.catalog;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.regulus.worker.catalog.Catalogs.outline;
import static org.regulus.worker.catalog.Catalogs.read;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.apache.avro.Schema;
import org.apache.avro.SchemaBuilder;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.generic.GenericRecordBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.regulus.schema.Job;
import org.regulus.schema.Options;
import org.regulus.schema.Row;

class FormatsTest {
  private static final List<String> ROWS = List.of("Plücker=pow(x,2)-y²", "saddle=[u, v, u*v]");
  private static final String CSV =
      "id,equation,x,y,z\nPlücker,\"pow(x,2)-y²\",,,\nsaddle,,u,v,u*v\n";

  @TempDir Path folder;

  static List<String> texts() {
    String first = "{\"id\":\"Plücker\",\"equation\":\"pow(x,2)-y²\",\"colour\":[1,\"]\"]}";
    String second = "{\"ID\":\"saddle\",\"equation\":null,\"X\":\"u\",\"Y\":\"v\",\"Z\":\"u*v\"}";
    return List.of(
        CSV,
        "sep=;\nMy surfaces;;\n;;\n ID ;Equation;X;Y;Z;\n;;;;\nPlücker;pow(x,2)-y²\n\nsaddle;;u;v;u*v;\n",
        "note\tid\tequation\tx\ty\tz\n\"two\n\"\"lines\"\"\"\tPlücker\tpow(x,2)-y²\n\tsaddle\t\tu\tv\tu*v",
        CSV.replace("saddle", "# joined here\n\uFEFFid,equation,x,y,z\nsaddle"),
        "# exported\n" + first + "\n\n" + second,
        "```json\n" + first + "\n" + second + "\n```",
        "```csv\n" + CSV + "```",
        "[" + first + "," + second + "]",
        "```json\n[\n  " + first + ",\n  // the other\n  " + second + "\n]\n```",
        "# exported\n[" + first + "," + second + "]",
        "[\n" + first.replace(",\"", ",\n  \"") + ",\n" + second + "\n]\n",
        first.replace("{", "{\n  ") + "\n" + second.replace("{", "{\n  "),
        "# mine\nPlücker: pow(x,2)-y²  # see: notes\n\nsaddle: (u, v, u*v)\n",
        "Plücker: pow(x,2)-y²;\nsaddle: y = v; x = u; z(u,v) = u*v\n");
  }

  @ParameterizedTest
  @MethodSource("texts")
  void everyFormatGivesTheSameRowsHoweverItIsSaved(String text) throws IOException {
    for (String lineEnd : List.of("\n", "\r\n", "\r")) {
      for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
        for (String mark : List.of("", "\uFEFF")) {
          byte[] saved = (mark + text.replace("\n", lineEnd)).getBytes(Charset.forName(charset));
          assertThat(outline(read(saved))).as(charset).isEqualTo(ROWS);
          assertThat(outline(read(Catalogs.gzip(saved)))).isEqualTo(ROWS);
        }
      }
    }
  }

  @Test
  void aCodePageIsReadWithAWarningOnTheRowsThatDependOnIt() {
    List<Entry> entries = read(CSV.getBytes(ISO_8859_1));
    assertThat(outline(entries)).isEqualTo(ROWS);
    assertThat(entries.get(0).row().getWarnings()).singleElement().asString().contains("1252");
    assertThat(entries.get(1).row().getWarnings()).isNull();
    Row spoiled = read("{\"id\":\"表\"}".getBytes(Charset.forName("Shift_JIS"))).get(0).row();
    assertThat(spoiled.getFault().getMessage()).contains("not JSON");
    assertThat(spoiled.getWarnings()).singleElement().asString().contains("--encoding");
  }

  /** In Shift_JIS, the second byte of this name's last character is a backslash. */
  @ParameterizedTest
  @CsvSource({"windows-1251, конус", "GBK, 圆锥", "Shift_JIS, 円錐表"})
  void namedEncodingHoldsUnlessTheFileHasAByteOrderMark(Charset encoding, String id) {
    String json = "[{\"id\":\"" + id + "\",\"equation\":\"x\"}]";
    for (String text : List.of("id,equation\n" + id + ",x", json)) {
      for (byte[] saved : List.of(text.getBytes(encoding), ("\uFEFF" + text).getBytes(UTF_8))) {
        try (Catalog catalog =
            Catalog.open(List.of("-"), encoding, new ByteArrayInputStream(saved))) {
          Entry entry = catalog.next();
          assertThat(entry.id()).isEqualTo(id);
          assertThat(entry.row().getWarnings()).isNull();
        }
      }
    }
  }

  @Test
  void avroHoldsPlainRecordsOrJobs() throws IOException {
    Schema plain =
        SchemaBuilder.record("Surface")
            .fields()
            .requiredLong("id")
            .optionalString("equation")
            .endRecord();
    GenericRecord record =
        new GenericRecordBuilder(plain).set("id", 7L).set("equation", "x=\"y").build();
    assertThat(outline(read(Catalogs.avro(plain, List.of(record))))).containsExactly("7=x=\"y");

    Row row = new Row();
    row.setEquation("x*y-z");
    row.setExpect("{\"degree\":2}");
    row.setUnit(25.4);
    Job job = new Job("run", 0L, "saddle", null, row, new Options(List.of(), 1L, null, null));
    assertThat(read(Catalogs.avro(job.getSchema(), List.of(job))))
        .containsExactly(new Entry("saddle", "stdin:1", row));
  }

  @Test
  void avroIsReadInEveryCodecButXzWhichIsNamed() throws IOException {
    Schema schema = SchemaBuilder.record("Surface").fields().requiredString("equation").endRecord();
    GenericRecord record = new GenericRecordBuilder(schema).set("equation", "x").build();
    for (String codec : List.of("deflate", "snappy", "zstandard", "bzip2")) {
      assertThat(outline(read(Catalogs.avro(schema, List.of(record), codec))))
          .containsExactly("stdin:1=x");
    }
    byte[] xz = Catalogs.avro(schema, List.of(), "xz");
    assertThatThrownBy(() -> read(xz))
        .isInstanceOf(CatalogException.class)
        .hasMessageContaining("codec xz");
  }

  @Test
  void surferFileGivesItsEquationAndSliders() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("cone.jsurf"),
            "surface_parameter_a=0.5\nsurface_parametermax_a=9\nsurface_equation=a*x^2\\n+y^2\\=z^2\nsurface_equation_latex=x\n");
    assertThat(outline(read(file))).containsExactly("cone.jsurf=a*x^2\n+y^2=z^2");
    assertThat(read(file).get(0).row().getParameters()).isEqualTo(Map.of("a", "0.5"));
  }

  @Test
  void folderGivesItsCatalogsInOrderOfName() throws IOException {
    Files.writeString(Files.createDirectory(folder.resolve("b")).resolve("c.txt"), "\nz\n");
    Files.write(folder.resolve("a.CSV.gz"), Catalogs.gzip("equation\npow(x,2)\n".getBytes(UTF_8)));
    Files.writeString(folder.resolve(".hidden.txt"), "y");
    Files.writeString(folder.resolve("README.md"), "y");
    assertThat(outline(read(folder))).containsExactly("a.CSV.gz:2=pow(x,2)", "b/c.txt:2=z");
  }

  @Test
  void defaultIdsAreDistinct() throws IOException {
    String rows = "[{\"equation\":\"x\"},{\"equation\":\"x\"}]";
    Path one = Files.writeString(folder.resolve("a.json"), rows);
    Path other =
        Files.writeString(Files.createDirectory(folder.resolve("b")).resolve("a.json"), rows);
    assertThat(read(one)).extracting(Entry::id).containsExactly("a.json:1", "a.json:1.2");
    assertThat(read(InputStream.nullInputStream(), one.toString(), other.toString()))
        .extracting(Entry::id)
        .hasSize(4)
        .doesNotHaveDuplicates();
  }

  @Test
  void progressAndEmptyFilesAreKnown() throws IOException {
    Path empty = Files.writeString(folder.resolve("a.csv"), "id,equation\n");
    Files.writeString(folder.resolve("b.txt"), "x+y+z\n".repeat(100_000));
    try (Catalog catalog =
        Catalog.open(List.of(folder.toString()), null, InputStream.nullInputStream())) {
      for (int i = 0; i < 50_000; i++) {
        catalog.next();
      }
      assertThat(catalog.progress()).isBetween(0.5, 0.7);
      assertThat(catalog.emptyFiles()).containsExactly(empty.toString());
      assertThat(catalog.reads(folder.resolve("./a.csv"))).isTrue();
      assertThat(catalog.reads(folder.resolve("c.csv"))).isFalse();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "a.csv, 'name,formula', no header",
    "a.csv, 'equation,Equation', two columns",
    "a.xlsx, 'PK\3\4.', save it as CSV",
    "a.avro, text, Avro",
    "a.bin, '.\1\2\3\4.', not text"
  })
  void unreadableFileIsRefusedBeforeAnyRow(String name, String content, String cause)
      throws IOException {
    String file = Files.writeString(folder.resolve(name), content).toString();
    assertThatThrownBy(() -> Catalog.open(List.of("-", file), null, InputStream.nullInputStream()))
        .isInstanceOf(CatalogException.class)
        .hasMessageContainingAll(name, cause);
  }

  @Test
  void fileThatIsCutShortIsNeverTakenForWhole() throws IOException {
    Schema schema = SchemaBuilder.record("Surface").fields().requiredString("equation").endRecord();
    GenericRecord record = new GenericRecordBuilder(schema).set("equation", "x").build();
    byte[] avro = Catalogs.avro(schema, Collections.nCopies(100, record));
    byte[] array = "[{\"equation\":\"x\"},{\"equation\":\"y\"}]".getBytes(UTF_8);
    for (byte[] whole : List.of(avro, array, Catalogs.gzip(CSV.getBytes(UTF_8)))) {
      for (int lost = 1; lost < (whole.length > 200 ? 219 : 25); lost++) {
        byte[] cut = Arrays.copyOf(whole, whole.length - lost);
        assertThatThrownBy(() -> read(cut), "%d of %d", lost, whole.length)
            .isInstanceOf(CatalogException.class);
      }
    }
  }

  @Test
  void cadFilesGoToTheirReader() {
    assertThatThrownBy(() -> read("ISO-10303-21;\nHEADER;\n"))
        .isInstanceOf(CatalogException.class)
        .hasMessageStartingWith("stdin:");
  }
}
