package dev.glassbox.internal.runtime.python.json;

import dev.glassbox.internal.runtime.GiveUp;
import dev.glassbox.internal.runtime.python.Model;
import dev.glassbox.internal.runtime.python.PyError;
import dev.glassbox.internal.runtime.python.PyIterator;
import dev.glassbox.internal.runtime.python.containers.Protocols;
import dev.glassbox.internal.runtime.python.containers.PyDict;
import dev.glassbox.internal.runtime.python.containers.PyList;
import dev.glassbox.internal.runtime.python.containers.PyTuple;
import dev.glassbox.internal.runtime.python.numbers.Numbers;
import dev.glassbox.internal.runtime.python.text.StrBuilder;
import dev.glassbox.internal.runtime.text.Text;
import dev.glassbox.internal.runtime.text.Utf8;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code json.dumps}. */
public final class JsonWriter {
  private static final Text COMMA = Text.of(",");
  private static final Text SPACED_COMMA = Text.of(", ");
  private static final Text SPACED_COLON = Text.of(": ");
  private static final int MAX_INDENT = 1000;

  /** Classes that derive from none that JSON has. */
  private static final List<String> FOREIGN =
      List.of(
          "datetime.date",
          "datetime.time",
          "datetime.timedelta",
          "decimal.Decimal",
          "set",
          "frozenset",
          "bytes",
          "bytearray",
          "range",
          "uuid.UUID");

  private final StrBuilder out = new StrBuilder(120);
  private final boolean ensuresAscii;
  private final boolean allowsNaN;
  private final boolean sortsKeys;
  private final boolean printsForeign;
  private final @Nullable Text indent;
  private final Text betweenItems;
  private final Text afterKey;

  private JsonWriter(
      boolean ensuresAscii,
      boolean allowsNaN,
      @Nullable Object indent,
      @Nullable Object separators,
      boolean sortsKeys,
      boolean printsForeign) {
    this.ensuresAscii = ensuresAscii;
    this.allowsNaN = allowsNaN;
    this.sortsKeys = sortsKeys;
    this.printsForeign = printsForeign;
    this.indent = indent == null ? null : indentOf(indent);
    if (separators == null) {
      betweenItems = indent == null ? SPACED_COMMA : COMMA;
      afterKey = SPACED_COLON;
    } else {
      GiveUp.unless(isArray(separators) && Protocols.length(separators) == 2);
      betweenItems = textOf(Protocols.getItem(separators, 0L));
      afterKey = textOf(Protocols.getItem(separators, 1L));
    }
  }

  @Model({
    "json.dumps(obj, *, ensure_ascii=True, allow_nan=True, indent=None, separators=None,"
        + " sort_keys=False)",
    "native.json_dumps(obj, ensure_ascii, allow_nan, indent, separators, sort_keys, /)"
  })
  public static Text dumps(
      @Nullable Object value,
      boolean ensuresAscii,
      boolean allowsNaN,
      @Nullable Object indent,
      @Nullable Object separators,
      boolean sortsKeys) {
    return new JsonWriter(ensuresAscii, allowsNaN, indent, separators, sortsKeys, false)
        .dump(value);
  }

  /** With {@code default=str}. */
  @Model("native.json_dumps_or_str(obj, ensure_ascii, allow_nan, indent, separators, sort_keys, /)")
  public static Text dumpsOrPrints(
      @Nullable Object value,
      boolean ensuresAscii,
      boolean allowsNaN,
      @Nullable Object indent,
      @Nullable Object separators,
      boolean sortsKeys) {
    return new JsonWriter(ensuresAscii, allowsNaN, indent, separators, sortsKeys, true).dump(value);
  }

  private static Text indentOf(Object indent) {
    if (indent instanceof Long width && width < MAX_INDENT) {
      return Text.of(" ".repeat((int) Math.max(width, 0)));
    }
    return textOf(indent);
  }

  private static Text textOf(@Nullable Object value) {
    if (value instanceof Text text) {
      return text;
    }
    throw GiveUp.onRow();
  }

  private static boolean isArray(Object value) {
    return value instanceof PyList || value instanceof PyTuple;
  }

  private static boolean isForeign(Object value) {
    return FOREIGN.stream().anyMatch(name -> Protocols.isInstance(value, name));
  }

  private Text dump(@Nullable Object value) {
    write(value, 0);
    return out.toText();
  }

