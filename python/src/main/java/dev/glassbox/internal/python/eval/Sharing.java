package dev.glassbox.internal.python.eval;

import dev.glassbox.internal.python.describer.Described;
import dev.glassbox.internal.python.models.JavaModel;
import dev.glassbox.internal.python.models.Registry;
import dev.glassbox.internal.python.state.Frame;
import dev.glassbox.internal.python.state.Outline;
import dev.glassbox.internal.python.value.Contents;
import dev.glassbox.internal.python.value.Origin;
import dev.glassbox.internal.python.value.Shape;
import dev.glassbox.internal.python.value.Site;
import dev.glassbox.internal.python.value.Val;
import dev.glassbox.internal.runtime.python.Model;
import dev.glassbox.internal.runtime.python.PyObject;
import dev.glassbox.internal.runtime.python.containers.PyDefaultDict;
import dev.glassbox.internal.runtime.python.text.PyByteArray;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes sure that no row changes what another row reads: in the kernel, which holds one copy of
 * each capture, or in Python, which computes the replayed rows and which the kernel cannot see.
 */
final class Sharing {
  private static final String CHANGES_CAPTURE = "may change an object";

  private static final String DEFAULT_DICT = "collections.defaultdict";
  private static final Map<String, Integer> INDEXED_OPERAND =
      Map.of("operator.getitem", 0, "operator.mod", 1, "str.format_map", 1);

  /** These show nothing of what lies within a container's items. */
  private static final Set<String> SHALLOW =
      Set.of("operator.getitem", "operator.contains", "operator.truth", "dict.get", "len");

  private final Evaluator e;
  private final Map<Outline, Unvisited> visits = new LinkedHashMap<>();
  private boolean readsChangeable;
  private boolean shipsLiteral;
  private boolean sharedMayBeInside;
  private boolean changesUnknown;
  private String placeOfChange = "";
  private boolean unfollowedChanges;
  private boolean captureEscapes;
  private boolean fillsDefaults;
  private boolean seesDefaults;
  private boolean shipsDefaults;
  // To the runtime a bytearray is immutable, and a row that changes one is replayed.
  private boolean readsByteArray;
  private boolean mayChangeByteArray;

  private Origin indexedUnknown = Origin.OWNED;

  Sharing(Evaluator e) {
    this.e = e;
  }

  void visit(Frame frame) {
    if (!frame.isModel) {
      visits.computeIfAbsent(frame.outline, Unvisited::new).visit(frame.position);
    }
  }

  /** Notes that the steps that are running are left to Python. */
  void abandons() {
    e.state.frames.forEach(frame -> abandons(frame.outline, frame.position));
  }

  void abandons(Outline outline, int position) {
    Unvisited unvisited = visits.get(outline);
    if (unvisited != null) {
      unvisited.abandon(position);
    }
  }

  boolean wasVisited(Outline outline, int position) {
    Unvisited unvisited = visits.get(outline);
    return unvisited != null && unvisited.wasVisited(position);
  }

  void meetsOpaque() {
    unfollowedChanges = true;
  }

  /** Notes a value that may be a capture, and gives it back. */
  Val reads(Val value) {
    if (value instanceof Val.Const known && known.literal() == null) {
      readsByteArray |= holds(known.value(), PyByteArray.class);
      readsChangeable |=
          known.isData()
              ? e.shapeOf(known).canChange()
              : known.value() instanceof Described.Broadcast;
    } else if (value instanceof Val.Seq seq && seq.literal() == null) {
      readsChangeable |= seq.is("list") || seq.is("dict");
      seq.items().forEach(this::reads);
    } else if (value instanceof Val.Named named) {
      named.items().forEach(this::reads);
    } else if (value instanceof Val.Bound bound) {
      bound.arguments().forEach(this::reads);
    }
    return value;
  }

