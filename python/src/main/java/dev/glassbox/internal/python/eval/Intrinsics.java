package dev.glassbox.internal.python.eval;

import dev.glassbox.internal.python.describer.Described;
import dev.glassbox.internal.python.models.Registry;
import dev.glassbox.internal.python.state.Function;
import dev.glassbox.internal.python.value.Shape;
import dev.glassbox.internal.python.value.Val;
import dev.glassbox.internal.runtime.python.Operator;
import dev.glassbox.internal.runtime.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The operations that the evaluator does itself, where it knows enough of their operands. */
final class Intrinsics {
  /** Gives the result, or null to leave the call to the models. */
  interface Rule {
    @Nullable Val apply(List<Val> arguments);
  }

  final Texts texts;
  final Types types;
  final ValueClasses valueClasses;
  final Containers containers;

  private final Evaluator e;
  private final Map<String, List<Rule>> rules = new HashMap<>();

  Intrinsics(Evaluator e) {
    this.e = e;
    this.texts = new Texts(e);
    this.types = new Types(e);
    this.containers = new Containers(e);
    this.valueClasses = new ValueClasses(e);
    valueClasses.register(this);
    new Logic(e).register(this);
    new Numerics(e).register(this);
    new Lookups(e).register(this);
    texts.register(this);
    types.register(this);
    containers.register(this);
    on("iter", 1, a -> e.iteration.iterator(a.get(0)));
    on("getattr", 2, a -> attribute(a.get(0), a.get(1)));
    on("native.is_iterator", 1, a -> Val.Const.of(Iteration.isIterator(a.get(0))));
    on("native.holds_iterator", 1, a -> Val.Const.of(Iteration.holdsIterator(a.get(0))));
    on(
        "native.may_go_on",
        0,
        a -> {
          e.iteration.mayGoOn();
          return Val.NONE;
        });
    on(
        "native.is_constant",
        1,
        a -> Val.Const.of(e.literals.settled(a.get(0)) instanceof Val.Const));
    on("native.is_data", 1, a -> Val.Const.of(a.get(0).isData()));
    on("native.is_closed", 1, a -> Val.Const.of(isClosed(a.get(0))));
    on("native.minor_version", 0, a -> Val.Const.of((long) e.program.dialect.minor()));
    on(
        "native.give_up",
        0,
        a -> {
          throw e.rare("meets a value that only Python handles");
        });
    for (Operator operator : Operator.values()) {
      String name = operator.name().toLowerCase(Locale.ROOT);
      on("operator.i" + name.replace("_", ""), 2, a -> inPlace(name, a));
    }
  }

  void on(String name, int count, Rule rule) {
    rules
        .computeIfAbsent(name, key -> new ArrayList<>())
        .add(arguments -> arguments.size() == count ? rule.apply(arguments) : null);
  }

  @Nullable Val apply(String name, List<Val> arguments) {
    for (Rule rule : rules.getOrDefault(name, List.of())) {
      Val result = rule.apply(arguments);
      if (result != null) {
        return result;
      }
    }
    return null;
  }

  private @Nullable Val attribute(Val owner, Val name) {
    Text known = Val.constant(name, Text.class);
    return known == null ? null : e.attributes.get(owner, known.toString());
  }

  /** Only a mutable value is changed in place, and never by adding a number. */
  private @Nullable Val inPlace(String name, List<Val> operands) {
    Shape left = e.shapeOf(operands.get(0));
    Shape right = e.shapeOf(operands.get(1));
    boolean isMutable =
        left.isAny()
            || left.is("bytearray")
            || (Registry.isMutable(left.type()) && !left.isTuple());
    boolean hasModel = !Registry.models("operator.i" + name.replace("_", "")).isEmpty();
    if (!isMutable || !hasModel || (left.isAny() && right.isNumber() && !name.equals("mul"))) {
      throw e.calls.redirect(Program.library("operator." + name), operands);
    }
    return null;
  }

  /** Whether it is a Python function with no cells and no defaults. */
  private boolean isClosed(Val value) {
    Described.Function described = Val.constant(value, Described.Function.class);
    return (described == null ? value : e.program.function(described)) instanceof Function function
        && function.cells().isEmpty()
        && function.defaults().isEmpty()
        && function.keywordDefaults().isEmpty();
  }
}
