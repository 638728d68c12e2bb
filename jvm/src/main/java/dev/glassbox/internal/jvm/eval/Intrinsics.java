package dev.glassbox.internal.jvm.eval;

import dev.glassbox.internal.ir.Constant;
import dev.glassbox.internal.ir.Op;
import dev.glassbox.internal.ir.Operation;
import dev.glassbox.internal.ir.Terminator.Cause;
import dev.glassbox.internal.ir.Value;
import dev.glassbox.internal.jvm.classfile.Author;
import dev.glassbox.internal.jvm.classfile.Classes;
import dev.glassbox.internal.jvm.classfile.Primitive;
import dev.glassbox.internal.jvm.value.Layout;
import dev.glassbox.internal.jvm.value.Shapes;
import dev.glassbox.internal.jvm.value.Val;
import dev.glassbox.internal.jvm.value.Val.Choice;
import dev.glassbox.internal.jvm.value.Val.Known;
import dev.glassbox.internal.jvm.value.Val.Mut;
import dev.glassbox.internal.jvm.value.Val.Num;
import dev.glassbox.internal.jvm.value.Val.Obj;
import dev.glassbox.internal.jvm.value.Val.Ref;
import dev.glassbox.internal.jvm.value.Val.Str;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** The meaning of each method of {@link Eval}. */
final class Intrinsics {
  private static final boolean IS_SCALA_213 =
      Classes.tryLoad("scala.collection.IterableOnce", Intrinsics.class.getClassLoader())
          .isPresent();

  private final Evaluator evaluator;
  private final ArrayAccess arrays;
  private final List<Val> arguments;

  Intrinsics(Evaluator evaluator, List<Val> arguments) {
    this.evaluator = evaluator;
    this.arrays = evaluator.arrays;
    this.arguments = arguments.stream().map(evaluator.flow::narrow).toList();
  }

  Val invoke(Call call) {
    Val first = arguments.isEmpty() ? Val.NONE : arguments.get(0);
    return switch (call.name()) {
      case "as", "string" -> first;
      case "text" -> text(first);
      case "rare" -> throw evaluator.replay(Cause.RARE_VALUE, literal(first));
      case "unsupported" -> throw evaluator.unsupported(literal(first));
      case "failure" -> new Obj(new Layout.Failure(classIn(evaluator, first)));
      case "isConstant" -> Num.of(isConstant(first));
      case "isPerTask" -> Num.of(isPerTask(first));
      case "isReal" ->
          evaluator.split(first, each -> Num.of(each instanceof Ref || each instanceof Known));
      case "isDissolvedArray" ->
          evaluator.split(first, each -> Num.of(elementsIfDissolved(each) != null));
      case "real" -> evaluator.reals.real(first);
      case "whilePlanning" -> evaluator.captures.whilePlanning(first);
      case "exactly" ->
          evaluator.split(first, each -> exactly(each, classIn(evaluator, arguments.get(1))));
      case "asTagged" ->
          evaluator
              .captures
              .taggedClass(arguments.get(1))
              .filter(Intrinsics::isScalaTable)
              .map(type -> evaluator.split(first, each -> expect(each, type)))
              .orElse(first);
      case "readOnly" -> Freezing.readOnly(evaluator, first);
      case "buffer" -> arrays.buffer(evaluator.site(), number(0));
      case "resized" -> arrays.resized(first, number(1));
      case "newArray" ->
          evaluator.split(
              first, type -> arrays.create(classIn(evaluator, type).arrayType(), number(1)));
      case "newArrayOf" -> arrays.create(evaluator.captures.load(literal(first)), number(1));
      case "length" -> new Num(arrays.length(first));
      case "elementClass" -> arrays.classOfElements(first);
      case "get" -> arrays.loadBoxed(first, number(1));
      case "set" -> {
        arrays.storeBoxed(first, number(1), arguments.get(2));
        yield Val.NONE;
      }
      case "indexIn" ->
          evaluator.dereference(arguments.get(1), key -> new Num(indexIn(elements(first), key)));
      case "indexInPlanned" ->
          evaluator.dereference(
              arguments.get(1),
              key ->
                  new Num(
                      new PlannedTable(evaluator, first)
                          .indexOf(leafOf(evaluator.reals.unwrap(key)))));
      case "plannedString" -> new Str(new PlannedTable(evaluator, first).at(number(1), number(2)));
      case "plannedLong", "plannedDouble" ->
          new Num(new PlannedTable(evaluator, first).at(number(1), number(2)));
      case "isSubclass" -> isSubclass(first, literal(arguments.get(1)));
      case "isInstance" ->
          new Num(
              evaluator
                  .captures
                  .tryLoad(literal(arguments.get(1)))
                  .map(type -> evaluator.types.isInstance(first, type))
                  .orElse(Constant.FALSE));
      case "staticField" -> evaluator.statics.read(literal(first), literal(arguments.get(1)));
      case "enumConstants" -> evaluator.statics.allConstantsOf(classIn(evaluator, first));
      case "blank" -> Construction.blank(classIn(evaluator, first));
      case "call" ->
          evaluator.calls.invokeByName(
              first, literal(arguments.get(1)), elements(arguments.get(2)));
      case "isScala213" -> Num.of(IS_SCALA_213);
      case "isInTry" -> Num.of(evaluator.isInTry());
      case "isInLoop" -> Num.of(evaluator.isInLoop());
      case "isStateless" -> Num.of(evaluator.deferrals.isStateless(first));
      case "mayDefer" -> Num.of(evaluator.deferrals.mayDefer(first));
      case "mayRecur" -> evaluator.hazards.noteShared(first);
      case "readEarly" -> evaluator.hazards.noteReadEarly(first);
      case "whileUnchanged" -> evaluator.hazards.whileRead(first, true, this::work);
      case "whileInPlace" -> evaluator.hazards.whileRead(first, false, this::work);
      case "returnsObject" -> Num.of(returnsObject());
      case "isOnlySignUsed" -> Num.of(isOnlySignUsed());
      case "hasWrittenEquals" -> Num.of(new WrittenEquals(evaluator).isIn(first));
      default -> throw new IllegalStateException("no such intrinsic: " + call);
    };
  }

