package dev.glassbox.internal.ir.drawn;

import dev.glassbox.internal.ir.Constant;
import dev.glassbox.internal.ir.SqlType;
import dev.glassbox.internal.ir.Type;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Seeded values, most of them at an edge. */
public final class Draw {
  private static final List<Long> INTEGERS =
      List.of(127L, 255L, 32_767L, 65_535L, 1L << 24, 1L << 30, 1L << 31, 1L << 53, Long.MAX_VALUE);
  private static final List<Double> FLOATS =
      List.of(
          0.0,
          0.1,
          0.5,
          2.5,
          1e10,
          1e19,
          1e300,
          Double.NaN,
          Double.POSITIVE_INFINITY,
          Double.MIN_VALUE,
          Double.MAX_VALUE,
          (double) Float.MIN_VALUE,
          (double) Float.MAX_VALUE);
  private static final List<String> PLAIN_PIECES =
      List.of("a", "a", "b", "?", "é", "가", "😀", "\uFFFD");
  private static final List<String> SURROGATES = List.of("\uD83D", "\uDE00");
  private static final List<String> BROKEN_BYTES =
      List.of("\u00C3", "\u00A9", "\u00EA\u00B0", "\u00F0\u009F\u0098", "\u00ED\u00A0\u00BD");

  private final Random random;

  public Draw(long seed) {
    // Close seeds start Random off alike.
    this.random = new Random(new Random(seed).nextLong() * 31 + seed);
  }

  public int below(int bound) {
    return random.nextInt(bound);
  }

  public boolean oneIn(int odds) {
    return below(odds) == 0;
  }

  public <T> T of(List<T> choices) {
    return choices.get(below(choices.size()));
  }

  public Constant number(Type type) {
    int sign = oneIn(3) ? -1 : 1;
    if (!oneIn(3)) {
      return number(type, sign * (long) below(oneIn(3) ? 2_100 : 8));
    } else if (type == Type.F32) {
      return Constant.of(sign * of(FLOATS).floatValue());
    } else if (type == Type.F64) {
      return Constant.of(sign * of(FLOATS));
    }
    return number(type, oneIn(6) ? random.nextLong() : sign * of(INTEGERS) + below(3) - 1);
  }

  static Constant number(Type type, long value) {
    return switch (type) {
      case I32 -> Constant.of((int) value);
      case I64 -> Constant.of(value);
      case F32 -> Constant.of((float) value);
      default -> Constant.of((double) value);
    };
  }

  /** What SQL can hold as a literal. */
  public String wellFormedText() {
    return joined(() -> of(PLAIN_PIECES));
  }

  public String text() {
    return joined(() -> of(oneIn(10) ? SURROGATES : PLAIN_PIECES));
  }

  /** A value for {@link Evaluation}, or null. */
  public Object value(SqlType type) {
    if (oneIn(8)) {
      return null;
    } else if (type instanceof SqlType.Struct struct) {
      return struct.fields().stream().map(field -> value(field.type())).toList();
    } else if (type == SqlType.Scalar.STRING) {
      return new Stored(
          joined(() -> oneIn(5) ? of(BROKEN_BYTES) : Stored.of(of(PLAIN_PIECES)).bytes()));
    } else if (type == SqlType.Scalar.BOOLEAN) {
      return below(2);
    }
    Number number = number(type.machineType()).number();
    return type == SqlType.Scalar.BYTE ? (Object) (int) number.byteValue() : number;
  }

  private String joined(Supplier<String> pieces) {
    return Stream.generate(pieces).limit(oneIn(2) ? 1 : below(4)).collect(Collectors.joining());
  }
}
