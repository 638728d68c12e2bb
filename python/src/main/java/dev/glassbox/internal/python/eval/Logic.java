package dev.glassbox.internal.python.eval;

import dev.glassbox.internal.ir.Constant;
import dev.glassbox.internal.ir.Op;
import dev.glassbox.internal.ir.Operation;
import dev.glassbox.internal.ir.Routine;
import dev.glassbox.internal.ir.Value;
import dev.glassbox.internal.python.describer.Described;
import dev.glassbox.internal.python.state.Invocation;
import dev.glassbox.internal.python.value.Shape;
import dev.glassbox.internal.python.value.Val;
import dev.glassbox.internal.runtime.python.Boxes;
import dev.glassbox.internal.runtime.text.Text;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Truth, identity and the operators that are spelt in terms of others. */
final class Logic {
  private static final Routine IS_EMPTY = Routines.pure(Text.class, "isEmpty");
  private static final Routine IS_BOOLEAN =
      Routines.pure(Boxes.class, "isBoolean", Object.class, boolean.class);

  private final Evaluator e;

  Logic(Evaluator e) {
    this.e = e;
  }

  void register(Intrinsics table) {
    table.on("operator.truth", 1, a -> truth(a.get(0)));
    spell(table, "bool", "operator.truth", 0);
    table.on("operator.not_", 1, a -> not(by("operator.truth", a.get(0))));
    table.on("operator.is_", 2, a -> same(a.get(0), a.get(1)));
    table.on("operator.is_not", 2, a -> not(same(a.get(0), a.get(1))));
    table.on("operator.eq", 2, a -> equal(a.get(0), a.get(1)));
    table.on("operator.ne", 2, a -> not(by("operator.eq", a.get(0), a.get(1))));
    spell(table, "operator.gt", "operator.lt", 1, 0);
    spell(table, "operator.ge", "operator.le", 1, 0);
    spell(table, "operator.in", "operator.contains", 1, 0);
    table.on("operator.not_in", 2, a -> isAbsent(a.get(0), a.get(1)));
  }

  private void spell(Intrinsics table, String name, String meaning, int... order) {
    table.on(
        name,
        order.length,
        operands -> {
          throw e.calls.redirect(
              Program.library(meaning), IntStream.of(order).mapToObj(operands::get).toList());
        });
  }

  /** A search that involves more than data is a loop, which is left to a model in Python. */
  private @Nullable Val isAbsent(Val item, Val container) {
    return container.isData() && item.isData()
        ? not(by("operator.contains", container, item))
        : null;
  }

  /** The result of another operator, which gives a bool without a frame or a fork of its own. */
  private Val by(String name, Val... operands) {
    Val result = e.intrinsics.apply(name, List.of(operands));
    if (result == null) {
      result =
          e.models.call(
              name,
              new Invocation(
                  Program.library(name), List.of(operands), List.of(), Invocation.Then.GO_ON));
    }
    if (result == null) {
      throw e.unsupported(Reasons.call(e, name, List.of(operands)));
    }
    return result;
  }

  private Val not(Val truth) {
    Val known = e.shapeOf(truth).equals(Shape.BOOL) ? truth : by("operator.truth", truth);
    return known instanceof Val.Const constant
        ? Val.Const.of(!Boolean.TRUE.equals(constant.value()))
        : Values.truth(e.out.not(e.values.unboxed(known)));
  }

  private @Nullable Val truth(Val given) {
    Val value = e.present(given);
    Shape shape = e.shapeOf(value);
    if (value instanceof Val.Seq seq && !seq.is("range") && !seq.is("slice")) {
      return Val.Const.of(!seq.items().isEmpty());
    } else if (!value.isData()) {
      return isHolder(value) ? null : Val.Const.of(true);
    } else if (value instanceof Val.Const) {
      return null;
    } else if (shape.is("bool")) {
      return value;
    } else if (shape.is("str")) {
      return Values.truth(e.out.not(e.out.add(IS_EMPTY, e.values.unboxed(value))));
    } else if (shape.isNumber()) {
      Value zero = Constant.zero(shape.machineType());
      return Values.truth(e.out.add(Op.NE, e.values.unboxed(value), zero));
    }
    return null;
  }

