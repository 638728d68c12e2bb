package dev.glassbox.internal.runtime.python.boundary;

import dev.glassbox.internal.runtime.GiveUp;
import dev.glassbox.internal.runtime.python.containers.PyDict;
import dev.glassbox.internal.runtime.python.containers.PyList;
import dev.glassbox.internal.runtime.python.containers.PyTuple;
import dev.glassbox.internal.runtime.python.text.PyBytes;
import dev.glassbox.internal.runtime.text.Text;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.catalyst.util.ArrayBasedMapData;
import org.apache.spark.sql.catalyst.util.GenericArrayData;
import org.jspecify.annotations.Nullable;

/** The writers of values that hold others. */
public final class NestedWriters {
  private NestedWriters() {}

  /** Writes a list or a tuple as an array. */
  public static final class OfArray extends Writer {
    private static final long serialVersionUID = 1L;

    private final Writer elements;
    private final boolean containsNull;
    private final boolean acceptsTuples;

    public OfArray(Writer elements, boolean containsNull, boolean acceptsTuples) {
      super(elements.pickled);
      this.elements = elements;
      this.containsNull = containsNull;
      this.acceptsTuples = acceptsTuples;
    }

    @Override
    public @Nullable Object write(@Nullable Object value) {
      if (value instanceof PyList list) {
        return elements.writeAll(list, containsNull);
      } else if (value instanceof PyTuple tuple && acceptsTuples && Unpickled.isPlain(tuple)) {
        @Nullable Object[] items = new Object[tuple.size()];
        Arrays.setAll(items, tuple::get);
        return elements.writeAll(PyList.wrap(items, items.length), containsNull);
      } else if (value instanceof PyBytes || value instanceof PyTuple) {
        throw GiveUp.onRow(); // They are arrays to Java, so they are not NULL.
      }
      return unexpected(value);
    }

    @Override
    boolean convertsInWorker() {
      return elements.convertsInWorker();
    }
  }

  /** Writes a dict as a map. */
  public static final class OfMap extends Writer {
    private static final long serialVersionUID = 1L;

    private final Writer keys;
    private final Writer values;
    private final boolean containsNull;

    public OfMap(Writer keys, Writer values, boolean containsNull) {
      super(keys.pickled);
      this.keys = keys;
      this.values = values;
      this.containsNull = containsNull;
    }

    @Override
    public @Nullable Object write(@Nullable Object value) {
      if (!(value instanceof PyDict dict)) {
        return unexpected(value);
      } else if (pickled && !isRebuilt(dict) && !Unpickled.isPlain(dict)) {
        throw GiveUp.onRow();
      }
      int[] order = pickled ? Unpickled.order(pickledKeys(dict)) : null;
      @Nullable Object[] storedKeys = new Object[dict.size()];
      @Nullable Object[] storedValues = new Object[storedKeys.length];
      for (int i = 0; i < storedKeys.length; i++) {
        int position = order == null ? i : order[i];
        storedKeys[i] = keys.writePart(dict.keyAt(position), false);
        storedValues[i] = values.writePart(dict.valueAt(position), containsNull);
      }
      return new ArrayBasedMapData(
          new GenericArrayData(storedKeys), new GenericArrayData(storedValues));
    }

    /** Whether the worker copies it into a plain dict. It passes an empty one on as it is. */
    private boolean isRebuilt(PyDict dict) {
      return convertsInWorker() && dict.size() > 0;
    }

    /** The worker has made ints of dates and timestamps. */
    private @Nullable Object[] pickledKeys(PyDict dict) {
      @Nullable Object[] sent = new Object[dict.size()];
      for (int i = 0; i < sent.length; i++) {
        sent[i] = dict.keyAt(i);
        if (keys.convertsInWorker() && keys.write(sent[i]) instanceof Number number) {
          sent[i] = number.longValue();
        }
      }
      return sent;
    }

    @Override
    boolean convertsInWorker() {
      return keys.convertsInWorker() || values.convertsInWorker();
    }
  }

  /** Writes a dict by name, and a tuple by position, even if it is a {@code Row} with names. */
  public static final class OfStruct extends Writer {
    private static final long serialVersionUID = 1L;

    /** How one field is written. */
    public record Field(Text name, Writer writer, boolean nullable) implements Serializable {}

    private final Field[] fields;

    public OfStruct(List<Field> fields, boolean pickled) {
      super(pickled);
      this.fields = fields.toArray(new Field[0]);
    }

    @Override
    public @Nullable Object write(@Nullable Object value) {
      if (value == null) {
        return null;
      }
      @Nullable Object[] stored = new Object[fields.length];
      for (int i = 0; i < stored.length; i++) {
        stored[i] = fields[i].writer().writePart(part(value, i), fields[i].nullable());
      }
      return new GenericInternalRow(stored);
    }

    private @Nullable Object part(Object value, int position) {
      if (value instanceof PyTuple tuple && tuple.size() == fields.length) {
        return tuple.get(position);
      } else if (value instanceof PyDict dict) {
        return dict.get(fields[position].name());
      } else if (pickled && value instanceof PyList list && list.size() == fields.length) {
        return list.get(position);
      }
      throw GiveUp.onRow();
    }

    @Override
    boolean convertsInWorker() {
      return true;
    }
  }

  /** Writes a vector of {@code pyspark.ml.linalg}. */
  public static final class OfVector extends Writer {
    private static final long serialVersionUID = 1L;

    public OfVector(boolean pickled) {
      super(pickled);
    }

    @Override
    public @Nullable Object write(@Nullable Object value) {
      return value instanceof PyVector vector ? vector.stored() : unexpected(value);
    }

    @Override
    boolean convertsInWorker() {
      return true;
    }
  }
}