  private void write(@Nullable Object value, int depth) {
    GiveUp.unless(depth < Cursor.MAX_DEPTH);
    if (value instanceof Text text) {
      string(text);
    } else if (value == null || Numbers.isNumber(value)) {
      scalar(value);
    } else if (value instanceof PyDict dict) {
      object(dict, depth);
    } else if (isArray(value)) {
      array(Protocols.iterate(value), depth);
    } else {
      GiveUp.unless(isForeign(value));
      if (!printsForeign) {
        throw PyError.TYPE;
      }
      string(Protocols.str(value));
    }
  }

  private void scalar(@Nullable Object value) {
    if (value instanceof Long number) {
      out.append(number);
    } else if (value == null || value instanceof Boolean) {
      out.appendAscii(String.valueOf(value));
    } else if (value instanceof Double real && !Double.isFinite(real)) {
      if (!allowsNaN) {
        throw PyError.VALUE;
      }
      out.appendAscii(real.toString());
    } else {
      out.append(Numbers.repr(value));
    }
  }

  private void array(PyIterator items, int depth) {
    out.appendAscii('[');
    boolean isFirst = true;
    for (; items.advance(); isFirst = false) {
      startItem(isFirst, depth + 1);
      write(items.item(), depth + 1);
    }
    close(']', isFirst, depth);
  }

  private void object(PyDict dict, int depth) {
    int[] order = sortsKeys && dict.size() > 1 ? sortedPositions(dict) : null;
    out.appendAscii('{');
    for (int i = 0; i < dict.size(); i++) {
      int position = order == null ? i : order[i];
      startItem(i == 0, depth + 1);
      key(dict.keyAt(position));
      out.append(afterKey);
      write(dict.valueAt(position), depth + 1);
    }
    close('}', dict.size() == 0, depth);
  }

  /** Python may or may not compare the pair of keys that cannot be, so mixed keys give up. */
  private static int[] sortedPositions(PyDict dict) {
    Integer[] positions = new Integer[dict.size()];
    boolean byText = dict.keyAt(0) instanceof Text;
    for (int i = 0; i < positions.length; i++) {
      GiveUp.unless(byText ? dict.keyAt(i) instanceof Text : Numbers.isNumber(dict.keyAt(i)));
      GiveUp.unless(!(dict.keyAt(i) instanceof Double real && real.isNaN()));
      positions[i] = i;
    }
    Arrays.sort(
        positions,
        (a, b) ->
            a.equals(b) ? 0 : Protocols.isBelow(dict.keyAt(a), dict.keyAt(b), false) ? -1 : 1);
    return Arrays.stream(positions).mapToInt(Integer::intValue).toArray();
  }

  private void key(@Nullable Object key) {
    if (key instanceof Text text) {
      string(text);
    } else if (key == null || Numbers.isNumber(key)) {
      out.appendAscii('"');
      scalar(key);
      out.appendAscii('"');
    } else {
      GiveUp.unless(key instanceof PyTuple || isForeign(key));
      throw PyError.TYPE;
    }
  }

  private void startItem(boolean isFirst, int depth) {
    if (!isFirst) {
      out.append(betweenItems);
    }
    startLine(depth);
  }

  private void close(char bracket, boolean isEmpty, int depth) {
    if (!isEmpty) {
      startLine(depth);
    }
    out.appendAscii(bracket);
  }

  private void startLine(int depth) {
    if (indent != null) {
      out.appendAscii('\n');
      for (int i = 0; i < depth; i++) {
        out.append(indent);
      }
    }
  }

  private void string(Text text) {
    byte[] bytes = text.utf8Array();
    int copied = text.utf8Offset();
    int greatest = ensuresAscii ? '~' : 0xff;
    out.appendAscii('"');
    for (int at = copied, end = text.end(); at < end; ) {
      int next = bytes[at] & 0xff;
      if (next >= ' ' && next <= greatest && next != '"' && next != '\\') {
        at++;
      } else {
        out.appendSlice(text, copied, at);
        escape(Utf8.codePoint(bytes, at));
        at += Utf8.width(bytes[at]);
        copied = at;
      }
    }
    out.appendSlice(text, copied, text.end());
    out.appendAscii('"');
  }

  private void escape(int codePoint) {
    int index = "\"\\\b\f\n\r\t".indexOf(codePoint);
    if (!Character.isBmpCodePoint(codePoint)) {
      escape(Character.highSurrogate(codePoint));
      escape(Character.lowSurrogate(codePoint));
    } else if (index >= 0) {
      out.appendAscii('\\');
      out.appendAscii("\"\\bfnrt".charAt(index));
    } else {
      out.appendAscii("\\u");
      out.appendHex(codePoint, 4);
    }
  }
}
