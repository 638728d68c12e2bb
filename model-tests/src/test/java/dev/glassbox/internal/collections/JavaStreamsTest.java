package dev.glassbox.internal.collections;

import static dev.glassbox.internal.collections.JavaCollectionsTest.list;
import static dev.glassbox.internal.harness.Choices.mayReplay;

import dev.glassbox.internal.harness.Differential;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import scala.collection.Seq;

class JavaStreamsTest extends Differential {
  private static Stream<Integer> ints(Seq<Integer> elements) {
    return list(elements).stream().filter(Objects::nonNull);
  }

  private static Stream<String> words(String text) {
    return Arrays.stream(text.split(" ", -1));
  }

  @Test
  void stages() {
    check(
        "string -> array<string>",
        (String s) ->
            words(s).map(String::trim).filter(w -> !w.isEmpty()).distinct().sorted().toList());
    check(
        "array<int> -> array<int>",
        (Seq<Integer> xs) -> ints(xs).map(x -> 100 / x).skip(1).limit(2).toArray(Integer[]::new));
    check(
        "array<int> -> array<int>",
        (Seq<Integer> xs) -> ints(xs).dropWhile(x -> x < 0).takeWhile(x -> x > 0).toArray());
    check(
        "array<int> -> array<int>",
        (Seq<Integer> xs) ->
            Stream.concat(ints(xs), Stream.of(1, 2))
                .flatMap(x -> x > 0 ? Stream.of(x) : Stream.empty())
                .sorted(Comparator.reverseOrder())
                .collect(Collectors.toList()));
  }

  @Test
  void results() {
    check("string -> bigint", (String s) -> words(s).map(w -> w.charAt(0)).count());
    check(
        "string -> string",
        (String s) ->
            words(s)
                .collect(StringBuilder::new, StringBuilder::append, StringBuilder::append)
                .toString());
    check("string -> bigint", (String s) -> words(s).filter(String::isEmpty).count());
    check(
        "array<int> -> string",
        (Seq<Integer> xs) ->
            ints(xs).allMatch(x -> x > 0)
                + " "
                + ints(xs).noneMatch(x -> x > 9)
                + ints(xs).reduce(0, Integer::sum)
                + ints(xs).min(Integer::compare).orElse(null)
                + ints(xs).max(Comparator.naturalOrder()).orElse(null)
                + ints(xs).findFirst().isPresent()
                + ints(xs).iterator().hasNext());
    check(
        "string -> string",
        (String s) -> {
          StringBuilder text = new StringBuilder();
          words(s).forEach(text::append);
          return text.toString();
        });
  }

  @Test
  void numbers() {
    check("array<int> -> int", (Seq<Integer> xs) -> ints(xs).mapToInt(x -> x).sum());
    check(
        "array<double> -> string",
        (Seq<Double> xs) -> {
          double[] all = list(xs).stream().mapToDouble(Double::doubleValue).toArray();
          return Arrays.stream(all).sum()
              + " "
              + DoubleStream.of(all).average().orElse(0)
              + Arrays.stream(all).max().orElse(0)
              + Arrays.stream(all).reduce(1.0, (a, b) -> a * b);
        });
    check(
        "int -> string",
        (Integer n) ->
            IntStream.range(0, n).map(i -> i * i).average().orElse(0)
                + " "
                + IntStream.rangeClosed(1, n).asLongStream().reduce(1L, (a, b) -> a * b)
                + IntStream.of(n, 1).min().getAsInt()
                + IntStream.of(n, 1).reduce(0, (a, b) -> a - b)
                + IntStream.of(n, 1).asDoubleStream().findFirst().getAsDouble()
                + IntStream.of(n, 1).boxed().mapToLong(i -> i).reduce(Math::max).getAsLong()
                + IntStream.range(0, n).mapToObj(Integer::toString).collect(Collectors.joining()),
        small());
  }

  @Test
  void collectors() {
    check("string -> string", (String s) -> words(s).collect(Collectors.joining(",", "<", ">")));
    check(
        "array<int> -> string",
        (Seq<Integer> xs) ->
            ints(xs).collect(Collectors.toSet())
                + " "
                + ints(xs).collect(Collectors.toCollection(TreeSet::new))
                + ints(xs).collect(Collectors.summingInt(x -> x))
                + ints(xs).collect(Collectors.summingLong(x -> x))
                + ints(xs).collect(Collectors.summingDouble(x -> x * 0.1))
                + ints(xs).collect(Collectors.averagingInt(x -> x))
                + ints(xs).collect(Collectors.averagingDouble(x -> x * 0.1)));
    check(
        "array<int> -> map<int,int>",
        (Seq<Integer> xs) -> ints(xs).collect(Collectors.toMap(x -> x, x -> -x)));
    check(
        "array<int> -> string",
        (Seq<Integer> xs) ->
            ints(xs).collect(Collectors.toMap(x -> x % 20, x -> x, Integer::sum))
                + " "
                + ints(xs).collect(Collectors.groupingBy(x -> x % 20))
                + ints(xs)
                    .collect(
                        Collectors.groupingBy(
                            x -> x > 0,
                            Collectors.mapping(String::valueOf, Collectors.joining("")))));
    check(
        "string -> string",
        (String s) ->
            words(s)
                .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(null));
  }

  @Test
  void countRunsTheStagesOfAStreamOfUnknownSize() {
    check("string -> long", (String s) -> s.lines().map(Integer::parseInt).count());
    check(
        "string -> long",
        (String s) -> Pattern.compile(",").splitAsStream(s).map(Integer::parseInt).count());
    check(
        "string -> long",
        (String s) ->
            Pattern.compile("\\w")
                .matcher(s)
                .results()
                .map(r -> Integer.parseInt(r.group()))
                .count());
    check("string -> long", (String s) -> s.codePoints().map(c -> 1 / (c & 1)).count());
  }

  @Test
  void aListMayChangeBeforeItsStreamIsRun() {
    check(
        "int -> bigint",
        (Integer n) -> {
          List<Integer> list = new ArrayList<>();
          Stream<Integer> stream = list.stream();
          if (n > 0) {
            list.add(n);
          }
          return stream.count();
        },
        mayReplay("changes a collection"));
  }
}
