package dev.glassbox.internal.runtime.collections;

import dev.glassbox.internal.runtime.Helper;
import java.util.Arrays;

/**
 * The shape of immutable lists that share their older elements. Each node but the first of a list
 * points at the one before it; the kernel keeps the elements in an array, by node.
 */
@Helper(Helper.Kind.READS)
public final class Links {
  private int[] parents;
  private int count;

  /** The nodes of the list that was read last, by depth, so that reading in order is linear. */
  private int[] path = {};

  private int pathSize;

  /** Starts with one list, of the nodes 0 to {@code size - 1}. */
  public Links(int size) {
    parents = new int[2 * size + 8];
    for (int node = 0; node < size; node++) {
      parents[node] = node - 1;
    }
    count = size;
  }

  public int count() {
    return count;
  }

  /** Adds a node after this one, or after -1 for an empty list, and returns it. */
  @Helper(Helper.Kind.WRITES)
  public int extend(int tip) {
    if (count == parents.length) {
      parents = Arrays.copyOf(parents, 2 * count);
    }
    parents[count] = tip;
    return count++;
  }

  /** The node at a depth from -1 to {@code size - 1}, in the list of this size that ends at tip. */
  public int nodeAt(int tip, int size, int depth) {
    if (depth == size - 1) {
      return tip;
    }
    if (depth == size - 2) {
      return parents[tip];
    }
    if (size > pathSize || path[size - 1] != tip) {
      follow(tip, size);
    }
    return depth < 0 ? -1 : path[depth];
  }

  private void follow(int tip, int size) {
    if (size > path.length) {
      path = Arrays.copyOf(path, 2 * size);
    }
    int node = tip;
    for (int depth = size - 1; depth >= 0 && (depth >= pathSize || path[depth] != node); depth--) {
      path[depth] = node;
      node = parents[node];
    }
    pathSize = size;
  }
}
