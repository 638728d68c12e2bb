package dev.glassbox.internal.ir.passes;

import dev.glassbox.internal.ir.Block;
import dev.glassbox.internal.ir.Constant;
import dev.glassbox.internal.ir.Instruction;
import dev.glassbox.internal.ir.Op;
import dev.glassbox.internal.ir.Type;
import dev.glassbox.internal.ir.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tests {@code n % 8 == 0} as {@code (n & 7) == 0}. HotSpot computes the remainder with its sign,
 * which such a test does not need.
 */
final class Divisibility {
  private Divisibility() {}

  static boolean run(Flow flow) {
    boolean changed = false;
    for (Block block : flow.blocks()) {
      List<Instruction> instructions = block.instructions();
      for (int i = 0; i < instructions.size(); i++) {
        Instruction test = instructions.get(i);
        boolean isEquality = test.operation() == Op.EQ || test.operation() == Op.NE;
        Instruction bits =
            isEquality && Values.is(test.operand(1), 0) ? lowBits(test.operand(0)) : null;
        if (bits != null) {
          if (test.isOncePerTask()) {
            bits.markOncePerTask();
          }
          instructions.add(i++, bits);
          test.setOperands(List.of(bits, test.operand(1)));
          changed = true;
        }
      }
    }
    return changed;
  }

  /** Null unless the value is a remainder by a power of two. */
  private static @Nullable Instruction lowBits(Value value) {
    if (!(value instanceof Instruction remainder
        && remainder.operation() == Op.REM
        && remainder.operand(1) instanceof Constant constant)) {
      return null;
    }
    long divisor = constant.number().longValue();
    if (divisor <= 0 || Long.bitCount(divisor) != 1) {
      return null;
    }
    Constant mask =
        constant.type() == Type.I32 ? Constant.of((int) divisor - 1) : Constant.of(divisor - 1);
    return new Instruction(Op.AND, List.of(remainder.operand(0), mask));
  }
}
