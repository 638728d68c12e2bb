package dev.glassbox.internal.spark.rules;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A path names a part of a call's input: an argument's index, then the ordinal of each field. */
final class FieldPaths {
  private FieldPaths() {}

  static List<Integer> inner(List<Integer> path, int ordinal) {
    return Stream.concat(path.stream(), Stream.of(ordinal)).toList();
  }

  /** Whether this part, or anything in it, is among those that are read. */
  static boolean isRead(List<Integer> path, Set<List<Integer>> read) {
    return read.stream()
        .anyMatch(
            other -> other.size() >= path.size() && other.subList(0, path.size()).equals(path));
  }
}
