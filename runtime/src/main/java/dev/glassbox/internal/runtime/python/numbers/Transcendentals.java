package dev.glassbox.internal.runtime.python.numbers;

import dev.glassbox.internal.runtime.GiveUp;
import dev.glassbox.internal.runtime.python.Dialect;
import dev.glassbox.internal.runtime.python.Model;
import dev.glassbox.internal.runtime.python.Model.Effect;
import dev.glassbox.internal.runtime.python.PyError;
import dev.glassbox.internal.runtime.python.Real;

/** The functions of {@code math} that Python leaves to the C library. */
public final class Transcendentals {
  private Transcendentals() {}

  @Model(value = "math.exp(x, /)", effect = Effect.AMBIENT, rejectsNone = true)
  public static double exp(@Real double x, Dialect dialect) {
    return inRange(x, CLibrary.isApproximate(dialect) ? Math.exp(x) : Libm.exp(x));
  }

  @Model(value = "math.expm1(x, /)", effect = Effect.AMBIENT, rejectsNone = true)
  public static double expm1(@Real double x, Dialect dialect) {
    return inRange(x, CLibrary.isApproximate(dialect) ? Math.expm1(x) : Libm.expm1(x));
  }

  @Model(value = "math.sinh(x, /)", effect = Effect.AMBIENT, rejectsNone = true)
  public static double sinh(@Real double x, Dialect dialect) {
    return inRange(x, CLibrary.isApproximate(dialect) ? Math.sinh(x) : Libm.sinh(x));
  }

  @Model(value = "math.cosh(x, /)", effect = Effect.AMBIENT, rejectsNone = true)
  public static double cosh(@Real double x, Dialect dialect) {
    return inRange(x, CLibrary.isApproximate(dialect) ? Math.cosh(x) : Libm.cosh(x));
  }

  @Model(value = "math.sin(x, /)", effect = Effect.AMBIENT, rejectsNone = true)
  public static double sin(@Real double x, Dialect dialect) {
    return inDomain(x, CLibrary.isApproximate(dialect) ? Math.sin(x) : Libm.sin(x));
  }

  @Model(value = "math.cos(x, /)", effect = Effect.AMBIENT, rejectsNone = true)
  public static double cos(@Real double x, Dialect dialect) {
    return inDomain(x, CLibrary.isApproximate(dialect) ? Math.cos(x) : Libm.cos(x));
  }

  @Model(value = "math.tan(x, /)", effect = Effect.AMBIENT, rejectsNone = true)
  public static double tan(@Real double x, Dialect dialect) {
    return inDomain(x, CLibrary.isApproximate(dialect) ? Math.tan(x) : Libm.tan(x));
  }

  @Model(value = "math.asin(x, /)", effect = Effect.AMBIENT, rejectsNone = true)
  public static double asin(@Real double x, Dialect dialect) {
    return inDomain(x, CLibrary.isApproximate(dialect) ? Math.asin(x) : Libm.asin(x));
  }

  @Model(value = "math.acos(x, /)", effect = Effect.AMBIENT, rejectsNone = true)
  public static double acos(@Real double x, Dialect dialect) {
    return inDomain(x, CLibrary.isApproximate(dialect) ? Math.acos(x) : Libm.acos(x));
  }

  @Model(value = "math.atan(x, /)", effect = Effect.AMBIENT, rejectsNone = true)
  public static double atan(@Real double x, Dialect dialect) {
    return CLibrary.isApproximate(dialect) ? Math.atan(x) : Libm.atan(x);
  }

  @Model(value = "math.tanh(x, /)", effect = Effect.AMBIENT, rejectsNone = true)
  public static double tanh(@Real double x, Dialect dialect) {
    return CLibrary.isApproximate(dialect) ? Math.tanh(x) : Libm.tanh(x);
  }

  @Model(value = "math.cbrt(x, /)", effect = Effect.AMBIENT, rejectsNone = true)
  public static double cbrt(@Real double x, Dialect dialect) {
    return CLibrary.isApproximate(dialect) ? Math.cbrt(x) : Libm.cbrt(x);
  }

