package dev.glassbox.internal.python.eval;

import static java.util.Objects.requireNonNull;

import dev.glassbox.internal.ir.Effect;
import dev.glassbox.internal.ir.Op;
import dev.glassbox.internal.ir.Routine;
import dev.glassbox.internal.ir.Value;
import dev.glassbox.internal.python.models.JavaModel;
import dev.glassbox.internal.python.models.Registry;
import dev.glassbox.internal.python.state.Invocation;
import dev.glassbox.internal.python.value.Hint;
import dev.glassbox.internal.python.value.Origin;
import dev.glassbox.internal.python.value.Shape;
import dev.glassbox.internal.python.value.Site;
import dev.glassbox.internal.python.value.Val;
import dev.glassbox.internal.runtime.GiveUp;
import dev.glassbox.internal.runtime.python.Model;
import dev.glassbox.internal.runtime.python.Prepared;
import dev.glassbox.internal.runtime.python.PyError;
import dev.glassbox.internal.runtime.python.PyObject;
import dev.glassbox.internal.runtime.python.Watch;
import dev.glassbox.internal.runtime.python.numbers.CLibrary;
import dev.glassbox.internal.runtime.python.numbers.Numbers;
import dev.glassbox.internal.runtime.python.numbers.Transcendentals;
import dev.glassbox.internal.runtime.python.text.Strings;
import dev.glassbox.internal.runtime.text.Text;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Calls the models that are written in Java: while planning if it can, or else in the kernel. */
final class ModelCalls {
  private static final long MAX_FOLDING_NANOS = 200_000_000;

  private static final Routine TO_REAL = Routines.partial(Numbers.class, "toReal", Object.class);

  /** These mean what a method of {@code Text} does, through which the solver can see. */
  private static final Map<String, Routine> KNOWN_TO_SOLVER =
      Map.of(
          "hasPrefix", Routines.pure(Text.class, "hasPrefix", Text.class),
          "hasSuffix", Routines.pure(Text.class, "hasSuffix", Text.class),
          "contains", Routines.pure(Text.class, "contains", Text.class));

  private record Outcome(@Nullable Object value, @Nullable Throwable failure) {}

  private static final Outcome LEFT_TO_KERNEL = new Outcome(new Object(), null);

  private final Evaluator e;

  ModelCalls(Evaluator e) {
    this.e = e;
  }

  /** The result of a call, or null if no Java model of this name accepts it. */
  @Nullable Val call(String name, Invocation call) {
    if (Registry.models(name).isEmpty()) {
      return null;
    }
    Overloads overloads = new Overloads(e, name, call);
    Overloads.Match match = overloads.best();
    if (match == null) {
      findAnotherWay(name, overloads, call);
      return null;
    }
    List<Val> inputs = new ArrayList<>();
    for (int i = 0; i < match.inputs().size(); i++) {
      JavaModel.Input input = match.model().inputs().get(i);
      Val value = match.inputs().get(i);
      value = input.acceptsNone() && !input.isItems() ? value : e.present(value);
      if (input.isItems() && !(value.isData() && e.shapeOf(value).is("list"))) {
        boolean mayStopEarly =
            Iteration.isIterator(value)
                && name.matches("(math|statistics)\\..*")
                && e.state.catches();
        throw mayStopEarly
            ? e.calls.collectArgument(value, "native.collect_numbers")
            : e.calls.collectArgument(value);
      }
      inputs.add(value);
    }
    inputs.replaceAll(e.literals::settled);
    e.sharing.looksAt(name, inputs);
    Val folded = fold(match.model(), inputs);
    return folded != null ? folded : emit(match.model(), inputs);
  }

  /** Tries each type that a value of unknown type could usefully have, and deals with None. */
  private void findAnotherWay(String name, Overloads overloads, Invocation call) {
    Predicate<Val> isUnknown = value -> value instanceof Val.Dyn dyn && dyn.shape().isAny();
    Predicate<Val> isNone = Val.NONE::equals;
    Set<String> types = new LinkedHashSet<>();
    Val unknown = null;
    for (Overloads.Match match : overloads.butFor(isUnknown)) {
      for (int i = 0; i < match.inputs().size(); i++) {
        Val value = match.inputs().get(i);
        String type = Overloads.wanted(match.model().inputs().get(i));
        if (!overloads.accepts(match, i)
            && type != null
            && (unknown == null || unknown.equals(value))) {
          unknown = value;
          types.add(type);
        }
      }
    }
    if (types.contains("str")) {
      types.removeAll(Attributes.SELDOM_MET);
    }
    if (unknown != null) {
      e.narrow((Val.Dyn) unknown, List.copyOf(types));
    }
    List<Overloads.Match> near =
        overloads.butFor(unknown == null ? isNone.or(isUnknown) : value -> false);
    if (near.stream().anyMatch(match -> match.model().facts().rejectsNone())
        && call.arguments().stream().noneMatch(isUnknown)) {
      throw e.raise(PyError.TYPE);
    }
    // A value of unknown type is tried as each type with a method of this name, fitting or not.
    boolean isMisfit =
        overloads.noneTakesThatMany()
            && call.keywords().isEmpty()
            && name.matches("(str|list|dict)\\.\\w+");
    boolean isOdd = unknown != null || !near.isEmpty() || isMisfit;
    if (isOdd && e.program.model(name).isEmpty()) {
      throw e.rare(Reasons.call(e, name, call.arguments()));
    }
  }

