package dev.glassbox.internal.jvm.boundary;

import dev.glassbox.internal.ir.Constant;
import dev.glassbox.internal.ir.Effect;
import dev.glassbox.internal.ir.Op;
import dev.glassbox.internal.ir.Operation;
import dev.glassbox.internal.ir.Routine;
import dev.glassbox.internal.ir.SqlType;
import dev.glassbox.internal.ir.Terminator;
import dev.glassbox.internal.ir.Terminator.Cause;
import dev.glassbox.internal.ir.Type;
import dev.glassbox.internal.ir.Value;
import dev.glassbox.internal.jvm.Binding;
import dev.glassbox.internal.jvm.CallSite;
import dev.glassbox.internal.jvm.classfile.Classes;
import dev.glassbox.internal.jvm.classfile.Primitive;
import dev.glassbox.internal.jvm.eval.Call;
import dev.glassbox.internal.jvm.eval.Evaluator;
import dev.glassbox.internal.jvm.eval.Flow;
import dev.glassbox.internal.jvm.eval.Native;
import dev.glassbox.internal.jvm.eval.PathEnds;
import dev.glassbox.internal.jvm.models.collections.Source;
import dev.glassbox.internal.jvm.value.Shapes;
import dev.glassbox.internal.jvm.value.Val;
import dev.glassbox.internal.jvm.value.Val.Choice;
import dev.glassbox.internal.jvm.value.Val.Num;
import dev.glassbox.internal.jvm.value.Val.Obj;
import dev.glassbox.internal.jvm.value.Val.Ref;
import dev.glassbox.internal.runtime.text.Text;
import dev.glassbox.internal.runtime.values.StoredDecimals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.unsafe.types.UTF8String;

/** Turns what a function returns into Spark's values: null, a primitive, or a real object. */
public final class Encoder {
  /** The class of a binding for which Spark goes by what it is given. */
  private static final String ANY = "java.lang.Object";

  private static final String OBJECT = Object.class.descriptorString();

  /** The class of the result of a {@code flatMap}, whose elements become rows. */
  private static final String ROWS = "scala.collection.Iterator";

  /**
   * Where the values go.
   *
   * @param isInCollection into an array or a map
   * @param isCopied through a row of bytes
   */
  private record Place(boolean isInCollection, boolean isCopied) {}

  /** Encodes the elements of a collection, as a model's {@link Results.Conversion}. */
  private record Elements(Binding binding, SqlType.Slot slot, Place place) implements Native {
    @Override
    public Class<?> type() {
      return Results.Conversion.class;
    }

    @Override
    public Val invoke(Evaluator evaluator, Obj self, String method, List<Val> arguments) {
      Encoder encoder = new Encoder(evaluator, place);
      Val stored = encoder.encode(arguments.get(0), binding, slot);
      return encoder.boxed(stored, slot.type());
    }
  }

  private final Evaluator evaluator;
  private final Flow flow;
  private final Place place;

  public Encoder(Evaluator evaluator) {
    this(evaluator, new Place(/* isInCollection= */ false, /* isCopied= */ false));
  }

  private Encoder(Evaluator evaluator, Place place) {
    this.place = place;
    this.evaluator = evaluator;
    this.flow = evaluator.flow();
  }

  /** Ends the path with the results for what the function returned. */
  public PathEnds finish(Val returned, CallSite site) {
    List<SqlType.Slot> slots = site.results();
    if (!site.spreadResults()) {
      return give(List.of(encode(returned, site.result(), slots.get(0))), slots);
    }
    if (!(site.result() instanceof Binding.Optional option)) {
      return give(spread(returned, site.result(), slots), slots);
    }
    List<SqlType.Slot> fields = slots.subList(0, slots.size() - 1);
    flow.endIf(
        evaluator.number(evaluator.calls().invokeOurs(Results.class, "isEmpty", returned)),
        () -> give(followedBy(Collections.nCopies(fields.size(), Val.NONE), false), slots));
    Val content = evaluator.calls().invokeOurs(Results.class, "withoutOption", returned);
    return give(followedBy(spread(content, option.value(), fields), true), slots);
  }

  private static List<Val> followedBy(List<Val> values, boolean isDefined) {
    List<Val> all = new ArrayList<>(values);
    all.add(Num.of(isDefined));
    return all;
  }

  private List<Val> spread(Val value, Binding binding, List<SqlType.Slot> slots) {
    if (!(binding instanceof Binding.Product
        || binding instanceof Binding.Bean
        || binding instanceof Binding.Row)) {
      return List.of(encode(value, binding, slots.get(0)));
    }
    flow.endIf(
        evaluator.isNull(value),
        () -> evaluator.replay(Cause.RARE_VALUE, "returns null for a whole row"));
    return fields(value, binding, slots);
  }

  private PathEnds give(List<Val> values, List<SqlType.Slot> slots) {
    List<Terminator.Result> results = new ArrayList<>();
    for (int i = 0; i < values.size(); i++) {
      Value stored = Constant.zero(slots.get(i).type().machineType());
      for (Val each : Shapes.alternatives(values.get(i))) {
        stored =
            each instanceof Num number
                ? number.ir()
                : each instanceof Ref real ? real.ir() : stored;
      }
      results.add(new Terminator.Result(evaluator.isNull(values.get(i)), stored));
    }
    return flow.exit(new Terminator.Return(results), 1);
  }

