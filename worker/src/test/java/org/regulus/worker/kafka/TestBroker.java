package org.regulus.worker.kafka;

import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.kafka.KafkaContainer;

/**
 * The broker of the integration tests: the embedded one, or with {@code -Dregulus.docker} Kafka's
 * own image, if a Docker engine answers.
 */
public record TestBroker(String address, Closeable server) implements Closeable {
  public static TestBroker start() throws IOException {
    if (Boolean.getBoolean("regulus.docker")
        && DockerClientFactory.instance().isDockerAvailable()) {
      KafkaContainer container = new KafkaContainer("apache/kafka:4.1.0");
      container.start();
      return new TestBroker(container.getBootstrapServers(), container::stop);
    }
    EmbeddedBroker broker = EmbeddedBroker.start(BrokerFolder.temporary(), 0, Map.of());
    return new TestBroker(broker.address(), broker);
  }

  /** Topics of three partitions under a prefix. */
  public static Cluster cluster(String address, String prefix, Duration patience) {
    return new Cluster(address, new Topics(prefix, 3, Optional.empty()), Map.of(), patience);
  }

  @Override
  public void close() throws IOException {
    server.close();
  }
}
