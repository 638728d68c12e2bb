package dev.glassbox.internal.jvm.eval;

import dev.glassbox.internal.ir.Constant;
import dev.glassbox.internal.ir.Effect;
import dev.glassbox.internal.ir.Routine;
import dev.glassbox.internal.ir.Value;
import dev.glassbox.internal.jvm.classfile.Annotation;
import dev.glassbox.internal.jvm.classfile.ClassFile;
import dev.glassbox.internal.jvm.classfile.Classes;
import dev.glassbox.internal.jvm.classfile.Method;
import dev.glassbox.internal.jvm.classfile.Names;
import dev.glassbox.internal.jvm.classfile.Primitive;
import dev.glassbox.internal.jvm.registry.Listed;
import dev.glassbox.internal.jvm.value.Shapes;
import dev.glassbox.internal.jvm.value.Val;
import dev.glassbox.internal.jvm.value.Val.Num;
import dev.glassbox.internal.jvm.value.Val.Ref;
import dev.glassbox.internal.jvm.value.Val.Str;
import dev.glassbox.internal.runtime.Helper;
import dev.glassbox.internal.runtime.text.Text;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** Emits calls that the kernel really makes, or makes them now if their operands are constant. */
final class RealCalls {
  /** A longer result is computed once per task, rather than put in the kernel. */
  private static final int MAX_FOLDED_TEXT = 10_000;

  private static final ClassValue<Map<Method, Executable>> REFLECTED =
      new ClassValue<>() {
        @Override
        protected Map<Method, Executable> computeValue(Class<?> type) {
          return new ConcurrentHashMap<>();
        }
      };

  private record Traits(
      Effect effect,
      boolean mayThrow,
      boolean mayReturnNull,
      Val.Origin result,
      boolean isHelper) {}

  private final Evaluator evaluator;

  /** For an IR value, an object on the driver that is equal to it and never changes. */
  private final Map<Value, Object> whilePlanning = new HashMap<>();

  RealCalls(Evaluator evaluator) {
    this.evaluator = evaluator;
  }

  void noteWhilePlanning(Value value, Object equal) {
    whilePlanning.put(value, equal);
  }

  Object valueWhilePlanning(Value value) {
    return Objects.requireNonNull(whilePlanning.get(value));
  }

  boolean isKnownWhilePlanning(Value value) {
    return whilePlanning.containsKey(value);
  }

  Val callHelper(Class<?> owner, Method method, List<Val> arguments) {
    Annotation helper =
        method
            .annotation(Helper.class)
            .or(() -> method.file().annotation(Helper.class))
            .or(() -> ClassFile.of(owner).annotation(Helper.class))
            .orElseThrow(
                () ->
                    new IllegalStateException(
                        "not a @Helper: " + method + evaluator.reasons.trace()));
    Effect effect =
        switch (helper.constant("value", Helper.Kind.PURE)) {
          case PURE -> Effect.NONE;
          case AMBIENT -> Effect.AMBIENT;
          case READS -> Effect.READS;
          case WRITES -> Effect.WRITES;
        };
    Val.Origin origin = effect.isRepeatable() ? Val.Origin.TRUSTED : Val.Origin.OWNED;
    if (method.signature().result().equals(Boxing.OBJECT)) {
      origin = Val.Origin.FOREIGN;
    }
    return call(
        owner,
        method,
        new Traits(effect, helper.flag("mayThrow"), method.mayReturnNull(), origin, true),
        arguments);
  }

  Val callListed(Class<?> owner, Method method, Listed listed, List<Val> arguments) {
    String name = Names.of(owner.getName(), method.name());
    if (!Classes.tryLoad(owner.getName(), RealCalls.class.getClassLoader())
            .equals(Optional.of(owner))
        || !method.is(Opcodes.ACC_PUBLIC)) {
      throw evaluator.unsupported("calls " + name + ", which Glassbox's class loader does not see");
    }
    Listed.Kind kind = listed.kind();
    if (kind == Listed.Kind.MUTATES
        && !(arguments.get(0) instanceof Ref real && real.origin() == Val.Origin.OWNED)) {
      throw evaluator.unsupported("calls " + name + " on an object that it did not make");
    }
    boolean mayPassNull =
        arguments.stream()
            .anyMatch(each -> Shapes.alternatives(evaluator.flow.narrow(each)).contains(Val.NULL));
    boolean returnsOwn =
        kind == Listed.Kind.CREATES
            || (kind == Listed.Kind.MUTATES && !method.signature().result().equals(Boxing.OBJECT));
    Traits traits =
        new Traits(
            kind.effect(),
            kind.mayThrow() || mayPassNull,
            !listed.neverNull(),
            returnsOwn ? Val.Origin.OWNED : Val.Origin.TRUSTED,
            false);
    return call(owner, method, traits, evaluator.deferrals.forceAll(arguments));
  }

