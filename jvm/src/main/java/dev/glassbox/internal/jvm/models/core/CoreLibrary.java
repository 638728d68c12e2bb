package dev.glassbox.internal.jvm.models.core;

import dev.glassbox.internal.jvm.model.Library;
import dev.glassbox.internal.jvm.model.PureCalls;
import java.util.List;

/** Numbers, boxes, enums, exceptions, and the core of Scala's runtime. */
public final class CoreLibrary implements Library {
  @Override
  public List<Class<?>> models() {
    return List.of(
        EnumModels.class, ObjectModels.class, OptionalModels.class, ScalaRuntimeModels.class);
  }

  @Override
  public void list(PureCalls calls) {
    for (Class<?> math : List.of(Math.class, StrictMath.class)) {
      calls
          .of(math)
          .total(
              "abs",
              "max",
              "min",
              "sqrt",
              "floor",
              "ceil",
              "rint",
              "round",
              "signum",
              "copySign",
              "ulp",
              "nextUp",
              "nextDown",
              "nextAfter",
              "scalb",
              "getExponent",
              "toRadians",
              "toDegrees",
              "fma",
              "multiplyHigh",
              "IEEEremainder")
          .totalButForLastBit(
              "sin", "cos", "tan", "asin", "acos", "atan", "atan2", "sinh", "cosh", "tanh", "exp",
              "expm1", "log", "log10", "log1p", "pow", "cbrt", "hypot")
          .pure(
              "floorDiv",
              "floorMod",
              "addExact",
              "subtractExact",
              "multiplyExact",
              "negateExact",
              "incrementExact",
              "decrementExact",
              "absExact",
              "toIntExact");
    }
    for (Class<?> integer : List.of(Integer.class, Long.class)) {
      calls
          .of(integer)
          .total(
              "bitCount",
              "numberOfLeadingZeros",
              "numberOfTrailingZeros",
              "highestOneBit",
              "reverse",
              "reverseBytes")
          .pure("divideUnsigned", "remainderUnsigned");
    }
    calls
        .of(Double.class)
        .total(
            "isNaN(D)", "compare", "doubleToLongBits", "longBitsToDouble", "doubleToRawLongBits");
    calls
        .of(Float.class)
        .total("isNaN(F)", "compare", "floatToIntBits", "intBitsToFloat", "floatToRawIntBits");
    calls
        .of(Number.class)
        .pure("intValue", "longValue", "floatValue", "doubleValue", "shortValue", "byteValue");
    calls.of(Comparable.class).pure("compareTo");
    calls.of(Throwable.class).reads("getMessage", "getLocalizedMessage", "toString");
    calls.of("scala.Enumeration").neverNull().ambient("withName", "apply");
    calls.of("scala.Enumeration$Value").ambient("id", "toString");
  }
}
