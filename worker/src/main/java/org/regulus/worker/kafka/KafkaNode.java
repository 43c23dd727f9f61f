package org.regulus.worker.kafka;

import java.util.concurrent.CompletableFuture;
import kafka.server.BrokerServer;
import kafka.server.ControllerServer;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import kafka.server.Server;
import kafka.server.SharedServer;
import kafka.server.StandardFaultHandlerFactory;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.KRaftMetadataCache;
import org.apache.kafka.raft.QuorumConfig;
import org.apache.kafka.server.ServerSocketFactory;
import org.slf4j.LoggerFactory;

/**
 * Kafka's controller and broker, put together as in {@link KafkaRaftServer} but started apart.
 *
 * <p>A broker that restarts before its old session has ended takes itself for the leader, and
 * begins to end the transactions that it left open. Then the session ends, and no partition has a
 * leader. Kafka 4.4 takes such partitions for deleted, and drops their commit and abort markers,
 * which blocks their readers for ever. So the broker starts only after the old session.
 */
final class KafkaNode {
  private final int id;
  private final ControllerServer controller;
  private final BrokerServer broker;

  KafkaNode(KafkaConfig config) {
    id = config.nodeId();
    var stored =
        KafkaRaftServer.initializeLogDirs(
            config, LoggerFactory.getLogger(KafkaRaftServer.class), "");
    QuorumConfig quorum = config.quorumConfig();
    var shared =
        new SharedServer(
            config,
            stored._1(),
            Time.SYSTEM,
            Server.initializeMetrics(config, Time.SYSTEM, stored._1().clusterId().orElseThrow()),
            CompletableFuture.completedFuture(QuorumConfig.parseVoterConnections(quorum.voters())),
            QuorumConfig.parseBootstrapServers(quorum.bootstrapServers()),
            new StandardFaultHandlerFactory(),
            ServerSocketFactory.INSTANCE);
    broker = new BrokerServer(shared);
    controller = new ControllerServer(shared, KafkaRaftServer.configSchema(), stored._2());
  }

  /**
   * Returns when the broker takes requests.
   *
   * @param restart whether a broker may have run on these logs before
   */
  void start(boolean restart) throws InterruptedException {
    controller.startup();
    KRaftMetadataCache metadata = controller.metadataCache();
    try {
      while (restart && (metadata.currentImage().isEmpty() || metadata.hasAliveBroker(id))) {
        Thread.sleep(20);
      }
    } catch (InterruptedException e) {
      controller.shutdown();
      throw e;
    }
    broker.startup();
  }

  void stop() {
    broker.shutdown();
    controller.shutdown();
    broker.awaitShutdown();
    controller.awaitShutdown();
  }
}
