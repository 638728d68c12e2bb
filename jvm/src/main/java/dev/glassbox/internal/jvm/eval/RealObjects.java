package dev.glassbox.internal.jvm.eval;

import dev.glassbox.internal.ir.Constant;
import dev.glassbox.internal.ir.Effect;
import dev.glassbox.internal.ir.Instruction;
import dev.glassbox.internal.ir.Op;
import dev.glassbox.internal.ir.Routine;
import dev.glassbox.internal.ir.Terminator.Cause;
import dev.glassbox.internal.ir.Value;
import dev.glassbox.internal.jvm.classfile.Classes;
import dev.glassbox.internal.jvm.classfile.Method;
import dev.glassbox.internal.jvm.classfile.Primitive;
import dev.glassbox.internal.jvm.model.StandIn;
import dev.glassbox.internal.jvm.models.core.RealProducts;
import dev.glassbox.internal.jvm.value.Val;
import dev.glassbox.internal.jvm.value.Val.Choice;
import dev.glassbox.internal.jvm.value.Val.Known;
import dev.glassbox.internal.jvm.value.Val.Num;
import dev.glassbox.internal.jvm.value.Val.Ref;
import dev.glassbox.internal.jvm.value.Val.Str;
import dev.glassbox.internal.runtime.core.PlainValues;
import dev.glassbox.internal.runtime.text.Text;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Objects;

/** Converts between the evaluator's values and objects that exist when the kernel runs. */
public final class RealObjects {
  private static final String STRING = "Ljava/lang/String;";
  private static final String TEXT = Text.class.descriptorString();
  private static final Routine TEXT_OF =
      onText(Routine.Kind.STATIC, "of", "(" + STRING + ")" + TEXT);
  private static final Routine TEXT_OF_NULLABLE =
      onText(Routine.Kind.STATIC, "ofNullable", "(" + STRING + ")" + TEXT);
  private static final Routine TO_STRING = onText(Routine.Kind.VIRTUAL, "toString", "()" + STRING);
  private static final Call REAL = new Call(StandIn.class, "real", "()Ljava/lang/Object;");

  private final Evaluator evaluator;
  private final Flow flow;

  RealObjects(Evaluator evaluator) {
    this.evaluator = evaluator;
    this.flow = evaluator.flow;
  }

  private static Routine onText(Routine.Kind kind, String name, String descriptor) {
    return total(kind, Text.class, name, descriptor);
  }

  private static Routine total(Routine.Kind kind, Class<?> owner, String name, String descriptor) {
    return new Routine(kind, Classes.internalName(owner), name, descriptor, Effect.NONE, false);
  }

  static boolean hasRealForm(Class<?> standIn) {
    Method real = Classes.findMethod(standIn, REAL.name(), REAL.descriptor());
    return real != null && real.owner() != StandIn.class;
  }

  /** An IR value of this declared type, which is not null. */
  public Val wrap(Value value, Class<?> type, Val.Origin origin) {
    if (type.isPrimitive()) {
      return type == void.class ? Val.NONE : new Num(value);
    }
    return unwrap(new Ref(value, type, hasNoSubclass(type), origin));
  }

  Val wrapNullable(Value value, Class<?> type, Val.Origin origin) {
    if (type.isPrimitive()) {
      return wrap(value, type, origin);
    }
    Value isNull = flow.emit(Op.IS_NULL, value);
    if (Primitive.ofBox(type) != null) {
      return flow.either(isNull, () -> Val.NULL, () -> wrap(value, type, origin));
    }
    Val present =
        type == String.class
            ? new Str(flow.emit(TEXT_OF_NULLABLE, value))
            : wrap(value, type, origin);
    return Choice.nullable(isNull, present);
  }

  private static boolean hasNoSubclass(Class<?> type) {
    return type.isArray()
        ? hasNoSubclass(type.getComponentType())
        : Modifier.isFinal(type.getModifiers());
  }

  /** A real string or box in the form that the evaluator works with; anything else as it is. */
  public Val unwrap(Val value) {
    if (!(value instanceof Ref real)) {
      return value;
    }
    Primitive primitive = Primitive.ofBox(real.type());
    if (primitive != null) {
      String name = primitive.type().getName() + "Value";
      Routine unbox = total(Routine.Kind.VIRTUAL, real.type(), name, "()" + primitive.descriptor());
      return evaluator.boxing.box(new Num(flow.emit(unbox, real.ir())), primitive);
    }
    if (real.type() == String.class) {
      return real.ir() instanceof Constant constant && constant.value() instanceof String literal
          ? Str.of(literal)
          : new Str(flow.emit(TEXT_OF, real.ir()));
    }
    return real.type() == Text.class ? new Str(real.ir()) : value;
  }

  /** The IR value of a real object. */
  Value ir(Val real) {
    return real instanceof Known known
        ? evaluator.captures.fetch(known.access())
        : ((Ref) real).ir();
  }

