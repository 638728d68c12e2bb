package dev.glassbox.internal.spark.typed;

import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import scala.Function1;
import scala.None$;
import scala.Some;
import scala.collection.Iterator;
import scala.collection.Iterator$;
import scala.runtime.BoxesRunTime;

/**
 * Typed operators that follow one another, as one function. The front end inlines these methods and
 * a replay runs them, so both see an object pass from one function to the next as Spark passes it.
 */
public interface Step extends Serializable {
  /** What the last step makes of this object, or {@link #rejected} if a filter drops it. */
  @Nullable Object apply(@Nullable Object value);

  @Nullable Object rejected();

  /** The objects that reach the end, computed only as they are asked for. */
  Iterator<Object> over(Iterator<Object> values);

  /** Like Spark's filter, it drops null without calling the function. */
  record Keep(Invoker<RuntimeException> test, Step next) implements Step {
    @Override
    public @Nullable Object apply(@Nullable Object value) {
      return holdsFor(value) ? next.apply(value) : next.rejected();
    }

    @Override
    public @Nullable Object rejected() {
      return next.rejected();
    }

    @Override
    public Iterator<Object> over(Iterator<Object> values) {
      return next.over(values.filter(this::holdsFor));
    }

    private boolean holdsFor(@Nullable Object value) {
      return value != null && BoxesRunTime.unboxToBoolean(test.call(value));
    }
  }

  record Convert(Invoker<RuntimeException> function, Step next) implements Step {
    @Override
    public @Nullable Object apply(@Nullable Object value) {
      return next.apply(function.call(value));
    }

    @Override
    public @Nullable Object rejected() {
      return next.rejected();
    }

    @Override
    public Iterator<Object> over(Iterator<Object> values) {
      return next.over(values.map(function::call));
    }
  }

  /**
   * Gives an option of a collection.
   *
   * @param overPartition Spark's own wrapper of the function
   */
  record Expand(
      Invoker<RuntimeException> function,
      Function1<Iterator<Object>, Iterator<Object>> overPartition,
      Step next)
      implements Step {
    @Override
    public Object apply(@Nullable Object value) {
      Object elements =
          next instanceof Emit ? function.call(value) : over(Iterator$.MODULE$.single(value));
      return new Some<>(Objects.requireNonNull(elements));
    }

    @Override
    public Object rejected() {
      return None$.MODULE$;
    }

    @Override
    public Iterator<Object> over(Iterator<Object> values) {
      return next.over(overPartition.apply(values));
    }
  }

  /** The last step. */
  interface End extends Step {
    @Override
    default Iterator<Object> over(Iterator<Object> values) {
      return values;
    }
  }

  /** Gives an option of the object. */
  record Emit() implements End {
    @Override
    public Object apply(@Nullable Object value) {
      return new Some<>(value);
    }

    @Override
    public Object rejected() {
      return None$.MODULE$;
    }
  }

  /** Gives whether the object came this far. */
  record Accept() implements End {
    @Override
    public Object apply(@Nullable Object value) {
      return true;
    }

    @Override
    public Object rejected() {
      return false;
    }
  }
}
