package dev.glassbox.internal.spark.exec;

import dev.glassbox.internal.spark.typed.TypedOutput;
import java.io.Serializable;
import java.util.NoSuchElementException;
import org.apache.spark.sql.catalyst.InternalRow;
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

  public static Flatten of(TypedOutput output) {
    return new Flatten(output.elementType(), output.isOneValue());
  }

  @Override
  public Iterator<Object> apply(Iterator<Object> values) {
    return new Elements(values);
  }

  @Override
  public String toString() {
    return "flatten";
  }

  /** The element that a replay gave as this row. */
  @Nullable Object elementOf(InternalRow row) {
    return isOneValue ? Values.read(row, 0, elementType) : row;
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
        throw new NoSuchElementException();
      }
      return index < size
          ? Values.read(array, index++, elementType)
          : elementOf((InternalRow) replayed.next());
    }
  }
}
