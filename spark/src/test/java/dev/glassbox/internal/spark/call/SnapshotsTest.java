package dev.glassbox.internal.spark.call;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;
import org.apache.spark.util.LongAccumulator;
import org.junit.jupiter.api.Test;

class SnapshotsTest {
  private interface Shippable extends IntSupplier, Serializable {}

  @Test
  void copyKeepsTheCapturesOfItsMoment() {
    int[] cell = {2};
    Shippable function = () -> cell[0];
    Object copy = Snapshots.of(function).orElseThrow();
    cell[0] = 100;
    assertThat(((Shippable) copy).getAsInt()).isEqualTo(2);
    assertThat(Snapshots.isSnapshot(copy)).isTrue();
    assertThat(Snapshots.isSnapshot(function)).isFalse();
    assertThat(Snapshots.original(copy)).isSameAs(function);
  }

  @Test
  void refusesWhatCannotBeCopiedFaithfully() {
    Object notSerializable = new Object();
    LongAccumulator accumulator = new LongAccumulator();
    assertThat(Snapshots.of((Shippable) () -> notSerializable.hashCode())).isEmpty();
    assertThat(Snapshots.of((Shippable) () -> accumulator.value().intValue())).isEmpty();
    assertThat(Snapshots.of(new ArrayList<>(List.of("equal to its copy")))).isEmpty();
  }

  @Test
  void refusesALargeClosure() {
    long[] table = new long[1 << 20];
    assertThat(Snapshots.of((Shippable) () -> table.length)).isEmpty();
  }
}
