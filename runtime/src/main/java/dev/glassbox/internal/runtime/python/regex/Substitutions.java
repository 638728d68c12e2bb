package dev.glassbox.internal.runtime.python.regex;

import dev.glassbox.internal.runtime.GiveUp;
import dev.glassbox.internal.runtime.python.Model;
import dev.glassbox.internal.runtime.python.PyError;
import dev.glassbox.internal.runtime.python.containers.PyList;
import dev.glassbox.internal.runtime.python.containers.PyTuple;
import dev.glassbox.internal.runtime.text.Text;
import org.jspecify.annotations.Nullable;

/** The models that replace matches, or escape text. */
public final class Substitutions {
  private static final String SPECIAL = "()[]{}?*+-|^$\\.&~# \t\n\r\013\f";

  private Substitutions() {}

  @Model("re.Pattern.sub(self, /, repl, string, count=0)")
  public static Text sub(PyPattern pattern, Template template, @Nullable Text string, long count) {
    int[] groups = template.groupsIn(pattern.program);
    if (string == null) {
      throw PyError.TYPE;
    }
    CharClass only = pattern.program.onlyClass;
    if (only != null && count == 0 && groups.length == 0) {
      Text literal = template.literals[0];
      if (literal.utf8Size() <= 1 && (string.isAscii() || only.isUniform)) {
        return literal.isEmpty()
            ? remove(only, string)
            : overwrite(only, pattern.program.first.kind == Step.RUN, string, literal);
      }
    }
    return replace(new Finder(pattern.program, string), template, groups, count, new long[1]);
  }

  @Model(value = "re.Pattern.subn(self, /, repl, string, count=0)", returns = "tuple[str,int]")
  public static PyTuple subn(PyPattern pattern, Template template, Text string, long count) {
    int[] groups = template.groupsIn(pattern.program);
    long[] made = new long[1];
    Text result = replace(new Finder(pattern.program, string), template, groups, count, made);
    return PyTuple.of(result, made[0]);
  }

  private static Text replace(
      Finder finder, Template template, int[] groups, long count, long[] made) {
    Text text = finder.text;
    if (count < 0 || !finder.find()) {
      return text;
    }
    Output output = new Output(text.utf8Size() + 16);
    int copied = finder.begin;
    do {
      output.append(text, copied, finder.slots[0]);
      template.appendTo(output, groups, text, finder.slots, 0);
      copied = finder.slots[1];
    } while (++made[0] != count && finder.find());
    output.append(text, copied, finder.end);
    return output.toText();
  }

  private static Text remove(CharClass set, Text text) {
    byte[] bytes = text.utf8Array();
    boolean[] table = set.table;
    byte[] kept = new byte[text.utf8Size()];
    int size = 0;
    for (int at = text.utf8Offset(), end = at + kept.length; at < end; at++) {
      byte value = bytes[at];
      kept[size] = value;
      size += table[value & 0xff] ? 0 : 1;
    }
    return textOf(kept, size, text.isAscii() || table[0x80]);
  }

  /** Puts one byte in the place of each character of a class, or of each run of them. */
  private static Text overwrite(CharClass set, boolean byRun, Text text, Text literal) {
    byte[] bytes = text.utf8Array();
    boolean[] table = set.table;
    byte replacement = literal.utf8Array()[literal.utf8Offset()];
    byte[] result = new byte[text.utf8Size()];
    int size = 0;
    boolean isInRun = false;
    for (int at = text.utf8Offset(), end = at + result.length; at < end; at++) {
      byte value = bytes[at];
      boolean isHit = table[value & 0xff];
      result[size] = isHit ? replacement : value;
      size += isHit && (isInRun || value < (byte) 0xc0) ? 0 : 1;
      isInRun = isHit && byRun;
    }
    return textOf(result, size, text.isAscii() || table[0x80]);
  }

  private static Text textOf(byte[] bytes, int size, boolean isAscii) {
    return isAscii ? Text.ofAscii(bytes, 0, size) : Text.ofUtf8(bytes, 0, size);
  }

  /** Puts in the place of each match what a callback gave for it. */
  @Model("native.re_splice(string, matches, pieces, /)")
  public static Text splice(Text string, PyList matches, PyList pieces) {
    Output output = new Output(string.utf8Size() + 16);
    int offset = string.utf8Offset();
    int copied = offset;
    for (int i = 0; i < matches.size(); i++) {
      if (!(matches.get(i) instanceof PyMatch match)) {
        throw GiveUp.onRow();
      }
      output.append(string, copied, offset + match.bytesBefore(0));
      copied = offset + match.bytesBefore(1);
      Object piece = pieces.get(i);
      if (piece instanceof Text text) {
        output.append(text);
      } else {
        GiveUp.unless(piece == null);
      }
    }
    output.append(string, copied, string.end());
    return output.toText();
  }

  @Model(value = "re.escape(pattern)", rejectsNone = true)
  public static Text escape(Text text) {
    GiveUp.unless(text.utf8Size() < 1 << 23);
    byte[] bytes = text.utf8Array();
    byte[] escaped = new byte[2 * text.utf8Size()];
    int size = 0;
    for (int at = text.utf8Offset(), end = text.end(); at < end; at++) {
      if (SPECIAL.indexOf(bytes[at] & 0xff) >= 0) {
        escaped[size++] = '\\';
      }
      escaped[size++] = bytes[at];
    }
    return textOf(escaped, size, text.isAscii());
  }
}
