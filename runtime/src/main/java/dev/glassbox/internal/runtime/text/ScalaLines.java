package dev.glassbox.internal.runtime.text;

import dev.glassbox.internal.runtime.Helper;
import dev.glassbox.internal.runtime.Helper.Kind;

/**
 * Lines as Scala sees them. They end at a line feed, and also at a form feed in 2.12 but at a
 * carriage return in 2.13.
 */
@Helper
public final class ScalaLines {
  private ScalaLines() {}

  @Helper(Kind.READS)
  public static Text[] split(Text text, boolean keepEnds, boolean isScala213) {
    Pieces lines = new Pieces();
    for (int start = 0, at = 0, length = text.length(); at < length; ) {
      char last = text.charAt(at++);
      if (isScala213 && last == '\r' && at < length && text.charAt(at) == '\n') {
        at++;
      }
      if (at == length || isBreak(last, isScala213)) {
        Text line = Slices.substring(text, start, at);
        lines.add(keepEnds ? line : stripEnd(line, isScala213));
        start = at;
      }
    }
    return lines.toArray(-1);
  }

  public static Text stripEnd(Text text, boolean isScala213) {
    int last = text.length() - 1;
    if (last < 0 || !isBreak(text.charAt(last), isScala213)) {
      return text;
    }
    boolean isPair = last > 0 && text.charAt(last) == '\n' && text.charAt(last - 1) == '\r';
    return Slices.substring(text, 0, isPair ? last - 1 : last);
  }

  public static Text stripMargin(Text text, char margin, boolean isScala213) {
    TextBuilder result = new TextBuilder();
    for (Text line : split(text, true, isScala213)) {
      int at = 0;
      while (at < line.length() && line.charAt(at) <= ' ') {
        at++;
      }
      boolean hasMargin = at < line.length() && line.charAt(at) == margin;
      result.append(hasMargin ? Slices.substring(line, at + 1, line.length()) : line);
    }
    return result.toText();
  }

  private static boolean isBreak(char value, boolean isScala213) {
    return value == '\n' || value == (isScala213 ? '\r' : '\f');
  }
}
