package dev.glassbox.internal.jvm.models.text;

import static dev.glassbox.internal.jvm.model.Model.Kind.CONSTRUCTOR;
import static dev.glassbox.internal.jvm.model.Model.Kind.STATIC;
import static dev.glassbox.internal.jvm.models.core.Nulls.notNull;
import static dev.glassbox.internal.jvm.models.text.Checks.checkRange;

import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.Model;
import dev.glassbox.internal.jvm.model.ModelsOf;
import dev.glassbox.internal.jvm.models.collections.Boundary;
import dev.glassbox.internal.jvm.models.collections.Source;
import dev.glassbox.internal.runtime.text.Conversions;
import dev.glassbox.internal.runtime.text.Splitting;
import dev.glassbox.internal.runtime.text.Text;
import java.io.UnsupportedEncodingException;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** A {@code String} to and from arrays, builders and streams. */
@ModelsOf("java.lang.String")
final class StringConversions {

  private StringConversions() {}

  @Model(CONSTRUCTOR)
  static String empty() {
    return "";
  }

  @Model(CONSTRUCTOR)
  static Text copy(Text text) {
    return notNull(text);
  }

  @Model(CONSTRUCTOR)
  static String ofBuilder(StringBuilder builder) {
    return builder.toString();
  }

  @Model(CONSTRUCTOR)
  static String ofBuffer(StringBuffer buffer) {
    return buffer.toString();
  }

  @Model(CONSTRUCTOR)
  static Text ofChars(char[] chars) {
    return Conversions.ofChars(chars, 0, chars.length);
  }

  @Model(CONSTRUCTOR)
  static Text ofChars(char[] chars, int from, int count) {
    Checks.checkCount(from, count, chars.length);
    return Conversions.ofChars(chars, from, count);
  }

  @Model(CONSTRUCTOR)
  static Text ofCodePoints(int[] codePoints, int from, int count) {
    Checks.checkCount(from, count, codePoints.length);
    Builder builder = Builder.ofStringBuilder();
    for (int i = 0; i < count; i++) {
      builder.appendCodePoint(codePoints[from + i]);
    }
    return builder.text();
  }

  @Model(
      value = STATIC,
      name = {"valueOf", "copyValueOf"})
  static Text valueOf(char[] chars) {
    return ofChars(chars);
  }

  @Model(
      value = STATIC,
      name = {"valueOf", "copyValueOf"})
  static Text valueOf(char[] chars, int from, int count) {
    return ofChars(chars, from, count);
  }

  @Model(STATIC)
  static String valueOf(@Nullable Object value) {
    return value == null ? "null" : value.toString();
  }

  @Model
  static char[] toCharArray(Text text) {
    return Conversions.toChars(text);
  }

  @Model
  static void getChars(Text text, int from, int to, char[] target, int at) {
    checkRange(from, to, text.length());
    Checks.checkCount(at, to - from, target.length);
    for (int i = from; i < to; i++) {
      target[at + i - from] = text.charAt(i);
    }
  }

  @Model(CONSTRUCTOR)
  static Text ofBytes(byte[] bytes) {
    return ofBytes(bytes, Charset.defaultCharset());
  }

  @Model(CONSTRUCTOR)
  static Text ofBytes(byte[] bytes, Charset charset) {
    return ofBytes(bytes, 0, bytes.length, charset);
  }

  @Model(CONSTRUCTOR)
  static Text ofBytes(byte[] bytes, Text charset) {
    return ofBytes(bytes, 0, bytes.length, charset);
  }

  @Model(CONSTRUCTOR)
  static Text ofBytes(byte[] bytes, int from, int count) {
    return ofBytes(bytes, from, count, Charset.defaultCharset());
  }

  @Model(CONSTRUCTOR)
  static Text ofBytes(byte[] bytes, int from, int count, Text charset) {
    return ofBytes(bytes, from, count, named(charset));
  }

  @Model(CONSTRUCTOR)
  static Text ofBytes(byte[] bytes, int from, int count, Charset charset) {
    Charset standard = standard(charset);
    Checks.checkCount(from, count, bytes.length);
    return Conversions.ofBytes(bytes, from, count, standard);
  }

  @Model
  static byte[] getBytes(Text text) {
    return getBytes(text, Charset.defaultCharset());
  }

  @Model
  static byte[] getBytes(Text text, Text charset) {
    return getBytes(text, named(charset));
  }

  @Model
  static byte[] getBytes(Text text, Charset charset) {
    return Conversions.toBytes(text, standard(charset));
  }

  @Model
  static Object chars(Text text) {
    return Boundary.intStream(new Units(text), true);
  }

  @Model
  static Object codePoints(Text text) {
    // The JDK knows their number only if it keeps the string in one byte for each char.
    return Boundary.intStream(
        Boundary.elements(Conversions.toCodePoints(text)), Conversions.isLatin1(text));
  }

  @Model
  static Object lines(Text text) {
    return Boundary.unsizedStream(Boundary.elements(Splitting.lines(text)));
  }

  private static Charset named(Text name) {
    Charset charset = Conversions.charset(notNull(name));
    if (charset == null) {
      throw Eval.failure(UnsupportedEncodingException.class);
    }
    return charset;
  }

  private static Charset standard(Charset charset) {
    return Conversions.standard(notNull(charset));
  }

  private record Units(Text text) implements Source {
    @Override
    public int size() {
      return text.length();
    }

    @Override
    public Object get(int index) {
      return (int) text.charAt(index);
    }
  }
}