  static Class<?> classIn(Evaluator evaluator, Val value) {
    if (value instanceof Obj object && object.layout() instanceof Layout.ClassLiteral literal) {
      return literal.value();
    }
    throw evaluator.unsupported("uses a class that is not known while planning");
  }

  private Val work() {
    return evaluator.calls.invokeByName(arguments.get(1), "get", List.of());
  }

  private Value number(int index) {
    return evaluator.number(arguments.get(index));
  }

  private String literal(Val value) {
    String literal = value instanceof Str text ? text.literal() : null;
    if (literal == null) {
      throw evaluator.unsupported("chooses between kinds of value in a way that is not translated");
    }
    return literal;
  }

  private Val text(Val value) {
    if (Shapes.alternatives(value).stream()
        .allMatch(each -> each instanceof Str || each.equals(Val.NULL))) {
      return value;
    }
    Call toString = new Call(CharSequence.class, "toString", "()Ljava/lang/String;");
    return evaluator.split(
        value,
        each ->
            each instanceof Str || each.equals(Val.NULL)
                ? each
                : evaluator.calls.invokeVirtual(toString, List.of(each)));
  }

  private Val exactly(Val value, Class<?> type) {
    return value instanceof Ref real
        ? evaluator.reals.unwrap(new Ref(real.ir(), type, true, Val.Origin.TRUSTED))
        : value;
  }

  private static boolean isScalaTable(Class<?> type) {
    return scala.collection.Set.class.isAssignableFrom(type)
        || scala.collection.Map.class.isAssignableFrom(type);
  }

  private Val expect(Val value, Class<?> type) {
    if (!(value instanceof Ref real)) {
      return value;
    }
    evaluator.flow.endIf(
        evaluator.flow.emit(Op.EQ, evaluator.types.isInstance(real, type), Constant.FALSE),
        () -> evaluator.replay(Cause.RARE_VALUE, "gives a value that belies its class tag"));
    return evaluator.reals.wrap(real.ir(), type, real.origin());
  }

  private Val isSubclass(Val name, String superName) {
    Optional<Class<?>> parent = evaluator.captures.tryLoad(superName);
    Optional<Class<?>> child = evaluator.captures.tryLoad(literal(name));
    return Num.of(
        parent.isPresent() && child.isPresent() && parent.get().isAssignableFrom(child.get()));
  }

