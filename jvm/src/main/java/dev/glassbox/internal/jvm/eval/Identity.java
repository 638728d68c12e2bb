package dev.glassbox.internal.jvm.eval;

import dev.glassbox.internal.ir.Constant;
import dev.glassbox.internal.ir.Op;
import dev.glassbox.internal.ir.Terminator.Cause;
import dev.glassbox.internal.ir.Type;
import dev.glassbox.internal.ir.Value;
import dev.glassbox.internal.jvm.classfile.Author;
import dev.glassbox.internal.jvm.classfile.Method;
import dev.glassbox.internal.jvm.classfile.Primitive;
import dev.glassbox.internal.jvm.model.StandIn;
import dev.glassbox.internal.jvm.value.Access;
import dev.glassbox.internal.jvm.value.Layout;
import dev.glassbox.internal.jvm.value.Val;
import dev.glassbox.internal.jvm.value.Val.Choice;
import dev.glassbox.internal.jvm.value.Val.Known;
import dev.glassbox.internal.jvm.value.Val.Mut;
import dev.glassbox.internal.jvm.value.Val.Num;
import dev.glassbox.internal.jvm.value.Val.Obj;
import dev.glassbox.internal.jvm.value.Val.Ref;
import dev.glassbox.internal.jvm.value.Val.Str;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.VarInsnNode;

/** Decides whether two references are one object, which a dissolved object may no longer know. */
final class Identity {
  private final Evaluator evaluator;
  private final Method asker;

  Identity(Evaluator evaluator, Method asker) {
    this.evaluator = evaluator;
    this.asker = asker;
  }

  Value areSame(Val left, Val right) {
    if (left.equals(Val.NULL) || right.equals(Val.NULL)) {
      return evaluator.isNull(left.equals(Val.NULL) ? right : left);
    }
    return evaluator.number(
        evaluator.split(left, a -> evaluator.split(right, b -> new Num(decide(a, b)))));
  }

  private Value decide(Val a, Val b) {
    if (a.equals(Val.NULL) || b.equals(Val.NULL)) {
      return Constant.of(a.equals(b));
    }
    if (a instanceof Mut x && b instanceof Mut y && (x.equals(y) || !isFrozen(x) || !isFrozen(y))) {
      return Constant.of(x.equals(y));
    }
    if (a instanceof Known x && b instanceof Known y) {
      if (x.equals(y) || x.type() != y.type() || (isEnumConstant(x) && isEnumConstant(y))) {
        return Constant.of(x.equals(y));
      }
    }
    if (mayBeShared(a) && mayBeShared(b) && !a.equals(b) && restsOnIdentity(a)) {
      return undecided(a);
    }
    if (isReal(a) && isReal(b)) {
      return evaluator.flow.emit(Op.SAME, evaluator.reals.ir(a), evaluator.reals.ir(b));
    }
    if (a instanceof Str x && b instanceof Str y && x.literal() != null && y.literal() != null) {
      // A captured or computed constant is not interned as a literal is.
      return x.equals(y) ? undecided(a) : Constant.FALSE;
    }
    Obj x = evaluator.dissolved(a);
    Obj y = evaluator.dissolved(b);
    if (x != null && y != null) {
      if (x.layout() instanceof Layout.ClassLiteral) {
        return Constant.of(x.layout().equals(y.layout()));
      }
      if (x.layout() instanceof Layout.Lambda && (!x.layout().equals(y.layout()) || isMarker(x))) {
        return Constant.of(x.layout().equals(y.layout()));
      }
      if (x.identity() != null && y.identity() != null && !standsIn(a) && !standsIn(b)) {
        return Constant.of(x.identity().equals(y.identity()));
      }
    }
    return couldBe(a, b) && couldBe(b, a) ? undecided(a) : Constant.FALSE;
  }

  /** Scala's partial functions say "not defined" with a lambda of which there is only one. */
  private boolean isMarker(Obj lambda) {
    return asker.author() == Author.LIBRARY
        && lambda.parts().isEmpty()
        && Author.of(((Layout.Lambda) lambda.layout()).host()) == Author.LIBRARY;
  }

