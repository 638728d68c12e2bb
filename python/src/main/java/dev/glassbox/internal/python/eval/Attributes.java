package dev.glassbox.internal.python.eval;

import static java.util.Objects.requireNonNull;

import dev.glassbox.internal.ir.Constant;
import dev.glassbox.internal.ir.Effect;
import dev.glassbox.internal.ir.Routine;
import dev.glassbox.internal.ir.Value;
import dev.glassbox.internal.python.describer.Described;
import dev.glassbox.internal.python.models.JavaModel;
import dev.glassbox.internal.python.models.Registry;
import dev.glassbox.internal.python.value.Origin;
import dev.glassbox.internal.python.value.Shape;
import dev.glassbox.internal.python.value.Val;
import dev.glassbox.internal.runtime.GiveUp;
import dev.glassbox.internal.runtime.python.BroadcastFiles;
import dev.glassbox.internal.runtime.python.Captures;
import dev.glassbox.internal.runtime.python.Dialect;
import dev.glassbox.internal.runtime.python.PyError;
import dev.glassbox.internal.runtime.python.containers.Protocols;
import dev.glassbox.internal.runtime.python.containers.PyDict;
import dev.glassbox.internal.runtime.python.containers.PyRow;
import dev.glassbox.internal.runtime.python.pickle.Broadcasts;
import dev.glassbox.internal.runtime.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds attributes: of the describer's objects by asking it, and of data among the models. */
final class Attributes {
  /** Types that a value of unknown type is not tried as, if a commoner one would do. */
  static final Set<String> SELDOM_MET = Set.of("bytes", "bytearray");

  private static final List<String> OFTEN_MET = List.of("str", "dict", "list");
  private static final int MAX_CANDIDATES = 4;
  private static final Routine ROW_FIELD =
      Routines.of(PyRow.class, "attribute", Effect.READS, true, Text.class);
  private static final Routine FILES = Routines.pure(Captures.class, "broadcasts");
  private static final Routine BROADCAST =
      Routines.of(
          Broadcasts.class,
          "valueOf",
          Effect.AMBIENT,
          true,
          BroadcastFiles.class,
          long.class,
          Dialect.class);

  private final Evaluator e;

  Attributes(Evaluator e) {
    this.e = e;
  }

  Val get(Val given, String name) {
    Val owner = e.present(given);
    Described described = Val.constant(owner, Described.class);
    if (described != null) {
      return ofDescribed(described, name);
    } else if (owner instanceof Val.Named named) {
      return e.intrinsics.valueClasses.field(named, name);
    } else if (owner instanceof Val.Dyn dyn && dyn.shape().isAny()) {
      e.narrow(dyn, candidates(name));
      throw e.rare("reads ." + name + " of a value of an unexpected type");
    }
    Val part = owner instanceof Val.Raw raw ? e.stored.datePart(raw, name) : null;
    if (part != null) {
      return part;
    }
    String type = typeOf(owner);
    // This comes first, since a model may be of a method that only later versions have.
    if (lacks(type, name)) {
      throw e.raise(PyError.ATTRIBUTE);
    }
    for (String base : Registry.lineage(type)) {
      Val member = member(base + "." + name, owner);
      // An inherited class method would make an object of the base, and Python's does not.
      if (member != null && (member instanceof Val.Bound || base.equals(type))) {
        return member;
      }
    }
    if (type.equals(Shape.ROW) && !name.startsWith("_") && lacks("tuple", name)) {
      return field(owner, name);
    }
    throw e.unsupported("uses ." + name + " of " + Reasons.noun(e, owner));
  }

  String typeOf(Val value) {
    if (value instanceof Val.Seq seq) {
      return seq.type();
    }
    return value.equals(Val.NONE) ? "NoneType" : e.shapeOf(value).type();
  }

