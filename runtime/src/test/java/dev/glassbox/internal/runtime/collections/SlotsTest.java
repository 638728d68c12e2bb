package dev.glassbox.internal.runtime.collections;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SlotsTest {
  @Test
  void followsAHashMapThroughAnyChanges() {
    Random random = new Random(2);
    for (int round = 0; round < 300; round++) {
      Map<Integer, Integer> real = new HashMap<>();
      Slots slots = new Slots(Layout.JAVA_HASH);
      List<Integer> keys = new ArrayList<>();
      for (int step = random.nextInt(200); step > 0; step--) {
        int key = random.nextInt(100) * 17;
        int entry = slots.first(key);
        assertThat(entry >= 0).isEqualTo(real.containsKey(key));
        int action = random.nextInt(5);
        if (action == 0) {
          if (real.remove(key) != null) {
            slots.remove(entry);
          }
          continue;
        }
        boolean isComputed = action < 3;
        if (isComputed) {
          real.merge(key, 1, Integer::sum);
        } else {
          real.put(key, 1);
        }
        if (entry >= 0) {
          slots.touch(entry, isComputed);
        } else {
          keys.add(slots.add(key, isComputed), key);
        }
      }
      assertThat(Arrays.stream(slots.libraryOrder(false)).mapToObj(keys::get))
          .containsExactlyElementsOf(real.keySet());
    }
  }

  @Test
  void findsEveryEntryOfAHashNewestFirst() {
    Slots slots = new Slots(Layout.INSERTION);
    for (int entry = 0; entry < 100; entry++) {
      slots.add(entry % 40, false);
    }
    slots.remove(47);
    assertThat(slots.first(7)).isEqualTo(87);
    assertThat(slots.next(87)).isEqualTo(7);
    assertThat(slots.next(7)).isEqualTo(-1);
  }
}
