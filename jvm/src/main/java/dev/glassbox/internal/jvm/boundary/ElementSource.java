package dev.glassbox.internal.jvm.boundary;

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
  Obj over(Flow flow, Value data) {
    return new Obj(
        this,
        new Ref(data, ArrayData.class, false, Val.Origin.TRUSTED),
        new Num(flow.emit(Stored.SIZE, data)));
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
    Value data = ((Ref) self.part(0)).ir();
    Stored stored =
        Stored.element(evaluator.flow(), data, array, path, evaluator.number(arguments.get(0)));
    return new Decoder(evaluator).onDemand(element, stored);
  }
}
