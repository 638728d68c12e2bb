package dev.glassbox.internal.jvm.eval;

import dev.glassbox.internal.jvm.classfile.Author;
import dev.glassbox.internal.jvm.classfile.Classes;
import dev.glassbox.internal.jvm.classfile.Method;
import dev.glassbox.internal.jvm.value.Layout;
import dev.glassbox.internal.jvm.value.Val;
import dev.glassbox.internal.jvm.value.Val.Choice;
import dev.glassbox.internal.jvm.value.Val.Known;
import dev.glassbox.internal.jvm.value.Val.Obj;
import dev.glassbox.internal.jvm.value.Val.Ref;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Searches a value for an {@code equals} of the user's, with which a hash need not agree. */
final class WrittenEquals {
  private final Evaluator evaluator;
  private final Set<Val> seen = new HashSet<>();

  WrittenEquals(Evaluator evaluator) {
    this.evaluator = evaluator;
  }

  boolean isIn(Val value) {
    if (!seen.add(value)) {
      return false;
    }
    if (value instanceof Choice choice) {
      return choice.alternatives().stream().anyMatch(this::isIn);
    }
    Obj object = evaluator.dissolved(value);
    if (object == null) {
      return (value instanceof Ref || value instanceof Known) && isOf(evaluator.classOf(value));
    }
    if (object.layout() instanceof Layout.FlatArray flat) {
      return isIn(evaluator.knowledge.learnedShape(flat.site()));
    }
    return (object.layout() instanceof Layout.Instance instance && isOf(instance.type()))
        || object.parts().stream().anyMatch(this::isIn);
  }

  private static boolean isOf(Class<?> type) {
    if (type.isArray() || Author.of(type) != Author.USER) {
      return false;
    }
    Method equals = Classes.findMethod(type, "equals", "(Ljava/lang/Object;)Z");
    return equals != null && equals.author() == Author.USER && !isGenerated(equals);
  }

  /** Scala puts what it generates for a case class after all that the user wrote. */
  private static boolean isGenerated(Method equals) {
    List<Method> all = equals.file().methods();
    return all.subList(0, all.indexOf(equals)).stream()
        .anyMatch(method -> method.name().equals("productArity"));
  }
}