  /** A frozen object may be an element of an argument, which is decoded anew at each read. */
  private boolean isFrozen(Mut object) {
    return evaluator.flow.heap().cell(object).frozen();
  }

  /** The kernel makes one result for equal pure calls, where the original makes one for each. */
  private static boolean mayBeShared(Val value) {
    return value instanceof Ref real
        && real.origin() == Val.Origin.TRUSTED
        && !Enum.class.isAssignableFrom(real.type());
  }

  /** Elsewhere a library goes on to {@code equals}, but that of an array is identity again. */
  private boolean restsOnIdentity(Val value) {
    return asker.author() == Author.USER || evaluator.classOf(value).isArray();
  }

  /** Whether the first value, by what it is, could be the second. */
  private boolean couldBe(Val value, Val other) {
    Class<?> type = evaluator.classOf(value);
    Class<?> otherType = evaluator.classOf(other);
    if (isReal(value)) {
      return true;
    }
    if (other instanceof Known && otherType == Object.class) {
      return false; // A marker, made only for its identity.
    }
    if (standsIn(value) || standsIn(other)) {
      Val standIn = standsIn(value) ? value : other;
      Class<?> rest = standsIn(value) ? otherType : type;
      return StandIn.class.isAssignableFrom(rest)
          || !evaluator.types.isInstance(standIn, rest).equals(Constant.FALSE);
    }
    // The kernel made any other dissolved object, so it is none of the real ones.
    boolean mayBeReal =
        value instanceof Str
            || Primitive.ofBox(type) != null
            || (value instanceof Obj object && !(object.layout() instanceof Layout.Instance));
    return isReal(other) ? mayBeReal && otherType.isAssignableFrom(type) : type == otherType;
  }

  /**
   * In an equality method identity is only a shortcut, since an object equals itself. So we may
   * take the long way, unless a NaN would make that give another answer.
   */
  private Value undecided(Val value) {
    String name = asker.name();
    boolean isShortcut =
        asker.author() == Author.USER
            ? name.equals("equals") && asker.code().blocks().size() > 4 && comparesThisWithOther()
            : (name.startsWith("equal") || name.startsWith("compare"))
                && asker.owner() != Object.class;
    if (!isShortcut) {
      throw evaluator.unsupported("compares objects by identity");
    }
    replayOnNan(value);
    return Constant.FALSE;
  }

  /** Any other test in an {@code equals} compares fields, and has no long way. */
  private boolean comparesThisWithOther() {
    int jump = evaluator.runs.get(evaluator.runs.size() - 1).position();
    return asker.code().instructions().subList(Math.max(jump - 2, 0), jump).stream()
        .allMatch(insn -> insn instanceof VarInsnNode load && load.var <= 1);
  }

  private void replayOnNan(Val value) {
    if (value instanceof Num number
        && (number.ir().type() == Type.F32 || number.ir().type() == Type.F64)) {
      evaluator.flow.endIf(
          evaluator.flow.emit(Op.NE, number.ir(), number.ir()),
          () -> evaluator.replay(Cause.UNFOLLOWED, "compares objects that hold NaN"));
    } else if (value instanceof Choice choice) {
      choice.alternatives().forEach(this::replayOnNan);
    } else {
      Obj object = evaluator.dissolved(value);
      if (object != null) {
        object.parts().stream().filter(part -> !(part instanceof Mut)).forEach(this::replayOnNan);
      }
    }
  }

  private boolean standsIn(Val value) {
    return StandIn.class.isAssignableFrom(evaluator.classOf(value));
  }

  private static boolean isReal(Val value) {
    return value instanceof Ref || value instanceof Known;
  }

  private static boolean isEnumConstant(Known object) {
    return object.access() instanceof Access.Static constant
        && (constant.field().access() & Opcodes.ACC_ENUM) != 0;
  }
}
