package dev.glassbox.internal.jvm.boundary;

import dev.glassbox.internal.ir.Constant;
import dev.glassbox.internal.ir.Operation;
import dev.glassbox.internal.ir.Routine;
import dev.glassbox.internal.ir.SqlType;
import dev.glassbox.internal.ir.Value;
import dev.glassbox.internal.jvm.Binding;
import dev.glassbox.internal.jvm.eval.Evaluator;
import dev.glassbox.internal.jvm.eval.Flow;
import dev.glassbox.internal.jvm.eval.Native;
import dev.glassbox.internal.jvm.models.collections.Source;
import dev.glassbox.internal.jvm.value.Val;
import dev.glassbox.internal.jvm.value.Val.Num;
import dev.glassbox.internal.jvm.value.Val.Obj;
import dev.glassbox.internal.jvm.value.Val.Ref;
import java.util.List;
import org.apache.spark.sql.catalyst.util.ArrayData;

/** One of Spark's arrays, read in place, as a model's {@code Source}. Its parts: array and size. */
record ElementSource(SqlType.Array array, Binding element, List<Integer> path) implements Native {
  private static final Routine SIZE = Decoder.accessor(ArrayData.class, "numElements", "()I");
  private static final Routine IS_NULL_AT = Decoder.accessor(ArrayData.class, "isNullAt", "(I)Z");

  Obj over(Flow flow, Value data) {
    return new Obj(
        this,
        new Ref(data, ArrayData.class, false, Val.Origin.TRUSTED),
        new Num(flow.emit(SIZE, data)));
  }

  @Override
  public Class<?> type() {
    return Source.class;
  }

  @Override
  public Val invoke(Evaluator evaluator, Obj self, String method, List<Val> arguments) {
    if (method.equals("size")) {
      return self.part(1);
    }
    Flow flow = evaluator.flow();
    Value data = ((Ref) self.part(0)).ir();
    Value index = evaluator.number(arguments.get(0));
    Value isNull = array.containsNull() ? flow.emit(IS_NULL_AT, data, index) : Constant.FALSE;
    Stored stored =
        new Stored(
            array.element(),
            path,
            isNull,
            () -> flow.emit(new Operation.Element(array.element()), data, index));
    return new Decoder(evaluator).onDemand(element, stored);
  }
}
