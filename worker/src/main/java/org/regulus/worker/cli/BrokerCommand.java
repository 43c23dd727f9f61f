package org.regulus.worker.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.regulus.worker.kafka.BrokerFolder;
import org.regulus.worker.kafka.EmbeddedBroker;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The embedded broker by itself. */
@Command(
    name = "broker",
    description =
        "Runs a Kafka broker on loopback until it is stopped. Prints its address when ready.")
final class BrokerCommand implements Service {
  @Option(
      names = "--port",
      paramLabel = "PORT",
      converter = Quantities.Port.class,
      description = "The port for clients; 0 takes a free one. Default: 9092.")
  int port = 9092;

  @Option(
      names = "--data-dir",
      paramLabel = "DIR",
      description = "Where the topics are kept. Default: a temporary folder, removed at the end.")
  Path dataDir;

  @Override
  public void serve() throws IOException, InterruptedException {
    BrokerFolder folder =
        dataDir == null ? BrokerFolder.temporary() : BrokerFolder.lasting(dataDir);
    try (EmbeddedBroker broker = EmbeddedBroker.start(folder, port, Map.of())) {
      System.out.println(broker.address());
      Thread.sleep(Long.MAX_VALUE);
    }
  }
}
