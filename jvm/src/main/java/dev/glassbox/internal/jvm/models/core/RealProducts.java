package dev.glassbox.internal.jvm.models.core;

import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.runtime.core.Products;
import scala.Some;
import scala.Tuple2;
import scala.Tuple3;
import scala.Tuple4;

/** Builds the real object for a dissolved one, where its class is the library's. */
public final class RealProducts {
  private RealProducts() {}

  static Object of(Object value) {
    if (value instanceof Tuple2<?, ?> t) {
      return Products.tuple(Eval.real(t._1()), Eval.real(t._2()));
    } else if (value instanceof Tuple3<?, ?, ?> t) {
      return Products.tuple(Eval.real(t._1()), Eval.real(t._2()), Eval.real(t._3()));
    } else if (value instanceof Tuple4<?, ?, ?, ?> t) {
      return Products.tuple(
          Eval.real(t._1()), Eval.real(t._2()), Eval.real(t._3()), Eval.real(t._4()));
    } else if (value instanceof Some<?> some) {
      return Products.some(Eval.real(some.get()));
    }
    throw Eval.unsupported("hands an object or a closure of the user's to a library");
  }
}