  /** The value as a real object of a library's class, or null. */
  public Val real(Val value) {
    return evaluator.split(
        value,
        each -> {
          Val real = each.equals(Val.NULL) ? each : realise(each, Object.class, false);
          requirePlain(real);
          return real;
        });
  }

  /**
   * The IR value to pass for a parameter of this type.
   *
   * @param toHelper whether it goes to the runtime, which takes text and checks classes itself
   */
  public Value argument(Val value, Class<?> type, boolean toHelper) {
    if (type.isPrimitive()) {
      return evaluator.number(value);
    }
    if (toHelper
        && flow.narrow(value) instanceof Choice choice
        && choice.tag() instanceof Instruction test
        && test.operation() == Op.IS_NULL
        && choice.alternatives().get(0) instanceof Ref real
        && real.ir().equals(test.operand(0))
        && !real.type().isArray()) {
      return real.ir();
    }
    Val merged =
        evaluator.split(
            value,
            each -> {
              Value ir = Constant.NULL;
              if (!each.equals(Val.NULL)) {
                Val real = realise(each, type, toHelper);
                if (!toHelper) {
                  requirePlain(real);
                }
                ir = ir(real);
              }
              return new Ref(ir, Object.class, false, Val.Origin.TRUSTED);
            });
    return ((Ref) merged).ir();
  }

  private Val realise(Val value, Class<?> wanted, boolean toHelper) {
    if (value instanceof Str text) {
      return toHelper && wanted.isAssignableFrom(Text.class) && wanted != CharSequence.class
          ? trusted(text.ir(), Text.class)
          : trusted(javaString(text), String.class);
    }
    Class<?> type = evaluator.classOf(value);
    if (type.isArray()) {
      return evaluator.arrays.real(value, wanted, toHelper);
    }
    if (value instanceof Ref || value instanceof Known) {
      return wanted == Text.class && type == String.class
          ? realise(unwrap(value), wanted, toHelper)
          : value;
    }
    Primitive primitive = Primitive.ofBox(type);
    if (primitive != null) {
      return trusted(
          realBox(Objects.requireNonNull(evaluator.boxing.content(value, primitive)), primitive),
          type);
    }
    Val made;
    if (StandIn.class.isAssignableFrom(type)) {
      Val forced = evaluator.deferrals.force(value);
      made = forced.equals(value) ? evaluator.calls.invokeVirtual(REAL, List.of(value)) : forced;
    } else {
      made = evaluator.calls.invokeOurs(RealProducts.class, "of", value);
    }
    Val real = evaluator.dereference(made, each -> asTrusted(realise(each, wanted, toHelper)));
    return real instanceof Choice
        ? new Ref(argument(real, wanted, true), Object.class, false, Val.Origin.TRUSTED)
        : real;
  }

  private static Val asTrusted(Val value) {
    return value instanceof Ref real
        ? new Ref(real.ir(), real.type(), real.exact(), Val.Origin.TRUSTED)
        : value;
  }

  private static Ref trusted(Value ir, Class<?> type) {
    return new Ref(ir, type, true, Val.Origin.TRUSTED);
  }

  /** A real box around a primitive. */
  public Value realBox(Value content, Primitive type) {
    String descriptor = "(" + type.descriptor() + ")" + type.box().descriptorString();
    Value box = flow.emit(total(Routine.Kind.STATIC, type.box(), "valueOf", descriptor), content);
    if (content instanceof Constant constant) {
      evaluator.realCalls.noteWhilePlanning(box, type.boxed(constant));
    }
    return box;
  }

  private Value javaString(Str text) {
    String literal = text.literal();
    if (literal != null) {
      return Constant.javaString(literal);
    }
    boolean wasString =
        text.ir() instanceof Instruction made
            && (made.operation().equals(TEXT_OF) || made.operation().equals(TEXT_OF_NULLABLE));
    return wasString ? ((Instruction) text.ir()).operand(0) : flow.emit(TO_STRING, text.ir());
  }

  /** A library would call the methods of what it is given, so that must hold none of the user's. */
  private void requirePlain(Val value) {
    Class<?> type =
        value instanceof Known || value instanceof Ref ? evaluator.classOf(value) : null;
    if (type == null
        || (value instanceof Ref real && real.origin() != Val.Origin.FOREIGN)
        || (value instanceof Known known && evaluator.captures.belongsToLibrary(known))
        || ((value instanceof Known || ((Ref) value).exact()) && PlainValues.isPlainClass(type))) {
      return;
    }
    Routine isPlain =
        total(Routine.Kind.STATIC, PlainValues.class, "isPlain", "(Ljava/lang/Object;)Z");
    flow.endIf(
        flow.emit(Op.EQ, flow.emit(isPlain, ir(value)), Constant.FALSE),
        () ->
            evaluator.replay(
                Cause.UNFOLLOWED, "gives a library an object that may hold other code"));
  }
}
