package dev.glassbox.internal.runtime.collections;

import static org.assertj.core.api.Assertions.assertThat;

import dev.glassbox.internal.runtime.GiveUp;
import dev.glassbox.internal.runtime.text.Text;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SorterTest {
  private final Random random = new Random(1);

  @Test
  void sortsAsTheLibraryDoesUnderAnOrder() {
    for (int size = 0; size < 200; size++) {
      long[] keys = random.longs(size, -9, 30).toArray();
      Text[] texts = Arrays.stream(keys).mapToObj(key -> Text.of("é" + key)).toArray(Text[]::new);
      int[] expected = library(size, Comparator.comparingLong(i -> keys[i]));
      assertThat(sort(size, Comparator.comparingLong(i -> keys[i]))).isEqualTo(expected);
      assertThat(KeySorts.byLongs(keys.clone())).isEqualTo(expected);
      assertThat(KeySorts.byTexts(texts))
          .isEqualTo(library(size, Comparator.comparing(i -> texts[i].toString())));
    }
  }

  @Test
  void agreesOrGivesUpUnderAComparatorThatIsNoOrder() {
    for (int round = 0; round < 2000; round++) {
      int size = random.nextInt(60);
      double[] keys = random.ints(size, 0, 40).mapToDouble(n -> n == 0 ? Double.NaN : n).toArray();
      Comparator<Integer> comparator =
          round % 2 == 0
              ? (a, b) -> keys[a] < keys[b] ? -1 : keys[b] < keys[a] ? 1 : 0
              : (a, b) -> keys[a] >= keys[b] ? -1 : 1;
      try {
        assertThat(sort(size, comparator)).isEqualTo(library(size, comparator));
      } catch (GiveUp expected) {
        assertThat(size).isGreaterThanOrEqualTo(32);
      }
    }
  }

  @Test
  void doublesSortAsTheirBoxesDo() {
    double[] sorted = {Double.NEGATIVE_INFINITY, -1, -0.0, 0.0, 1e-320, 1, Double.NaN};
    assertThat(Arrays.stream(sorted).mapToLong(KeySorts::sortable).toArray())
        .isSorted()
        .doesNotHaveDuplicates();
  }

  private static int[] sort(int size, Comparator<Integer> comparator) {
    Sorter sorter = new Sorter(size, true, true);
    while (sorter.hasQuestion()) {
      sorter.answer(comparator.compare(sorter.left(), sorter.right()));
    }
    return sorter.order();
  }

  private static int[] library(int size, Comparator<Integer> comparator) {
    return IntStream.range(0, size).boxed().sorted(comparator).mapToInt(i -> i).toArray();
  }
}
