package org.regulus.worker.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.Configurator;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.core.AppenderBase;
import ch.qos.logback.core.spi.ContextAwareBase;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.Map;
import org.regulus.worker.catalog.Terminal;
import org.slf4j.LoggerFactory;

/** Logs go to standard error, an event to a line. Logback finds this class as a service. */
public final class Logging extends ContextAwareBase implements Configurator {
  enum Detail {
    ERROR,
    WARN,
    INFO,
    DEBUG
  }

  enum Format {
    TEXT,
    JSON
  }

  /** Silence, until a command has said what it wants. */
  @Override
  public ExecutionStatus configure(LoggerContext context) {
    context.getLogger(Logger.ROOT_LOGGER_NAME).setLevel(Level.OFF);
    return ExecutionStatus.DO_NOT_INVOKE_NEXT_IF_ANY;
  }

  /**
   * Sets the level of our own logs. Kafka's warnings are shown to the operator of a service, and
   * more of Kafka only when debugging.
   */
  static void configure(Detail wanted, Format format, boolean service) {
    LoggerContext context = (LoggerContext) LoggerFactory.getILoggerFactory();
    Level level = Level.valueOf(wanted.name());
    Level libraries =
        !level.isGreaterOrEqual(Level.INFO)
            ? Level.INFO
            : !service ? Level.OFF : level.equals(Level.INFO) ? Level.WARN : level;
    Logger root = context.getLogger(Logger.ROOT_LOGGER_NAME);
    root.setLevel(libraries);
    context.getLogger("org.regulus").setLevel(level);
    var appender =
        new AppenderBase<ILoggingEvent>() {
          @Override
          protected void append(ILoggingEvent event) {
            String line = format == Format.JSON ? json(event) : text(event);
            ProgressBar.erase();
            System.err.writeBytes((line + "\n").getBytes(UTF_8));
            System.err.flush();
          }
        };
    appender.setContext(context);
    appender.start();
    root.detachAndStopAllAppenders();
    root.addAppender(appender);
  }

  private static String text(ILoggingEvent event) {
    StringBuilder line = new StringBuilder(event.getFormattedMessage());
    fields(event).forEach((name, value) -> line.append(' ').append(name).append('=').append(value));
    String text =
        event.getInstant() + " " + event.getLevel() + " " + Terminal.safe(line.toString());
    return event.getThrowableProxy() == null ? text : text + "\n" + trace(event);
  }

  private static String json(ILoggingEvent event) {
    ObjectNode line = JsonNodeFactory.instance.objectNode();
    line.put("time", event.getInstant().toString());
    line.put("level", event.getLevel().toString());
    line.put("logger", event.getLoggerName());
    line.put("message", event.getFormattedMessage());
    fields(event).forEach(line::put);
    if (event.getThrowableProxy() != null) {
      line.put("exception", trace(event));
    }
    return line.toString();
  }

  private static Map<String, String> fields(ILoggingEvent event) {
    Map<String, String> fields = new LinkedHashMap<>();
    if (event.getKeyValuePairs() != null) {
      event.getKeyValuePairs().forEach(pair -> fields.put(pair.key, String.valueOf(pair.value)));
    }
    return fields;
  }

  private static String trace(ILoggingEvent event) {
    return ThrowableProxyUtil.asString(event.getThrowableProxy()).stripTrailing();
  }
}
