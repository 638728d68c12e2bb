package dev.glassbox.internal.jvm.eval;

import dev.glassbox.internal.ir.Block;
import dev.glassbox.internal.ir.Instruction;
import dev.glassbox.internal.ir.Op;
import dev.glassbox.internal.ir.Parameter;
import dev.glassbox.internal.ir.Type;
import dev.glassbox.internal.ir.Value;
import dev.glassbox.internal.jvm.value.Facts;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Works out what follows from the outcome of a test. */
final class Deduction {
  /** A path with more facts of its own leaves none behind, or memory would grow as their square. */
  private static final int MAX_KEPT = 128;

  /** For a block parameter, what holds whenever it has each of its values, but not always. */
  private final Map<Value, Map<Integer, Facts>> implied = new HashMap<>();

  /**
   * Notes how a block's parameters get their values, and returns the facts with their ranges added.
   * Each source is a path into the block, and passes one of the lists.
   */
  Facts learn(Facts joined, Block block, List<List<Value>> passed, List<Facts> sources) {
    Facts facts = joined;
    List<Facts> own = List.of();
    for (int i = 0; i < block.parameters().size(); i++) {
      int index = i;
      Parameter parameter = block.parameters().get(i);
      List<Value> arguments = passed.stream().map(each -> each.get(index)).toList();
      long range = parameter.type() == Type.I32 ? rangeOf(arguments, sources) : Facts.ANYTHING;
      if (range != Facts.ANYTHING) {
        own = own.isEmpty() ? sources.stream().map(each -> kept(each, joined)).toList() : own;
        implied.put(parameter, byValue(arguments, sources, own));
        facts = facts.with(parameter, range);
      }
    }
    return facts;
  }

  private static long rangeOf(List<Value> arguments, List<Facts> sources) {
    long range = 0;
    for (int i = 0; i < arguments.size(); i++) {
      range |= sources.get(i).possible(arguments.get(i));
    }
    return range;
  }

  private static Facts kept(Facts source, Facts joined) {
    Facts own = source.beyond(joined);
    return own.size() > MAX_KEPT ? Facts.NONE : own;
  }

  private static Map<Integer, Facts> byValue(
      List<Value> arguments, List<Facts> sources, List<Facts> own) {
    Map<Integer, Facts> byValue = new HashMap<>();
    for (int i = 0; i < arguments.size(); i++) {
      for (long rest = sources.get(i).possible(arguments.get(i)); rest != 0; rest &= rest - 1) {
        Facts given = own.get(i).with(arguments.get(i), Long.lowestOneBit(rest));
        byValue.merge(Long.numberOfTrailingZeros(rest), given, Facts::or);
      }
    }
    return byValue;
  }

  Facts assume(Facts facts, Value condition, boolean nonZero) {
    long possible = facts.possible(condition);
    return possible == Facts.ANYTHING
        ? facts
        : restrict(facts, condition, possible & (nonZero ? ~1L : 1L));
  }

  /** The facts, given that the value is one of the numbers in the mask. */
  Facts restrict(Facts facts, Value value, long mask) {
    Facts known = facts.with(value, mask);
    Facts common = null;
    for (Map.Entry<Integer, Facts> entry : implied.getOrDefault(value, Map.of()).entrySet()) {
      if ((mask >>> entry.getKey() & 1) != 0) {
        common = common == null ? entry.getValue() : common.or(entry.getValue());
      }
    }
    if (common != null) {
      return known.and(common);
    }
    if (value instanceof Instruction test
        && (test.operation() == Op.EQ || test.operation() == Op.NE)
        && Long.bitCount(mask) == 1) {
      long left = facts.possible(test.operand(0));
      long right = facts.possible(test.operand(1));
      if (left != Facts.ANYTHING && Long.bitCount(right) == 1) {
        boolean equal = (mask != 1) == (test.operation() == Op.EQ);
        return restrict(known, test.operand(0), left & (equal ? right : ~right));
      }
    }
    return known;
  }

  /** Whether two small numbers are equal, if the facts decide it. */
  static Optional<Boolean> areEqual(Facts facts, Value a, Value b) {
    long left = facts.possible(a);
    long right = facts.possible(b);
    if (left == Facts.ANYTHING || right == Facts.ANYTHING) {
      return Optional.empty();
    }
    if ((left & right) == 0) {
      return Optional.of(false);
    }
    return left == right && Long.bitCount(left) == 1 ? Optional.of(true) : Optional.empty();
  }
}
