package dev.glassbox.internal.runtime.python.containers;

import dev.glassbox.internal.runtime.GiveUp;
import dev.glassbox.internal.runtime.python.Model;
import dev.glassbox.internal.runtime.python.Model.Effect;
import dev.glassbox.internal.runtime.python.Operator;
import dev.glassbox.internal.runtime.python.PyError;
import dev.glassbox.internal.runtime.python.PyIterator;
import dev.glassbox.internal.runtime.python.PyObject;
import dev.glassbox.internal.runtime.python.PyType;
import dev.glassbox.internal.runtime.python.numbers.Formats;
import dev.glassbox.internal.runtime.python.numbers.Numbers;
import dev.glassbox.internal.runtime.python.text.Strings;
import dev.glassbox.internal.runtime.text.Text;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Python's operations on values of any type. What is no value of the runtime's gives up. */
public final class Protocols {
  private static final Text NONE = Text.of("None");
  private static final int NONE_HASH = 0x4E6F6E65;

  private static final ClassValue<PyType> TYPES =
      new ClassValue<>() {
        @Override
        protected PyType computeValue(Class<?> type) {
          PyType declared = type.getAnnotation(PyType.class);
          if (declared == null) {
            throw GiveUp.onRow();
          }
          return declared;
        }
      };

  private Protocols() {}

  private static boolean isNumber(@Nullable Object value) {
    return value instanceof Long
        || value instanceof Double
        || value instanceof Boolean
        || value instanceof BigInteger;
  }

  private static boolean isScalar(@Nullable Object value) {
    return value == null || value instanceof Text || isNumber(value);
  }

  @Model("native.require_value(value, /)")
  public static void requireValue(@Nullable Object value) {
    if (!(value instanceof PyObject || isScalar(value))) {
      throw GiveUp.onRow();
    }
  }

  /** The error for an operand of the wrong type. It gives up if the operand might have a say. */
  static PyError unsupported(@Nullable Object operand) {
    if (operand instanceof Container || isScalar(operand)) {
      return PyError.TYPE;
    }
    throw GiveUp.onRow();
  }

  @Model({"operator.truth(a, /)", "bool(x=False, /)"})
  public static boolean isTrue(@Nullable Object value) {
    if (value == null) {
      return false;
    }
    if (value instanceof Boolean truth) {
      return truth;
    }
    if (value instanceof Text text) {
      return !text.isEmpty();
    }
    if (value instanceof PyObject object) {
      return object.isTrue();
    }
    if (value instanceof Number number) {
      return number.doubleValue() != 0;
    }
    throw GiveUp.onRow();
  }

  @Model("operator.eq(a, b, /)")
  public static boolean areEqual(@Nullable Object a, @Nullable Object b) {
    if (a instanceof Text left && b instanceof Text right) {
      return left.isEqualTo(right);
    }
    if (a instanceof Long left && b instanceof Long right) {
      return left.longValue() == right.longValue();
    }
    if (a != null && b != null && isNumber(a) && isNumber(b)) {
      return Numbers.areEqual(a, b);
    }
    requireValue(a);
    requireValue(b);
    if (a instanceof PyObject object) {
      return object.isEqualTo(b);
    }
    return b instanceof PyObject object ? object.isEqualTo(a) : a == null && b == null;
  }

  public static boolean isBelow(@Nullable Object a, @Nullable Object b, boolean orEqual) {
    if (a instanceof Long left && b instanceof Long right) {
      return orEqual ? left <= right : left < right;
    }
    if (a instanceof Double left && b instanceof Double right) {
      return orEqual ? left <= right : left < right;
    }
    if (a instanceof Text left && b instanceof Text right) {
      return Strings.compare(left, right) < (orEqual ? 1 : 0);
    }
    if (a != null && b != null && isNumber(a) && isNumber(b)) {
      return Numbers.isBelow(a, b, orEqual);
    }
    requireValue(a);
    requireValue(b);
    if (a instanceof PyObject object) {
      return object.isBelow(b, orEqual);
    }
    if (b instanceof PyObject object) {
      return object.isAbove(a, orEqual);
    }
    throw PyError.TYPE;
  }

  /** A number that equal values share, in any JVM. Raises if the value is unhashable. */
  public static int keyHash(@Nullable Object value) {
    if (value instanceof Text text) {
      return text.hashCode();
    }
    if (value == null) {
      return NONE_HASH;
    }
    if (value instanceof PyObject object) {
      return object.keyHash();
    }
    requireValue(value);
    return Numbers.keyHash(value);
  }

  public static boolean isHashable(@Nullable Object value) {
    try {
      keyHash(value);
      return true;
    } catch (PyError unhashable) {
      return false;
    }
  }

