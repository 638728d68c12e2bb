package dev.glassbox.internal.ir;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A literal: an Integer, Long, Float or Double; or, as a reference, null, a {@link TextLiteral} or
 * a {@code java.lang.String}. Equality is by bits, so 0.0 and -0.0 differ.
 */
public record Constant(Type type, @Nullable Object value) implements Value {
  public static final Constant NULL = new Constant(Type.REF, null);
  public static final Constant FALSE = of(0);
  public static final Constant TRUE = of(1);

  /** The runtime's {@code Text} with these UTF-16 units. */
  public record TextLiteral(String chars) {}

  public static Constant of(int value) {
    return new Constant(Type.I32, value);
  }

  public static Constant of(long value) {
    return new Constant(Type.I64, value);
  }

  public static Constant of(float value) {
    return new Constant(Type.F32, value);
  }

  public static Constant of(double value) {
    return new Constant(Type.F64, value);
  }

  public static Constant of(boolean value) {
    return value ? TRUE : FALSE;
  }

  public static Constant text(String chars) {
    return new Constant(Type.REF, new TextLiteral(chars));
  }

  public static Constant javaString(String chars) {
    return new Constant(Type.REF, chars);
  }

  public static Constant zero(Type type) {
    return switch (type) {
      case I32 -> FALSE;
      case I64 -> of(0L);
      case F32 -> of(0f);
      case F64 -> of(0d);
      case REF, VOID -> NULL;
    };
  }

  public Number number() {
    if (value instanceof Number number) {
      return number;
    }
    throw new IllegalStateException("not a number: " + this);
  }

  // The boxes take all NaNs as equal, but copySign can tell them apart.
  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof Constant that) || type != that.type) {
      return false;
    } else if (value instanceof Double a && that.value instanceof Double b) {
      return Double.doubleToRawLongBits(a) == Double.doubleToRawLongBits(b);
    } else if (value instanceof Float a && that.value instanceof Float b) {
      return Float.floatToRawIntBits(a) == Float.floatToRawIntBits(b);
    }
    return Objects.equals(value, that.value);
  }

  @Override
  public int hashCode() {
    return Objects.hashCode(value);
  }
}