  private @Nullable Val fold(JavaModel model, List<Val> inputs) {
    Model.Effect effect = model.facts().effect();
    if (effect == Model.Effect.AMBIENT
        || effect == Model.Effect.CHANGES
        || !inputs.stream().allMatch(Val.Const.class::isInstance)) {
      return null;
    }
    List<Object> recipe = new ArrayList<>(inputs);
    recipe.add(model);
    Outcome outcome = e.program.intern(recipe, Outcome.class, () -> runIfSuitable(model, inputs));
    Object value = outcome.value();
    if (outcome.equals(LEFT_TO_KERNEL)) {
      return null;
    } else if (outcome.failure() instanceof PyError error) {
      throw e.raise(error);
    } else if (outcome.failure() != null) {
      throw e.unsupported(
          Reasons.calling(model.signature().name()) + " with constants that are not supported");
    } else if (!e.shapes.ofConstant(value).canChange() || !(value instanceof PyObject)) {
      return Val.Const.of(value);
    }
    Site site = e.state.site();
    if (e.knowledge.isReal(site)) {
      return null;
    }
    ((PyObject) value).freeze();
    return new Val.Const(value, site);
  }

  private Outcome runIfSuitable(JavaModel model, List<Val> inputs) {
    List<@Nullable Object> values = new ArrayList<>();
    inputs.forEach(input -> values.add(((Val.Const) input).value()));
    if (!Foldable.areInputs(values)) {
      return LEFT_TO_KERNEL;
    }
    long deadline = System.nanoTime() + MAX_FOLDING_NANOS;
    Outcome outcome = Watch.until(deadline, () -> run(model, inputs));
    boolean wasStopped = outcome.failure() instanceof GiveUp && System.nanoTime() - deadline > 0;
    return !wasStopped && Foldable.isResult(outcome.value(), values) ? outcome : LEFT_TO_KERNEL;
  }

  private Outcome run(JavaModel model, List<Val> inputs) {
    List<@Nullable Object> arguments = new ArrayList<>();
    try {
      for (int i = 0; i < inputs.size(); i++) {
        JavaModel.Input input = model.inputs().get(i);
        Object value = ((Val.Const) inputs.get(i)).value();
        if (value != null && input.type().isAnnotationPresent(Prepared.class)) {
          value = preparer(input.type()).invoke(null, value);
        }
        arguments.add(input.isReal() ? Numbers.toReal(value) : value);
      }
      if (model.takesDialect()) {
        arguments.add(e.program.dialect);
      }
      Object receiver =
          Modifier.isStatic(model.method().getModifiers()) ? null : arguments.remove(0);
      return new Outcome(model.method().invoke(receiver, arguments.toArray()), null);
    } catch (InvocationTargetException failed) {
      return new Outcome(null, failed.getCause());
    } catch (PyError | GiveUp failure) {
      return new Outcome(null, failure);
    } catch (IllegalAccessException fault) {
      throw new IllegalStateException(fault);
    }
  }

  private static Method preparer(Class<?> type) {
    try {
      return type.getMethod("of", Text.class);
    } catch (NoSuchMethodException fault) {
      throw new IllegalStateException(fault);
    }
  }

