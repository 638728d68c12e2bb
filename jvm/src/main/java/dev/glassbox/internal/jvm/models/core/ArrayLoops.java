package dev.glassbox.internal.jvm.models.core;

import dev.glassbox.internal.jvm.model.Eval;
import java.util.function.IntConsumer;

/** The operations on arrays that need a loop or a test of the class. */
public final class ArrayLoops {
  private ArrayLoops() {}

  static Object table(Class<?> rowType, int rows, int columns) {
    if (columns < 0) {
      throw new NegativeArraySizeException();
    }
    Object table = Eval.newArray(rowType, rows);
    for (int i = 0; i < rows; i++) {
      Eval.set(table, i, Eval.newArray(rowType.getComponentType(), columns));
    }
    return table;
  }

  static void forEachIndex(int size, IntConsumer action) {
    for (int i = 0; i < size; i++) {
      action.accept(i);
    }
  }

  static void copy(Object from, Object to) {
    for (int i = 0; i < Eval.length(from) && i < Eval.length(to); i++) {
      Eval.set(to, i, Eval.get(from, i));
    }
  }

  static void copyAsReal(Object from, Object[] to) {
    for (int i = 0; i < to.length; i++) {
      to[i] = Eval.real(Eval.get(from, i));
    }
  }

  /** The same array, cast to its class. Generic Scala code holds one as an {@code Object}. */
  static Object withClass(Object array) {
    if (array instanceof Object[] objects) {
      return objects;
    } else if (array instanceof int[] ints) {
      return ints;
    } else if (array instanceof double[] doubles) {
      return doubles;
    } else if (array instanceof long[] longs) {
      return longs;
    }
    throw Eval.unsupported("uses an array whose class is not known");
  }
}
