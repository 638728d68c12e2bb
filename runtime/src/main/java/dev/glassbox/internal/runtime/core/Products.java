package dev.glassbox.internal.runtime.core;

import dev.glassbox.internal.runtime.Helper;
import org.jspecify.annotations.Nullable;
import scala.Some;
import scala.Tuple2;
import scala.Tuple3;
import scala.Tuple4;

/** Real tuples and options. */
@Helper
public final class Products {
  private Products() {}

  public static Tuple2<?, ?> tuple(@Nullable Object a, @Nullable Object b) {
    return new Tuple2<>(a, b);
  }

  public static Tuple3<?, ?, ?> tuple(@Nullable Object a, @Nullable Object b, @Nullable Object c) {
    return new Tuple3<>(a, b, c);
  }

  public static Tuple4<?, ?, ?, ?> tuple(
      @Nullable Object a, @Nullable Object b, @Nullable Object c, @Nullable Object d) {
    return new Tuple4<>(a, b, c, d);
  }

  public static Some<?> some(@Nullable Object value) {
    return new Some<>(value);
  }

  // Scala forbids extending a tuple, which is final in all but its specialised subclasses.
  public static @Nullable Object first(Tuple2<?, ?> pair) {
    return pair._1();
  }

  public static @Nullable Object second(Tuple2<?, ?> pair) {
    return pair._2();
  }
}
