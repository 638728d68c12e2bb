package dev.glassbox.internal.spark.library;

import dev.glassbox.internal.ir.Routine;
import dev.glassbox.internal.ir.solver.Estimate;
import dev.glassbox.internal.ir.solver.Estimate.Between;
import dev.glassbox.internal.ir.solver.Estimate.Plain;
import dev.glassbox.internal.runtime.text.Text;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.spark.sql.types.Decimal;
import org.jspecify.annotations.Nullable;

/** Runs a real routine on each combination of its operands' ends. */
final class Corners {
  private static final Map<Routine, Executable> MEMBERS = new ConcurrentHashMap<>();

  private Corners() {}

  /** From the least result to the greatest. */
  static Estimate hull(Routine routine, List<Estimate> operands) {
    List<Integer> varying = new ArrayList<>();
    for (int i = 0; i < operands.size(); i++) {
      if (!Rules.isKnown(operands.get(i))) {
        varying.add(i);
      }
    }
    if (!varying.isEmpty() && !operands.stream().allMatch(Corners::isFinite)) {
      return Plain.FAILING;
    }
    List<@Nullable Object> results = new ArrayList<>();
    for (int corner = 0; corner < 1 << varying.size(); corner++) {
      List<@Nullable Object> arguments = new ArrayList<>();
      for (int i = 0; i < operands.size(); i++) {
        boolean high = varying.contains(i) && (corner >> varying.indexOf(i) & 1) == 1;
        arguments.add(
            operands.get(i) instanceof Between range ? (high ? range.high() : range.low()) : null);
      }
      try {
        results.add(run(routine, arguments));
      } catch (ReflectiveOperationException | IllegalArgumentException failed) {
        return Plain.FAILING;
      }
    }
    return varying.isEmpty() ? Estimate.exactly(results.get(0)) : hull(results);
  }

  private static Estimate hull(List<@Nullable Object> results) {
    Object low = results.get(0);
    Object high = low;
    for (Object result : results) {
      if (result == null
          || low == null
          || high == null
          || result.getClass() != low.getClass()
          || !Ordering.isOrdered(result)) {
        return Plain.FAILING;
      }
      low = Ordering.isLess(result, low) ? result : low;
      high = Ordering.isLess(high, result) ? result : high;
    }
    if (low instanceof Double first && high instanceof Double last) {
      return new Between(first == 0 ? -0.0 : first, last == 0 ? 0.0 : last);
    }
    return new Between(Objects.requireNonNull(low), Objects.requireNonNull(high));
  }

  private static boolean isFinite(Estimate operand) {
    return Rules.holds(operand, Double.class)
        ? Rules.atBothEnds(operand, Double.class, Double::isFinite)
        : operand == Plain.NULL || operand instanceof Between;
  }

  /** Takes and gives values as an estimate holds them. */
  private static @Nullable Object run(Routine routine, List<@Nullable Object> operands)
      throws ReflectiveOperationException {
    if (routine.kind() == Routine.Kind.STATIC_FIELD) {
      return ownerOf(routine).getField(routine.name()).get(null);
    }
    Executable member = memberOf(routine);
    Class<?>[] types = member.getParameterTypes();
    int first = operands.size() - types.length;
    @Nullable Object[] arguments = new Object[types.length];
    for (int i = 0; i < types.length; i++) {
      arguments[i] = toReal(operands.get(first + i), types[i]);
    }
    if (member instanceof Method method) {
      Object receiver = first == 0 ? null : toReal(operands.get(0), method.getDeclaringClass());
      if (first == 1 && receiver == null) {
        throw new IllegalArgumentException("the receiver is null");
      }
      return fromReal(method.invoke(receiver, arguments), method.getReturnType());
    }
    return ((Constructor<?>) member).newInstance(arguments);
  }

  private static @Nullable Object toReal(@Nullable Object value, Class<?> type) {
    if (value instanceof String text && type != String.class) {
      return Text.of(text);
    } else if (value instanceof BigDecimal number && type == Decimal.class) {
      return Decimal.apply(number);
    }
    return value instanceof Integer truth && type == boolean.class ? (Object) (truth != 0) : value;
  }

  private static @Nullable Object fromReal(@Nullable Object value, Class<?> type) {
    if (value instanceof Text text) {
      return text.toString();
    } else if (value instanceof Decimal stored) {
      return stored.toJavaBigDecimal();
    }
    return value instanceof Boolean truth && type == boolean.class
        ? (Object) (truth ? 1 : 0)
        : value;
  }

  private static Executable memberOf(Routine routine) throws ReflectiveOperationException {
    Executable member = MEMBERS.get(routine);
    if (member == null) {
      Class<?> owner = ownerOf(routine);
      Class<?>[] types =
          MethodType.fromMethodDescriptorString(
                  routine.descriptor(), Corners.class.getClassLoader())
              .parameterArray();
      member =
          routine.kind() == Routine.Kind.CONSTRUCTOR
              ? owner.getConstructor(types)
              : owner.getMethod(routine.name(), types);
      MEMBERS.put(routine, member);
    }
    return member;
  }

  private static Class<?> ownerOf(Routine routine) throws ClassNotFoundException {
    return Class.forName(routine.owner().replace('/', '.'));
  }
}
