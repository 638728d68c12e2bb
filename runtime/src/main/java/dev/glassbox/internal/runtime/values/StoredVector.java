package dev.glassbox.internal.runtime.values;

import dev.glassbox.internal.runtime.GiveUp;
import dev.glassbox.internal.runtime.Helper;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.catalyst.expressions.UnsafeArrayData;
import org.apache.spark.sql.catalyst.util.ArrayData;
import org.jspecify.annotations.Nullable;

/** An ML vector, read in place from its struct of type, size, indices and values. */
@Helper
public final class StoredVector {
  private static final byte SPARSE = 0;
  private static final byte DENSE = 1;
  private static final int TYPE = 0;
  private static final int SIZE = 1;
  private static final int INDICES = 2;
  private static final int VALUES = 3;

  private final int size;
  private final @Nullable ArrayData indices;
  private final ArrayData values;

  // A real vector gives its arrays for nothing, so people ask for them inside loops.
  private int @Nullable [] indexArray;
  private double @Nullable [] valueArray;

  private StoredVector(int size, @Nullable ArrayData indices, ArrayData values) {
    this.size = size;
    this.indices = indices;
    this.values = values;
  }

  /** Gives up on anything that a vector's constructor might refuse. */
  @Helper(mayThrow = true)
  public static StoredVector read(InternalRow row) {
    if (row.numFields() != VALUES + 1 || row.isNullAt(TYPE) || row.isNullAt(VALUES)) {
      throw GiveUp.onRow();
    }
    ArrayData values = row.getArray(VALUES);
    return row.getByte(TYPE) == DENSE
        ? new StoredVector(values.numElements(), null, values)
        : readSparse(row, values);
  }

  @Helper(Helper.Kind.READS)
  public static InternalRow storeDense(double[] values) {
    return new GenericInternalRow(
        new Object[] {DENSE, null, null, UnsafeArrayData.fromPrimitiveArray(values)});
  }

  @Helper(Helper.Kind.READS)
  public static InternalRow storeSparse(int size, int[] indices, double[] values) {
    ArrayData storedIndices = UnsafeArrayData.fromPrimitiveArray(indices);
    return new GenericInternalRow(
        new Object[] {SPARSE, size, storedIndices, UnsafeArrayData.fromPrimitiveArray(values)});
  }

  public boolean isDense() {
    return indices == null;
  }

  public int size() {
    return size;
  }

  /** The index must be in range. */
  public double get(int index) {
    if (indices == null) {
      return values.getDouble(index);
    }
    int low = 0;
    int high = values.numElements() - 1;
    while (low <= high) {
      int middle = (low + high) >>> 1;
      int found = indices.getInt(middle);
      if (found == index) {
        return values.getDouble(middle);
      } else if (found < index) {
        low = middle + 1;
      } else {
        high = middle - 1;
      }
    }
    return 0;
  }

  public int activeCount() {
    return values.numElements();
  }

  /** The position must be below {@link #activeCount}. */
  public int activeIndex(int position) {
    return indices == null ? position : indices.getInt(position);
  }

  /** The position must be below {@link #activeCount}. */
  public double activeValue(int position) {
    return values.getDouble(position);
  }

  public int[] indices() {
    if (indexArray == null) {
      indexArray = indices == null ? new int[0] : indices.toIntArray();
    }
    return indexArray;
  }

  public double[] values() {
    if (valueArray == null) {
      valueArray = values.toDoubleArray();
    }
    return valueArray;
  }

  public double[] toArray() {
    if (indices == null) {
      return values();
    }
    double[] all = new double[size];
    for (int i = 0; i < values.numElements(); i++) {
      all[indices.getInt(i)] = values.getDouble(i);
    }
    return all;
  }

  private static StoredVector readSparse(InternalRow row, ArrayData values) {
    if (row.getByte(TYPE) != SPARSE || row.isNullAt(SIZE) || row.isNullAt(INDICES)) {
      throw GiveUp.onRow();
    }
    ArrayData indices = row.getArray(INDICES);
    int last = -1;
    for (int i = 0; i < indices.numElements(); i++) {
      int index = indices.getInt(i);
      if (index <= last) {
        throw GiveUp.onRow();
      }
      last = index;
    }
    if (last >= row.getInt(SIZE) || indices.numElements() != values.numElements()) {
      throw GiveUp.onRow();
    }
    return new StoredVector(row.getInt(SIZE), indices, values);
  }
}
