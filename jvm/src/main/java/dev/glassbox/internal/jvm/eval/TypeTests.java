package dev.glassbox.internal.jvm.eval;

import dev.glassbox.internal.ir.Constant;
import dev.glassbox.internal.ir.Op;
import dev.glassbox.internal.ir.Operation;
import dev.glassbox.internal.ir.Terminator.Cause;
import dev.glassbox.internal.ir.Value;
import dev.glassbox.internal.jvm.classfile.Author;
import dev.glassbox.internal.jvm.classfile.Classes;
import dev.glassbox.internal.jvm.classfile.Method;
import dev.glassbox.internal.jvm.classfile.Primitive;
import dev.glassbox.internal.jvm.model.StandIn;
import dev.glassbox.internal.jvm.value.Layout;
import dev.glassbox.internal.jvm.value.Shapes;
import dev.glassbox.internal.jvm.value.Val;
import dev.glassbox.internal.jvm.value.Val.Num;
import dev.glassbox.internal.jvm.value.Val.Obj;
import dev.glassbox.internal.jvm.value.Val.Ref;
import dev.glassbox.internal.jvm.value.Val.Str;
import dev.glassbox.internal.runtime.text.Text;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** {@code instanceof} and casts. */
public final class TypeTests {
  private static final Call STAND_IN_TEST =
      new Call(StandIn.class, "isInstanceOf", "(Ljava/lang/String;)Z");

  private final Evaluator evaluator;

  TypeTests(Evaluator evaluator) {
    this.evaluator = evaluator;
  }

  /** The class with {@code String} in place of the runtime's {@code Text}. */
  static Class<?> asUserSeesIt(Class<?> type) {
    if (type.isArray()) {
      return asUserSeesIt(type.getComponentType()).arrayType();
    }
    return type == Text.class ? String.class : type;
  }

  public Value isInstance(Val value, Class<?> type) {
    Set<Optional<Boolean>> answers = new HashSet<>();
    Shapes.alternatives(evaluator.flow.narrow(value))
        .forEach(each -> answers.add(decide(each, type)));
    Optional<Boolean> only = answers.size() == 1 ? answers.iterator().next() : Optional.empty();
    return only.isPresent()
        ? Constant.of(only.get())
        : evaluator.number(evaluator.split(value, each -> new Num(test(each, type))));
  }

  public Val cast(Val value, Class<?> type) {
    List<Val> alternatives = Shapes.alternatives(evaluator.flow.narrow(value));
    if (type == Object.class || alternatives.stream().allMatch(each -> passesAsItIs(each, type))) {
      return value;
    }
    Val cast = evaluator.split(value, each -> castOne(each, type));
    return alternatives.stream().anyMatch(each -> each instanceof Ref || isPending(each))
        ? cast
        : value;
  }

