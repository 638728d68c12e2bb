package dev.glassbox.internal.kernel;

import dev.glassbox.internal.ir.SqlType;
import java.util.Arrays;
import java.util.List;

/** Writes the Java source, fit for Janino, that calls a {@link Kernel} without boxing. */
public final class KernelCall {
  /**
   * A value in generated Java.
   *
   * @param javaType the type that Spark's generated code gives it
   * @param isNull for an argument, an expression; for a result, a declared variable, or {@code
   *     "false"} if the caller does not ask
   * @param value for an argument, an expression; for a result, a declared variable
   */
  public record Variable(String javaType, String isNull, String value) {}

  private KernelCall() {}

  /**
   * One statement that runs the kernel on a row and assigns the results, or else runs {@code
   * replay}. The value of a NULL result is meaningless.
   *
   * @param kernel an expression without side effects, of type {@link Kernel}
   */
  public static String source(
      KernelCode code,
      String kernel,
      List<Variable> arguments,
      List<Variable> results,
      String replay) {
    // Spark shares a generated class among queries with equal source. With the fingerprint in the
    // source, this call only ever sees one class of kernel, so the JIT can inline it.
    String self = "kernel_" + code.fingerprint();
    String first = "first_" + code.fingerprint();
    StringBuilder java = new StringBuilder("{\n");
    java.append(Kernel.class.getName() + " " + self + " = " + kernel + ";\n");
    String parameters = pass(code, self, arguments, java);
    java.append(
        Convention.returnsObject(code.results())
            ? "Object " + first + " = " + self + ".runForObject(" + parameters + ");\n"
            : "long " + first + " = " + self + ".runForBits(" + parameters + ");\n");
    java.append("if (" + self + ".outcome <= " + Kernel.NULL + ") {\n");
    for (int i = 0; i < results.size(); i++) {
      SqlType.Slot slot = code.results().get(i);
      Variable result = results.get(i);
      String isNull = self + (i == 0 ? ".outcome == " + Kernel.NULL : ".resultIsNull[" + i + "]");
      String array = Convention.isObject(slot) ? ".resultObjects[" : ".resultBits[";
      String carrier = i == 0 ? first : self + array + i + "]";
      if (Convention.isObject(slot)) {
        carrier = "(" + isNull + " ? null : " + carrier + ")";
      }
      if (!result.isNull().equals("false")) {
        java.append(result.isNull() + " = " + isNull + ";\n");
      }
      java.append(result.value() + " = " + unpack(result.javaType(), carrier) + ";\n");
    }
    return java.append("} else {\n").append(replay).append("\n}\n}\n").toString();
  }

  /** Stores the arguments that travel in arrays, and gives the parameters for the others. */
  private static String pass(
      KernelCode code, String self, List<Variable> arguments, StringBuilder java) {
    int[] registers = Convention.registers(code.arguments());
    StringBuilder nulls = new StringBuilder("0");
    String[] bits = new String[Convention.REGISTERS];
    String[] objects = new String[Convention.REGISTERS];
    Arrays.fill(bits, "0L");
    Arrays.fill(objects, "null");
    for (int i = 0; i < registers.length; i++) {
      Variable argument = arguments.get(i);
      String isNull = "(" + argument.isNull() + ")";
      if (Convention.isObject(code.arguments().get(i))) {
        String object = "(" + isNull + " ? (Object) null : (Object) (" + argument.value() + "))";
        if (registers[i] == Convention.IN_ARRAY) {
          java.append(self + ".argumentObjects[" + i + "] = " + object + ";\n");
        } else {
          objects[registers[i]] = object;
        }
      } else if (registers[i] == Convention.IN_ARRAY) {
        java.append(self + ".argumentIsNull[" + i + "] = " + isNull + ";\n");
        java.append(self + ".argumentBits[" + i + "] = " + pack(argument) + ";\n");
      } else {
        nulls.append(" | (" + isNull + " ? " + (1 << registers[i]) + " : 0)");
        bits[registers[i]] = pack(argument);
      }
    }
    return nulls + ", " + String.join(", ", bits) + ", " + String.join(", ", objects);
  }

  private static String pack(Variable primitive) {
    String value = "(" + primitive.value() + ")";
    return switch (primitive.javaType()) {
      case "boolean" -> "(" + value + " ? 1L : 0L)";
      case "float" -> "(long) java.lang.Float.floatToRawIntBits" + value;
      case "double" -> "java.lang.Double.doubleToRawLongBits" + value;
      default -> "(long) " + value;
    };
  }

  private static String unpack(String javaType, String carrier) {
    return switch (javaType) {
      case "boolean" -> carrier + " != 0L";
      case "float" -> "java.lang.Float.intBitsToFloat((int) " + carrier + ")";
      case "double" -> "java.lang.Double.longBitsToDouble(" + carrier + ")";
      default -> "(" + javaType + ") " + carrier;
    };
  }
}
