package dev.glassbox.internal.spark.library;

import static dev.glassbox.internal.spark.library.Rules.CONSTANT;
import static dev.glassbox.internal.spark.library.Rules.EQUALITY;
import static dev.glassbox.internal.spark.library.Rules.MONOTONE;
import static dev.glassbox.internal.spark.library.Rules.MONOTONE_IN_FIRST;
import static dev.glassbox.internal.spark.library.Rules.atBothEnds;
import static dev.glassbox.internal.spark.library.Rules.holds;

import dev.glassbox.internal.ir.solver.Estimate;
import dev.glassbox.internal.ir.solver.Estimate.Between;
import dev.glassbox.internal.runtime.values.Decimals;
import dev.glassbox.internal.runtime.values.ScalaDecimals;
import dev.glassbox.internal.runtime.values.StoredDecimals;
import dev.glassbox.internal.spark.library.Rules.Rule;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Set;

/** The decimals of Java and Scala. No rule depends on a scale, which may vary within a range. */
final class DecimalRules {
  private static final Class<scala.math.BigDecimal> SCALA = scala.math.BigDecimal.class;

  /** Spark gives Scala a context of 34 digits or more, by how it happened to store the value. */
  private static final int SURE_DIGITS = 30;

  /** A mode of UNNECESSARY fails on scattered values, and so does its number. */
  private static final Rule ROUNDING =
      MONOTONE_IN_FIRST.onlyIf(
          operands ->
              operands
                  .get(operands.size() - 1)
                  .constant()
                  .filter(mode -> !(mode instanceof BigDecimal))
                  .filter(mode -> !Set.of("UNNECESSARY", "7").contains(mode.toString()))
                  .isPresent());

  private DecimalRules() {}

  static void addTo(Rules rules) {
    rules.add(StoredDecimals.class, "toJava toScala withDefaultContext", MONOTONE);
    rules.add(StoredDecimals.class, "store", MONOTONE_IN_FIRST.onlyIf(o -> isDecimal(o.get(0))));
    rules.add(Decimals.class, "parse", CONSTANT);
    rules.add(Decimals.class, "ofDouble", MONOTONE);
    rules.add(Decimals.class, "round", ROUNDING);
    rules.add(ScalaDecimals.class, "wrap", MONOTONE);
    rules.add(ScalaDecimals.class, "wrapExactly toJava", CONSTANT);
    rules.add(RoundingMode.class, "* valueOf", CONSTANT);
    addJava(rules);
    addScala(rules);
  }

  /** A Scala decimal whose context forbids rounding makes arithmetic fail on scattered values. */
  static boolean mayRound(Object constant) {
    return !(constant instanceof scala.math.BigDecimal number)
        || (number.mc().getPrecision() > 0
            && number.mc().getRoundingMode() != RoundingMode.UNNECESSARY);
  }

  private static void addJava(Rules rules) {
    Class<?> owner = BigDecimal.class;
    rules.add(owner, "* <init>", CONSTANT);
    rules.add(owner, "valueOf negate movePointLeft movePointRight", MONOTONE_IN_FIRST);
    rules.add(owner, "compareTo signum doubleValue", MONOTONE);
    rules.add(owner, "add subtract multiply min max", MONOTONE.onlyIf(o -> o.size() == 2));
    rules.add(owner, "setScale", ROUNDING.onlyIf(o -> o.size() == 3));
    rules.add(owner, "divide", ROUNDING.onlyIf(o -> o.size() == 4));
    rules.add(owner, "abs", MONOTONE.onlyIf(o -> o.size() == 1 && keepsSign(o.get(0))));
    rules.add(owner, "equals", EQUALITY);
    rules.add(owner, "intValue", whereWithin(Integer.MAX_VALUE));
    rules.add(owner, "longValue", whereWithin(Long.MAX_VALUE));
  }

  private static void addScala(Rules rules) {
    rules.add(scala.math.BigDecimal$.class, "* apply int2bigDecimal long2bigDecimal", CONSTANT);
    rules.add(scala.math.BigDecimal$.class, "javaBigDecimal2bigDecimal", CONSTANT);
    rules.add(
        scala.math.BigDecimal.RoundingMode$.class,
        "* UP DOWN CEILING FLOOR HALF_UP HALF_DOWN HALF_EVEN",
        CONSTANT);
    rules.add(SCALA, "$less $less$eq $greater $greater$eq compare compareTo signum", MONOTONE);
    rules.add(SCALA, "toDouble doubleValue bigDecimal underlying", MONOTONE);
    rules.add(SCALA, "$plus $minus $times unary_$minus", inAnyContext(MONOTONE));
    rules.add(SCALA, "$div", inAnyContext(MONOTONE_IN_FIRST));
    rules.add(SCALA, "abs", inAnyContext(MONOTONE.onlyIf(o -> keepsSign(o.get(0)))));
    rules.add(SCALA, "setScale", ROUNDING.onlyIf(o -> o.size() == 3));
    rules.add(SCALA, "equals", EQUALITY);
    rules.add(SCALA, "toInt intValue", whereWithin(Integer.MAX_VALUE));
    rules.add(SCALA, "toLong longValue", whereWithin(Long.MAX_VALUE));
  }

  private static Rule inAnyContext(Rule rule) {
    return (routine, operands) -> {
      Estimate result = rule.apply(routine, operands);
      return result instanceof Between range
          ? new Between(
              shortened(range.low(), RoundingMode.FLOOR),
              shortened(range.high(), RoundingMode.CEILING))
          : result;
    };
  }

  private static Object shortened(Object end, RoundingMode outwards) {
    scala.math.BigDecimal number = SCALA.cast(end);
    BigDecimal digits = number.bigDecimal();
    if (digits.precision() <= SURE_DIGITS) {
      return number;
    }
    BigDecimal rounded = digits.round(new MathContext(SURE_DIGITS, outwards));
    BigDecimal step = outwards == RoundingMode.FLOOR ? rounded.ulp().negate() : rounded.ulp();
    return new scala.math.BigDecimal(rounded.add(step), number.mc());
  }

  /** Beyond this the conversion wraps. */
  private static Rule whereWithin(long limit) {
    return MONOTONE.onlyIf(
        o ->
            atBothEnds(
                o.get(0), Number.class, end -> Math.abs(end.doubleValue()) < (double) limit));
  }

  private static boolean keepsSign(Estimate operand) {
    return isDecimal(operand)
        && operand instanceof Between range
        && (digitsOf(range.low()).signum() >= 0 || digitsOf(range.high()).signum() <= 0);
  }

  private static boolean isDecimal(Estimate operand) {
    return holds(operand, BigDecimal.class) || holds(operand, SCALA);
  }

  private static BigDecimal digitsOf(Object number) {
    return number instanceof scala.math.BigDecimal wrapped
        ? wrapped.bigDecimal()
        : (BigDecimal) number;
  }
}
