package dev.glassbox.internal.jvm.boundary;

import dev.glassbox.internal.ir.SqlType;
import dev.glassbox.internal.ir.Terminator.Cause;
import dev.glassbox.internal.jvm.Binding;
import dev.glassbox.internal.jvm.eval.Evaluator;
import dev.glassbox.internal.jvm.eval.Native;
import dev.glassbox.internal.jvm.models.collections.Source;
import dev.glassbox.internal.jvm.value.Val;
import dev.glassbox.internal.jvm.value.Val.Num;
import dev.glassbox.internal.jvm.value.Val.Obj;
import dev.glassbox.internal.jvm.value.Val.Ref;
import java.util.List;

/**
 * The fields of a struct, or the arguments taken together, as a model's {@code Source}. Its one
 * part is the struct; the arguments need none.
 */
record FieldSource(List<SqlType.Slot> slots, List<Binding> bindings, List<Integer> path)
    implements Native {
  @Override
  public Class<?> type() {
    return Source.class;
  }

  Stored stored(Evaluator evaluator, Obj self, int ordinal) {
    return path.isEmpty()
        ? Stored.argument(slots.get(ordinal), ordinal)
        : Stored.field(
            evaluator.flow(), ((Ref) self.part(0)).ir(), path, slots.get(ordinal), ordinal);
  }

  @Override
  public Val invoke(Evaluator evaluator, Obj self, String method, List<Val> arguments) {
    if (method.equals("size")) {
      return Num.of(slots.size());
    }
    return evaluator
        .flow()
        .select(
            evaluator.number(arguments.get(0)),
            slots.size(),
            ordinal -> {
              if (ordinal < 0 || ordinal >= slots.size()) {
                throw evaluator.replay(
                    Cause.RARE_VALUE, "reads a field that the row does not have");
              }
              return new Decoder(evaluator)
                  .onDemand(bindings.get(ordinal), stored(evaluator, self, ordinal));
            });
  }
}
