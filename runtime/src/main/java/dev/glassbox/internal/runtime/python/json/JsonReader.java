package dev.glassbox.internal.runtime.python.json;

import dev.glassbox.internal.runtime.GiveUp;
import dev.glassbox.internal.runtime.python.Model;
import dev.glassbox.internal.runtime.python.PyError;
import dev.glassbox.internal.runtime.python.containers.PyDict;
import dev.glassbox.internal.runtime.python.containers.PyList;
import dev.glassbox.internal.runtime.python.text.PyBytes;
import dev.glassbox.internal.runtime.python.text.StrBuilder;
import dev.glassbox.internal.runtime.text.Text;
import dev.glassbox.internal.runtime.text.Utf8;
import org.jspecify.annotations.Nullable;

/** {@code json.loads}. A string without escapes stays a view of the document. */
public final class JsonReader extends Cursor {
  @SuppressWarnings("StaticAssignmentOfThrowable") // It has no state.
  private static final PyError MALFORMED = new PyError("json.JSONDecodeError", "ValueError");

  private final boolean isStrict;

  private JsonReader(Text text, boolean isStrict) {
    super(text);
    this.isStrict = isStrict;
  }

  @Model("json.loads(s, *, strict=True)")
  public static @Nullable Object loads(Text document, boolean isStrict) {
    JsonReader reader = new JsonReader(document, isStrict);
    Object value = reader.value(0);
    if (reader.nextToken() != END) {
      throw MALFORMED;
    }
    return value;
  }

  @Model("json.loads(s, *, strict=True)")
  public static @Nullable Object loads(@Nullable Object document, boolean isStrict) {
    if (document instanceof Text text) {
      return loads(text, isStrict);
    } else if (document instanceof PyBytes encoded) {
      return loads(decoded(encoded), isStrict);
    }
    throw PyError.TYPE;
  }

  /** Python takes a zero byte or a byte order mark as the sign of another encoding. */
  private static Text decoded(PyBytes encoded) {
    byte[] bytes = encoded.isArray() ? encoded.bytes().clone() : encoded.bytes();
    Text text = Text.ofUtf8(bytes, 0, bytes.length);
    boolean isValid = text.utf8Array() == bytes;
    GiveUp.unless(isValid && (bytes.length < 2 || (bytes[0] > 0 && bytes[1] != 0)));
    return text;
  }

  /** Skips blanks, and peeks. */
  private int nextToken() {
    for (; at < end; at++) {
      int next = bytes[at];
      if (next > ' ' || (next != ' ' && next != '\n' && next != '\t' && next != '\r')) {
        return next;
      }
    }
    return END;
  }

  private boolean takeToken(char wanted) {
    boolean found = nextToken() == wanted;
    at += found ? 1 : 0;
    return found;
  }

  private void expect(char wanted) {
    if (!takeToken(wanted)) {
      throw MALFORMED;
    }
  }

  private @Nullable Object value(int depth) {
    int first = nextToken();
    if (first == '"' || first == '{' || first == '[') {
      at++;
      GiveUp.unless(depth < MAX_DEPTH);
      return first == '"' ? string() : first == '{' ? object(depth + 1) : array(depth + 1);
    }
    return switch (first) {
      case 't' -> word("true", true);
      case 'f' -> word("false", false);
      case 'n' -> word("null", null);
      case 'N' -> word("NaN", Double.NaN);
      case 'I' -> word("Infinity", Double.POSITIVE_INFINITY);
      default -> number();
    };
  }

  private @Nullable Object word(String spelling, @Nullable Object value) {
    if (!take(spelling)) {
      throw MALFORMED;
    }
    return value;
  }

  private PyDict object(int depth) {
    PyDict members = new PyDict();
    if (!takeToken('}')) {
      do {
        expect('"');
        Text key = string();
        expect(':');
        members.put(key, value(depth));
      } while (takeToken(','));
      expect('}');
    }
    return members;
  }

  private PyList array(int depth) {
    PyList items = new PyList();
    if (!takeToken(']')) {
      do {
        items.append(value(depth));
      } while (takeToken(','));
      expect(']');
    }
    return items;
  }

  private @Nullable Object number() {
    int start = at;
    if (take('-') && peek() == 'I') {
      return word("Infinity", Double.NEGATIVE_INFINITY);
    } else if (!take('0') && !skipDigits()) {
      throw MALFORMED;
    }
    int wholeEnd = at;
    boolean isComplete = !take('.') || skipDigits();
    if (isComplete && (take('e') || take('E'))) {
      at += peek() == '+' || peek() == '-' ? 1 : 0;
      isComplete = skipDigits();
    }
    if (!isComplete) {
      // Python first converts the digits, and rejects very many with another class of error.
      GiveUp.unless(wholeEnd - start < 100);
      throw MALFORMED;
    }
    return numberFrom(start, at > wholeEnd);
  }

  private Text string() {
    int start = at;
    skipPlain();
    return take('"') ? text.slice(start, at - 1) : unescaped(start);
  }

  /** Stops at a quote, a backslash, a control character or the end. */
  private void skipPlain() {
    for (; ; at += 8) {
      // Past the end come zeros. A borrow may mark a byte wrongly, but never before a true mark.
      long word = Utf8.wordWithin(bytes, at, end);
      long quotes = (word ^ ('"' * Utf8.LOW_BITS)) - Utf8.LOW_BITS;
      long backslashes = (word ^ ('\\' * Utf8.LOW_BITS)) - Utf8.LOW_BITS;
      long stops = (quotes | backslashes | (word - ' ' * Utf8.LOW_BITS)) & ~word & Utf8.HIGH_BITS;
      if (stops != 0) {
        at += Long.numberOfTrailingZeros(stops) >>> 3;
        return;
      }
    }
  }

  private Text unescaped(int start) {
    StrBuilder result = new StrBuilder();
    result.appendSlice(text, start, at);
    while (!take('"')) {
      if (take('\\')) {
        result.appendCodePoint(escaped());
      } else if (at == end || isStrict) {
        throw MALFORMED;
      } else {
        result.appendCodePoint(bytes[at++]);
      }
      int from = at;
      skipPlain();
      result.appendSlice(text, from, at);
    }
    return result.toText();
  }

  /** A surrogate comes back alone if it has no partner. */
  private int escaped() {
    if (take('u')) {
      char first = unit();
      if (Character.isHighSurrogate(first) && take("\\u")) {
        char second = unit();
        return Character.isLowSurrogate(second) ? Character.toCodePoint(first, second) : first;
      }
      return first;
    }
    int index = "\"\\/bfnrt".indexOf(peek());
    if (index < 0) {
      throw MALFORMED;
    }
    at++;
    return "\"\\/\b\f\n\r\t".charAt(index);
  }

  private char unit() {
    long unit = hex(4);
    if (unit < 0) {
      throw MALFORMED;
    }
    return (char) unit;
  }
}
