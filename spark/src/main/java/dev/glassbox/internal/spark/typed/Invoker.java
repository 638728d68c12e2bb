package dev.glassbox.internal.spark.typed;

import java.io.Serializable;
import org.apache.spark.api.java.function.FilterFunction;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.api.java.function.MapFunction;
import org.jspecify.annotations.Nullable;
import scala.Function1;

/**
 * A typed operator's function, whichever interface it has.
 *
 * @param <E> lets a checked exception pass as it does in Spark, with no handler in the bytecode
 */
public interface Invoker<E extends Exception> extends Serializable {
  Object function();

  @Nullable Object call(@Nullable Object value) throws E;

  @SuppressWarnings("unchecked")
  static Invoker<RuntimeException> of(Object function, Class<?> javaInterface) {
    Invoker<?> invoker;
    if (!javaInterface.isInstance(function)) {
      invoker = new OfScala((Function1<Object, Object>) function);
    } else if (javaInterface == FilterFunction.class) {
      invoker = new OfJavaFilter((FilterFunction<Object>) function);
    } else if (javaInterface == MapFunction.class) {
      invoker = new OfJavaMap((MapFunction<Object, Object>) function);
    } else {
      invoker = new OfJavaFlatMap((FlatMapFunction<Object, Object>) function);
    }
    return (Invoker<RuntimeException>) invoker;
  }

  record OfScala(Function1<Object, Object> function) implements Invoker<RuntimeException> {
    @Override
    public @Nullable Object call(@Nullable Object value) {
      return function.apply(value);
    }
  }

  record OfJavaFilter(FilterFunction<Object> function) implements Invoker<Exception> {
    @Override
    public Object call(@Nullable Object value) throws Exception {
      return function.call(value);
    }
  }

  record OfJavaMap(MapFunction<Object, Object> function) implements Invoker<Exception> {
    @Override
    public @Nullable Object call(@Nullable Object value) throws Exception {
      return function.call(value);
    }
  }

  record OfJavaFlatMap(FlatMapFunction<Object, Object> function) implements Invoker<Exception> {
    @Override
    public @Nullable Object call(@Nullable Object value) throws Exception {
      return function.call(value);
    }
  }
}
