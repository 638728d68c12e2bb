package dev.glassbox.internal.python.eval;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.glassbox.internal.ir.Constant;
import dev.glassbox.internal.ir.Op;
import dev.glassbox.internal.ir.Routine;
import dev.glassbox.internal.ir.Terminator;
import dev.glassbox.internal.ir.Value;
import dev.glassbox.internal.python.describer.Described;
import dev.glassbox.internal.python.models.Registry;
import dev.glassbox.internal.python.state.Frame;
import dev.glassbox.internal.python.state.Function;
import dev.glassbox.internal.python.value.Shape;
import dev.glassbox.internal.python.value.Val;
import dev.glassbox.internal.runtime.python.PyError;
import dev.glassbox.internal.runtime.python.containers.Protocols;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Classes: {@code isinstance}, {@code type}, and making, raising and matching exceptions. */
final class Types {
  private static final List<String> JSON_TYPES =
      List.of("str", "int", "float", "bool", "list", "dict");
  private static final Set<String> NEVER_MET = Set.of("complex", "memoryview", "type");

  /** Each stands for several classes: an {@code OrderedDict} has views of its own. */
  private static final Set<String> INEXACT =
      Set.of("object", "dict_keys", "dict_values", "dict_items", "calendar.Names");

  private static final Routine IS_A = Routines.pure(PyError.class, "isA", String.class);
  private static final Routine IS_INSTANCE =
      Routines.partial(Protocols.class, "isInstance", Object.class, String.class);

  private final Evaluator e;

  Types(Evaluator e) {
    this.e = e;
  }

  void register(Intrinsics table) {
    table.on("isinstance", 2, a -> isInstance(a.get(0), a.get(1)));
    table.on("type", 1, a -> typeOf(a.get(0)));
    table.on("operator.cause", 1, a -> requireCause(a.get(0)));
    table.on("callable", 1, a -> isCallable(a.get(0)));
    table.on("operator.matches", 2, a -> Values.truth(matches(a.get(0), exceptionNames(a.get(1)))));
  }

  private static boolean isFunction(Val value) {
    return value instanceof Function
        || value instanceof Val.Bound
        || Val.constant(value, Described.Function.class) != null;
  }

  private @Nullable Val isCallable(Val value) {
    if (isFunction(value)) {
      return Val.Const.of(true);
    }
    // Of the runtime's values only a row can be called.
    Shape shape = e.shapeOf(value);
    if (!value.isData() || !(shape.is(Shape.ROW) || shape.isAny())) {
      return value.isData() ? Val.Const.of(false) : null;
    }
    return isInstance(value, Program.library(Shape.ROW));
  }

  private @Nullable List<Val> itemsOfTuple(Val value) {
    return e.attributes.typeOf(value).equals("tuple") ? e.literals.items(value) : null;
  }

  private List<Val> classesIn(Val classes) {
    List<Val> items = itemsOfTuple(classes);
    return items == null
        ? List.of(classes)
        : items.stream().flatMap(item -> classesIn(item).stream()).toList();
  }

  private @Nullable Val isInstance(Val given, Val classes) {
    List<String> names = new ArrayList<>();
    for (Val type : classesIn(classes)) {
      String name = Program.libraryName(type);
      if (name == null || !(isKnown(name) || NEVER_MET.contains(name))) {
        throw e.unsupported("tests for an instance of " + Reasons.noun(e, type));
      }
      names.add(name);
    }
    Val value = ValueClasses.unnamed(e.present(given));
    if (!value.isData()
        && !isFunction(value)
        && !(value instanceof Val.Seq)
        && !Iteration.isIterator(value)) {
      return null;
    } else if (names.contains("object")) {
      return Val.Const.of(true);
    }
    String type = e.attributes.typeOf(value);
    if (!type.equals("object")) {
      return Val.Const.of(!Collections.disjoint(Registry.lineage(type), names));
    }
    Value any = Constant.FALSE;
    for (String name : names) {
      Value test = e.out.add(IS_INSTANCE, e.values.boxed(value), Constant.javaString(name));
      any = e.out.add(Op.OR, any, test);
    }
    return Values.truth(any);
  }

  /** Whether every value of the runtime says if it is an instance of this class. */
  static boolean isKnown(String name) {
    return name.equals("object")
        || name.equals("NoneType")
        || Registry.types().stream().anyMatch(type -> Registry.lineage(type).contains(name));
  }