  private @Nullable Val member(String name, Val owner) {
    List<JavaModel> models = Registry.models(name);
    boolean isMethod;
    if (!models.isEmpty()) {
      if (models.get(0).signature().isAttribute()) {
        throw e.calls.redirect(name, owner);
      }
      isMethod = models.get(0).signature().isMethod();
    } else {
      Optional<Described.Function> model = e.program.model(name);
      if (model.isEmpty()) {
        return null;
      }
      isMethod = e.program.inspection.body(model.get()).code().variables().indexOf("self") == 0;
    }
    Val callable = Program.library(name);
    return isMethod ? new Val.Bound(callable, List.of(owner), List.of()) : callable;
  }

  /** Whether the interpreter says that instances of this built-in type have no such attribute. */
  boolean lacks(String type, String name) {
    Described.Function home = e.program.model("native.collect").orElseThrow();
    PyDict all = (PyDict) requireNonNull(e.program.inspection.global(home, "ATTRIBUTES"));
    Object names = all.get(Text.of(type));
    return names != null && !Protocols.contains(names, Text.of(name));
  }

  private List<String> candidates(String name) {
    Predicate<String> has =
        type ->
            !Registry.models(type + "." + name).isEmpty()
                || e.program.model(type + "." + name).isPresent();
    List<String> likely = NumpyValues.likelyTypes(e.program.site).stream().filter(has).toList();
    List<String> common = likely.isEmpty() ? OFTEN_MET.stream().filter(has).toList() : likely;
    List<String> types =
        new ArrayList<>(
            common.isEmpty()
                ? Registry.types().stream().filter(has).limit(MAX_CANDIDATES).toList()
                : common);
    if (types.isEmpty() || (common.isEmpty() && !types.contains(Shape.ROW))) {
      types.add(Shape.ROW);
    }
    return types;
  }

  private Val field(Val row, String name) {
    Shape shape = e.shapeOf(row);
    int ordinal = shape.names().indexOf(name);
    if (row instanceof Val.Raw raw && ordinal >= 0) {
      return e.stored.field(raw, ordinal);
    }
    Value value = e.attempt(ROW_FIELD, e.values.boxed(row), Constant.text(name));
    boolean isKnown = ordinal >= 0 && shape.parts().size() == shape.names().size();
    return e.values.probably(
        value, isKnown ? shape.parts().get(ordinal) : Shape.ANY, Origin.UNKNOWN);
  }

  private Val ofDescribed(Described owner, String name) {
    if (owner instanceof Described.Broadcast broadcast && name.equals("value")) {
      return valueOf(broadcast);
    } else if (owner instanceof Described.Library library && library.handle() < 0) {
      if (name.matches("__(qual)?name__") && Types.isKnown(library.name())) {
        return Val.Const.of(Text.of(library.name().replaceFirst(".*\\.", "")));
      }
    } else if (owner instanceof Described.Library || owner instanceof Described.Holder) {
      Object value = e.program.inspection.attribute(owner, name);
      if (value instanceof Described.Property property) {
        throw e.calls.redirect(e.program.valueOf(property.getter()), List.of());
      }
      return e.sharing.reads(e.program.valueOf(value));
    }
    throw e.unsupported("uses ." + name + " of " + Reasons.noun(e, Val.Const.of(owner)));
  }

  /** The driver's copy only gives the hint. */
  private Val valueOf(Described.Broadcast broadcast) {
    Object content;
    try {
      content = Broadcasts.valueOf(e.program.site.broadcasts(), broadcast.id(), e.program.dialect);
    } catch (GiveUp notPlain) {
      throw e.unsupported("uses a broadcast that is too large, or holds more than plain data");
    }
    Value files = e.out.add(FILES, new Value.Closure());
    Value value =
        e.out.add(BROADCAST, files, Constant.of(broadcast.id()), e.out.shipped(e.program.dialect));
    Val typed = e.values.probably(value, e.shapes.ofConstant(content), Origin.SHARED);
    e.sharing.ships(typed, content);
    return typed;
  }
}