  /** Its class may define what truth and equality mean. */
  private static boolean isHolder(Val value) {
    return Val.constant(value, Described.Holder.class) != null
        || Val.constant(value, Described.Opaque.class) != null;
  }

  private Val same(Val first, Val second) {
    Val a = e.present(first);
    Val b = e.present(second);
    if (!a.isData() || !b.isData()) {
      return Val.Const.of(areSameObject(a, b));
    }
    Val singleton = isSingleton(b) ? b : a;
    Val other = isSingleton(b) ? a : b;
    if (!isSingleton(singleton)) {
      throw e.unsupported("compares " + Reasons.noun(e, a) + " with 'is'");
    } else if (other instanceof Val.Const) {
      return Val.Const.of(other.equals(singleton));
    }
    Shape shape = e.shapeOf(other);
    if (singleton.equals(Val.NONE)) {
      return shape.isAny()
          ? Values.truth(e.out.add(Op.IS_NULL, e.values.unboxed(other)))
          : Val.Const.of(false);
    } else if (!shape.isAny() && !shape.is("bool")) {
      return Val.Const.of(false);
    }
    Operation test = shape.isAny() ? IS_BOOLEAN : Op.EQ;
    return Values.truth(e.out.add(test, e.values.unboxed(other), e.values.unboxed(singleton)));
  }

  private static boolean isSingleton(Val value) {
    return value.equals(Val.NONE) || Val.constant(value, Boolean.class) != null;
  }

  private boolean areSameObject(Val a, Val b) {
    String name = Program.libraryName(a);
    if (name != null && Program.libraryName(b) != null) {
      return name.equals(Program.libraryName(b));
    } else if (mayBeOneInWorker(a, b)) {
      throw e.unsupported("compares " + Reasons.noun(e, a) + " with 'is'");
    } else if (a.isData() || b.isData() || a instanceof Val.Const || b instanceof Val.Const) {
      return a.equals(b);
    }
    throw e.unsupported("compares " + Reasons.noun(e, a) + " with another");
  }

  /** Each pickle of a chain has its own copy of a class, but a worker makes them one. */
  private boolean mayBeOneInWorker(Val a, Val b) {
    Described.Holder first = Val.constant(a, Described.Holder.class);
    Described.Holder second = Val.constant(b, Described.Holder.class);
    return e.program.site.commands().size() > 1
        && first != null
        && second != null
        && !first.equals(second)
        && first.name().equals(second.name())
        && !(ValueClasses.isMember(a)
            && ValueClasses.isMember(b)
            && e.intrinsics.valueClasses.areOfOneEnum(a, b));
  }

  /** The cases that need no value: classes, and None or a string against another kind. */
  private @Nullable Val equal(Val first, Val second) {
    if (ValueClasses.isMember(first) || ValueClasses.isMember(second)) {
      return ValueClasses.isMember(first) ? equalMember(first, second) : equalMember(second, first);
    } else if (Program.libraryName(first) != null && Program.libraryName(second) != null) {
      return Val.Const.of(areSameObject(first, second));
    } else if (!isSimple(first) || !isSimple(second)) {
      return null;
    }
    Val a = e.present(first);
    Val b = e.present(second);
    if (a.equals(Val.NONE) || b.equals(Val.NONE)) {
      return Val.Const.of(a.equals(b));
    }
    return e.shapeOf(a).is("str") == e.shapeOf(b).is("str") ? null : Val.Const.of(false);
  }

  private @Nullable Val equalMember(Val member, Val other) {
    ValueClasses classes = e.intrinsics.valueClasses;
    if (ValueClasses.isMember(other)) {
      return classes.areOfOneEnum(member, other) ? Val.Const.of(member.equals(other)) : null;
    } else if (!isSimple(other)) {
      return null;
    }
    Val value = classes.equalValue(member);
    return value == null ? Val.Const.of(false) : by("operator.eq", value, other);
  }

  private boolean isSimple(Val value) {
    return value.equals(Val.NONE) || e.shapeOf(value).isScalar();
  }
}
