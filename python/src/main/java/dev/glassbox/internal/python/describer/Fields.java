package dev.glassbox.internal.python.describer;

import dev.glassbox.internal.runtime.python.containers.PyDict;
import dev.glassbox.internal.runtime.python.containers.PyList;
import dev.glassbox.internal.runtime.python.containers.PyTuple;
import dev.glassbox.internal.runtime.text.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads the items of a tuple or a list in a reply, one after another. */
final class Fields {
  private final PyTuple items;
  private int position;

  Fields(@Nullable Object sequence) {
    items = sequence instanceof PyList list ? PyTuple.from(list) : as(PyTuple.class, sequence);
  }

  @Nullable Object value() {
    if (position == items.size()) {
      throw unexpected(null);
    }
    return items.get(position++);
  }

  <T> T next(Class<T> type) {
    return as(type, value());
  }

  String text() {
    return next(Text.class).toString();
  }

  int number() {
    return next(Long.class).intValue();
  }

  boolean flag() {
    return next(Boolean.class);
  }

  Fields fields() {
    return new Fields(value());
  }

  /** Reads the next item, which is a sequence, by applying a reader until nothing is left. */
  <T extends @Nullable Object> List<T> list(Function<Fields, T> reader) {
    return fields().rest(reader);
  }

  <T extends @Nullable Object> List<T> rest(Function<Fields, T> reader) {
    List<T> list = new ArrayList<>();
    while (position < items.size()) {
      list.add(reader.apply(this));
    }
    return Collections.unmodifiableList(list);
  }

  List<@Nullable Object> values() {
    return this.<@Nullable Object>list(Fields::value);
  }

  Map<String, @Nullable Object> keywords() {
    PyDict dict = next(PyDict.class);
    Map<String, @Nullable Object> keywords = new LinkedHashMap<>();
    for (int at = 0; at < dict.size(); at++) {
      keywords.put(as(Text.class, dict.keyAt(at)).toString(), dict.valueAt(at));
    }
    return Collections.unmodifiableMap(keywords);
  }

  private static <T> T as(Class<T> type, @Nullable Object value) {
    if (value == null || !type.isInstance(value)) {
      throw unexpected(value);
    }
    return type.cast(value);
  }

  static DescriberException unexpected(@Nullable Object value) {
    return new DescriberException(
        value instanceof Described.Opaque opaque
            ? "it " + opaque.why()
            : "Python gave an answer that cannot be read");
  }
}
