package dev.glassbox.internal.collections;

import static dev.glassbox.internal.harness.Choices.declined;

import dev.glassbox.internal.harness.Differential;
import java.math.BigDecimal;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Where the library goes by {@code compareTo}, and that could differ from {@code equals}. */
class NaturalOrderTest extends Differential {
  @Test
  void aKeyOfAnotherClassFails() {
    check(
        "int -> int",
        (Integer n) -> {
          Map<Object, Integer> byKey = new TreeMap<>();
          byKey.put(1, 7);
          return byKey.get(n > 0 ? (Object) n.longValue() : n);
        });
  }

  @Test
  void distinctAfterSorted() {
    check("int -> bigint", (Integer n) -> Stream.of(n * 2, 1, 2, 1).sorted().distinct().count());
    check(
        "int -> bigint",
        (Integer n) ->
            Stream.of(BigDecimal.valueOf(n), new BigDecimal("1.0"), BigDecimal.ONE)
                .sorted()
                .distinct()
                .count(),
        declined("sorted stream"));
  }
}
