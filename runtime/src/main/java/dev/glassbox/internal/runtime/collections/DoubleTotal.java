package dev.glassbox.internal.runtime.collections;

import dev.glassbox.internal.runtime.Helper;
import java.util.DoubleSummaryStatistics;

/** The compensated sum of Java's streams, which differs between JDKs, by the JDK's own code. */
@Helper(Helper.Kind.READS)
public final class DoubleTotal {
  private final DoubleSummaryStatistics statistics = new DoubleSummaryStatistics();

  public DoubleTotal() {}

  @Helper(Helper.Kind.WRITES)
  public void add(double value) {
    statistics.accept(value);
  }

  public double sum() {
    return statistics.getSum();
  }

  public long count() {
    return statistics.getCount();
  }
}
