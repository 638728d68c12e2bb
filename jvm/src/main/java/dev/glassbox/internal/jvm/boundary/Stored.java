package dev.glassbox.internal.jvm.boundary;

import dev.glassbox.internal.ir.Constant;
import dev.glassbox.internal.ir.Effect;
import dev.glassbox.internal.ir.Operation;
import dev.glassbox.internal.ir.Routine;
import dev.glassbox.internal.ir.SqlType;
import dev.glassbox.internal.ir.Value;
import dev.glassbox.internal.jvm.classfile.Classes;
import dev.glassbox.internal.jvm.eval.Flow;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.apache.spark.sql.catalyst.util.ArrayData;
import org.apache.spark.sql.catalyst.util.MapData;

/**
 * One of Spark's values on its way in.
 *
 * @param path its position among the arguments and within structs; {@link #ELEMENT} in a collection
 * @param read emits the code that reads it, which must run only where it is not NULL
 */
record Stored(SqlType type, List<Integer> path, Value isNull, Supplier<Value> read) {
  static final int ELEMENT = -1;

  static final Routine SIZE = accessor(ArrayData.class, "numElements", "()I");
  static final Routine KEYS =
      accessor(MapData.class, "keyArray", "()" + ArrayData.class.descriptorString());
  static final Routine VALUES = accessor(MapData.class, "valueArray", KEYS.descriptor());
  private static final Routine IS_NULL_AT = accessor(ArrayData.class, "isNullAt", "(I)Z");

  private static Routine accessor(Class<?> owner, String name, String descriptor) {
    return new Routine(
        Routine.Kind.VIRTUAL, Classes.internalName(owner), name, descriptor, Effect.NONE, false);
  }

  static Stored element(
      Flow flow, Value data, SqlType.Array array, List<Integer> path, Value index) {
    Value isNull = array.containsNull() ? flow.emit(IS_NULL_AT, data, index) : Constant.FALSE;
    return new Stored(
        array.element(),
        path,
        isNull,
        () -> flow.emit(new Operation.Element(array.element()), data, index));
  }

  static Stored argument(SqlType.Slot slot, int index) {
    Value isNull = slot.nullable() ? new Value.ArgumentIsNull(index) : Constant.FALSE;
    return new Stored(
        slot.type(),
        List.of(index),
        isNull,
        () -> new Value.Argument(index, slot.type().machineType()));
  }

  static Stored field(Flow flow, Value row, List<Integer> rowPath, SqlType.Slot slot, int ordinal) {
    Value isNull =
        slot.nullable() ? flow.emit(new Operation.FieldIsNull(ordinal), row) : Constant.FALSE;
    return new Stored(
        slot.type(),
        append(rowPath, ordinal),
        isNull,
        () -> flow.emit(new Operation.Field(ordinal, slot.type()), row));
  }

  static List<Integer> append(List<Integer> path, int step) {
    List<Integer> longer = new ArrayList<>(path);
    longer.add(step);
    return longer;
  }

  Stored notNull() {
    return new Stored(type, path, Constant.FALSE, read);
  }
}