  private boolean isConstant(Val value) {
    if (value instanceof Obj box
        && box.layout() instanceof Layout.Instance instance
        && Primitive.ofBox(instance.type()) != null) {
      return isConstant(box.part(0));
    }
    return value.equals(Val.NULL)
        || (value instanceof Num number && number.ir() instanceof Constant)
        || (value instanceof Str text && text.literal() != null)
        || (value instanceof Known known && Enum.class.isAssignableFrom(known.type()));
  }

  private boolean isPerTask(Val value) {
    Flow flow = evaluator.flow;
    if (value instanceof Num number) {
      return flow.isPerTask(number.ir());
    } else if (value instanceof Str text) {
      return flow.isPerTask(text.ir());
    } else if (value instanceof Ref real) {
      return flow.isPerTask(real.ir());
    } else if (value instanceof Choice choice) {
      return flow.isPerTask(choice.tag())
          && choice.alternatives().stream().allMatch(this::isPerTask);
    } else if (value instanceof Obj object) {
      return !(object.layout() instanceof Pending)
          && object.parts().stream().allMatch(this::isPerTask);
    }
    return !(value instanceof Mut);
  }

  private @Nullable List<Val> elementsIfDissolved(Val array) {
    Obj object = evaluator.dissolved(array);
    return object != null && object.layout() instanceof Layout.DissolvedArray
        ? object.parts()
        : null;
  }

  private List<Val> elements(Val array) {
    List<Val> elements = elementsIfDissolved(array);
    if (elements == null) {
      throw evaluator.unsupported("needs an array that is known while planning");
    }
    return elements;
  }

  private Value indexIn(List<Val> constants, Val wrapped) {
    Val key = evaluator.reals.unwrap(wrapped);
    Map<Constant, Integer> firstPositions = new LinkedHashMap<>();
    for (int i = 0; i < constants.size(); i++) {
      if (Shapes.isSameKind(constants.get(i), key)) {
        firstPositions.putIfAbsent((Constant) leafOf(constants.get(i)), i);
      }
    }
    if (firstPositions.isEmpty() || leafOf(key) instanceof Constant) {
      return Constant.of(
          firstPositions.isEmpty() ? -1 : firstPositions.getOrDefault(leafOf(key), -1));
    }
    Flow flow = evaluator.flow;
    Value index =
        flow.emit(new Operation.IndexIn(List.copyOf(firstPositions.keySet())), leafOf(key));
    if (firstPositions.size() == constants.size()) {
      return index;
    }
    List<Constant> positions = new ArrayList<>(List.of(Constant.of(-1)));
    firstPositions.values().forEach(position -> positions.add(Constant.of(position)));
    return flow.emit(new Operation.Table(positions), flow.emit(Op.ADD, index, Constant.of(1)));
  }

  private Value leafOf(Val textOrBox) {
    return textOrBox instanceof Str text ? text.ir() : evaluator.number(((Obj) textOrBox).part(0));
  }

  /** The result is followed out of each method that only returns it. */
  private boolean isOnlySignUsed() {
    int caller = evaluator.runs.size() - 1;
    while (caller >= 0 && evaluator.runs.get(caller).method().author() == Author.MODEL) {
      caller--;
    }
    for (; caller >= 0; caller--) {
      MethodRun run = evaluator.runs.get(caller);
      List<AbstractInsnNode> code = run.method().code().instructions();
      int next = code.get(run.position() + 1).getOpcode();
      if (next == Opcodes.ICONST_0) {
        int test = code.get(run.position() + 2).getOpcode();
        return test >= Opcodes.IF_ICMPEQ && test <= Opcodes.IF_ICMPLE;
      }
      if (next != Opcodes.IRETURN) {
        return next >= Opcodes.IFEQ && next <= Opcodes.IFLE;
      }
    }
    return false;
  }

  private boolean returnsObject() {
    for (int i = evaluator.runs.size() - 1; i >= 0; i--) {
      MethodRun run = evaluator.runs.get(i);
      if (run.method().author() != Author.MODEL) {
        return run.instruction() instanceof MethodInsnNode call
            && call.desc.endsWith(")" + Boxing.OBJECT);
      }
    }
    return false;
  }
}
