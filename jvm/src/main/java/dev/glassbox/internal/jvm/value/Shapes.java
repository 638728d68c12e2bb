package dev.glassbox.internal.jvm.value;

import dev.glassbox.internal.ir.Block;
import dev.glassbox.internal.ir.Constant;
import dev.glassbox.internal.ir.Op;
import dev.glassbox.internal.ir.Operation;
import dev.glassbox.internal.ir.Parameter;
import dev.glassbox.internal.ir.Type;
import dev.glassbox.internal.ir.Value;
import dev.glassbox.internal.jvm.value.Val.Choice;
import dev.glassbox.internal.jvm.value.Val.Num;
import dev.glassbox.internal.jvm.value.Val.Obj;
import dev.glassbox.internal.jvm.value.Val.Ref;
import dev.glassbox.internal.jvm.value.Val.Str;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A shape is a value with holes for some of its leaves. It says what several values have in common,
 * so that each can be flattened to a list of IR values and rebuilt from one. Joins, loops and
 * arrays all work this way. {@link Val#NONE} is the shape of no value at all.
 */
public final class Shapes {
  /** The most alternatives of one choice: each has a bit in {@link Facts}. */
  private static final int MAX_ALTERNATIVES = 62;

  /** How deep dissolved objects may nest. A loop that builds a linked structure has no shape. */
  private static final int MAX_DEPTH = 24;

  private static final Map<Type, Parameter> HOLES =
      Arrays.stream(Type.values()).collect(Collectors.toMap(type -> type, Parameter::new));

  private Shapes() {}

  /** The least shape that covers this one and the value. */
  public static Val widen(Val shape, Val value, Facts facts) {
    return widen(shape, value, facts, 0);
  }

  private static Val widen(Val shape, Val raw, Facts facts, int depth) {
    if (shape.equals(raw)) {
      return shape;
    }
    if (depth > MAX_DEPTH) {
      throw new LimitExceeded("builds objects that nest more than " + MAX_DEPTH + " deep");
    }
    Val value = facts.narrow(raw);
    if (value.equals(Val.NONE)) {
      return loosen(shape);
    }
    if (shape.equals(Val.NONE)) {
      return mapParts(value, part -> widen(Val.NONE, part, facts, depth + 1));
    }
    if (!isSameKind(shape, value)) {
      return widenChoice(shape, value, facts, depth);
    }
    if (shape instanceof Obj ours && value instanceof Obj theirs) {
      List<Val> parts = new ArrayList<>();
      for (int i = 0; i < ours.parts().size(); i++) {
        parts.add(widen(ours.part(i), theirs.part(i), facts, depth + 1));
      }
      boolean same = Objects.equals(ours.identity(), theirs.identity());
      return new Obj(ours.layout(), parts, same ? ours.identity() : null);
    }
    return shape.equals(value) ? shape : mapLeaf(shape, Shapes::holeFor);
  }

  private static Val widenChoice(Val shape, Val value, Facts facts, int depth) {
    List<Val> theirs = alternatives(value);
    List<Val> merged = new ArrayList<>();
    for (Val ours : alternatives(shape)) {
      // What only one side has does not dominate the join, so it must be passed in.
      include(merged, indexOfKind(theirs, ours) < 0 ? loosen(ours) : ours);
    }
    for (Val each : theirs) {
      int match = indexOfKind(merged, each);
      if (match < 0) {
        merged.add(loosen(widen(Val.NONE, each, facts, depth + 1)));
      } else {
        merged.set(match, widen(merged.get(match), each, facts, depth + 1));
      }
    }
    if (merged.size() > MAX_ALTERNATIVES) {
      throw new LimitExceeded(
          "has a value that can be any of more than " + MAX_ALTERNATIVES + " classes or constants");
    }
    return new Choice(hole(Type.I32), merged);
  }

  /** A shape has one alternative of each kind. A value has more if its objects were copied. */
  private static void include(List<Val> alternatives, Val shape) {
    int match = indexOfKind(alternatives, shape);
    if (match < 0) {
      alternatives.add(shape);
    } else {
      alternatives.set(match, widen(alternatives.get(match), shape, Facts.NONE));
    }
  }

  /** The shape with a hole for every leaf that is not a constant. */
  public static Val loosen(Val shape) {
    if (shape instanceof Choice) {
      List<Val> loosened = new ArrayList<>();
      alternatives(shape).forEach(each -> include(loosened, loosen(each)));
      return new Choice(hole(Type.I32), loosened);
    } else if (shape instanceof Obj object) {
      return new Obj(object.layout(), object.parts().stream().map(Shapes::loosen).toList(), null);
    }
    return mapLeaf(shape, leaf -> leaf instanceof Constant ? leaf : holeFor(leaf));
  }

  /** A number or a string as a hole; anything else as it is. */
  public static Val forgetLeaf(Val value) {
    return value instanceof Num || value instanceof Str ? mapLeaf(value, Shapes::holeFor) : value;
  }

  /** A value of this shape, with each hole filled in order. */
  public static Val fill(Val shape, Function<Type, Value> filler) {
    if (shape instanceof Choice choice) {
      Value tag = isHole(choice.tag()) ? filler.apply(Type.I32) : choice.tag();
      return new Choice(tag, choice.alternatives().stream().map(a -> fill(a, filler)).toList());
    } else if (shape instanceof Obj) {
      return mapParts(shape, part -> fill(part, filler));
    }
    return mapLeaf(shape, leaf -> isHole(leaf) ? filler.apply(leaf.type()) : leaf);
  }

  /** The type of each hole, in order. */
  public static List<Type> holes(Val shape) {
    List<Type> types = new ArrayList<>();
    fill(
        shape,
        type -> {
          types.add(type);
          return hole(type);
        });
    return types;
  }

  /** Adds what goes into each hole of a shape that covers the value, computing it in the block. */
  public static void flatten(Val shape, Val raw, Facts facts, Block block, List<Value> out) {
    Val value = facts.narrow(raw);
    if (value.equals(Val.NONE)) {
      holes(shape).forEach(type -> out.add(Constant.zero(type)));
    } else if (shape instanceof Choice choice) {
      if (isHole(choice.tag())) {
        out.add(tagWithin(choice, value, block));
        choice.alternatives().forEach(ours -> out.addAll(leavesOfKind(ours, value, facts, block)));
      }
    } else if (shape instanceof Obj ours) {
      for (int i = 0; i < ours.parts().size(); i++) {
        flatten(ours.part(i), ((Obj) value).part(i), facts, block, out);
      }
    } else {
      Value leaf = leafOf(shape);
      if (leaf != null && isHole(leaf)) {
        out.add(Objects.requireNonNull(leafOf(value)));
      }
    }
  }

  /** What goes into one alternative of a shape, from whichever of the value's is of its kind. */
  private static List<Value> leavesOfKind(Val shape, Val value, Facts facts, Block block) {
    List<Val> theirs = value instanceof Choice choice ? choice.alternatives() : List.of(value);
    List<Value> leaves = new ArrayList<>();
    int first = indexOfKind(theirs, shape);
    flatten(shape, first < 0 ? Val.NONE : theirs.get(first), facts, block, leaves);
    for (int tag = first + 1; tag < theirs.size(); tag++) {
      if (value instanceof Choice choice && isSameKind(theirs.get(tag), shape)) {
        List<Value> others = new ArrayList<>();
        flatten(shape, theirs.get(tag), facts, block, others);
        Value isChosen = block.add(Op.EQ, choice.tag(), Constant.of(tag));
        for (int i = 0; i < leaves.size(); i++) {
          leaves.set(i, block.add(Op.SELECT, isChosen, others.get(i), leaves.get(i)));
        }
      }
    }
    return leaves;
  }

  private static Value tagWithin(Choice shape, Val value, Block block) {
    if (!(value instanceof Choice choice)) {
      return Constant.of(indexOfKind(shape.alternatives(), value));
    }
    List<Constant> positions = new ArrayList<>();
    boolean unchanged = true;
    for (Val alternative : choice.alternatives()) {
      int position =
          alternative.equals(Val.NONE) ? -1 : indexOfKind(shape.alternatives(), alternative);
      unchanged &= position < 0 || position == positions.size();
      positions.add(Constant.of(Math.max(position, 0)));
    }
    if (unchanged) {
      return choice.tag();
    }
    return positions.size() == 2
        ? block.add(Op.SELECT, choice.tag(), positions.get(1), positions.get(0))
        : block.add(new Operation.Table(positions), choice.tag());
  }

  /** What the value can be: itself, unless it is a choice. */
  public static List<Val> alternatives(Val value) {
    return value instanceof Choice choice
        ? choice.alternatives().stream().filter(each -> !each.equals(Val.NONE)).toList()
        : List.of(value);
  }

  /** The object or choice with each part or alternative changed; anything else as it is. */
  public static Val mapParts(Val value, UnaryOperator<Val> change) {
    if (value instanceof Obj object && !object.parts().isEmpty()) {
      return object.withParts(object.parts().stream().map(change).toList());
    }
    return value instanceof Choice choice
        ? new Choice(choice.tag(), choice.alternatives().stream().map(change).toList())
        : value;
  }

  /** Whether two values that are not choices can merge without becoming one. */
  public static boolean isSameKind(Val a, Val b) {
    if (a instanceof Num x && b instanceof Num y) {
      return x.ir().type() == y.ir().type();
    } else if (a instanceof Ref x && b instanceof Ref y) {
      return x.type() == y.type() && x.exact() == y.exact() && x.origin() == y.origin();
    } else if (a instanceof Obj x && b instanceof Obj y) {
      return x.layout().equals(y.layout());
    }
    return (a instanceof Str && b instanceof Str) || (!(a instanceof Choice) && a.equals(b));
  }

  private static int indexOfKind(List<Val> values, Val wanted) {
    for (int i = 0; i < values.size(); i++) {
      if (isSameKind(values.get(i), wanted)) {
        return i;
      }
    }
    return -1;
  }

  private static @Nullable Value leafOf(Val value) {
    if (value instanceof Num number) {
      return number.ir();
    } else if (value instanceof Str text) {
      return text.ir();
    }
    return value instanceof Ref object ? object.ir() : null;
  }

  private static Val mapLeaf(Val value, UnaryOperator<Value> change) {
    if (value instanceof Num number) {
      return new Num(change.apply(number.ir()));
    } else if (value instanceof Str text) {
      return new Str(change.apply(text.ir()));
    }
    return value instanceof Ref object ? object.with(change.apply(object.ir())) : value;
  }

  private static Value holeFor(Value leaf) {
    return hole(leaf.type());
  }

  private static Value hole(Type type) {
    return Objects.requireNonNull(HOLES.get(type));
  }

  private static boolean isHole(Value leaf) {
    return leaf.equals(holeFor(leaf));
  }
}
