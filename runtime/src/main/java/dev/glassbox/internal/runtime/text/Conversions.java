package dev.glassbox.internal.runtime.text;

import dev.glassbox.internal.runtime.GiveUp;
import dev.glassbox.internal.runtime.Helper;
import dev.glassbox.internal.runtime.Helper.Kind;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Text to and from arrays. Every array that is returned is fresh, and none is kept. */
@Helper(Kind.READS)
public final class Conversions {
  private Conversions() {}

  public static char[] toChars(Text text) {
    if (!text.isAscii()) {
      return text.toString().toCharArray();
    }
    char[] chars = new char[text.size];
    for (int i = 0; i < chars.length; i++) {
      chars[i] = (char) text.bytes[text.offset + i];
    }
    return chars;
  }

  @Helper
  public static boolean isLatin1(Text text) {
    return text.isAscii() || text.toString().chars().allMatch(unit -> unit <= 0xff);
  }

  public static int[] toCodePoints(Text text) {
    int[] codePoints = new int[text.length()];
    int count = 0;
    for (int i = 0; i < codePoints.length; i += Character.charCount(codePoints[count++])) {
      codePoints[count] = Searches.codePointAt(text, i);
    }
    return count == codePoints.length ? codePoints : Arrays.copyOf(codePoints, count);
  }

  /** The range must be inside the array. */
  public static Text ofChars(char[] chars, int from, int count) {
    byte[] bytes = new byte[count];
    int seen = 0;
    for (int i = 0; i < count; i++) {
      seen |= chars[from + i];
      bytes[i] = (byte) chars[from + i];
    }
    return seen < 0x80 ? Text.ofAscii(bytes, 0, count) : Text.of(new String(chars, from, count));
  }

  public static byte[] toBytes(Text text, Charset charset) {
    return charset.equals(StandardCharsets.UTF_8) || (text.isAscii() && extendsAscii(charset))
        ? Arrays.copyOfRange(text.bytes, text.offset, text.end())
        : text.toString().getBytes(charset);
  }

  /** The range must be inside the array. */
  public static Text ofBytes(byte[] bytes, int from, int count, Charset charset) {
    return charset.equals(StandardCharsets.UTF_8)
        ? Text.ofUtf8(Arrays.copyOfRange(bytes, from, from + count), 0, count)
        : Text.of(new String(bytes, from, count, charset));
  }

  /** Gives up on a charset that may have the user's code, or that cannot encode. */
  @Helper(mayThrow = true)
  public static Charset standard(Charset charset) {
    if (!charset.getClass().getModule().isNamed() || !charset.canEncode()) {
      throw GiveUp.onRow();
    }
    return charset;
  }

  /** The executor's charset of this name, or null if there is none. */
  @Helper(Kind.AMBIENT)
  public static @Nullable Charset charset(Text name) {
    try {
      return Charset.forName(name.toString());
    } catch (IllegalArgumentException unknown) {
      return null;
    }
  }

  private static boolean extendsAscii(Charset charset) {
    return charset.equals(StandardCharsets.ISO_8859_1) || charset.equals(StandardCharsets.US_ASCII);
  }
}
