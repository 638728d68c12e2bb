package dev.glassbox.internal.jvm.boundary;

import dev.glassbox.internal.ir.Parameter;
import dev.glassbox.internal.ir.SqlType;
import dev.glassbox.internal.ir.Type;
import dev.glassbox.internal.jvm.Binding;
import dev.glassbox.internal.jvm.eval.Evaluator;
import dev.glassbox.internal.jvm.eval.Pending;
import dev.glassbox.internal.jvm.value.Val;
import java.util.List;

/**
 * A field that no earlier pass has used, or that we cannot decode. Leaving it so is what lets a
 * scan skip its column.
 *
 * @param type what the constructor takes it as, or a more specific class
 */
record Undecoded(Binding binding, SqlType stored, List<Integer> path, Class<?> type)
    implements Pending {
  @Override
  public Val demand(Evaluator evaluator) {
    if (binding instanceof Binding.Unknown unknown) {
      throw evaluator.unsupported(
          "uses an argument that is not translated: " + unknown.description());
    }
    evaluator.knowledge().learnUsed(path);
    Stored placeholder =
        new Stored(
            stored, path, new Parameter(Type.I32), () -> new Parameter(stored.machineType()));
    return evaluator
        .boxing()
        .unboxLikeScala(
            new Decoder(evaluator).decode(binding, placeholder), type.descriptorString());
  }
}