  private Val encode(Val value, Binding binding, SqlType.Slot slot) {
    if (binding instanceof Binding.NotNull wrapper) {
      return encode(value, wrapper.value(), new SqlType.Slot(slot.name(), slot.type(), false));
    }
    if (binding instanceof Binding.Copied wrapper) {
      return new Encoder(evaluator, new Place(place.isInCollection(), /* isCopied= */ true))
          .encode(value, wrapper.value(), slot);
    }
    if (binding instanceof Binding.Unknown unknown) {
      throw evaluator.unsupported("has a result that is not translated: " + unknown.description());
    }
    if (binding instanceof Binding.Optional option) {
      flow.endIf(
          evaluator.isNull(value),
          () -> evaluator.replay(Cause.RARE_VALUE, "returns null for an Option"));
      // Spark's conversion of a string lets a null through, which only a collection takes for NULL.
      boolean takesNull =
          place.isInCollection()
              && option.value() instanceof Binding.Leaf leaf
              && leaf.className().equals(String.class.getName());
      Val content =
          evaluator
              .calls()
              .invokeOurs(Results.class, takesNull ? "orNull" : "withoutOption", value);
      return encodeOrNull(content, option.value(), slot, slot.nullable());
    }
    boolean isPrimitive =
        binding instanceof Binding.Leaf leaf
            && !leaf.className().contains(".")
            && !leaf.className().startsWith("[");
    Val content =
        takesAnything(binding)
            ? evaluator.calls().invokeOurs(Results.class, "withoutOption", value)
            : value;
    return encodeOrNull(content, binding, slot, slot.nullable() && !isPrimitive);
  }

  private static boolean takesAnything(Binding binding) {
    return binding instanceof Binding.Row
        || (binding instanceof Binding.Leaf leaf && leaf.className().equals(ANY))
        || (binding instanceof Binding.Sequence sequence && sequence.className().equals(ANY))
        || (binding instanceof Binding.Mapping mapping && mapping.className().equals(ANY));
  }

  private Val encodeOrNull(Val value, Binding binding, SqlType.Slot slot, boolean allowsNull) {
    return evaluator.isolated(
        slot,
        () ->
            evaluator.split(
                value,
                each -> {
                  if (!each.equals(Val.NULL)) {
                    return present(each, binding, slot);
                  }
                  if (!allowsNull) {
                    throw evaluator.replay(
                        Cause.RARE_VALUE, "returns null where Spark expects a value");
                  }
                  return each;
                }));
  }

  private Val present(Val value, Binding binding, SqlType.Slot slot) {
    SqlType type = slot.type();
    Val stored;
    if (binding instanceof Binding.Checked wrapper) {
      expectAny(value, wrapper.classNames());
      return present(value, wrapper.value(), slot);
    } else if (binding instanceof Binding.Leaf leaf) {
      stored = leaf(value, leaf.className(), type);
    } else if (binding instanceof Binding.Sequence sequence
        && type instanceof SqlType.Array array) {
      Val width =
          Num.of(
              array.element().machineType() == Type.REF
                  ? 0
                  : widthOf(Scalars.storedAs(array.element())));
      stored =
          evaluator
              .calls()
              .invokeOurs(
                  Results.class,
                  "array",
                  value,
                  Num.of(takesAnything(binding)),
                  conversion(
                      sequence.element(),
                      array.element(),
                      array.containsNull(),
                      !sequence.className().equals(ROWS)),
                  width);
    } else if (binding instanceof Binding.Mapping mapping && type instanceof SqlType.Map map) {
      stored =
          evaluator
              .calls()
              .invokeOurs(
                  Results.class,
                  "map",
                  value,
                  conversion(mapping.key(), map.key(), false, true),
                  conversion(mapping.value(), map.value(), map.valueContainsNull(), true));
    } else if (binding instanceof Binding.Optional
        || binding instanceof Binding.NotNull
        || binding instanceof Binding.Unknown) {
      return encode(value, binding, slot);
    } else if (type instanceof SqlType.Struct struct) {
      stored = struct(fields(value, binding, struct.fields()), struct);
    } else {
      throw evaluator.unsupported("has a result of a kind that is not translated");
    }
    return type.machineType() == Type.REF
        ? new Ref(
            evaluator.reals().argument(stored, Object.class, true),
            Object.class,
            false,
            Val.Origin.TRUSTED)
        : stored;
  }

  private static int widthOf(Primitive primitive) {
    return switch (primitive) {
      case BOOLEAN, BYTE -> 1;
      case SHORT -> 2;
      case INT, FLOAT -> 4;
      default -> 8;
    };
  }

  private Val conversion(Binding binding, SqlType type, boolean nullable, boolean isInCollection) {
    SqlType.Slot slot = new SqlType.Slot("element", type, nullable);
    return new Obj(new Elements(binding, slot, new Place(isInCollection, place.isCopied())));
  }

