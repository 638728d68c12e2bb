package dev.glassbox.internal.runtime.text;

import dev.glassbox.internal.runtime.Search;
import java.util.Arrays;
import java.util.Objects;
import java.util.Random;
import java.util.function.Supplier;
import org.apache.spark.unsafe.types.UTF8String;

/** Seeded random text and numbers, and the comparison of text with the String it should be. */
final class Samples {
  private static final String[] ASCII = {
    "a", "a", "b", "b", "c", "A", "B", "z", "Z", "I", "i", "0", "1", "9", " ", " ", ",", ".", "-",
    "_", "?", "@", "[", "`", "{", "\n", "\r", "\t", "\0", "ab"
  };
  private static final String[] BASIC = {
    "é", "É", "한", "글", "ß", "İ", "ı", "Σ", "я", "٣", "\u0301", "\u0085", "\u2028", "\u3000",
    "\uffff"
  };
  private static final String[] SURROGATES = {"😀", "😁", "𐐀", "\ud83d", "\ude00"};

  final Random random = new Random(Search.SEED);

  String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  String string(int maxLength) {
    int kind = random.nextInt(5);
    StringBuilder chars = new StringBuilder();
    for (int left = random.nextInt(maxLength + 1); left > 0; left--) {
      boolean isOdd = kind >= 3 && random.nextInt(3) == 0;
      chars.append(pick(!isOdd ? ASCII : kind == 4 && random.nextBoolean() ? SURROGATES : BASIC));
    }
    return chars.toString();
  }

  /** As a rule a slice, with other bytes around it. */
  Text text(String chars) {
    Text whole = Text.of(chars);
    if (whole.isLossy() || random.nextInt(4) == 0) {
      return whole;
    }
    int offset = random.nextInt(10);
    byte[] bytes = new byte[offset + whole.size + random.nextInt(10)];
    Arrays.fill(bytes, (byte) (random.nextBoolean() ? 'a' : 0xbf));
    System.arraycopy(whole.bytes, 0, bytes, offset, whole.size);
    return Text.decode(UTF8String.fromBytes(bytes, offset, whole.size));
  }

  double number() {
    double magnitude =
        switch (random.nextInt(8)) {
          case 0 -> Double.longBitsToDouble(random.nextLong());
          case 1 -> random.nextDouble() * Math.pow(10, random.nextInt(22) - 6);
          case 2 -> random.nextInt(100_000) / Math.pow(2, random.nextInt(12));
          case 3 ->
              (double) (random.nextLong() >>> random.nextInt(64))
                  / Math.pow(10, random.nextInt(12));
          case 4 ->
              Math.nextAfter((random.nextInt(100_000) + 0.5) / 100, random.nextGaussian() * 1e9);
          case 5 ->
              Double.parseDouble(
                  pick("0", "NaN", "Infinity", "1e7", "1e-3", "9999999.5", "0.5", "2e23"));
          default -> random.nextInt(1_000_000) / Math.pow(10, random.nextInt(8));
        };
    return random.nextInt(4) == 0 ? -magnitude : magnitude;
  }

  long whole() {
    long edge = Tens.asLong(random.nextInt(19)) - random.nextInt(2);
    return switch (random.nextInt(8)) {
      case 0 -> random.nextBoolean() ? edge : -edge;
      case 1 -> Long.MIN_VALUE + random.nextInt(5) - 2;
      default -> random.nextLong() >> random.nextInt(64);
    };
  }

  /** The result, or the class of the exception. */
  static Object outcome(Supplier<Object> call) {
    try {
      return call.get();
    } catch (RuntimeException failure) {
      return failure.getClass();
    }
  }

  /** Compares Text with String, also inside arrays, and checks that text is in its only form. */
  static void assertSame(Object actual, Object expected, Object... input) {
    if (actual instanceof Text text && expected instanceof String chars) {
      if (text.toString().equals(chars) && text.isEqualTo(Text.of(chars))) {
        return;
      }
    } else if (actual instanceof Object[] texts && expected instanceof Object[] strings) {
      if (texts.length == strings.length) {
        for (int i = 0; i < texts.length; i++) {
          assertSame(texts[i], strings[i], input);
        }
        return;
      }
    } else if (Objects.deepEquals(actual, expected)) {
      return;
    }
    throw new AssertionError(
        "actual, expected, input: " + Arrays.deepToString(new Object[] {actual, expected, input}));
  }
}