  /** Notes that the kernel holds a constant, or a broadcast with this content. */
  void ships(Val shared, @Nullable Object content) {
    shipsDefaults |= holds(content, PyDefaultDict.class);
    readsByteArray |= shared instanceof Val.Dyn && holds(content, PyByteArray.class);
    Shape shape = e.shapeOf(shared);
    boolean isLiteral = shared instanceof Val.Const known && known.literal() != null;
    shipsLiteral |= isLiteral;
    readsChangeable |= !isLiteral && shared instanceof Val.Dyn && shape.canChange();
    sharedMayBeInside |= !shape.parts().isEmpty() && shape.holdsChangeable();
  }

  /**
   * Indexing a captured defaultdict adds the missing key, in Python alone. That is harmless as long
   * as nothing else looks at the dict, or into what holds it.
   */
  void looksAt(String operation, List<Val> operands) {
    for (int i = 0; i < operands.size(); i++) {
      Val operand = operands.get(i);
      boolean indexes = INDEXED_OPERAND.getOrDefault(operation, -1) == i;
      if (isCapturedDefaultDict(operand)) {
        fillsDefaults |= indexes;
        seesDefaults |= !indexes || i > 0;
      } else if (operation.equals("str.format")
          && e.shapeOf(operand).parts().stream().anyMatch(part -> part.is(DEFAULT_DICT))) {
        // A field of the template may index it.
        indexedUnknown = Origin.SHARED;
      } else if (indexes && e.shapeOf(operand).isAny()) {
        indexedUnknown = indexedUnknown.join(e.shapes.originOf(operand));
      }
      Shape shape = e.shapeOf(operand);
      if (shape.is(DEFAULT_DICT) && (indexes || SHALLOW.contains(operation))) {
        // A call on constants may have taken it out of a capture.
        seesDefaults |= !indexes && e.shapes.originOf(operand) == Origin.SHARED;
      } else if (!SHALLOW.contains(operation) || shape.parts().contains(Shape.ANY)) {
        seesDefaults |= mayHoldCapturedDefaultDict(operand);
      }
    }
  }

  private boolean mayHoldCapturedDefaultDict(Val given) {
    Val value = Val.whenPresent(given);
    if (value instanceof Val.Const known) {
      return holds(known.value(), PyDefaultDict.class);
    } else if (value instanceof Val.Seq seq) {
      return seq.items().stream().anyMatch(this::mayHoldCapturedDefaultDict);
    }
    return e.shapes.originOf(value) == Origin.SHARED && namesDefaultDict(e.shapeOf(value));
  }

  private static boolean namesDefaultDict(Shape shape) {
    return shape.is(DEFAULT_DICT) || shape.parts().stream().anyMatch(Sharing::namesDefaultDict);
  }

  /** Whether a constant is of this class, or has such a value at any depth. */
  private boolean holds(@Nullable Object constant, Class<?> type) {
    return constant instanceof PyObject
        && e.program.intern(
            List.of(type, Val.Const.of(constant)),
            Boolean.class,
            () -> Contents.anyWithin(List.of(constant), type::isInstance));
  }

  private boolean isCapturedDefaultDict(Val value) {
    return e.shapeOf(value).is(DEFAULT_DICT)
        && e.shapes.originOf(value) == Origin.SHARED
        && !(value instanceof Val.Const known && known.literal() != null);
  }

  /** Notes that a container now holds a value. */
  void stores(Val value) {
    sharedMayBeInside |= e.shapes.originOf(value) == Origin.SHARED;
    seesDefaults |= mayHoldCapturedDefaultDict(value);
  }

  /** Notes that the function changes a value. */
  void changes(Val value) {
    Val present = Val.whenPresent(value);
    mayChangeByteArray |= e.shapeOf(present).is("bytearray") || e.shapeOf(present).isAny();
    Site literal =
        present instanceof Val.Seq seq
            ? seq.literal()
            : present instanceof Val.Const known ? known.literal() : null;
    Origin origin = e.shapes.originOf(present);
    if (origin == Origin.SHARED) {
      if (literal != null && e.knowledge.makeReal(literal)) {
        throw Stop.PASS;
      }
      if (present instanceof Val.Const && literal == null) {
        e.program.unrepeatable.changes(e.state.frames);
      }
      throw refuse(Places.of(e.state.frames));
    }
    if (origin == Origin.UNKNOWN && !changesUnknown) {
      changesUnknown = true;
      placeOfChange = Places.of(e.state.frames);
    }
  }

