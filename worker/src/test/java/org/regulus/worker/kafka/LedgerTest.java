package org.regulus.worker.kafka;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.LongStream;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LedgerTest {
  @Test
  void quickRecordsAreCommittedPastASlowOneAndNotReadAgain() {
    Ledger<Long> ledger = new Ledger<>(null);
    LongStream.range(0, 6).forEach(offset -> ledger.admit(offset, offset));
    Ledger<Long>.Proposal proposal = ledger.propose(offset -> offset != 2, 100);
    assertThat(proposal.items).containsExactly(0L, 1L, 3L, 4L, 5L);
    assertThat(proposal.commit()).isEqualTo(new OffsetAndMetadata(2, "done2 1+3"));

    Ledger<Long> heir = new Ledger<>(proposal.commit());
    assertThat(LongStream.range(heir.position(), 7).filter(offset -> !heir.skip(offset)))
        .containsExactly(2L, 6L);
  }

  @Test
  void metadataOfAnotherOffsetIsIgnoredAsAfterAReset() {
    assertThat(DoneOffsets.of(new OffsetAndMetadata(0, "done2 1+3")).contains(2)).isFalse();
  }

  @Test
  void transactionsShrinkUntilTheyFitTheirTimeOutAndGrowAgain() {
    TransactionSize size = new TransactionSize();
    for (int i = 0; i < 10; i++) {
      Duration took = Duration.ofMillis(100L * size.limit());
      size.record(size.limit(), took, took.toSeconds() < 15);
    }
    assertThat(size.limit()).isBetween(10, 20);
    for (int i = 0; i < 10; i++) {
      size.record(size.limit(), Duration.ofMillis(50), true);
    }
    assertThat(size.limit()).isGreaterThan(10_000);
  }

  /** Records finish in any order, commits fail or only seem to, and owners die. */
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
  void everyRecordIsCommittedExactlyOnce(long seed) {
    Random random = new Random(seed);
    long end = 3000;
    List<Long> log =
        LongStream.range(0, end - 1).filter(x -> random.nextInt(5) > 0).boxed().toList();
    List<Long> written = new ArrayList<>();
    Set<Long> finished = new HashSet<>();
    OffsetAndMetadata commit = null;
    Ledger<Long> ledger = new Ledger<>(null);
    for (int round = 0; commit == null || commit.offset() < end; round++) {
      assertThat(round).as("rounds").isLessThan(2000);
      long upTo = Math.min(end, ledger.position() + random.nextInt(seed % 2 == 0 ? 2000 : 60));
      for (long offset : log) {
        if (offset >= ledger.position() && offset < upTo && !ledger.skip(offset)) {
          ledger.admit(offset, offset);
        }
      }
      ledger.reach(upTo);
      ledger.items().stream().filter(x -> random.nextBoolean()).forEach(finished::add);
      Ledger<Long>.Proposal proposal = ledger.propose(finished::contains, random.nextInt(1000));
      assertThat(proposal.commit().metadata().length()).isLessThan(4096);
      int fate = random.nextInt(10);
      if (fate < 8) {
        written.addAll(proposal.items);
        commit = proposal.commit();
      }
      if (fate < 6) {
        proposal.confirm();
      } else if (random.nextBoolean() || !ledger.continues(commit)) {
        ledger = new Ledger<>(commit);
        finished.clear();
      }
    }
    assertThat(written.stream().sorted().toList()).isEqualTo(log);
  }
}
