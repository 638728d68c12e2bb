package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.Model;
import dev.glassbox.internal.jvm.model.ModelsOf;
import dev.glassbox.internal.jvm.model.StandIn;
import dev.glassbox.internal.runtime.collections.Layout;
import java.util.Collection;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Collector;
import scala.Tuple2;

/** A {@code Collector}, as a function of all the elements; and {@code Collectors}. */
@ModelsOf("java.util.stream.Collectors")
final class Collecting implements StandIn {

  private final Function<Flow, Object> function;

  Collecting(Function<Flow, Object> function) {
    this.function = function;
  }

  static Collecting of(Object collector) {
    if (collector instanceof Collecting own) {
      return own;
    }
    throw Eval.unsupported("uses a collector that is not translated");
  }

  @Model(Model.Kind.STATIC)
  static Collecting toList() {
    return new Collecting(JavaList::of);
  }

  @Model(Model.Kind.STATIC)
  static Object toSet() {
    return new Collecting(flow -> JavaSet.hashed().with(flow));
  }

  @Model(Model.Kind.STATIC)
  static Object toCollection(Supplier<Collection<Object>> factory) {
    return new Collecting(
        flow -> {
          Collection<Object> collection = factory.get();
          flow.forEach(collection::add);
          return collection;
        });
  }

  @Model(Model.Kind.STATIC)
  static Object joining() {
    return joining("");
  }

  @Model(Model.Kind.STATIC)
  static Object joining(CharSequence separator) {
    return joining(separator, "", "");
  }

  @Model(Model.Kind.STATIC)
  static Object joining(CharSequence separator, CharSequence start, CharSequence end) {
    return new Collecting(
        flow -> Joining.join(flow, start.toString(), separator.toString(), end.toString()));
  }

  @Model(Model.Kind.STATIC)
  static Object counting() {
    return new Collecting(flow -> (long) flow.count());
  }

  @Model(Model.Kind.STATIC)
  static Object summingInt(ToIntFunction<Object> number) {
    return new Collecting(flow -> (int) NumberStream.sumOfLongs(flow.map(number::applyAsInt)));
  }

  @Model(Model.Kind.STATIC)
  static Object summingLong(ToLongFunction<Object> number) {
    return new Collecting(flow -> NumberStream.sumOfLongs(flow.map(number::applyAsLong)));
  }

  @Model(Model.Kind.STATIC)
  static Object summingDouble(ToDoubleFunction<Object> number) {
    return new Collecting(flow -> NumberStream.total(flow.map(number::applyAsDouble)).sum());
  }

  @Model(Model.Kind.STATIC)
  static Object averagingInt(ToIntFunction<Object> number) {
    return new Collecting(flow -> NumberStream.mean(flow.map(number::applyAsInt), false).orElse(0));
  }

  @Model(Model.Kind.STATIC)
  static Object averagingDouble(ToDoubleFunction<Object> number) {
    return new Collecting(
        flow -> NumberStream.mean(flow.map(number::applyAsDouble), true).orElse(0));
  }

  @Model(Model.Kind.STATIC)
  static Object mapping(Function<Object, Object> mapper, Collector<?, ?, ?> downstream) {
    return new Collecting(flow -> of(downstream).collect(flow.map(mapper::apply)));
  }

  @Model(Model.Kind.STATIC)
  static Object toMap(Function<Object, Object> key, Function<Object, Object> value) {
    return intoMap(
        (map, element) -> {
          if (map.putIfAbsent(key.apply(element), Objects.requireNonNull(value.apply(element)))
              != null) {
            throw Eval.failure(IllegalStateException.class);
          }
        });
  }

  @Model(Model.Kind.STATIC)
  static Object toMap(
      Function<Object, Object> key, Function<Object, Object> value, BinaryOperator<Object> merger) {
    return intoMap((map, element) -> map.merge(key.apply(element), value.apply(element), merger));
  }

  @Model(Model.Kind.STATIC)
  static Object groupingBy(Function<Object, Object> key) {
    return grouping(key, toList());
  }

  @Model(Model.Kind.STATIC)
  static Object groupingBy(Function<Object, Object> key, Collector<?, ?, ?> downstream) {
    return grouping(key, of(downstream));
  }

  @Override
  public boolean isInstanceOf(String className) {
    return Eval.isSubclass("java.util.stream.Collector", className);
  }

  Object collect(Flow elements) {
    return function.apply(elements);
  }

  private static Object intoMap(BiConsumer<JavaMap, Object> adder) {
    return new Collecting(
        flow -> {
          JavaMap map = JavaMap.hashed();
          flow.forEach(element -> adder.accept(map, element));
          return map;
        });
  }

  /** The library takes each element through every stage in turn, and this each stage in turn. */
  private static Object grouping(Function<Object, Object> key, Collecting downstream) {
    return new Collecting(
        flow ->
            Closures.early(
                new Tuple2<>(key, downstream),
                () ->
                    Eval.whileUnchanged(
                        null, () -> grouped(flow.map(Eval::mayRecur), key, downstream))));
  }

  private static Object grouped(Flow flow, Function<Object, Object> key, Collecting downstream) {
    Grouping groups =
        Grouping.of(
            flow.drain(),
            element -> Objects.requireNonNull(key.apply(element)),
            Table.ofKeys(Equality.java(), Layout.JAVA_HASH),
            group -> downstream.collect(Flow.of(group)));
    return new JavaMap(JavaMap.HASH_MAP, groups.finished());
  }
}
