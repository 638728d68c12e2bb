package dev.glassbox.internal.jvm.eval;

import dev.glassbox.internal.ir.Effect;
import dev.glassbox.internal.ir.Operation;
import dev.glassbox.internal.ir.Parameter;
import dev.glassbox.internal.ir.Routine;
import dev.glassbox.internal.ir.Terminator.Cause;
import dev.glassbox.internal.ir.Type;
import dev.glassbox.internal.ir.Value;
import dev.glassbox.internal.jvm.value.Facts;
import dev.glassbox.internal.jvm.value.Layout;
import dev.glassbox.internal.jvm.value.Shapes;
import dev.glassbox.internal.jvm.value.Val;
import dev.glassbox.internal.jvm.value.Val.Num;
import dev.glassbox.internal.jvm.value.Val.Obj;
import dev.glassbox.internal.jvm.value.Val.Ref;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Arrays of dissolved objects, kept as a JVM array for each leaf of the elements' shape. */
final class FlatArrays {
  private static final Map<Type, Class<?>> COLUMNS =
      Map.of(
          Type.I32,
          int[].class,
          Type.I64,
          long[].class,
          Type.F32,
          float[].class,
          Type.F64,
          double[].class,
          Type.REF,
          Object[].class);

  private final Evaluator evaluator;
  private final Flow flow;
  private final Knowledge knowledge;

  FlatArrays(Evaluator evaluator) {
    this.evaluator = evaluator;
    this.flow = evaluator.flow;
    this.knowledge = evaluator.knowledge;
  }

  /** With {@code nulls}, null is the shape's first alternative, and so what zeroed columns mean. */
  Val create(Class<?> type, Layout.Site site, Value length, boolean nulls) {
    if (nulls) {
      knowledge.learnElement(site, Val.NULL, Facts.NONE);
    }
    List<Val> parts = new ArrayList<>(List.of(new Num(length)));
    for (Type leaf : Shapes.holes(knowledge.assumedShape(site))) {
      Class<?> column = Objects.requireNonNull(COLUMNS.get(leaf));
      Value array =
          flow.emit(new Operation.NewArray(column.getComponentType().descriptorString()), length);
      parts.add(new Ref(array, column, true, Val.Origin.OWNED));
    }
    return new Obj(new Layout.FlatArray(type, site, true), parts, evaluator.nextSerial());
  }

  Val load(Obj array, Value index) {
    Val shape = knowledge.learnedShape(siteOf(array));
    if (shape.equals(Val.NONE)) {
      throw evaluator.replay(Cause.RARE_VALUE, "reads an empty collection"); // A model's dead path.
    }
    if (isOutdated(array)) {
      return Shapes.fill(shape, Parameter::new);
    }
    Iterator<Ref> columns = columnsOf(array).iterator();
    return Shapes.fill(
        shape,
        type -> {
          Ref column = columns.next();
          return flow.emit(new Operation.Load(elementOf(column)), column.ir(), index);
        });
  }

  void store(Obj array, Value index, Val value) {
    Val element = Freezing.stored(evaluator, value);
    State state = flow.state();
    knowledge.learnElement(siteOf(array), element, state.facts());
    if (!isOutdated(array)) {
      List<Value> leaves = new ArrayList<>();
      Shapes.flatten(
          knowledge.assumedShape(siteOf(array)), element, state.facts(), state.block(), leaves);
      List<Ref> columns = columnsOf(array);
      for (int i = 0; i < columns.size(); i++) {
        flow.emit(
            new Operation.Store(elementOf(columns.get(i))),
            columns.get(i).ir(),
            index,
            leaves.get(i));
      }
    }
  }

  Val resized(Obj array, Value length) {
    List<Val> parts = new ArrayList<>(List.of(new Num(length)));
    columnsOf(array)
        .forEach(
            column -> parts.add(column.with(copyOf(flow, column.ir(), column.type(), length))));
    return new Obj(
        new Layout.FlatArray(array.layout().type(), siteOf(array), true),
        parts,
        evaluator.nextSerial());
  }

  static Value copyOf(Flow flow, Value array, Class<?> type, Value length) {
    String erased =
        (type.getComponentType().isPrimitive() ? type : Object[].class).descriptorString();
    Routine copyOf =
        new Routine(
            Routine.Kind.STATIC,
            "java/util/Arrays",
            "copyOf",
            "(" + erased + "I)" + erased,
            Effect.READS,
            false);
    return flow.emit(copyOf, array, length);
  }

  /** Then this pass will be thrown away, and need only carry on to learn more. */
  private boolean isOutdated(Obj array) {
    return !knowledge.learnedShape(siteOf(array)).equals(knowledge.assumedShape(siteOf(array)));
  }

  static List<Type> leafTypes(Obj array) {
    return columnsOf(array).stream().map(column -> Type.ofDescriptor(elementOf(column))).toList();
  }

  private static Layout.Site siteOf(Obj array) {
    return ((Layout.FlatArray) array.layout()).site();
  }

  private static List<Ref> columnsOf(Obj array) {
    return array.parts().stream().skip(1).map(Ref.class::cast).toList();
  }

  private static String elementOf(Ref column) {
    return column.type().getComponentType().descriptorString();
  }
}
