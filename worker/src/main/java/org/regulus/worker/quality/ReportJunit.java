package org.regulus.worker.quality;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.regulus.worker.catalog.Terminal;

/**
 * A check's report as JUnit XML. Each error is a failed test case; a rule without errors is one
 * case that passes, with any warnings as its output, or is skipped if the rule is off.
 */
public final class ReportJunit {
  private final XMLStreamWriter xml;

  private ReportJunit(XMLStreamWriter xml) {
    this.xml = xml;
  }

  /** Writes one document in UTF-8, and leaves the stream open. */
  public static void write(CheckReport report, Duration duration, OutputStream out)
      throws IOException {
    try {
      XMLStreamWriter xml =
          XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out, "UTF-8");
      new ReportJunit(xml).document(report, duration);
      xml.flush();
    } catch (XMLStreamException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private void document(CheckReport report, Duration duration) throws XMLStreamException {
    long failures =
        report.findings().stream().filter(finding -> finding.severity() == Severity.ERROR).count();
    long others = report.tallies().stream().filter(tally -> !fails(tally)).count();
    long skipped =
        report.tallies().stream().filter(tally -> tally.severity() == Severity.OFF).count();
    xml.writeStartDocument("UTF-8", "1.0");
    open("testsuites");
    open("testsuite");
    attribute("name", "regulus check");
    attribute("tests", failures + others);
    attribute("failures", failures);
    attribute("errors", 0);
    attribute("skipped", skipped);
    attribute("time", BigDecimal.valueOf(duration.toMillis(), 3));
    for (CheckReport.Tally tally : report.tallies()) {
      if (fails(tally)) {
        failedCases(report.findings(tally.rule()));
      } else {
        passedCase(tally, report.findings(tally.rule()));
      }
    }
    output(Stream.concat(Stream.of(report.summary().toString()), report.notes().stream()).toList());
    xml.writeEndDocument();
    xml.writeCharacters("\n");
  }

  private static boolean fails(CheckReport.Tally tally) {
    return tally.severity() == Severity.ERROR && tally.violations() > 0;
  }

  private void failedCases(List<Finding> findings) throws XMLStreamException {
    // CI servers merge test cases of one name.
    Map<String, Integer> uses = new HashMap<>();
    for (Finding finding : findings) {
      int use = uses.merge(finding.row(), 1, Integer::sum);
      openCase(finding.rule(), finding.row() + (use == 1 ? "" : " [" + use + "]"));
      open("failure");
      attribute("type", finding.rule().word());
      attribute("message", "saw " + finding.seen() + "; expected " + finding.expected());
      xml.writeCharacters(legal(ReportText.line(finding)));
      xml.writeEndElement();
      xml.writeEndElement();
    }
  }

  private void passedCase(CheckReport.Tally tally, List<Finding> warnings)
      throws XMLStreamException {
    openCase(tally.rule(), tally.rule().word());
    if (tally.severity() == Severity.OFF) {
      xml.writeEmptyElement("skipped");
    } else if (!warnings.isEmpty()) {
      output(warnings.stream().map(warning -> "warning: " + ReportText.line(warning)).toList());
    }
    xml.writeEndElement();
  }

  private void openCase(Rule rule, String name) throws XMLStreamException {
    open("testcase");
    attribute("classname", "regulus." + rule.word());
    attribute("name", name);
  }

  private void output(List<String> lines) throws XMLStreamException {
    open("system-out");
    for (String line : lines) {
      xml.writeCharacters(legal(line) + "\n");
    }
    xml.writeEndElement();
  }

  private void open(String element) throws XMLStreamException {
    xml.writeCharacters("\n");
    xml.writeStartElement(element);
  }

  private void attribute(String name, Object value) throws XMLStreamException {
    xml.writeAttribute(name, legal(value.toString()));
  }

  /** XML 1.0 has no way at all to write control characters or these two. */
  private static String legal(String text) {
    return Terminal.safe(text).replace('\uFFFE', '\uFFFD').replace('\uFFFF', '\uFFFD');
  }
}
