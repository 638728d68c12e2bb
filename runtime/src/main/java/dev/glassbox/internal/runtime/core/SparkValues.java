package dev.glassbox.internal.runtime.core;

import dev.glassbox.internal.runtime.Helper;
import org.apache.spark.sql.catalyst.expressions.UnsafeArrayData;
import org.apache.spark.sql.catalyst.util.ArrayBasedMapData;
import org.apache.spark.sql.catalyst.util.ArrayData;
import org.apache.spark.sql.catalyst.util.GenericArrayData;
import org.apache.spark.sql.catalyst.util.MapData;

/** Builds Spark's arrays and maps for a kernel's results. */
@Helper(Helper.Kind.WRITES)
public final class SparkValues {
  private SparkValues() {}

  @Helper(Helper.Kind.READS)
  public static Object[] slots(int size) {
    return new Object[size];
  }

  @Helper(Helper.Kind.READS)
  public static ArrayData array(Object[] elements) {
    return new GenericArrayData(elements);
  }

  @Helper(Helper.Kind.READS)
  public static MapData map(Object[] keys, Object[] values) {
    return new ArrayBasedMapData(array(keys), array(values));
  }

  @Helper(Helper.Kind.READS)
  public static UnsafeArrayData primitiveArray(int size, int width) {
    return UnsafeArrayData.createFreshArray(size, width);
  }

  public static void setNull(UnsafeArrayData array, int index) {
    array.setNullAt(index);
  }

  public static void setByte(UnsafeArrayData array, int index, byte value) {
    array.setByte(index, value);
  }

  public static void setShort(UnsafeArrayData array, int index, short value) {
    array.setShort(index, value);
  }

  public static void setInt(UnsafeArrayData array, int index, int value) {
    array.setInt(index, value);
  }

  public static void setLong(UnsafeArrayData array, int index, long value) {
    array.setLong(index, value);
  }

  public static void setFloat(UnsafeArrayData array, int index, float value) {
    array.setFloat(index, value);
  }

  public static void setDouble(UnsafeArrayData array, int index, double value) {
    array.setDouble(index, value);
  }
}
