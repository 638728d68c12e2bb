package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.runtime.collections.Layout;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import scala.Tuple2;

/** The stages of a flow that remember something between elements. */
final class Stages {
  private Stages() {}

  /** Stops right after the last element that it wants. For none, it has to see one. */
  static Flow take(Flow flow, long count) {
    return flow.cut(
        sink -> {
          Variable<Long> taken = new Variable<>(0L);
          return element -> count > 0 && sink.accept(element) && ++taken.value < count;
        });
  }

  static Flow drop(Flow flow, long count) {
    return flow.thinned(
        sink -> {
          Variable<Long> seen = new Variable<>(0L);
          return element -> ++seen.value <= count || sink.accept(element);
        });
  }

  static Flow takeWhile(Flow flow, Predicate<Object> test) {
    return flow.cut(sink -> element -> test.test(element) && sink.accept(element));
  }

  static Flow dropWhile(Flow flow, Predicate<Object> test) {
    return flow.thinned(
        sink -> {
          Variable<Boolean> isDropping = new Variable<>(true);
          return element -> {
            isDropping.value = isDropping.value && test.test(element);
            return isDropping.value || sink.accept(element);
          };
        });
  }

  static Flow zipWithIndex(Flow flow) {
    return flow.through(
        sink -> {
          Variable<Integer> index = new Variable<>(0);
          return element -> sink.accept(new Tuple2<Object, Object>(element, index.value++));
        });
  }

  static Flow zip(Flow flow, Source other) {
    int size = other.size();
    int version = other.version();
    return flow.cut(
        sink -> {
          Variable<Integer> index = new Variable<>(0);
          return element -> {
            Flow.requireUnchanged(other, version);
            return index.value < size
                && sink.accept(new Tuple2<>(element, other.get(index.value++)));
          };
        });
  }

  /** The zero, then each result of the operator. */
  static Flow scan(Flow flow, Object zero, BinaryOperator<Object> operator) {
    Flow results =
        flow.through(
            sink -> {
              Variable<Object> result = new Variable<>(zero);
              return element -> {
                result.value = operator.apply(result.value, element);
                return sink.accept(result.value);
              };
            });
    return Flow.of(Cells.of(zero)).concat(results);
  }

  /** The first element for each key. */
  static Flow distinctBy(Flow flow, UnaryOperator<Object> key, Equality equality) {
    return flow.thinned(
        sink -> {
          Seen seen = new Seen(equality);
          return element -> !seen.add(key.apply(element)) || sink.accept(element);
        });
  }

  /** The elements that the other has too, or those that it lacks, counting each repeat. */
  static Flow byOccurrence(Flow flow, Flow other, boolean keepsCommon) {
    return flow.thinned(
        sink -> {
          MutableTable left = new MutableTable(Table.ofEntries(Equality.scala(), Layout.INSERTION));
          other.forEach(element -> left.put(element, occurrences(left, element) + 1));
          return element -> {
            int count = occurrences(left, element);
            if (count > 0) {
              left.put(element, count - 1);
            }
            return (count > 0) != keepsCommon || sink.accept(element);
          };
        });
  }

  private static int occurrences(MutableTable counts, Object element) {
    Found count = counts.find(element);
    return count == null ? 0 : (Integer) count.value();
  }
}
