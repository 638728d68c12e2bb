package dev.glassbox.internal.spark.exec;

import java.io.Serializable;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.SpecializedGetters;
import org.apache.spark.sql.catalyst.util.ArrayData;
import org.apache.spark.sql.catalyst.util.GenericArrayData;
import org.apache.spark.sql.types.DataType;
import org.jspecify.annotations.Nullable;
import scala.Function1;
import scala.collection.AbstractIterator;
import scala.collection.Iterator;
import scala.collection.Iterator$;

/**
 * Turns the values of a compiled {@code flatMap} into its elements. The kernel gives an array. A
 * replay gives an iterator of rows, which stays as lazy as the original, since it may never end.
 *
 * @param isOneValue whether an element is the only column of a row, and not the row
 */
public record Flatten(DataType elementType, boolean isOneValue)
    implements Function1<Iterator<Object>, Iterator<Object>>, Serializable {

  @Override
  public Iterator<Object> apply(Iterator<Object> values) {
    return new Elements(values);
  }

  @Override
  public String toString() {
    return "flatten";
  }

  private final class Elements extends AbstractIterator<Object> {
    private final Iterator<Object> values;
    private ArrayData array = new GenericArrayData(new Object[0]);
    private int size;
    private int index;
    private Iterator<?> replayed = Iterator$.MODULE$.empty();

    Elements(Iterator<Object> values) {
      this.values = values;
    }

    @Override
    public boolean hasNext() {
      while (index == size && !replayed.hasNext()) {
        if (!values.hasNext()) {
          return false;
        }
        Object value = values.next();
        replayed = value instanceof Iterator<?> rows ? rows : Iterator$.MODULE$.empty();
        if (value instanceof ArrayData elements) {
          array = elements;
          size = elements.numElements();
          index = 0;
        }
      }
      return true;
    }

    @Override
    public @Nullable Object next() {
      if (!hasNext()) {
        throw new java.util.NoSuchElementException();
      }
      if (index < size) {
        return read(array, index++);
      }
      InternalRow row = (InternalRow) replayed.next();
      return isOneValue ? read(row, 0) : row;
    }

    private @Nullable Object read(SpecializedGetters values, int ordinal) {
      return values.isNullAt(ordinal) ? null : values.get(ordinal, elementType);
    }
  }
}
