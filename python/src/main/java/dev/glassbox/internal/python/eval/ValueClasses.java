package dev.glassbox.internal.python.eval;

import static java.util.Objects.requireNonNull;

import dev.glassbox.internal.ir.SqlType;
import dev.glassbox.internal.python.describer.Described;
import dev.glassbox.internal.python.value.Val;
import dev.glassbox.internal.runtime.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Enums and named tuples. Neither is data: paths that hold different members are kept apart, and a
 * named tuple is its items. The describer answers to names in angle brackets for what it knows.
 */
final class ValueClasses {
  private final Evaluator e;

  ValueClasses(Evaluator e) {
    this.e = e;
  }

  void register(Intrinsics table) {
    table.on("tuple.__new__", 2, a -> make(a.get(0), a.get(1)));
    for (String name : List.of("iter", "len", "tuple")) {
      table.on(name, 1, a -> onContents(name, "<members>", a));
    }
    table.on("native.as_json", 1, a -> asJson(a.get(0)));
    table.on("operator.getitem", 2, a -> onContents("operator.getitem", "<by name>", a));
    table.on(
        "native.match",
        2,
        a -> {
          if (a.stream().anyMatch(ValueClasses::isMember)) {
            throw e.calls.redirect(Program.library("operator.eq"), a);
          }
          return null;
        });
    table.on(
        "operator.contains",
        2,
        a -> {
          // It is no search of the members, and it differs between versions.
          if (is(a.get(0), Described.Kind.ENUM)) {
            throw e.unsupported("looks for a value in an enum");
          }
          Val value = a.get(0).isData() && isMember(a.get(1)) ? equalValue(a.get(1)) : null;
          if (value != null) {
            throw e.calls.redirect("operator.contains", a.get(0), value);
          }
          return null;
        });
  }

  static boolean isClass(Val value) {
    return is(value, Described.Kind.ENUM) || is(value, Described.Kind.TUPLE_CLASS);
  }

  static boolean isMember(Val value) {
    return is(value, Described.Kind.MEMBER);
  }

  /** A named tuple as a plain one, and anything else as it is. */
  static Val unnamed(Val value) {
    return value instanceof Val.Named named ? Val.Seq.tuple(named.items()) : value;
  }

  /** Spark takes any tuple for a struct by position, whatever its names are. */
  static Val asStruct(Val value, SqlType type) {
    if (value.isData()
        || !(type instanceof SqlType.Struct struct)
        || !(unnamed(value) instanceof Val.Seq seq && seq.is("tuple"))
        || seq.items().size() != struct.fields().size()) {
      return value;
    }
    return seq.with(
        IntStream.range(0, seq.items().size())
            .mapToObj(i -> asStruct(seq.items().get(i), struct.fields().get(i).type()))
            .toList());
  }

  /** Data that {@code json.dumps} writes as it would write this value. */
  private Val asJson(Val value) {
    if (value.isData()) {
      return value;
    } else if (unnamed(value) instanceof Val.Seq seq && seq.type().matches("tuple|list|dict")) {
      List<Val> items = seq.items().stream().map(this::asJson).toList();
      return seq.is("dict") ? new Val.Seq("dict", items, null) : Val.Seq.tuple(items);
    }
    Val plain = isMember(value) ? equalValue(value) : null;
    if (plain == null) {
      throw e.unsupported(Reasons.call(e, "json.dumps", List.of(value)));
    }
    return plain;
  }

  /** What a call of the class comes to. */
  Val makerOf(Val type) {
    return is(type, Described.Kind.ENUM)
        ? ask(type, "<by value>")
        : new Val.Bound(ask(type, "__new__"), List.of(type), List.of());
  }

  Val field(Val.Named tuple, String name) {
    int position = fieldsOf(Val.Const.of(tuple.type())).indexOf(Val.Const.of(Text.of(name)));
    if (position < 0) {
      throw e.unsupported("uses ." + name + " of a named tuple");
    }
    return tuple.items().get(position);
  }

  boolean areOfOneEnum(Val member, Val other) {
    return ask(member, "<class>").equals(ask(other, "<class>"));
  }

  /** The value of a member that is also an int or a string, or else null. */
  @Nullable Val equalValue(Val member) {
    return ask(member, "<equals value>").equals(Val.Const.of(true)) ? ask(member, "value") : null;
  }

  private @Nullable Val make(Val type, Val tuple) {
    List<Val> items = e.literals.items(tuple);
    if (!is(type, Described.Kind.TUPLE_CLASS)
        || items == null
        || items.size() != fieldsOf(type).size()
        || !items.stream().allMatch(ValueClasses::isValue)) {
      return null;
    }
    return new Val.Named(requireNonNull(Val.constant(type, Described.Holder.class)), items);
  }

  private static boolean isValue(Val item) {
    return item.isData() || item instanceof Val.Named || isMember(item);
  }

  private @Nullable Val onContents(String operation, String ofEnum, List<Val> operands) {
    Val subject = operands.get(0);
    if (!is(subject, Described.Kind.ENUM) && !(subject instanceof Val.Named)) {
      return null;
    }
    List<Val> plain = new ArrayList<>(operands);
    plain.set(0, subject instanceof Val.Named ? unnamed(subject) : ask(subject, ofEnum));
    throw e.calls.redirect(Program.library(operation), plain);
  }

  private List<Val> fieldsOf(Val type) {
    return requireNonNull(e.literals.items(ask(type, "_fields")));
  }

  private Val ask(Val holder, String name) {
    Described owner = requireNonNull(Val.constant(holder, Described.class));
    return e.program.valueOf(e.program.inspection.attribute(owner, name));
  }

  private static boolean is(Val value, Described.Kind kind) {
    Described.Holder holder = Val.constant(value, Described.Holder.class);
    return holder != null && holder.kind() == kind;
  }
}
