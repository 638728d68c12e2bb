package dev.glassbox.internal.jvm.eval;

import dev.glassbox.internal.jvm.value.Layout;
import dev.glassbox.internal.jvm.value.Val;
import dev.glassbox.internal.jvm.value.Val.Obj;
import java.util.List;

/** The layout of an object whose methods the evaluator's own code implements. */
public interface Native extends Layout {
  Val invoke(Evaluator evaluator, Obj self, String method, List<Val> arguments);
}
