package dev.glassbox.internal.python.eval;

import static java.util.Objects.requireNonNull;

import dev.glassbox.internal.ir.Constant;
import dev.glassbox.internal.ir.Op;
import dev.glassbox.internal.ir.SqlType;
import dev.glassbox.internal.ir.Terminator;
import dev.glassbox.internal.ir.Value;
import dev.glassbox.internal.python.code.Code;
import dev.glassbox.internal.python.code.Step;
import dev.glassbox.internal.python.describer.Described;
import dev.glassbox.internal.python.models.JavaModel;
import dev.glassbox.internal.python.models.Registry;
import dev.glassbox.internal.python.models.Signature;
import dev.glassbox.internal.python.state.Frame;
import dev.glassbox.internal.python.state.Function;
import dev.glassbox.internal.python.state.Invocation;
import dev.glassbox.internal.python.value.Val;
import dev.glassbox.internal.runtime.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Calls with {@code *args} and {@code **kwargs}. */
final class Spreads {
  /** A call that takes any number of arguments is followed for lists of up to this many. */
  private static final int MAX_VARYING = 5;

  private final Evaluator e;

  Spreads(Evaluator e) {
    this.e = e;
  }

  void call(Step.Spread spread) {
    Frame frame = e.frame();
    Val named = spread.hasKeywords() ? frame.pop() : Val.BLANK;
    Val positional = frame.pop();
    List<Val> below = frame.pop(spread.padded() ? 2 : 1);
    below.removeIf(Val.BLANK::equals);
    List<Val> entries = named.equals(Val.BLANK) ? List.of() : e.literals.entries(named);
    if (entries == null) {
      throw e.unsupported(Reasons.VARYING_KEYWORDS);
    }
    List<Val> operands = new ArrayList<>(List.of(below.get(0), positional));
    List<String> keywords = new ArrayList<>();
    for (int i = 0; i < entries.size(); i += 2) {
      Text keyword = Val.constant(entries.get(i), Text.class);
      if (keyword == null) {
        throw e.unsupported(Reasons.VARYING_KEYWORDS);
      }
      keywords.add(keyword.toString());
      operands.add(entries.get(i + 1));
    }
    frame.pending =
        new Invocation(Val.Const.of(Val.Marker.SPREAD), operands, keywords, Invocation.Then.GO_ON);
  }

  /**
   * Takes the callee, the iterable and then the keywords' values. Each length gets its own call.
   */
  void resume(Invocation call) {
    Val iterable = e.present(call.arguments().get(1));
    List<Val> known = e.literals.items(iterable);
    if (known != null) {
      spread(known);
      return;
    } else if (iterable instanceof Val.Raw row && row.type() instanceof SqlType.Struct struct) {
      spread(
          IntStream.range(0, struct.fields().size())
              .mapToObj(i -> e.stored.field(row, i))
              .toList());
      return;
    }
    Val whole = takingOneIterable(call.arguments().get(0));
    if (whole != null) {
      List<Val> rest = call.arguments().subList(1, call.arguments().size());
      e.frame().pending = new Invocation(whole, rest, call.keywords(), call.then());
      return;
    } else if (!iterable.isData() || !e.shapeOf(iterable).is("list")) {
      throw e.calls.collectArgument(iterable);
    }
    Value size = e.intrinsics.containers.sizeOfList(iterable);
    for (int length : lengths(call.arguments().get(0))) {
      e.fork(
          e.out.add(Op.EQ, size, Constant.of((long) length)),
          () ->
              spread(
                  IntStream.range(0, length)
                      .mapToObj(
                          i ->
                              e.intrinsics.containers.itemOfList(
                                  iterable, Constant.of((long) i), false))
                      .toList()));
    }
    throw e.replay(Terminator.Cause.UNFOLLOWED, "passes on a list of an unexpected length with *");
  }

  private void spread(List<Val> items) {
    Frame frame = e.frame();
    Invocation call = requireNonNull(frame.pending);
    List<Val> arguments = new ArrayList<>(items);
    arguments.addAll(call.arguments().subList(2, call.arguments().size()));
    frame.pending =
        new Invocation(call.arguments().get(0), arguments, call.keywords(), call.then());
  }

  /** The model of {@code f(*iterable)} for any number of items, if there is one. */
  private @Nullable Val takingOneIterable(Val callee) {
    if (callee instanceof Val.Bound bound) {
      Val inner = takingOneIterable(bound.callable());
      return inner == null || !bound.keywords().isEmpty() || bound.arguments().size() != 1
          ? null
          : new Val.Bound(inner, bound.arguments(), List.of());
    }
    String name = "native.spread." + Program.libraryName(callee);
    return e.program.model(name).isPresent() ? Program.library(name) : null;
  }

  /** How many arguments the callee is likely to be given. */
  private Set<Integer> lengths(Val callee) {
    Set<Integer> lengths = new TreeSet<>();
    if (callee instanceof Val.Bound bound) {
      int given = bound.arguments().size() - bound.keywords().size();
      lengths(bound.callable()).stream()
          .filter(n -> n >= given)
          .forEach(n -> lengths.add(n - given));
      return lengths;
    }
    String name = Program.libraryName(callee);
    for (JavaModel model : name == null ? List.<JavaModel>of() : Registry.models(name)) {
      Signature signature = model.signature();
      List<String> positional =
          signature.variables().subList(0, signature.parameters().positional());
      int optional = (int) positional.stream().filter(signature.defaults()::containsKey).count();
      addLengths(lengths, signature.parameters(), optional);
    }
    Described.Function described =
        name == null
            ? Val.constant(callee, Described.Function.class)
            : e.program.model(name).orElse(null);
    if ((described == null ? callee : e.program.function(described)) instanceof Function function) {
      addLengths(lengths, function.outline().code().parameters(), function.defaults().size());
    }
    if (lengths.isEmpty()) {
      throw e.unsupported(
          "calls " + Reasons.noun(e, callee) + " with * of a list whose length varies");
    }
    return lengths;
  }

  private static void addLengths(Set<Integer> lengths, Code.Parameters parameters, int optional) {
    int least = parameters.positional() - optional;
    int most = parameters.positional() + (parameters.varArgs() ? MAX_VARYING : 0);
    IntStream.rangeClosed(Math.max(least, 1), most).forEach(lengths::add);
  }
}
