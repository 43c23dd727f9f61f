package org.regulus.worker.kafka;

import static org.awaitility.Awaitility.await;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import java.time.Duration;
import java.util.concurrent.CopyOnWriteArrayList;
import org.slf4j.LoggerFactory;

/** The warnings that one class logs while this is open. */
final class Warned implements AutoCloseable {
  private final ListAppender<ILoggingEvent> log = new ListAppender<>();
  private final Logger logger;

  Warned(Class<?> source) {
    log.list = new CopyOnWriteArrayList<>();
    log.start();
    logger = (Logger) LoggerFactory.getLogger(source);
    logger.setLevel(Level.WARN);
    logger.addAppender(log);
  }

  /** Waits for a warning that matches. */
  void says(String pattern) {
    await()
        .atMost(Duration.ofMinutes(1))
        .until(
            () ->
                log.list.stream().anyMatch(event -> event.getFormattedMessage().matches(pattern)));
  }

  @Override
  public void close() {
    logger.detachAppender(log);
    logger.setLevel(null);
  }
}
