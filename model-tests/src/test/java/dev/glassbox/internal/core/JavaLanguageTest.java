package dev.glassbox.internal.core;

import static dev.glassbox.internal.harness.Choices.also;
import static dev.glassbox.internal.harness.Choices.declined;
import static dev.glassbox.internal.harness.Choices.inputs;
import static dev.glassbox.internal.harness.Choices.mayReplay;
import static dev.glassbox.internal.harness.Choices.small;

import dev.glassbox.internal.harness.Differential;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.apache.spark.sql.api.java.UDF1;
import org.junit.jupiter.api.Test;

class JavaLanguageTest extends Differential {
  private static final Function<Integer, Integer> SQUARE = n -> n * n;
  private static final Level[] BY_RANK = {Level.HIGH, Level.LOW};
  private static final int[] PRIMES = {2, 3, 5, 7};

  enum Level {
    LOW(1),
    HIGH(9);

    final int weight;

    Level(int weight) {
      this.weight = weight;
    }
  }

  enum Step {
    UP {
      @Override
      int apply(int n) {
        return n + 1;
      }

      @Override
      public String toString() {
        return "upwards";
      }
    },
    DOWN {
      @Override
      int apply(int n) {
        return n - 1;
      }
    };

    abstract int apply(int n);
  }

  record Span(int from, double length, String name) {}

  static long gcd(long a, long b) {
    return b == 0 ? a : gcd(b, a % b);
  }

  static int countDown(int n, int steps) {
    if (n <= 0) {
      return steps;
    }
    return countDown(n - 1, steps + 1);
  }

  @Test
  void switchesAndNarrowing() {
    check(
        "string -> int",
        (String s) ->
            switch (s) {
              case "Aa" -> 1;
              case "BB" -> 2;
              default -> null;
            },
        also(0, "Aa", "BB"));
    check(
        "bigint -> int",
        (Long n) -> {
          byte sum = 0;
          sum += (byte) (n >>> 56);
          sum++;
          return (int) sum;
        });
    check("int, int -> int", (Integer a, Integer b) -> a > 0 ? 1 : b);
    check("double -> string", (Double x) -> "x=" + x + '/' + x.intValue() + (x > 0) + null);
  }

  @Test
  @SuppressWarnings("EnumOrdinal")
  void enums() {
    check("string -> int", (String s) -> Level.valueOf(s).weight, also(0, "LOW", "HIGH"));
    check(
        "int -> string",
        (Integer i) -> Level.values()[i].name() + BY_RANK[i] + BY_RANK[i].ordinal(),
        small());
    check("int -> int", (Integer i) -> BY_RANK[i].compareTo(Level.LOW), small());
    check(
        "int -> int",
        (Integer n) ->
            switch (n > 0 ? Level.HIGH : Level.LOW) {
              case LOW -> 1;
              case HIGH -> 2;
            });
    check(
        "int -> string",
        (Integer i) -> Step.values()[i].apply(i) + Step.values()[i].toString(),
        small());
  }

  @Test
  void records() {
    check(
        "int, double, string -> string",
        (Integer a, Double b, String c) -> {
          Span span = new Span(a, b, c);
          return span + " " + span.hashCode() + span.equals(new Span(1, b, c));
        });
  }

  @Test
  void functionsAndOptionals() {
    check("int -> int", (Integer n) -> SQUARE.andThen(Math::abs).apply(n));
    check(
        "int -> int",
        (Integer n) -> {
          IntUnaryOperator add =
              new IntUnaryOperator() {
                @Override
                public int applyAsInt(int x) {
                  return x + n;
                }
              };
          return add.applyAsInt(2);
        });
    check(
        "string -> int",
        (String s) -> Optional.ofNullable(s).map(String::length).filter(n -> n > 1).orElse(-1));
    check("int -> int", (Integer n) -> (n > 0 ? OptionalInt.of(n) : OptionalInt.empty()).orElse(7));
    check(
        "bigint -> bigint",
        (Long n) -> (n > 0 ? OptionalLong.of(n) : OptionalLong.empty()).getAsLong());
    check(
        "double -> boolean",
        (Double x) -> (x > 0 ? OptionalDouble.of(x) : OptionalDouble.empty()).isPresent());
    check("string, string -> boolean", (String a, String b) -> Objects.equals(a, b));
    check(
        "string, string -> int",
        (String a, String b) ->
            Comparator.comparing(String::length)
                .thenComparing(Comparator.naturalOrder())
                .compare(a, b));
  }

  @Test
  void arraysAndRecursion() {
    check(
        "int -> int",
        (Integer n) -> {
          int count = 0;
          for (int p : PRIMES) {
            count += n % p == 0 ? 1 : 0;
          }
          return count;
        });
    check(
        "int, int -> bigint",
        (Integer n, Integer m) -> {
          long[][] paths = new long[n + 1][m + 1];
          for (int i = 0; i <= n; i++) {
            for (int j = 0; j <= m; j++) {
              paths[i][j] = i == 0 || j == 0 ? 1 : paths[i - 1][j] + paths[i][j - 1];
            }
          }
          return paths[n][m];
        },
        small());
    check("bigint, bigint -> bigint", (Long a, Long b) -> gcd(a, b), mayReplay("recurses"));
    check("int -> int", (Integer n) -> countDown(n, 0), inputs(0, 0, 5, 900));
    check("int -> int", (Integer n) -> countDown(n, 0), inputs(0, 5, 1500), mayReplay("recurses"));
  }

  /** Chooses among constants by halves, so that no call nests deeply. */
  @SuppressWarnings("EnumOrdinal")
  private static UDF1<Integer, Enum<?>> among(int from, int to) {
    if (to - from == 1) {
      Enum<?> constant = Character.UnicodeScript.values()[from];
      return n -> constant;
    }
    int middle = (from + to) / 2;
    UDF1<Integer, Enum<?>> low = among(from, middle);
    UDF1<Integer, Enum<?>> high = among(middle, to);
    return n -> n < middle ? low.call(n) : high.call(n);
  }

  @Test
  void oneValueCanBeOnlySoManyThings() {
    UDF1<Integer, Enum<?>> most = among(0, 62);
    UDF1<Integer, Enum<?>> tooMany = among(0, 63);
    check("int -> string", (Integer n) -> most.call(n).name(), inputs(0, 0, 30, 31, 32, 60, 61));
    check("int -> string", (Integer n) -> tooMany.call(n).name(), declined("more than 62"));
  }

  @Test
  void onlyALockOnItsOwnObjectMeansNothing() {
    check("int -> int", (Integer n) -> holding(new Object(), n));
    check("int -> int", (Integer n) -> holding(Span.class, n), declined("takes a lock"));
    check("int -> int", (Integer n) -> holding(n, n), declined("takes a lock"));
  }

  private static int holding(Object lock, int n) {
    synchronized (lock) {
      return n + 1;
    }
  }
}