  private Val emit(JavaModel model, List<Val> inputs) {
    Method method = model.method();
    Model facts = model.facts();
    if (method.getDeclaringClass() == Transcendentals.class
        && !e.program.dialect.approximateMath()
        && !CLibrary.serves(e.program.dialect)) {
      throw e.unsupported(
          Reasons.calling(model.signature().name())
              + ", and Python's C library is out of reach (see spark.glassbox.python.approximateMath)");
    }
    List<Shape> shapes = inputs.stream().map(e::shapeOf).toList();
    Origin origin = e.sharing.passes(model, inputs);
    e.traces.calls(model, inputs);
    List<Value> operands = new ArrayList<>();
    for (int i = 0; i < inputs.size(); i++) {
      operands.add(operand(model, i, inputs.get(i)));
    }
    if (model.takesDialect()) {
      operands.add(e.out.shipped(e.program.dialect));
    }
    List<Shape> stores = Hint.shapes(facts.stores(), shapes, e.knowledge);
    for (int i = 0; i < stores.size(); i++) {
      e.knowledge.store(shapes.get(0), i, stores.get(i));
    }
    Routine known =
        method.getDeclaringClass() == Strings.class ? KNOWN_TO_SOLVER.get(method.getName()) : null;
    Routine routine =
        known != null ? known : Routines.of(method, effect(model, inputs), facts.mayFail());
    Value result = e.attempt(routine, operands.toArray(Value[]::new));
    List<Shape> hints = Hint.shapes(facts.returns(), shapes, e.knowledge);
    Shape hint = hints.isEmpty() ? Shape.ANY : hints.get(0);
    boolean listsSet =
        model.signature().name().equals("list") && shapes.stream().anyMatch(Shape::isUnordered);
    return typed(model, result, listsSet ? hint.inOrderOfSet() : hint, origin);
  }

  private Value operand(JavaModel model, int index, Val value) {
    JavaModel.Input input = model.inputs().get(index);
    if (input.isReal()) {
      return e.shapeOf(value).isNumber()
          ? e.values.asDouble(value)
          : e.attempt(TO_REAL, e.values.boxed(value));
    } else if (input.type().isAnnotationPresent(Prepared.class) && !value.equals(Val.NONE)) {
      return prepared(model, input.type(), e.present(value));
    } else if (input.type().isPrimitive()) {
      return e.values.unboxed(value);
    }
    return Sharing.onlyReads(model, index) ? e.values.lent(value) : e.values.boxed(value);
  }

  private Value prepared(JavaModel model, Class<?> type, Val source) {
    Text text = Val.constant(source, Text.class);
    if (text == null) {
      return e.attempt(Routines.of(preparer(type), Effect.NONE, true), e.values.unboxed(source));
    }
    Supplier<Outcome> prepare =
        () -> {
          try {
            return new Outcome(preparer(type).invoke(null, text), null);
          } catch (ReflectiveOperationException failed) {
            return new Outcome(null, failed);
          }
        };
    Object prepared = e.program.intern(List.of(type, text), Outcome.class, prepare).value();
    if (prepared == null) {
      throw e.unsupported(Reasons.calling(model.signature().name()) + " with an unusual format");
    }
    return e.out.shipped(prepared);
  }

  /** What a tuple holds is only a hint, unless the evaluator has its items. */
  private boolean mayChange(Val given) {
    Val value = Val.whenPresent(given);
    if (value instanceof Val.Seq seq && seq.is("tuple")) {
      return seq.items().stream().anyMatch(this::mayChange);
    }
    Shape shape = e.shapeOf(value);
    return shape.canChange() || (value instanceof Val.Dyn && shape.isTuple());
  }

  private Effect effect(JavaModel model, List<Val> inputs) {
    Model.Effect declared = model.facts().effect();
    if (declared == Model.Effect.CHANGES) {
      return Effect.WRITES;
    } else if (Sharing.mayGiveMutable(model) || inputs.stream().anyMatch(this::mayChange)) {
      return Effect.READS;
    }
    return declared == Model.Effect.AMBIENT ? Effect.AMBIENT : Effect.NONE;
  }

  private Val typed(JavaModel model, Value result, Shape hint, Origin origin) {
    Class<?> declared = model.method().getReturnType();
    String type = Registry.typeOf(declared);
    if (declared == void.class) {
      return Val.NONE;
    } else if (declared.isPrimitive()) {
      return declared == int.class
          ? Values.integer(e.out.add(Op.TO_I64, result))
          : Val.Dyn.of(result, Shape.of(requireNonNull(type)));
    }
    Class<?> hinted = Registry.classOf(hint.type());
    boolean fits = hinted != null && declared.isAssignableFrom(hinted);
    Shape shape = fits || type == null ? hint : Shape.of(type);
    if (origin == Origin.OWNED && Registry.isMutable(shape.type()) && !shape.isTuple()) {
      shape = e.knowledge.copied(shape).madeAt(e.state.site());
    }
    if (type == null || !Modifier.isFinal(declared.getModifiers())) {
      return e.values.probably(
          result, model.mayGiveNone() && type != null ? shape.orNone() : shape, origin);
    }
    if (!model.mayGiveNone()) {
      return e.values.certainly(result, shape.present(), origin);
    }
    return shape.isNumber()
        ? e.values.probably(result, shape.orNone(), origin)
        : new Val.Maybe(
            e.out.add(Op.IS_NULL, result), e.values.certainly(result, shape.present(), origin));
  }
}
