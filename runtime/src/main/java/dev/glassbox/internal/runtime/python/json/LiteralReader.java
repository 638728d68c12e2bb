package dev.glassbox.internal.runtime.python.json;

import dev.glassbox.internal.runtime.GiveUp;
import dev.glassbox.internal.runtime.python.Model;
import dev.glassbox.internal.runtime.python.PyError;
import dev.glassbox.internal.runtime.python.containers.Protocols;
import dev.glassbox.internal.runtime.python.containers.PyDict;
import dev.glassbox.internal.runtime.python.containers.PyList;
import dev.glassbox.internal.runtime.python.containers.PySet;
import dev.glassbox.internal.runtime.python.containers.PyTuple;
import dev.glassbox.internal.runtime.python.text.StrBuilder;
import dev.glassbox.internal.runtime.text.Text;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * {@code ast.literal_eval}, for what {@code repr} gives of plain data. It knows which error Python
 * raises for an empty text, a lone name, two words in a row and an unclosed bracket; any other
 * fault gives up.
 */
public final class LiteralReader extends Cursor {
  @SuppressWarnings("StaticAssignmentOfThrowable") // It has no state.
  private static final PyError SYNTAX = new PyError("SyntaxError");

  private static final Set<String> KEYWORDS =
      Set.of(
          ("and as assert async await break class continue def del elif else except finally for from"
                  + " global if import in is lambda nonlocal not or pass raise return try while with"
                  + " yield")
              .split(" ", -1));

  private int depth;

  private LiteralReader(Text text) {
    super(text);
  }

  @Model("ast.literal_eval(node_or_string)")
  public static @Nullable Object evaluate(@Nullable Object source) {
    if (!(source instanceof Text text)) {
      throw PyError.VALUE;
    }
    LiteralReader reader = new LiteralReader(text);
    if (reader.nextToken() == END) {
      throw SYNTAX;
    }
    Object value = reader.itemOrTuple(END);
    reader.take('\n');
    GiveUp.unless(reader.peek() == END);
    return value;
  }

  /** Skips blanks, and peeks. */
  private int nextToken() {
    while (peek() == ' ' || peek() == '\t' || (peek() == '\n' && depth > 0)) {
      at++;
    }
    if (at == end && depth > 0) {
      throw SYNTAX;
    }
    return peek();
  }

  private boolean takeToken(char wanted) {
    return nextToken() == wanted && take(wanted);
  }

  private @Nullable Object item() {
    int first = nextToken();
    if (first == '\'' || first == '"') {
      return string();
    } else if (first == '[' || first == '(' || first == '{') {
      return bracketed(first == '(' ? ')' : first == '[' ? ']' : '}');
    }
    return isInName(first) && !Character.isDigit(first) ? named() : number();
  }

  private @Nullable Object bracketed(char closer) {
    at++;
    GiveUp.unless(++depth < MAX_DEPTH);
    boolean isEmpty = nextToken() == closer;
    Object value =
        switch (closer) {
          case ']' -> isEmpty ? new PyList() : itemsAfter(item(), closer);
          case ')' -> isEmpty ? PyTuple.empty() : itemOrTuple(closer);
          default -> isEmpty ? new PyDict() : setOrDict();
        };
    GiveUp.unless(takeToken(closer));
    depth--;
    return value;
  }

  private @Nullable Object itemOrTuple(int closer) {
    Object first = item();
    return nextToken() == ',' ? PyTuple.from(itemsAfter(first, closer)) : first;
  }

  private boolean hasMore(int closer) {
    return takeToken(',') && nextToken() != closer;
  }

  private PyList itemsAfter(@Nullable Object first, int closer) {
    PyList items = new PyList();
    items.append(first);
    while (hasMore(closer)) {
      items.append(item());
    }
    return items;
  }

  private Object setOrDict() {
    Object first = key();
    if (!takeToken(':')) {
      PySet set = new PySet();
      set.add(first);
      while (hasMore('}')) {
        set.add(key());
      }
      return set;
    }
    PyDict dict = new PyDict();
    dict.put(first, item());
    while (hasMore('}')) {
      Object key = key();
      GiveUp.unless(takeToken(':'));
      dict.put(key, item());
    }
    return dict;
  }

  private @Nullable Object key() {
    Object key = item();
    try {
      Protocols.keyHash(key);
      return key;
    } catch (PyError unhashable) {
      // A fault of syntax further on would come first.
      throw GiveUp.onRow();
    }
  }

  private static boolean isInName(int next) {
    return next == '_' || (next > 0 && Character.isLetterOrDigit(next));
  }

  private String name() {
    int start = at;
    while (isInName(peek())) {
      at++;
    }
    return text.slice(start, at).toString();
  }

  private @Nullable Object named() {
    String name = name();
    if (name.equals("True") || name.equals("False")) {
      return name.equals("True");
    } else if (name.equals("None")) {
      return null;
    } else if (name.equals("u") && (peek() == '\'' || peek() == '"')) {
      return string();
    }
    GiveUp.unless(!KEYWORDS.contains(name));
    if (name.length() == text.utf8Size()) {
      throw PyError.VALUE;
    }
    // A zero byte or a second line, anywhere, may change the class of the error.
    GiveUp.unless(take(' ') && text.toString().chars().allMatch(next -> next >= ' '));
    String following = name();
    GiveUp.unless(!following.isEmpty() && !KEYWORDS.contains(following));
    throw SYNTAX;
  }

  private Object number() {
    int start = at;
    at += peek() == '-' || peek() == '+' ? 1 : 0;
    int firstDigit = at;
    boolean hasDigits = skipDigits();
    int wholeEnd = at;
    hasDigits |= take('.') && skipDigits();
    GiveUp.unless(hasDigits);
    if (take('e') || take('E')) {
      at += peek() == '-' || peek() == '+' ? 1 : 0;
      GiveUp.unless(skipDigits());
    }
    GiveUp.unless(at > wholeEnd || bytes[firstDigit] != '0' || at == firstDigit + 1);
    return numberFrom(start, at > wholeEnd);
  }

  private Text string() {
    byte quote = bytes[at++];
    StrBuilder unescaped = null;
    int copied = at;
    while (peek() != quote) {
      int next = peek();
      GiveUp.unless(next != END && next != '\n' && next != '\r' && next != 0);
      if (next == '\\') {
        unescaped = unescaped == null ? new StrBuilder() : unescaped;
        unescaped.appendSlice(text, copied, at++);
        unescaped.appendCodePoint(escaped());
        copied = at;
      } else {
        at++;
      }
    }
    Text rest = text.slice(copied, at++);
    if (unescaped == null) {
      return rest;
    }
    unescaped.append(rest);
    return unescaped.toText();
  }

  private int escaped() {
    int digits = take('x') ? 2 : take('u') ? 4 : take('U') ? 8 : 0;
    if (digits > 0) {
      long codePoint = hex(digits);
      GiveUp.unless(codePoint >= 0 && codePoint <= Character.MAX_CODE_POINT);
      return (int) codePoint;
    }
    int index = "\\'\"abtnvfr".indexOf(peek());
    GiveUp.unless(index >= 0);
    at++;
    return "\\'\"\007\b\t\n\013\f\r".charAt(index);
  }
}
