package dev.glassbox.internal.jvm.models.values;

import static dev.glassbox.internal.jvm.model.Model.Kind.CONSTRUCTOR;
import static dev.glassbox.internal.jvm.model.Model.Kind.STATIC;
import static dev.glassbox.internal.jvm.models.core.Nulls.notNull;

import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.Model;
import dev.glassbox.internal.jvm.model.ModelsOf;
import dev.glassbox.internal.jvm.model.StandIn;
import dev.glassbox.internal.runtime.values.Decimals;
import dev.glassbox.internal.runtime.values.ScalaDecimals;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;
import scala.Enumeration;

/** Makes decimals of Java and Scala from doubles and texts. All else is done by the real ones. */
@ModelsOf("java.math.BigDecimal")
final class DecimalModels {
  private static final String SCALA_OBJECT = "scala.math.BigDecimal$";

  private DecimalModels() {}

  @Model(STATIC)
  static Object valueOf(double value) {
    return new JavaDecimalOfDouble(finite(value));
  }

  @Model(CONSTRUCTOR)
  static BigDecimal parse(String text) {
    BigDecimal parsed = Decimals.parse(Eval.text(notNull(text)));
    if (parsed == null) {
      throw Eval.failure(NumberFormatException.class);
    }
    return Eval.exactly(parsed, BigDecimal.class);
  }

  @Model(
      value = STATIC,
      owner = SCALA_OBJECT,
      name = {"apply", "decimal", "valueOf", "double2bigDecimal"})
  static Object scalaOfDouble(double value) {
    return new ScalaDecimalOfDouble(finite(value));
  }

  @Model(
      value = STATIC,
      owner = SCALA_OBJECT,
      name = {"apply", "exact"})
  static Object scalaOfText(String text) {
    return ScalaDecimals.wrapExactly(parse(text));
  }

  @Model(value = STATIC, owner = "scala.package$", name = "BigDecimal")
  static Object scalaDecimalObject() {
    return Eval.staticField(SCALA_OBJECT, "MODULE$");
  }

  @Model(value = STATIC, owner = "scala.package$", name = "BigInt")
  static Object scalaIntegerObject() {
    return Eval.staticField("scala.math.BigInt$", "MODULE$");
  }

  private static double finite(double value) {
    if (!(Math.abs(value) <= Double.MAX_VALUE)) {
      throw Eval.failure(NumberFormatException.class);
    }
    return value;
  }

  /** {@code BigDecimal.valueOf} of a double, whose digits are seldom needed to round it. */
  static final class JavaDecimalOfDouble implements StandIn {
    private final double value;

    JavaDecimalOfDouble(double value) {
      this.value = value;
    }

    @Override
    public boolean isInstanceOf(String className) {
      return Eval.isSubclass("java.math.BigDecimal", className);
    }

    @Override
    public Object real() {
      return Eval.exactly(Decimals.ofDouble(value), BigDecimal.class);
    }

    public BigDecimal setScale(int scale, RoundingMode mode) {
      return Eval.exactly(Decimals.round(value, scale, notNull(mode)), BigDecimal.class);
    }

    public BigDecimal setScale(int scale, int mode) {
      return setScale(scale, RoundingMode.valueOf(mode));
    }
  }

  /** The same for Scala. */
  static final class ScalaDecimalOfDouble implements StandIn {
    private final double value;

    ScalaDecimalOfDouble(double value) {
      this.value = value;
    }

    @Override
    public boolean isInstanceOf(String className) {
      return Eval.isSubclass("scala.math.BigDecimal", className);
    }

    @Override
    public Object real() {
      return ScalaDecimals.wrap(Decimals.ofDouble(value));
    }

    public Object setScale(int scale, Enumeration.@Nullable Value mode) {
      if (mode == null) {
        throw Eval.rare("rounds with a null mode");
      }
      return ScalaDecimals.wrap(Decimals.round(value, scale, ScalaDecimals.toJava(mode)));
    }
  }
}
