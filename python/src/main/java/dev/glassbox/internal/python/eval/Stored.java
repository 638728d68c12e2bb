package dev.glassbox.internal.python.eval;

import dev.glassbox.internal.ir.Constant;
import dev.glassbox.internal.ir.Effect;
import dev.glassbox.internal.ir.Op;
import dev.glassbox.internal.ir.Operation;
import dev.glassbox.internal.ir.Routine;
import dev.glassbox.internal.ir.SqlType;
import dev.glassbox.internal.ir.Terminator;
import dev.glassbox.internal.ir.Type;
import dev.glassbox.internal.ir.Value;
import dev.glassbox.internal.python.Conversion;
import dev.glassbox.internal.python.PythonSite;
import dev.glassbox.internal.python.boundary.Conversions;
import dev.glassbox.internal.python.value.Origin;
import dev.glassbox.internal.python.value.Shape;
import dev.glassbox.internal.python.value.Site;
import dev.glassbox.internal.python.value.Val;
import dev.glassbox.internal.runtime.python.boundary.Reader;
import dev.glassbox.internal.runtime.python.boundary.Readers;
import dev.glassbox.internal.runtime.python.boundary.Writer;
import dev.glassbox.internal.runtime.text.Text;
import dev.glassbox.internal.runtime.time.Days;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;

/** Reads Spark's values as Python's, and gives Python's result back as Spark's. */
final class Stored {
  private static final Routine DECODE = Routines.pure(Text.class, "decode", UTF8String.class);
  private static final Routine ENCODE = Routines.pure(Text.class, "encode");
  private static final Routine IS_VALID =
      Routines.pure(Readers.class, "isValidText", UTF8String.class);
  private static final Map<String, String> DATE_PARTS =
      Map.of("year", "year", "month", "month", "day", "dayOfMonth");
  private static final int FIRST_DAY = -719_162;
  private static final int LAST_DAY = 2_932_896;

  private final Evaluator e;

  Stored(Evaluator e) {
    this.e = e;
  }

  /** An immutable value is decoded when it is used. Any other is decoded now, and only once. */
  Val read(Value isNull, Supplier<Value> stored, SqlType type, Site site) {
    Shape shape = e.shapes.ofStored(type);
    boolean isLazy = !shape.canChange() && !(type instanceof SqlType.Other);
    Supplier<List<Value>> fetch =
        () -> List.of(isLazy ? stored.get() : convert(stored.get(), type, Effect.READS));
    boolean nullable = !isNull.equals(Constant.FALSE);
    Value value = (nullable ? e.out.unlessNone(isNull, fetch) : fetch.get()).get(0);
    Val present =
        isLazy ? new Val.Raw(value, type) : new Val.Dyn(value, shape.madeAt(site), Origin.UNKNOWN);
    if (shape.isAny()) {
      return new Val.Dyn(value, Shape.ANY, Origin.UNKNOWN);
    }
    return nullable ? new Val.Maybe(isNull, present) : present;
  }

  Val.Dyn decoded(Val.Raw raw) {
    Shape shape = e.shapes.ofStored(raw.type());
    Value stored = raw.ir();
    if (shape.isNumber()) {
      Op widen = shape.is("int") ? Op.TO_I64 : Op.TO_F64;
      return Val.Dyn.of(
          stored.type() == shape.machineType() ? stored : e.out.add(widen, stored), shape);
    } else if (!shape.is("str")) {
      return Val.Dyn.of(convert(stored, raw.type(), Effect.AMBIENT), shape);
    }
    PythonSite.Options options = e.program.site.options();
    if (options.conversion() == Conversion.ARROW && options.checksText()) {
      e.out.require(
          e.out.add(IS_VALID, stored), Terminator.Cause.RARE_VALUE, "is given invalid UTF-8");
    }
    return Val.Dyn.of(e.out.add(DECODE, stored), shape);
  }

  private Value convert(Value stored, SqlType type, Effect effect) {
    Reader reader =
        e.program.intern(
            List.of("reader", type),
            Reader.class,
            () ->
                Conversions.reader(type, e.program.site.options())
                    .orElseThrow(() -> new Declined("the type of an argument is not supported")));
    Value box =
        switch (stored.type()) {
          case I32 -> e.out.add(Routines.pure(Integer.class, "valueOf", int.class), stored);
          case I64 -> e.out.add(Routines.pure(Long.class, "valueOf", long.class), stored);
          default -> stored;
        };
    Routine read = Routines.of(Reader.class, "read", effect, true, Object.class);
    return e.out.add(read, e.out.shipped(reader), box);
  }

  Val field(Val.Raw row, int ordinal) {
    SqlType.Slot field = ((SqlType.Struct) row.type()).fields().get(ordinal);
    Value isNull = e.out.add(new Operation.FieldIsNull(ordinal), row.ir());
    Supplier<Value> stored = () -> e.out.add(new Operation.Field(ordinal, field.type()), row.ir());
    return read(isNull, stored, field.type(), e.state.site());
  }

