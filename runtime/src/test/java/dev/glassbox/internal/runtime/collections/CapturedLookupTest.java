package dev.glassbox.internal.runtime.collections;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.glassbox.internal.runtime.GiveUp;
import dev.glassbox.internal.runtime.text.Text;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class CapturedLookupTest {
  @Test
  void answersTheSameOnceItHasAnIndex() {
    CapturedLookup lookup = CapturedLookup.of(Map.of("서울", "KR", "b", "B", 1, "one"));
    for (int i = 0; i < 30; i++) {
      assertThat(lookup.findText(Text.of("서울"))).extracting(Cell::text).isEqualTo(Text.of("KR"));
      assertThat(lookup.findText(Text.of("1"))).isNull();
      assertThat(lookup.find(1)).extracting(Cell::value).isEqualTo("one");
    }
  }

  @Test
  void seesChangesToAMutableMap() {
    Map<String, Integer> map = new HashMap<>();
    CapturedLookup lookup = CapturedLookup.of(map);
    for (int i = 0; i < 30; i++) {
      map.put("a", i);
      assertThat(lookup.findText(Text.of("a"))).extracting(Cell::value).isEqualTo(i);
    }
  }

  @Test
  void refusesCollectionsThatRunOtherCode() {
    Map<String, String> overriding =
        new HashMap<>() {
          @Override
          public String get(Object key) {
            return "mine";
          }
        };
    for (Object map : List.of(overriding, new TreeMap<>(String.CASE_INSENSITIVE_ORDER))) {
      assertThatThrownBy(() -> CapturedLookup.of(map)).isInstanceOf(GiveUp.class);
    }
  }
}