  private Val leaf(Val value, String className, SqlType type) {
    Primitive primitive = Scalars.primitiveOf(type);
    if (primitive != null && (className.equals(ANY) || Scalars.isNamed(primitive, className))) {
      return unboxed(expect(value, primitive.box()), primitive);
    }
    if (type == SqlType.Scalar.STRING) {
      Class<?> declared =
          className.equals(ANY) ? String.class : evaluator.captures().load(className);
      Val text =
          declared.isEnum()
              ? evaluator.calls().invokeByName(expect(value, declared), "name", List.of())
              : expect(value, String.class);
      return evaluator
          .calls()
          .invokeVirtual(
              new Call(Text.class, "encode", "()" + UTF8String.class.descriptorString()),
              List.of(text));
    }
    Val stored = Scalars.throughLeaves(evaluator, "encode", value, className, type);
    if (type.machineType() != Type.REF) {
      return unboxed(stored, Scalars.storedAs(type));
    }
    return place.isCopied() ? copied(stored, className, type) : stored;
  }

  /**
   * The next function may change the bytes that it is given, and divides by a decimal's context.
   */
  private Val copied(Val stored, String className, SqlType type) {
    if (type instanceof SqlType.Decimal && !className.equals(BigDecimal.class.getName())) {
      return evaluator.calls().invokeOurs(StoredDecimals.class, "withDefaultContext", stored);
    }
    boolean isShared =
        stored instanceof Val.Known
            || (stored instanceof Ref real && real.origin() != Val.Origin.OWNED);
    return type == SqlType.Scalar.BINARY && isShared
        ? evaluator.calls().invokeOurs(Results.class, "copy", stored)
        : stored;
  }

  private Num unboxed(Val box, Primitive type) {
    return new Num(evaluator.number(evaluator.boxing().convert(box, OBJECT, type.descriptor())));
  }

  /** The value as an instance of this class. What Spark makes of anything else is left to it. */
  private Val expect(Val value, Class<?> type) {
    flow.endIf(
        flow.emit(Op.EQ, evaluator.types().isInstance(value, type), Constant.FALSE),
        () ->
            evaluator.replay(
                Cause.UNFOLLOWED,
                "returns something other than the " + type.getName() + " that it declares"));
    return evaluator.types().cast(value, type);
  }

  private void expectAny(Val value, List<String> classNames) {
    Value fits = Constant.FALSE;
    for (String name : classNames) {
      Value test = evaluator.types().isInstance(value, evaluator.captures().load(name));
      if (test.equals(Constant.TRUE)) {
        return;
      }
      fits = flow.emit(Op.OR, fits, test);
    }
    flow.endIf(
        flow.emit(Op.EQ, fits, Constant.FALSE),
        () ->
            evaluator.replay(
                Cause.UNFOLLOWED, "returns an object of a class that its encoder rejects"));
  }

  private List<Val> fields(Val value, Binding binding, List<SqlType.Slot> slots) {
    Val[] stored = new Val[slots.size()];
    if (binding instanceof Binding.Row row) {
      Val source =
          evaluator.calls().invokeOurs(Results.class, "fields", value, Num.of(slots.size()));
      Call get = new Call(Source.class, "get", "(I)" + OBJECT);
      for (int i = 0; i < stored.length; i++) {
        stored[i] =
            encode(
                evaluator.calls().invokeVirtual(get, List.of(source, Num.of(i))),
                row.fields().get(i),
                slots.get(i));
      }
      return List.of(stored);
    }
    String className =
        binding instanceof Binding.Bean bean
            ? bean.className()
            : ((Binding.Product) binding).className();
    Val object = expect(value, evaluator.captures().load(className));
    for (Binding.Property field :
        binding instanceof Binding.Bean bean
            ? bean.fields()
            : ((Binding.Product) binding).fields()) {
      Val read = evaluator.calls().invokeByName(object, field.accessor(), List.of());
      stored[field.ordinal()] = encode(read, field.binding(), slots.get(field.ordinal()));
    }
    return List.of(stored);
  }

  private Val struct(List<Val> fields, SqlType.Struct struct) {
    Value values = flow.emit(new Operation.NewArray(OBJECT), Constant.of(fields.size()));
    for (int i = 0; i < fields.size(); i++) {
      Value field =
          evaluator
              .reals()
              .argument(boxed(fields.get(i), struct.fields().get(i).type()), Object.class, true);
      flow.emit(new Operation.Store(OBJECT), values, Constant.of(i), field);
    }
    Routine row =
        new Routine(
            Routine.Kind.CONSTRUCTOR,
            Classes.internalName(GenericInternalRow.class),
            "<init>",
            "([" + OBJECT + ")V",
            Effect.READS,
            false);
    return new Ref(flow.emit(row, values), Object.class, false, Val.Origin.TRUSTED);
  }

  private Val boxed(Val stored, SqlType type) {
    return stored instanceof Num
        ? evaluator.boxing().box(stored, Scalars.storedAs(type))
        : stored instanceof Choice ? Shapes.mapParts(stored, each -> boxed(each, type)) : stored;
  }
}
