package dev.glassbox.internal.python.eval;

import dev.glassbox.internal.ir.Effect;
import dev.glassbox.internal.ir.Routine;
import dev.glassbox.internal.ir.Value;
import dev.glassbox.internal.python.value.Val;
import dev.glassbox.internal.runtime.python.PyError;
import dev.glassbox.internal.runtime.python.text.Strings;
import dev.glassbox.internal.runtime.text.Text;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the evaluator does with strings itself. */
final class Texts {
  static final Routine EQUALS_PEER = Routines.pure(Text.class, "isEqualToPeer", Text.class);
  private static final Routine EQUALS = Routines.pure(Text.class, "isEqualTo", Text.class);
  private static final int MAX_CONCATENATED = 4;

  private final Evaluator e;

  Texts(Evaluator e) {
    this.e = e;
  }

  void register(Intrinsics table) {
    table.on("operator.eq", 2, a -> equal(a.get(0), a.get(1)));
    table.on("str", 1, a -> isText(a.get(0)) ? e.present(a.get(0)) : null);
    table.on("format", 2, a -> isPlain(a.get(0), a.get(1)) ? e.present(a.get(0)) : null);
    for (String name : List.of("add", "lt", "le")) {
      table.on("operator." + name, 2, this::refuseNone);
    }
  }

  private boolean isText(Val value) {
    return e.shapeOf(value).is("str");
  }

  private boolean isPlain(Val value, Val spec) {
    Text known = Val.constant(spec, Text.class);
    return known != null && known.isEmpty() && isText(value);
  }

  /** Spares a row that the function handles the cost of a thrown exception. */
  private @Nullable Val refuseNone(List<Val> operands) {
    if (operands.contains(Val.NONE) && operands.stream().anyMatch(this::isText)) {
      throw e.raise(PyError.TYPE);
    }
    return null;
  }

  private @Nullable Val equal(Val first, Val second) {
    if (!isText(first) || !isText(second)) {
      return null;
    }
    Val a = e.present(first);
    Val b = e.present(second);
    return a instanceof Val.Const && b instanceof Val.Const
        ? Val.Const.of(a.equals(b))
        : Values.truth(
            e.out.add(
                a instanceof Val.Const || b instanceof Val.Const ? EQUALS : EQUALS_PEER,
                e.values.unboxed(a),
                e.values.unboxed(b)));
  }

  /** The parts of an f-string, which are all strings. */
  Val join(List<Val> parts) {
    if (parts.stream().allMatch(Val.Const.class::isInstance)) {
      StringBuilder whole = new StringBuilder();
      parts.forEach(part -> whole.append(Val.constant(part, Text.class)));
      return Val.Const.of(Text.of(whole.toString()));
    }
    List<Value> texts = parts.stream().map(e.values::boxed).toList();
    if (texts.size() == 1) {
      return Values.text(texts.get(0));
    } else if (texts.size() > MAX_CONCATENATED) {
      Routine join = Routines.of(Strings.class, "join", Effect.READS, true, Text[].class);
      return Values.text(e.out.add(join, e.out.array(Text.class, texts)));
    }
    String name = texts.size() == 2 ? "concat" : "concat" + texts.size();
    Class<?>[] types = Collections.nCopies(texts.size(), Text.class).toArray(Class<?>[]::new);
    return Values.text(
        e.out.add(Routines.partial(Strings.class, name, types), texts.toArray(Value[]::new)));
  }
}
