package dev.glassbox.internal.jvm.eval;

import dev.glassbox.internal.ir.Constant;
import dev.glassbox.internal.ir.Effect;
import dev.glassbox.internal.ir.Routine;
import dev.glassbox.internal.ir.Value;
import dev.glassbox.internal.jvm.classfile.Author;
import dev.glassbox.internal.jvm.classfile.Classes;
import dev.glassbox.internal.jvm.classfile.Field;
import dev.glassbox.internal.jvm.value.Heap;
import dev.glassbox.internal.jvm.value.Layout;
import dev.glassbox.internal.jvm.value.Shapes;
import dev.glassbox.internal.jvm.value.Val;
import dev.glassbox.internal.jvm.value.Val.Known;
import dev.glassbox.internal.jvm.value.Val.Mut;
import dev.glassbox.internal.jvm.value.Val.Obj;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Reads and writes instance fields. */
final class Fields {
  private static final Constant ONLY = Constant.of(0);

  private final Evaluator evaluator;

  Fields(Evaluator evaluator) {
    this.evaluator = evaluator;
  }

  static Routine routine(Field field, Effect effect) {
    return new Routine(
        Routine.Kind.FIELD,
        Classes.internalName(field.owner()),
        field.name(),
        field.descriptor(),
        effect,
        false);
  }

  Val read(Val target, Field field) {
    return evaluator.dereference(target, holder -> readFrom(evaluator.reals.unwrap(holder), field));
  }

  private Val readFrom(Val holder, Field field) {
    Obj object = evaluator.dissolved(holder);
    if (object != null) {
      Val part = object.part(positionOf(object, field));
      return Shapes.alternatives(part).stream().anyMatch(Fields::isSlot)
          ? evaluator.flow.split(
              part,
              each ->
                  isSlot(each) ? onMemory(each, cell -> evaluator.arrays.load(cell, ONLY)) : each)
          : part;
    }
    if (holder instanceof Known known) {
      Val constant = evaluator.captures.field(known, field);
      if (constant != null) {
        return constant;
      }
    }
    if (Author.of(field.owner()) == Author.JDK) {
      throw evaluator.unsupported("reads the field " + field);
    }
    // A field that can change is read for every row, so we see what a replay or a neighbour wrote.
    Routine read = routine(field, field.isFinal() ? Effect.AMBIENT : Effect.READS);
    Value value = evaluator.flow.emit(read, evaluator.reals.ir(holder));
    if (holder instanceof Known known) {
      evaluator.captures.notePresentValue(value, known, field);
    }
    return evaluator.reals.wrapNullable(value, field.type(), Val.Origin.FOREIGN);
  }

  void write(Val target, Field field, Val value) {
    evaluator.dereference(
        target,
        holder -> {
          if (holder instanceof Mut object) {
            setPart(object, positionOf(evaluator.flow.heap().content(object), field), value);
            return Val.NONE;
          }
          if (!(holder instanceof Obj copy)) {
            throw changeOfShared(field, value);
          }
          return evaluator.flow.split(
              copy.part(positionOf(copy, field)),
              part -> {
                if (!isSlot(part)) {
                  throw changeOfFrozen(copy);
                }
                return onMemory(part, cell -> evaluator.arrays.store(cell, ONLY, value));
              });
        });
  }

  PathEnds changeOfShared(Field field, Val value) {
    evaluator.inspector.noteWrite(field, value);
    return evaluator.unsupported("changes " + describe(field));
  }

  /** Scala keeps a local {@code var} that a closure uses in an object of its runtime. */
  static String describe(Field field) {
    if (field.owner().getPackageName().equals("scala.runtime") && field.name().equals("elem")) {
      return "a captured var";
    }
    return (field.isStatic() ? "the static field " : "the field ") + field;
  }

  void setPart(Mut object, int position, Val value) {
    Heap.Cell cell = evaluator.flow.heap().cell(object);
    if (cell.frozen()) {
      throw changeOfFrozen(cell.content());
    }
    evaluator.hazards.noteChange(object);
    List<Val> parts = new ArrayList<>(cell.content().parts());
    parts.set(position, value);
    evaluator.flow.setHeap(
        evaluator.flow.heap().with(object, new Heap.Cell(cell.content().withParts(parts), false)));
  }

  /** Real memory for a field, which starts with this value. */
  Val slot(Layout.Site site, Val value) {
    Val cell = evaluator.arrays.buffer(site, Constant.of(1));
    evaluator.arrays.store(cell, ONLY, value);
    return new Obj(new Layout.Slot(), cell);
  }

  /** Objects from different places in the code keep the same field in different arrays. */
  private Val onMemory(Val slot, UnaryOperator<Val> action) {
    return evaluator.flow.split(((Obj) slot).part(0), action);
  }

  private static boolean isSlot(Val part) {
    return part instanceof Obj object && object.layout() instanceof Layout.Slot;
  }

  private PathEnds changeOfFrozen(Obj object) {
    evaluator.construction.changesAfterCopying(object.layout().type());
    return evaluator.unsupported(
        "changes part of an argument, or something that a collection holds");
  }

  private int positionOf(Obj object, Field field) {
    int position =
        object.layout() instanceof Layout.Instance instance ? instance.fields().indexOf(field) : -1;
    if (position < 0) {
      throw evaluator.unsupported(
          object.layout() instanceof Layout.Opaque opaque
              ? "uses " + opaque.description()
              : "uses the field " + field);
    }
    return position;
  }
}
