package dev.glassbox.internal.collections;

import static dev.glassbox.internal.harness.Choices.declined;
import static dev.glassbox.internal.harness.Choices.mayReplay;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import dev.glassbox.internal.harness.Choice;
import dev.glassbox.internal.harness.Differential;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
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
  void theLibrarySkipsTheSortOfWhatIsInOrder() {
    check("int -> int", (Integer n) -> callsToFirst(IntStream.range(0, 4).boxed(), n));
    check("int -> int", (Integer n) -> callsToFirst(Stream.of(3, n, 1).sorted().skip(1), n));
    check("int -> int", (Integer n) -> callsToFirst(new TreeSet<>(List.of(3, n, 1)).stream(), n));
    check(
        "int -> int",
        (Integer n) -> callsToFirst(new TreeMap<>(Map.of(1, n, 2, n)).keySet().stream(), n));
    check(
        "int -> int",
        (Integer n) ->
            callsToFirst(
                IntStream.rangeClosed(0, 4).asLongStream().asDoubleStream().boxed().distinct(), n));
    check(
        "int -> int",
        (Integer n) -> {
          try {
            return IntStream.range(0, 4)
                .filter(i -> 6 / (n - i) > 0)
                .sorted()
                .findFirst()
                .orElse(9);
          } catch (ArithmeticException e) {
            return -1;
          }
        },
        small());
  }

  @Test
  void theLibrarySortsAllElse() {
    check("int -> int", (Integer n) -> callsToFirst(Stream.of(3, n, 1), n));
    check("int -> int", (Integer n) -> callsToFirst(IntStream.range(0, 4).mapToObj(i -> i), n));
    check("int -> int", (Integer n) -> callsToFirst(IntStream.range(0, 4).distinct().boxed(), n));
    check("int -> int", (Integer n) -> callsToFirst(new HashSet<>(List.of(3, n)).stream(), n));
    check(
        "int -> int",
        (Integer n) -> callsToFirst(Stream.of(3, n, 1).sorted().sorted(Integer::compare), n));
    check(
        "string -> string",
        (String s) ->
            Arrays.stream(s.split(",")).filter(w -> !w.isEmpty()).sorted().findFirst().orElse(""));
  }

  @Test
  void aCapturedSetMayBeSorted() {
    Set<Integer> set = Collections.unmodifiableSet(new TreeSet<>(List.of(1, 2, 3)));
    check("int -> int", (Integer n) -> callsToFirst(set.stream(), n), STILL_READ);
    check(
        "int -> int",
        (Integer n) -> set.stream().filter(i -> 6 / (n - i) > 0).sorted().findFirst().orElse(9),
        small(),
        mayReplay("before a sort"));
  }

  /** How often a filter runs before a sort gives its first element. */
  private static int callsToFirst(Stream<?> stream, int start) {
    int[] calls = {start};
    return stream.filter(each -> calls[0]++ != 0).sorted().findFirst().isEmpty() ? -1 : calls[0];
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