  private @Nullable Val typeOf(Val given) {
    Val value = e.present(given);
    if (value instanceof Val.Dyn dyn && dyn.shape().isAny()) {
      e.narrow(dyn, JSON_TYPES);
      throw e.rare("asks for the type of an unexpected value");
    }
    String type = e.attributes.typeOf(value);
    return isKnown(type) && !INEXACT.contains(type) ? Program.library(type) : null;
  }

  /** The class and its bases below {@code Exception}, or null if it is no such class. */
  private @Nullable List<String> exceptionLineage(Val type) {
    Described described = Val.constant(type, Described.class);
    boolean mayBe =
        described instanceof Described.Library library
            ? library.handle() >= 0
            : described instanceof Described.Holder holder && holder.kind() == Described.Kind.CLASS;
    if (described == null || !mayBe) {
      return null;
    }
    List<Val> bases =
        e.literals.items(e.program.valueOf(e.program.inspection.attribute(described, "__mro__")));
    List<String> names = bases == null ? List.of() : bases.stream().map(Types::nameOf).toList();
    return names.contains("BaseException") ? names : null;
  }

  private static String nameOf(Val type) {
    Described.Holder own = Val.constant(type, Described.Holder.class);
    return own == null
        ? String.valueOf(Program.libraryName(type))
        : own.name() + "#" + own.handle();
  }

  /** Unlike {@code isinstance}, a handler refuses a tuple within a tuple. */
  private List<String> exceptionNames(Val classes) {
    List<String> names = new ArrayList<>();
    for (Val type : requireNonNullElse(itemsOfTuple(classes), List.of(classes))) {
      List<String> lineage = exceptionLineage(type);
      if (lineage == null) {
        throw e.unsupported("catches " + Reasons.noun(e, type));
      }
      names.add(lineage.get(0));
    }
    return names;
  }

  Value matches(Val exception, List<String> names) {
    PyError known = Val.constant(exception, PyError.class);
    if (known != null) {
      return Constant.of(names.stream().anyMatch(known::isA));
    }
    Value any = Constant.FALSE;
    for (String name : names) {
      Value error = e.values.boxed(exception);
      any = e.out.add(Op.OR, any, e.out.add(IS_A, error, Constant.javaString(name)));
    }
    return any;
  }

  /** The last resort of a call: the callee is an exception's class, or cannot be translated. */
  Val construct(Val callee, List<Val> arguments) {
    List<String> lineage = exceptionLineage(callee);
    Frame frame = e.frame();
    if (lineage != null && isPlain(lineage) && requireNonNull(frame.pending).keywords().isEmpty()) {
      return Val.Const.of(error(lineage));
    }
    String name = Reasons.noun(e, callee);
    e.sharing.handsOver(name, arguments);
    if (lineage != null) {
      throw e.replay(Terminator.Cause.UNFOLLOWED, "raises " + name);
    } else if (callee.isData()) {
      throw e.rare("calls " + name);
    }
    Described.Holder own = Val.constant(callee, Described.Holder.class);
    if (own != null && own.kind() == Described.Kind.CLASS) {
      throw e.unsupported("makes an object of the class " + name);
    }
    boolean isModelled = !Registry.models(name).isEmpty();
    throw e.unsupported(Reasons.call(e, name, isModelled ? arguments : List.of()));
  }

  /**
   * Whether it is a built-in class that takes any arguments, and that {@code Exception} catches.
   */
  private static boolean isPlain(List<String> lineage) {
    return lineage.contains("Exception")
        && lineage.stream()
            .allMatch(
                name ->
                    name.matches("\\w+") && !name.matches("Unicode.*|OSError|Syntax.*|.*Group"));
  }

  private PyError error(List<String> lineage) {
    return e.program.intern(
        List.of("error", lineage),
        PyError.class,
        () -> new PyError(lineage.toArray(String[]::new)));
  }

  private Val requireCause(Val given) {
    Val cause = e.present(given);
    if (!cause.equals(Val.NONE) && !e.shapeOf(cause).equals(Shape.EXCEPTION)) {
      throw e.rare("raises an error from " + Reasons.noun(e, cause));
    }
    return cause;
  }

  /** Raises an exception or its class. A blank stands for the exception that is being handled. */
  Stop raise(Val raised) {
    if (e.shapeOf(raised).equals(Shape.EXCEPTION)) {
      return e.raise(raised);
    }
    List<String> lineage = exceptionLineage(raised);
    if (lineage != null && isPlain(lineage)) {
      return e.raise(error(lineage));
    }
    boolean escapes = lineage == null && !e.state.catches();
    return e.replay(
        escapes ? Terminator.Cause.THROWS : Terminator.Cause.UNFOLLOWED, "raises an error");
  }
}
