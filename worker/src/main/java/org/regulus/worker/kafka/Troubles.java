package org.regulus.worker.kafka;

import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.config.ConfigException;
import org.apache.kafka.common.errors.AuthenticationException;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.InvalidSessionTimeoutException;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.errors.UnsupportedVersionException;
import org.regulus.worker.compute.Broken;

/** Kafka's exceptions, sorted and put into words. */
final class Troubles {
  private Troubles() {}

  /** The value of a future, or its failure as the Kafka exception that it is. */
  static <T> T await(KafkaFuture<T> future) throws InterruptedException {
    try {
      return future.get();
    } catch (ExecutionException e) {
      throw e.getCause() instanceof KafkaException cause ? cause : new KafkaException(e);
    }
  }

  static Throwable root(Throwable trouble) {
    return causes(trouble).reduce(trouble, (outer, inner) -> inner);
  }

  static boolean involves(Throwable trouble, Class<? extends Throwable> type) {
    return causes(trouble).anyMatch(type::isInstance);
  }

  /** Whether trying again cannot help. */
  static boolean isLasting(Throwable trouble) {
    return Stream.of(
            AuthenticationException.class,
            AuthorizationException.class,
            ConfigException.class,
            InvalidSessionTimeoutException.class,
            UnsupportedVersionException.class)
        .anyMatch(type -> involves(trouble, type));
  }

  static Broken explain(Cluster cluster, Throwable trouble) {
    String said = String.valueOf(root(trouble).getMessage());
    String message;
    if (involves(trouble, AuthenticationException.class)) {
      message = "cannot log in to %s: %s; check the TLS and SASL settings".formatted(cluster, said);
    } else if (involves(trouble, AuthorizationException.class)) {
      message =
          "%s refuses: %s; ask for rights on the topics, groups and transactional ids '%s.*'"
              .formatted(cluster, said, cluster.topics().prefix());

    } else if (involves(trouble, TimeoutException.class)) {
      message =
          "%s does not answer; check the address, that it is running, and security.protocol"
              .formatted(cluster);
    } else {
      message = cluster + ": " + said;
    }
    return new Broken(message, trouble);
  }

  private static Stream<Throwable> causes(Throwable trouble) {
    return Stream.iterate(trouble, cause -> cause != null, Throwable::getCause);
  }
}
