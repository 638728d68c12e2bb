package dev.glassbox.internal.jvm.eval;

import dev.glassbox.internal.ir.Op;
import dev.glassbox.internal.ir.Type;
import dev.glassbox.internal.ir.Value;
import dev.glassbox.internal.jvm.classfile.Primitive;
import dev.glassbox.internal.jvm.value.Layout;
import dev.glassbox.internal.jvm.value.Val;
import dev.glassbox.internal.jvm.value.Val.Num;
import dev.glassbox.internal.jvm.value.Val.Obj;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Converts between primitives and their boxes. A box is a dissolved object with one part. */
public final class Boxing {
  static final String OBJECT = "Ljava/lang/Object;";

  private final Evaluator evaluator;

  Boxing(Evaluator evaluator) {
    this.evaluator = evaluator;
  }

  public Val box(Val primitive, Primitive type) {
    return new Obj(new Layout.Instance(type.box()), primitive);
  }

  /** The primitive in a box of exactly this type, or null if the value is no such box. */
  public @Nullable Value content(Val value, Primitive type) {
    return value instanceof Obj box && box.layout().type() == type.box()
        ? evaluator.number(box.part(0))
        : null;
  }

  /**
   * Adapts a value from one descriptor to another, as a method reference does, but with no cast.
   */
  public Val convert(Val value, String from, String to) {
    if (to.equals("V")) {
      return Val.NONE;
    }
    if (from.equals("V")) {
      return Primitive.isDescriptor(to)
          ? Construction.zeroOf(to)
          : evaluator.statics.read("scala.runtime.BoxedUnit", "UNIT");
    }
    if (!Primitive.isDescriptor(from)) {
      return Primitive.isDescriptor(to)
          ? evaluator.dereference(value, box -> unbox(box, to))
          : value;
    }
    return Primitive.isDescriptor(to) ? widen(value, to) : box(value, Primitive.ofDescriptor(from));
  }

  /** As {@link #convert} from an object, except that null gives zero and no number is widened. */
  public Val unboxLikeScala(Val value, String to) {
    if (!Primitive.isDescriptor(to) || to.equals("V")) {
      return convert(value, OBJECT, to);
    }
    return evaluator.split(
        value,
        box ->
            box.equals(Val.NULL)
                ? Construction.zeroOf(to)
                : unbox(evaluator.types.cast(box, Primitive.ofDescriptor(to).box()), to));
  }

  private Val unbox(Val value, String to) {
    Val box = evaluator.reals.unwrap(value);
    if (Primitive.ofBox(evaluator.classOf(box)) == null) {
      box = evaluator.types.cast(box, Primitive.ofDescriptor(to).box());
    }
    return widen(Objects.requireNonNull(evaluator.dissolved(box)).part(0), to);
  }

  private Val widen(Val value, String to) {
    Type wanted = Type.ofDescriptor(to);
    if (value instanceof Obj pending && pending.layout().type().descriptorString().equals(to)) {
      return value;
    }
    Value number = evaluator.number(value);
    return new Num(
        number.type() == wanted ? number : evaluator.flow.emit(Op.valueOf("TO_" + wanted), number));
  }
}
