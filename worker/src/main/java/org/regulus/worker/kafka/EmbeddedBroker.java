package org.regulus.worker.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import kafka.server.KafkaConfig;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.internals.Exit;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;
import org.regulus.worker.compute.Broken;

/** A real Kafka broker and its controller, in this process and on loopback. */
public final class EmbeddedBroker implements Closeable {
  private static final String HOST = "127.0.0.1";
  private static final String CONTROLLER = "CONTROLLER";
  private static final int NODE = 1;
  private static final int BROKEN_STATUS = 3;

  private final BrokerFolder folder;
  private final KafkaNode server;
  private final String address;

  private EmbeddedBroker(BrokerFolder folder, KafkaNode server, String address) {
    this.folder = folder;
    this.server = server;
    this.address = address;
  }

  /**
   * Returns when the broker takes requests. It closes the folder when it is closed, or fails.
   *
   * @param port 0 for any free one
   * @param overrides broker settings that replace those in {@code broker.properties}
   */
  public static EmbeddedBroker start(BrokerFolder folder, int port, Map<String, String> overrides)
      throws IOException {
    // Kafka ends the JVM on a fault such as a full disk, silently and with a status of its own.
    Exit.setHaltProcedure(EmbeddedBroker::collapse);
    Exit.setExitProcedure(EmbeddedBroker::collapse);
    try {
      boolean restart = Files.exists(folder.logs().resolve("meta.properties"));
      if (!restart) {
        format(folder.logs());
      }
      Properties settings = defaults();
      String address;
      try (ServerSocket clients = reserve(port);
          ServerSocket controller = reserve(0)) {
        address = HOST + ":" + clients.getLocalPort();
        String quorum = HOST + ":" + controller.getLocalPort();
        settings.put("listeners", "CLIENTS://" + address + "," + CONTROLLER + "://" + quorum);
        settings.put("controller.quorum.voters", NODE + "@" + quorum);
      }
      settings.put("log.dirs", folder.logs().toString());
      // A restart waits out the old session; a starved broker can miss a short one.
      settings.put("broker.session.timeout.ms", folder.isTemporary() ? "120000" : "3500");
      settings.putAll(overrides);
      KafkaNode server = new KafkaNode(KafkaConfig.fromProps(settings, false));
      server.start(restart);
      return new EmbeddedBroker(folder, server, address);
    } catch (Exception e) {
      folder.close();
      throw new Broken("cannot start the embedded broker: " + Troubles.root(e).getMessage(), e);
    }
  }

  /** As {@code host:port}. */
  public String address() {
    return address;
  }

  /** This broker for clients in the same process, which need not be spared quick retries. */
  public Cluster cluster() {
    return new Cluster(
        address,
        new Topics(Topics.DEFAULT_PREFIX, 1, Optional.empty()),
        Map.of(
            "retry.backoff.ms", "10",
            "retry.backoff.max.ms", "50",
            "reconnect.backoff.ms", "10",
            "transaction.timeout.ms", "120000",
            "session.timeout.ms", "120000",
            "check.crcs", "false"),
        Duration.ofMinutes(2));
  }

  @Override
  public void close() throws IOException {
    boolean interrupted = Thread.interrupted();
    try (folder) {
      server.stop();
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private static void format(Path logs) throws Exception {
    new Formatter()
        .setPrintStream(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8))
        .setNodeId(NODE)
        .setClusterId(Uuid.randomUuid().toString())
        .addDirectory(logs.toString())
        .setMetadataLogDirectory(logs.toString())
        .setControllerListenerName(CONTROLLER)
        .setReleaseVersion(MetadataVersion.LATEST_PRODUCTION)
        .run();
  }

  private static Properties defaults() throws IOException {
    Properties settings = new Properties();
    try (InputStream in = EmbeddedBroker.class.getResourceAsStream("broker.properties")) {
      settings.load(Objects.requireNonNull(in));
    }
    return settings;
  }

  private static ServerSocket reserve(int port) throws IOException {
    try {
      return new ServerSocket(port, 1, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}));
    } catch (BindException e) {
      throw new IOException("port " + port + " is taken or not allowed; change --port");
    }
  }

  private static void collapse(int status, String message) {
    System.err.println(
        "regulus: the embedded broker has failed; check the space on its disk, or see why with"
            + " --log-level debug");
    Runtime.getRuntime().halt(BROKEN_STATUS);
  }
}
