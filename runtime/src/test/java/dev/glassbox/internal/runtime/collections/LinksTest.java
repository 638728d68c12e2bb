package dev.glassbox.internal.runtime.collections;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LinksTest {
  @Test
  void listsThatShareNodesStayApart() {
    Random random = new Random(3);
    Links links = new Links(3);
    List<List<Integer>> lists = new ArrayList<>(List.of(List.of(0, 1, 2)));
    for (int step = 0; step < 2000; step++) {
      List<Integer> list = lists.get(random.nextInt(lists.size()));
      int tip = list.get(list.size() - 1);
      int depth = random.nextInt(list.size());
      assertThat(links.nodeAt(tip, list.size(), depth)).isEqualTo(list.get(depth));
      List<Integer> branch =
          new ArrayList<>(random.nextBoolean() ? list : list.subList(0, depth + 1));
      branch.add(links.extend(branch.get(branch.size() - 1)));
      lists.add(branch);
    }
  }
}