  @Model(value = "math.log1p(x, /)", effect = Effect.AMBIENT, rejectsNone = true)
  public static double log1p(@Real double x, Dialect dialect) {
    return x == 0
        ? x
        : inDomain(x, CLibrary.isApproximate(dialect) ? Math.log1p(x) : Libm.log1p(x));
  }

  @Model(value = "math.atan2(y, x, /)", effect = Effect.AMBIENT, rejectsNone = true)
  public static double atan2(@Real double y, @Real double x, Dialect dialect) {
    return CLibrary.isApproximate(dialect) ? Math.atan2(y, x) : Libm.atan2(y, x);
  }

  @Model(value = "math.exp2(x, /)", effect = Effect.AMBIENT, rejectsNone = true)
  public static double exp2(@Real double x, Dialect dialect) {
    CLibrary.require(dialect);
    return inRange(x, Libm.exp2(x));
  }

  @Model(value = "math.acosh(x, /)", effect = Effect.AMBIENT, rejectsNone = true)
  public static double acosh(@Real double x, Dialect dialect) {
    CLibrary.require(dialect);
    return inDomain(x, Libm.acosh(x));
  }

  @Model(value = "math.atanh(x, /)", effect = Effect.AMBIENT, rejectsNone = true)
  public static double atanh(@Real double x, Dialect dialect) {
    CLibrary.require(dialect);
    return inDomain(x, Libm.atanh(x));
  }

  @Model(value = "math.asinh(x, /)", effect = Effect.AMBIENT, rejectsNone = true)
  public static double asinh(@Real double x, Dialect dialect) {
    CLibrary.require(dialect);
    return Libm.asinh(x);
  }

  @Model(value = "math.erf(x, /)", effect = Effect.AMBIENT, rejectsNone = true)
  public static double erf(@Real double x, Dialect dialect) {
    CLibrary.require(dialect);
    return Libm.erf(x);
  }

  @Model(value = "math.erfc(x, /)", effect = Effect.AMBIENT, rejectsNone = true)
  public static double erfc(@Real double x, Dialect dialect) {
    CLibrary.require(dialect);
    return Libm.erfc(x);
  }

  @Model(value = "math.log(x, /)", effect = Effect.AMBIENT, rejectsNone = true)
  public static double log(@Real double x, Dialect dialect) {
    return inDomain(x, CLibrary.isApproximate(dialect) ? Math.log(x) : Libm.log(x));
  }

  @Model(value = "math.log10(x, /)", effect = Effect.AMBIENT, rejectsNone = true)
  public static double log10(@Real double x, Dialect dialect) {
    return inDomain(x, CLibrary.isApproximate(dialect) ? Math.log10(x) : Libm.log10(x));
  }

  @Model(value = "math.log2(x, /)", effect = Effect.AMBIENT, rejectsNone = true)
  public static double log2(@Real double x, Dialect dialect) {
    CLibrary.require(dialect);
    return inDomain(x, Libm.log2(x));
  }

  @Model(value = "math.pow(x, y, /)", effect = Effect.AMBIENT, rejectsNone = true)
  public static double pow(@Real double x, @Real double y, Dialect dialect) {
    if (x == 0 && y == Double.NEGATIVE_INFINITY) {
      throw GiveUp.onRow();
    } else if ((x == 0 && y < 0) || Powers.isComplex(x, y)) {
      throw PyError.VALUE;
    }
    return Powers.asInC(x, y, dialect);
  }

  private static double inRange(double x, double result) {
    if (Double.isInfinite(result) && Double.isFinite(x)) {
      throw PyError.OVERFLOW;
    }
    return result;
  }

  private static double inDomain(double x, double result) {
    if (Double.isNaN(result) ? !Double.isNaN(x) : Double.isInfinite(result) && Double.isFinite(x)) {
      throw PyError.VALUE;
    }
    return result;
  }
}