  /** A date's year, month or day, in a form that the solver knows; or null for anything else. */
  @Nullable Val datePart(Val.Raw date, String name) {
    String part = DATE_PARTS.get(name);
    if (part == null || date.type() != SqlType.Scalar.DATE) {
      return null;
    }
    String reason = "is given a date outside the years 1 to 9999";
    Value day = date.ir();
    e.out.require(e.out.add(Op.GE, day, Constant.of(FIRST_DAY)), Terminator.Cause.THROWS, reason);
    e.out.require(e.out.add(Op.LE, day, Constant.of(LAST_DAY)), Terminator.Cause.THROWS, reason);
    return Values.integer(
        e.out.add(Op.TO_I64, e.out.add(Routines.pure(Days.class, part, int.class), day)));
  }

  /** Ends the path with the UDF's result. */
  Stop give(Val returned) {
    SqlType type = e.program.site.result().type();
    Val result = ValueClasses.asStruct(returned, type);
    if (!result.isData()) {
      return e.unsupported("returns " + Reasons.noun(e, result));
    }
    if (e.shapeOf(result).isUnordered()
        && type instanceof SqlType.Array
        && !e.shapeOf(result).is("set")) {
      return e.unsupported(Reasons.SET_ORDER);
    }
    Val value = e.present(result);
    Terminator.Result stored;
    if (value.equals(Val.NONE)) {
      stored = new Terminator.Result(Constant.TRUE, Constant.zero(type.machineType()));
    } else {
      e.lostResults.gives(value);
      Value plain = plainly(value, type);
      stored = plain != null ? new Terminator.Result(Constant.FALSE, plain) : written(value, type);
    }
    e.out.block.end(new Terminator.Return(List.of(stored)));
    return Stop.PATH;
  }

  /** The stored form of a value whose Python type is the declared one, or else null. */
  private @Nullable Value plainly(Val value, SqlType type) {
    if (!(type instanceof SqlType.Scalar scalar)
        || !e.shapeOf(value).isScalar()
        || !e.shapeOf(value).equals(e.shapes.ofStored(type))) {
      return null;
    }
    Value plain = e.values.unboxed(value);
    return switch (scalar) {
      case STRING -> e.out.add(ENCODE, plain);
      case FLOAT -> e.out.add(Op.TO_F32, plain);
      case INT, SHORT, BYTE -> narrowed(plain, scalar);
      default -> plain;
    };
  }

  /** The pickled conversion keeps the low bits, and Arrow fails. */
  private Value narrowed(Value wide, SqlType.Scalar type) {
    Value narrow = e.out.add(Op.TO_I32, wide);
    if (type != SqlType.Scalar.INT) {
      narrow = e.out.add(type == SqlType.Scalar.SHORT ? Op.TO_SHORT : Op.TO_BYTE, narrow);
    }
    if (e.program.site.options().conversion() == Conversion.ARROW) {
      Value fits = e.out.add(Op.EQ, e.out.add(Op.TO_I64, narrow), wide);
      e.out.require(fits, Terminator.Cause.THROWS, "returns an int that is too large");
    }
    return narrow;
  }

  private Terminator.Result written(Val value, SqlType type) {
    e.sharing.looksAt("return", List.of(value));
    Value box = e.values.lent(e.literals.settled(value));
    if (type.equals(PythonSite.UNCONVERTED)) {
      return new Terminator.Result(e.out.add(Op.IS_NULL, box), box);
    }
    Writer writer =
        e.program.intern(
            List.of("writer"),
            Writer.class,
            () ->
                Conversions.writer(type, e.program.site.options())
                    .orElseThrow(() -> new Declined("the type of its result is not supported")));
    Routine write = Routines.of(Writer.class, "write", Effect.READS, true, Object.class);
    Value stored = e.out.add(write, e.out.shipped(writer), box);
    Value isNull = e.out.add(Op.IS_NULL, stored);
    if (type.machineType() == Type.REF) {
      return new Terminator.Result(isNull, stored);
    }
    Routine unbox =
        switch (type.machineType()) {
          case I64 -> Routines.pure(Number.class, "longValue");
          case F32 -> Routines.pure(Number.class, "floatValue");
          case F64 -> Routines.pure(Number.class, "doubleValue");
          default ->
              type == SqlType.Scalar.BOOLEAN
                  ? Routines.pure(Boolean.class, "booleanValue")
                  : Routines.pure(Number.class, "intValue");
        };
    return new Terminator.Result(
        isNull, e.out.unlessNone(isNull, () -> List.of(e.out.add(unbox, stored))).get(0));
  }
}
