package dev.glassbox.internal.python.eval;

import dev.glassbox.internal.python.code.Code;
import dev.glassbox.internal.python.code.Step;
import dev.glassbox.internal.python.describer.Described;
import dev.glassbox.internal.python.state.Cursor;
import dev.glassbox.internal.python.state.Frame;
import dev.glassbox.internal.python.value.Shape;
import dev.glassbox.internal.python.value.Val;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Words for what the evaluator cannot translate. */
final class Reasons {
  static final String SET_ORDER = "uses the order of a set";
  static final String VARYING_KEYWORDS = "calls a function with ** of a dict whose keys vary";

  private static final Pattern NAME =
      Pattern.compile(
          "((?:^calls|^uses|made by|instance of|the (?:global|attribute|variable|name|class|enum"
              + "|module)) )([\\w.<>]+)(?=$|,| with | recursively| of )");

  private static final Map<String, String> SYMBOLS =
      symbols(
          """
          add +  sub -  mul *  truediv /  floordiv //  mod %  pow **  matmul @  lshift <<  rshift >>
          and_ &  or_ |  xor ^  neg -  pos +  invert ~  contains in  not_in in
          iadd +=  isub -=  imul *=  imatmul @=  iand &=  ior |=  ixor ^=
          getitem []  setitem []=  delitem del  getslice [:]  setslice [:]=  delslice del
          """);

  private Reasons() {}

  /** Adds the place, and why it is an obstacle unless the reason says so after a comma. */
  static String explained(String reason, String place) {
    return placed(saysWhy(reason) >= 0 ? reason : reason + ", " + Obstacle.of(reason).why, place);
  }

  static String placed(String reason, String place) {
    int end = saysWhy(reason) < 0 ? reason.length() : saysWhy(reason);
    return NAME.matcher(reason.substring(0, end)).replaceAll("$1`$2`")
        + place
        + reason.substring(end);
  }

  private static int saysWhy(String reason) {
    int relative = reason.indexOf(", wh");
    return relative >= 0 ? relative : reason.indexOf(", and ");
  }

  /** Adds what the user can change, if anything. */
  static String advised(String explained) {
    return Arrays.stream(Obstacle.values())
        .filter(kind -> explained.endsWith(kind.why) && !kind.hint.isEmpty())
        .findFirst()
        .map(kind -> explained + "; " + kind.hint)
        .orElse(explained);
  }

  static String noun(Evaluator e, Val value) {
    Object constant = Val.constant(value, Described.class);
    if (constant instanceof Described.Library library) {
      return library.name();
    } else if (constant instanceof Described.Holder holder) {
      return switch (holder.kind()) {
        case MEMBER -> "a member of " + holder.name();
        case INSTANCE -> "an instance of " + holder.name();
        default -> holder.name();
      };
    } else if (value instanceof Val.Named) {
      return "a named tuple";
    } else if (value instanceof Frame || value instanceof Cursor) {
      return "an iterator";
    } else if (value instanceof Val.Seq seq && !seq.isData()) {
      return "a " + seq.type() + (seq.is("slice") ? "" : " of objects");
    }
    Shape shape = e.shapeOf(value);
    if (shape.isAny() || shape.is("")) {
      return shape.isAny() ? "a value of unknown type" : "None";
    }
    return ("aeiou".indexOf(shape.type().charAt(0)) < 0 ? "a " : "an ") + shape.type();
  }

  static String assigning(Code code, Step.StoreCell store) {
    return "assigns to the variable " + code.variables().get(store.slot());
  }

  static String call(Evaluator e, String name, List<Val> arguments) {
    String given =
        arguments.stream().map(value -> noun(e, value)).collect(Collectors.joining(", "));
    return calling(name) + (arguments.isEmpty() ? "" : " with " + given);
  }

  /** What a call of this model is to the user, who may have written an operator. */
  static String calling(String name) {
    if (name.matches("operator\\.(eq|ne|lt|le|gt|ge)|native\\.(match|truth_of_..)")) {
      return "makes a comparison";
    } else if (name.matches("operator\\.(truth|not_)")) {
      return "tests a condition";
    } else if (name.startsWith("native.")) {
      return "calls a built-in";
    }
    String symbol = SYMBOLS.get(name);
    return symbol == null ? "calls " + name : "uses `" + symbol + "`";
  }

  /** Takes names in the {@code operator} module and their symbols, by turns. */
  private static Map<String, String> symbols(String table) {
    String[] words = table.strip().split("\\s+", -1);
    Map<String, String> symbols = new HashMap<>();
    for (int i = 0; i < words.length; i += 2) {
      symbols.put("operator." + words[i], words[i + 1]);
    }
    return symbols;
  }
}
