package dev.glassbox.internal.kernel;

import dev.glassbox.internal.ir.SqlType;
import dev.glassbox.internal.ir.Type;
import java.util.List;

/** Where the arguments and results of a {@link Kernel} travel. */
final class Convention {
  /** How many primitives, and how many objects, travel as parameters. */
  static final int REGISTERS = 4;

  /** The register of an argument that travels in an array. */
  static final int IN_ARRAY = -1;

  private Convention() {}

  static boolean isObject(SqlType.Slot slot) {
    return slot.type().machineType() == Type.REF;
  }

  static boolean returnsObject(List<SqlType.Slot> results) {
    return !results.isEmpty() && isObject(results.get(0));
  }

  /** For each argument, its position among the parameters of its kind, or {@link #IN_ARRAY}. */
  static int[] registers(List<SqlType.Slot> arguments) {
    int[] registers = new int[arguments.size()];
    int objects = 0;
    int primitives = 0;
    for (int i = 0; i < registers.length; i++) {
      int next = isObject(arguments.get(i)) ? objects++ : primitives++;
      registers[i] = next < REGISTERS ? next : IN_ARRAY;
    }
    return registers;
  }
}
