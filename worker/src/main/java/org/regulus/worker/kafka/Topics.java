package org.regulus.worker.kafka;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.regulus.worker.compute.Stage;

/**
 * The names of a deployment's topics, and how missing ones are created.
 *
 * @param replication empty for the cluster's default
 */
public record Topics(String prefix, int partitions, Optional<Short> replication) {
  public static final String DEFAULT_PREFIX = "regulus";

  /** The topic that a stage reads. */
  public String input(Stage stage) {
    return prefix
        + switch (stage) {
          case SCREEN -> ".jobs";
          case SECTION -> ".screened";
          case CHARACTERIZE -> ".sections";
          case REPARAMETRIZE -> ".characterized";
        };
  }

  public String results() {
    return prefix + ".results";
  }

  public String deadLetters() {
    return prefix + ".dead-letters";
  }

  public String runs() {
    return prefix + ".runs";
  }

  /** The consumer group of all workers, whatever their stages. */
  public String group() {
    return prefix + ".workers";
  }

  List<String> all() {
    List<String> names = new ArrayList<>(Stage.ALL.stream().map(this::input).toList());
    names.addAll(List.of(results(), deadLetters(), runs()));
    return names;
  }
}
