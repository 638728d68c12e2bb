package dev.glassbox.internal.runtime.collections;

import dev.glassbox.internal.runtime.Helper;

/** Positions, gathered by group and in their own order within each. */
@Helper(Helper.Kind.READS)
public final class Groups {
  private final int[] starts;
  private final int[] positions;

  public Groups(int[] groupOfPosition, int groups) {
    starts = new int[groups + 1];
    positions = new int[groupOfPosition.length];
    for (int group : groupOfPosition) {
      starts[group]++;
    }
    for (int group = 0; group < groups; group++) {
      starts[group + 1] += starts[group];
    }
    for (int position = positions.length - 1; position >= 0; position--) {
      positions[--starts[groupOfPosition[position]]] = position;
    }
  }

  int count() {
    return starts.length - 1;
  }

  public int sizeOf(int group) {
    return starts[group + 1] - starts[group];
  }

  public int position(int group, int index) {
    return positions[starts[group] + index];
  }
}