  private RuntimeException refuse(String place) {
    return e.knowledge.makeAllReal() ? Stop.PASS : Declined.at(place, CHANGES_CAPTURE);
  }

  /** Notes what a model may do with its inputs, and says who else may hold its result. */
  Origin passes(JavaModel model, List<Val> inputs) {
    Model.Effect effect = model.facts().effect();
    boolean isFresh =
        model.method().getReturnType() != Object.class
            && effect != Model.Effect.SHARES
            && effect != Model.Effect.CHANGES;
    Origin origin = isFresh ? Origin.OWNED : Origin.UNKNOWN;
    for (int i = 0; i < inputs.size(); i++) {
      Val input = inputs.get(i);
      if (i == 0 && effect == Model.Effect.CHANGES) {
        if (!(model.signature().name().equals("operator.getitem")
            && isCapturedDefaultDict(input))) {
          changes(input);
        }
        boolean givesItself = model.signature().name().startsWith("operator.i");
        origin = givesItself ? e.shapes.originOf(input) : origin;
      } else if (!onlyReads(model, i)) {
        if (effect == Model.Effect.CHANGES || isFresh) {
          stores(input);
        }
        boolean mayBeResult = effect == Model.Effect.SHARES || (!isFresh && i > 0);
        origin = mayBeResult ? origin.join(e.shapes.originOf(input)) : origin;
      }
    }
    return origin;
  }

  /** Whether the input itself is neither changed nor kept, nor becomes the result or a part. */
  static boolean onlyReads(JavaModel model, int index) {
    JavaModel.Input input = model.inputs().get(index);
    Model.Effect effect = model.facts().effect();
    if (input.isItems()) {
      return true;
    } else if (effect == Model.Effect.CHANGES) {
      return index > 0 && input.type() != Object.class;
    }
    return !mayGiveMutable(model)
        || (effect != Model.Effect.SHARES && input.type() != Object.class);
  }

  static boolean mayGiveMutable(JavaModel model) {
    Class<?> result = model.method().getReturnType();
    String type = Registry.typeOf(result);
    return type == null ? !result.isPrimitive() : Registry.isMutable(type);
  }

  /** Notes a call that only Python can make, which may do anything to its arguments. */
  void handsOver(String callee, List<Val> arguments) {
    boolean onlyShows = callee.equals("print") || callee.matches("(logging|warnings|sys)\\..*");
    for (Val argument : arguments) {
      unfollowedChanges |= !onlyShows && (!argument.isData() || e.shapeOf(argument).canChange());
    }
  }

  /** Ends a pass, unless the kernel would be wrong. */
  void check() {
    if (sharedMayBeInside && changesUnknown && (shipsLiteral || readsChangeable)) {
      throw shipsLiteral ? refuse(placeOfChange) : Declined.at(placeOfChange, CHANGES_CAPTURE);
    }
    if (visits.values().stream().anyMatch(Unvisited::matter)) {
      Survey survey =
          e.program.intern(List.of("survey"), Survey.class, () -> new Survey(e.program));
      unfollowedChanges |= survey.changes;
      captureEscapes = survey.escapes || sharedMayBeInside;
      fillsDefaults |= survey.fillsDefaults;
    }
    if (readsByteArray && (mayChangeByteArray || unfollowedChanges)) {
      throw Declined.at("", CHANGES_CAPTURE);
    }
    boolean mayIndexShared =
        indexedUnknown == Origin.SHARED || (indexedUnknown == Origin.UNKNOWN && sharedMayBeInside);
    if ((fillsDefaults && seesDefaults) || (shipsDefaults && mayIndexShared)) {
      throw refuse("");
    }
  }

  /** Whether rows that Python computes could change a capture that the kernel reads. */
  boolean replayMayChangeCapture() {
    return unfollowedChanges && captureEscapes && readsChangeable;
  }

  boolean mayChangeArguments() {
    return changesUnknown || unfollowedChanges;
  }
}