  /** Whether a method could take these boxed arguments, as far as is known without a test. */
  boolean accepts(Method method, List<Val> arguments) {
    for (int i = 0; i < arguments.size(); i++) {
      String parameter = method.signature().parameters().get(i);
      Class<?> type =
          Primitive.isDescriptor(parameter)
              ? Primitive.ofDescriptor(parameter).box()
              : method.file().linkDescriptor(parameter);
      for (Val each : Shapes.alternatives(arguments.get(i))) {
        if (!each.equals(Val.NULL) && !decide(each, type).orElse(true)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean passesAsItIs(Val value, Class<?> type) {
    if (value.equals(Val.NULL)
        || (isPending(value) && type.isAssignableFrom(evaluator.classOf(value)))) {
      return true;
    }
    if (value instanceof Obj array
        && array.layout() instanceof Layout.FlatArray flat
        && flat.type() == Object[].class
        && type.isArray()) {
      return !type.getComponentType().isPrimitive(); // A model's buffer has no class of its own.
    }
    return decide(value, type).orElse(false);
  }

  private static boolean isPending(Val value) {
    return value instanceof Obj object && object.layout() instanceof Pending;
  }

  private Val castOne(Val value, Class<?> type) {
    if (passesAsItIs(value, type)) {
      return value;
    }
    Flow flow = evaluator.flow;
    boolean standsIn = StandIn.class.isAssignableFrom(evaluator.classOf(value));
    flow.endIf(
        flow.emit(Op.EQ, test(value, type), Constant.FALSE),
        () ->
            // A stand-in may simply not know all that its class extends.
            standsIn
                ? evaluator.unsupported(
                    "casts to " + type.getName() + ", which the value is not known to be")
                : evaluator.raise(ClassCastException.class));
    return value instanceof Ref real ? evaluator.reals.wrap(real.ir(), type, real.origin()) : value;
  }

  private Value test(Val value, Class<?> type) {
    Optional<Boolean> known = decide(value, type);
    if (known.isPresent()) {
      return Constant.of(known.get());
    }
    if (value instanceof Ref real) {
      return evaluator.flow.emit(
          new Operation.InstanceOf(Classes.internalName(type), false), real.ir());
    }
    if (StandIn.class.isAssignableFrom(evaluator.classOf(value))) {
      return evaluator.number(
          evaluator.calls.invokeVirtual(
              STAND_IN_TEST, List.of(value, Str.of(asUserSeesIt(type).getName()))));
    }
    throw value instanceof Obj object && object.layout() instanceof Layout.Opaque opaque
        ? evaluator.unsupported("uses " + opaque.description())
        : evaluator.replay(Cause.UNFOLLOWED, "asks whether an exception is a " + type.getName());
  }

  /** The answer, if it follows from what is known of the value. */
  private Optional<Boolean> decide(Val value, Class<?> tested) {
    if (value.equals(Val.NULL)) {
      return Optional.of(false);
    }
    if (isPending(value)) {
      return Optional.empty();
    }
    Class<?> actual = evaluator.classOf(value);
    Class<?> type = asUserSeesIt(actual);
    Class<?> target = asUserSeesIt(tested);
    if (target == Object.class || target == StandIn.class) {
      return Optional.of(target.isAssignableFrom(type));
    }
    if (StandIn.class.isAssignableFrom(type)) {
      return Author.of(target) == Author.MODEL
          ? Optional.of(target.isAssignableFrom(type))
          : Optional.empty();
    }
    if (target.isAssignableFrom(type)) {
      return Optional.of(true);
    }
    if (value instanceof Ref real && !real.exact()) {
      boolean isOurs = Author.of(target) == Author.MODEL;
      return isOurs || areDisjoint(type, target) ? Optional.of(false) : Optional.empty();
    }
    Obj object = evaluator.dissolved(value);
    Layout layout = object == null ? null : object.layout();
    if (layout instanceof Layout.Failure) {
      // Scala's NonFatal asks for the first two, which no library call of ours fails with.
      boolean never =
          target == InterruptedException.class
              || target.getName().startsWith("scala.util.control.")
              || target.getName().startsWith("scala.runtime.NonLocalReturnControl")
              || Author.of(target) == Author.USER;
      return never || areDisjoint(type, target) ? Optional.of(false) : Optional.empty();
    }
    if (layout instanceof Layout.Lambda) {
      return Optional.of(target.getName().endsWith(".Serializable"));
    }
    return layout instanceof Layout.Opaque ? Optional.empty() : Optional.of(false);
  }

  private static boolean areDisjoint(Class<?> a, Class<?> b) {
    if (a.isAssignableFrom(b)) {
      return false;
    }
    if (a.isArray() && b.isArray()) {
      return a.getComponentType().isPrimitive() || b.getComponentType().isPrimitive();
    }
    return (!a.isInterface() && !b.isInterface())
        || Modifier.isFinal(a.getModifiers())
        || Modifier.isFinal(b.getModifiers());
  }
}
