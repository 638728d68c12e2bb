package dev.glassbox.internal.collections;

import static dev.glassbox.internal.harness.Choices.declined;
import static dev.glassbox.internal.harness.Choices.mayReplay;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import dev.glassbox.internal.harness.Choice;
import dev.glassbox.internal.harness.Differential;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A model may call a lambda in another order than the library does. A change in between shows. */
final class JavaReorderingTest extends Differential {
  private static final Choice STILL_READ = declined("is still reading");

  @Test
  void aComparatorReadsTheArrayThatItSorts() {
    check(
        "int -> int",
        (Integer n) -> {
          Integer[] all = {n, 5, 2, 6};
          Arrays.sort(all, Comparator.comparingInt(x -> x * all[0]));
          return all[0];
        },
        STILL_READ);
  }

  @Test
  void anElementChangesBeforeItIsGrouped() {
    check(
        "int -> int",
        (Integer n) -> {
          int[] cell = {n};
          return Stream.of(cell, cell)
              .filter(each -> each[0]++ != 0)
              .collect(groupingBy(each -> each[0], counting()))
              .size();
        },
        STILL_READ);
  }

  @Test
  void theLibrarySkipsASort() {
    check(
        "int -> int",
        (Integer n) -> {
          int[] calls = {n};
          return IntStream.range(0, 3)
              .filter(i -> calls[0]++ != 0)
              .sorted()
              .map(i -> calls[0])
              .sum();
        },
        STILL_READ);
  }

  @Test
  void aSkippedSortLetsTheFiltersStopEarly() {
    check(
        "int -> int",
        (Integer n) -> {
          int[] calls = {n};
          List<int[]> held = List.of(calls);
          IntStream kept = IntStream.range(0, 4).filter(i -> held.get(0)[0]++ != 0);
          return kept.sorted().findFirst().orElse(0) + calls[0];
        },
        STILL_READ);
    check(
        "string -> string",
        (String s) ->
            Arrays.stream(s.split(",")).filter(w -> !w.isEmpty()).sorted().findFirst().orElse(""));
  }

  @Test
  void anInnerStreamRunsAhead() {
    check(
        "int -> int",
        (Integer n) -> {
          int[] calls = {0};
          Stream<Integer> counted = Stream.of(n, 2).sorted().map(x -> calls[0]++);
          return Stream.concat(counted, Stream.of(1)).findFirst().orElse(0) + calls[0];
        },
        STILL_READ);
  }

  @Test
  @SuppressWarnings("ModifySourceCollectionInStream")
  void aCollectionChangesWhileItIsTraversed() {
    check(
        "int -> boolean",
        (Integer n) -> {
          Set<Integer> set = new HashSet<>(List.of(1, 2));
          return set.removeIf(x -> n == 1 && set.add(x + 7));
        },
        mayReplay("while it traverses"));
    check(
        "int -> boolean",
        (Integer n) -> {
          List<Integer> list = new ArrayList<>(List.of(1, 2));
          return list.stream().anyMatch(x -> n == 1 && list.add(x));
        },
        mayReplay("while it traverses"));
  }

  @Test
  void aListLosesAViewOfItself() {
    check(
        "int -> string",
        (Integer n) -> {
          List<Integer> list = new ArrayList<>(List.of(n, 2, n, 2));
          if (n == 1) {
            list.removeAll(list.subList(0, 1));
          }
          return list.toString();
        },
        mayReplay("while it traverses"));
  }

  @Test
  void otherChangesAreHarmless() {
    check(
        "int -> string",
        (Integer n) -> {
          Set<Integer> seen = new HashSet<>();
          return Stream.of(n, 2, 1, 2)
              .filter(seen::add)
              .sorted()
              .collect(groupingBy(x -> x & 1))
              .toString();
        });
    check(
        "int -> int",
        (Integer n) -> {
          int[] weights = {n, 5, 2};
          Integer[] order = {0, 1, 2};
          Arrays.sort(order, Comparator.comparingInt(i -> weights[i]));
          return order[0];
        });
  }
}