  @SuppressWarnings("ReferenceEquality") // NOT_IMPLEMENTED is a sentinel.
  public static @Nullable Object binary(Operator operator, @Nullable Object a, @Nullable Object b) {
    if (a != null && b != null && isNumber(a) && isNumber(b)) {
      return Numbers.binary(operator, a, b);
    }
    requireValue(a);
    requireValue(b);
    if (a instanceof Text text) {
      if (operator == Operator.ADD && b instanceof Text other) {
        return Strings.concat(text, other);
      }
      if (operator == Operator.MOD) {
        return Formats.percent(text, b);
      }
      if (operator == Operator.MUL && isNumber(b)) {
        return Strings.repeat(text, Span.index(b));
      }
    } else if (operator == Operator.MUL && b instanceof Text text && isNumber(a)) {
      return Strings.repeat(text, Span.index(a));
    }
    Object result =
        a instanceof PyObject left ? left.binary(operator, b, false) : PyObject.NOT_IMPLEMENTED;
    if (result == PyObject.NOT_IMPLEMENTED && b instanceof PyObject right) {
      result = right.binary(operator, a, true);
    }
    if (result == PyObject.NOT_IMPLEMENTED) {
      throw PyError.TYPE;
    }
    return result;
  }

  public static PyIterator iterate(@Nullable Object value) {
    if (value instanceof PyObject object) {
      return object.iterate();
    }
    if (value instanceof Text text) {
      return Strings.iterate(text);
    }
    throw unsupported(value);
  }

  @Model("len(obj, /)")
  public static long length(@Nullable Object value) {
    if (value instanceof Text text) {
      return Strings.length(text);
    }
    if (value instanceof PyObject object) {
      return object.length();
    }
    throw unsupported(value);
  }

  @Model("operator.contains(a, b, /)")
  public static boolean contains(@Nullable Object container, @Nullable Object item) {
    if (container instanceof PyObject object) {
      return object.contains(item);
    }
    if (!(container instanceof Text text)) {
      throw unsupported(container);
    }
    if (item instanceof Text part) {
      return text.contains(part);
    }
    throw unsupported(item);
  }

  @Model(value = "operator.getitem(a, b, /)", effect = Effect.SHARES)
  public static @Nullable Object getItem(@Nullable Object container, @Nullable Object key) {
    if (container instanceof PyObject object) {
      return object.getItem(key);
    }
    if (container instanceof Text text) {
      return Strings.charAt(text, Span.index(key));
    }
    throw unsupported(container);
  }

  @Model("operator.getslice(a, start, stop, step, /)")
  public static Object getSlice(
      @Nullable Object container,
      @Nullable Object start,
      @Nullable Object stop,
      @Nullable Object step) {
    if (container instanceof PyObject object) {
      return object.getSlice(start, stop, step);
    }
    if (container instanceof Text text) {
      return Strings.slice(text, start, stop, step);
    }
    throw unsupported(container);
  }

  @Model("str(object='')")
  public static Text str(@Nullable Object value) {
    if (value instanceof Text text) {
      return text;
    }
    return value instanceof PyObject object ? object.str() : repr(value);
  }

  @Model("repr(obj, /)")
  public static Text repr(@Nullable Object value) {
    if (value == null) {
      return NONE;
    }
    if (value instanceof Text text) {
      return Strings.repr(text);
    }
    if (value instanceof PyObject object) {
      return object.repr();
    }
    requireValue(value);
    return Numbers.repr(value);
  }

  /** Its class, as models name it. That of {@code None} is {@code NoneType}. */
  public static String typeName(@Nullable Object value) {
    if (value == null) {
      return "NoneType";
    }
    if (value instanceof Text) {
      return "str";
    }
    if (value instanceof Long || value instanceof BigInteger) {
      return "int";
    }
    if (value instanceof Double) {
      return "float";
    }
    return value instanceof Boolean ? "bool" : TYPES.get(value.getClass()).value();
  }

  static boolean isMutable(Object object) {
    return TYPES.get(object.getClass()).mutable();
  }

  /** For a concrete class: abstract ones, such as {@code numbers.Number}, are not known here. */
  public static boolean isInstance(@Nullable Object value, String className) {
    if (typeName(value).equals(className) || className.equals("object")) {
      return true;
    }
    if (value instanceof PyObject) {
      return Arrays.asList(TYPES.get(value.getClass()).bases()).contains(className);
    }
    return value instanceof Boolean && className.equals("int");
  }

  /** The values for {@code a, *b, c = iterable}. Without a star, after is -1. */
  public static PyTuple unpack(@Nullable Object iterable, int before, int after) {
    if (after < 0 && iterable instanceof PyTuple tuple && tuple.size() == before) {
      return tuple.getClass() == PyTuple.class ? tuple : PyTuple.from(tuple);
    }
    PyList list = Lists.itemsOf(iterable);
    if (after < 0 ? list.size != before : list.size < before + after) {
      throw PyError.VALUE;
    }
    if (after < 0) {
      return PyTuple.from(list);
    }
    @Nullable Object[] parts = new Object[before + 1 + after];
    for (int i = 0; i < before; i++) {
      parts[i] = list.get(i);
    }
    parts[before] = Lists.slice(list, new Span(before, 1, list.size - before - after));
    for (int i = 0; i < after; i++) {
      parts[before + 1 + i] = list.get(list.size - after + i);
    }
    return PyTuple.of(parts);
  }
}