  private Val call(Class<?> owner, Method method, Traits traits, List<Val> arguments) {
    boolean constructs = method.name().equals("<init>");
    if (traits.effect() == Effect.WRITES && !constructs && !arguments.isEmpty()) {
      Shapes.alternatives(arguments.get(0)).forEach(evaluator.hazards::noteChange);
    }
    List<Class<?>> types = new ArrayList<>();
    if (!method.isStatic() && !constructs) {
      types.add(owner);
    }
    method.signature().parameters().forEach(each -> types.add(method.file().linkDescriptor(each)));
    List<Value> operands = new ArrayList<>();
    for (int i = 0; i < types.size(); i++) {
      operands.add(evaluator.reals.argument(arguments.get(i), types.get(i), traits.isHelper()));
    }
    Class<?> resultType =
        constructs ? owner : method.file().linkDescriptor(method.signature().result());
    Optional<Object[]> folded =
        traits.effect() == Effect.NONE ? fold(method, types, operands) : Optional.empty();
    Object result = folded.map(box -> box[0]).orElse(null);
    if (folded.isPresent()) {
      Val constant = asConstant(result, resultType);
      if (constant != null) {
        return constant;
      }
    }
    boolean mayThrow = traits.mayThrow() && folded.isEmpty();
    Routine routine =
        new Routine(
            kindOf(owner, method),
            Classes.internalName(owner),
            method.name(),
            method.descriptor(),
            traits.effect(),
            mayThrow);
    Value value = emit(routine, operands);
    if (constructs || (resultType.isArray() && traits.result() == Val.Origin.OWNED)) {
      evaluator.hazards.noteMade(value);
    }
    if (!traits.isHelper() && traits.effect() == Effect.READS && !resultType.isPrimitive()) {
      noteDerived(resultType, arguments);
    }
    if (result != null) {
      whilePlanning.put(value, result);
      boolean isPublic =
          Modifier.isPublic(result.getClass().getModifiers()) && !result.getClass().isHidden();
      return evaluator.reals.unwrap(
          new Ref(value, isPublic ? result.getClass() : resultType, isPublic, Val.Origin.TRUSTED));
    }
    if (constructs) {
      return evaluator.reals.unwrap(new Ref(value, owner, true, traits.result()));
    }
    return traits.mayReturnNull()
        ? evaluator.reals.wrapNullable(value, resultType, traits.result())
        : evaluator.reals.wrap(value, resultType, traits.result());
  }

  private void noteDerived(Class<?> resultType, List<Val> arguments) {
    for (Val argument : arguments) {
      for (Val each : Shapes.alternatives(argument)) {
        if (each instanceof Ref real) {
          evaluator.hazards.noteDerived(resultType, real);
        }
      }
    }
  }

  private Value emit(Routine routine, List<Value> operands) {
    Flow flow = evaluator.flow;
    if (!routine.mayThrow() || !evaluator.isInTry()) {
      return flow.emit(routine, operands);
    }
    return flow.attempt(
        routine,
        operands,
        thrown -> evaluator.raise(new Ref(thrown, Exception.class, false, Val.Origin.TRUSTED)));
  }

  private static Routine.Kind kindOf(Class<?> owner, Method method) {
    if (method.name().equals("<init>")) {
      return Routine.Kind.CONSTRUCTOR;
    }
    if (method.isStatic()) {
      return owner.isInterface() ? Routine.Kind.INTERFACE_STATIC : Routine.Kind.STATIC;
    }
    return owner.isInterface() ? Routine.Kind.INTERFACE : Routine.Kind.VIRTUAL;
  }

  private @Nullable Val asConstant(@Nullable Object result, Class<?> type) {
    if (result == null) {
      return type == void.class ? Val.NONE : Val.NULL;
    }
    if (type.isPrimitive()) {
      return new Num(Primitive.constant(result));
    }
    if (result instanceof Text || result instanceof String) {
      String literal = result.toString();
      return literal.length() <= MAX_FOLDED_TEXT ? Str.of(literal) : null;
    }
    return evaluator.captures.constant(result);
  }

  /** Makes the call now, if all operands are known and it succeeds. The result is in the array. */
  private Optional<Object[]> fold(Method method, List<Class<?>> types, List<Value> operands) {
    List<@Nullable Object> values = new ArrayList<>();
    for (int i = 0; i < operands.size(); i++) {
      if (operands.get(i) instanceof Constant constant) {
        values.add(objectOf(constant, types.get(i)));
      } else if (whilePlanning.containsKey(operands.get(i))) {
        values.add(whilePlanning.get(operands.get(i)));
      } else {
        return Optional.empty();
      }
    }
    try {
      Executable target = REFLECTED.get(method.owner()).computeIfAbsent(method, RealCalls::reflect);
      if (target instanceof Constructor<?> constructor) {
        return Optional.of(new Object[] {constructor.newInstance(values.toArray())});
      }
      Object receiver = method.isStatic() ? null : values.remove(0);
      return Optional.of(
          new Object[] {((java.lang.reflect.Method) target).invoke(receiver, values.toArray())});
    } catch (ReflectiveOperationException | IllegalArgumentException failsForEveryRow) {
      return Optional.empty();
    }
  }

  private static @Nullable Object objectOf(Constant constant, Class<?> type) {
    if (type.isPrimitive()) {
      return Primitive.ofDescriptor(type.descriptorString()).boxed(constant);
    }
    return constant.value() instanceof Constant.TextLiteral text
        ? Text.of(text.chars())
        : constant.value();
  }

  private static Executable reflect(Method method) {
    Class<?>[] types =
        method.signature().parameters().stream()
            .map(method.file()::linkDescriptor)
            .toArray(Class<?>[]::new);
    try {
      return method.name().equals("<init>")
          ? method.owner().getDeclaredConstructor(types)
          : method.owner().getDeclaredMethod(method.name(), types);
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException("the class differs from its class file: " + method, e);
    }
  }
}
