package dev.glassbox.internal.collections;

import static dev.glassbox.internal.harness.Choices.declined;

import com.google.common.collect.ImmutableList;
import dev.glassbox.internal.harness.Differential;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import scala.collection.JavaConverters;
import scala.collection.Seq;

/** A collection that is converted to the other language and back is the very one that it was. */
@SuppressWarnings("deprecation")
final class RoundTripTest extends Differential {
  @Test
  void aListStillRefusesNull() {
    Seq<Integer> wrapped = JavaConverters.asScalaBuffer(List.of(1, 3));
    check("int -> boolean", (Integer n) -> JavaConverters.seqAsJavaList(wrapped).contains(n));
    check("int -> int", (Integer n) -> JavaConverters.seqAsJavaList(wrapped).indexOf(n));
    check(
        "int -> int",
        (Integer n) ->
            JavaConverters.seqAsJavaList(JavaConverters.asScalaBuffer(List.of(1, 3)))
                .lastIndexOf(n));
  }

  @Test
  void aListHasTheClassThatItHad() {
    Seq<Integer> plain = JavaConverters.asScalaBuffer(new ArrayList<>(List.of(1, 3)));
    Seq<Integer> guavas = JavaConverters.asScalaBuffer(ImmutableList.of(1, 3));
    check(
        "int -> boolean",
        (Integer n) -> JavaConverters.seqAsJavaList(plain) instanceof Cloneable,
        declined("very class"));
    check(
        "int -> boolean",
        (Integer n) -> JavaConverters.seqAsJavaList(guavas) instanceof ImmutableList,
        declined("very class"));
  }

  @Test
  void aMapStillComparesAsJavaDoes() {
    check(
        "int -> boolean",
        (Integer n) ->
            JavaConverters.mapAsJavaMap(
                    JavaConverters.mapAsScalaMapConverter(Map.<Object, Integer>of(1L, 2)).asScala())
                .containsKey(n));
  }
}
