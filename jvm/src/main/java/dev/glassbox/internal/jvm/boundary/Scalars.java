package dev.glassbox.internal.jvm.boundary;

import dev.glassbox.internal.ir.SqlType;
import dev.glassbox.internal.ir.Type;
import dev.glassbox.internal.jvm.classfile.Primitive;
import dev.glassbox.internal.jvm.eval.Evaluator;
import dev.glassbox.internal.jvm.models.values.Leaves;
import dev.glassbox.internal.jvm.value.Val;
import dev.glassbox.internal.jvm.value.Val.Num;
import dev.glassbox.internal.jvm.value.Val.Str;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** How Spark's simple types correspond to the JVM's. */
final class Scalars {
  private Scalars() {}

  /** The primitive that a function sees for this type, if it sees one. */
  static @Nullable Primitive primitiveOf(SqlType type) {
    boolean isPrimitive =
        type instanceof SqlType.Scalar scalar && scalar.compareTo(SqlType.Scalar.DOUBLE) <= 0;
    return isPrimitive ? Primitive.valueOf(type.toString()) : null;
  }

  /** The primitive in which Spark stores a type that is not stored as an object. */
  static Primitive storedAs(SqlType type) {
    Primitive primitive = primitiveOf(type);
    return primitive != null
        ? primitive
        : type.machineType() == Type.I32 ? Primitive.INT : Primitive.LONG;
  }

  static boolean isNamed(Primitive primitive, String className) {
    return className.equals(primitive.type().getName())
        || className.equals(primitive.box().getName());
  }

  /** Converts a date, a decimal or the like, by the method of {@link Leaves} with this name. */
  static Val throughLeaves(
      Evaluator evaluator, String method, Val value, String className, SqlType type) {
    SqlType.Decimal decimal =
        type instanceof SqlType.Decimal given ? given : new SqlType.Decimal(0, 0);
    String name =
        type instanceof SqlType.Scalar
            ? type.toString()
            : type.getClass().getSimpleName().toUpperCase(Locale.ROOT);
    return evaluator
        .calls()
        .invokeOurs(
            Leaves.class,
            method,
            value,
            Str.of(className),
            Str.of(name),
            Num.of(decimal.precision()),
            Num.of(decimal.scale()));
  }
}
