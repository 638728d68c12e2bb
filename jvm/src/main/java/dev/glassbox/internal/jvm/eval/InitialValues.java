package dev.glassbox.internal.jvm.eval;

import dev.glassbox.internal.jvm.classfile.Author;
import dev.glassbox.internal.jvm.classfile.Field;
import dev.glassbox.internal.jvm.value.Access;
import dev.glassbox.internal.jvm.value.Layout;
import dev.glassbox.internal.jvm.value.Shapes;
import dev.glassbox.internal.jvm.value.Val;
import dev.glassbox.internal.jvm.value.Val.Known;
import dev.glassbox.internal.jvm.value.Val.Obj;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The values that an initialiser gives its final fields. A number, a string or a function that is
 * built from earlier fields, such as {@code f andThen g}, is found by evaluating its statement.
 */
final class InitialValues {
  private static final List<String> WORTH_EVALUATING =
      List.of(
          "Ljava/lang/String;",
          "Lscala/Function",
          "Ljava/util/function/",
          "Ljava/util/Comparator;");

  private final Evaluator evaluator;
  private final Map<Field, Optional<Val>> evaluated = new HashMap<>();

  /** While a statement is evaluated, any other field may still be zero. */
  private Predicate<Field> isSet = field -> true;

  InitialValues(Evaluator evaluator) {
    this.evaluator = evaluator;
  }

  /** The value of a final field that is reached in this way, or null if only the task can tell. */
  @Nullable Val of(Field field, Access access) {
    if (field.name().equals("MODULE$")) {
      return new Known(access, field.owner());
    }
    if (!isSet.test(field)) {
      return null;
    }
    Val evident = Initialiser.of(field.owner()).valueOf(field, access);
    boolean isWorthIt =
        field.type().isPrimitive()
            || WORTH_EVALUATING.stream().anyMatch(field.descriptor()::startsWith);
    return evident != null || !isWorthIt || Author.of(field.owner()) != Author.USER
        ? evident
        : evaluated.computeIfAbsent(field, absent -> evaluate(field, access)).orElse(null);
  }

  private Optional<Val> evaluate(Field field, Access access) {
    Initialiser initialiser = Initialiser.of(field.owner());
    Initialiser.Statement statement = initialiser.statementOf(field);
    if (statement == null) {
      return Optional.empty();
    }
    evaluator.knowledge.countSteps(statement.instructions().size());
    Evaluator aside = evaluator.aside();
    aside.initialValues.isSet = other -> initialiser.setsEarlier(other, field);
    Frame frame = new Frame(statement.method().code().maxLocals());
    if (!field.isStatic()) {
      frame.setLocal(0, new Known(access.holder(), field.owner()));
    }
    Instructions instructions = new Instructions(aside, statement.method(), frame);
    List<Val> results = new ArrayList<>();
    aside.flow.run(
        () -> {
          statement.instructions().forEach(instructions::execute);
          results.add(frame.pop());
        });
    boolean hasBranched = !aside.flow.state().block().equals(aside.flow.entry());
    return results.stream().filter(value -> !hasBranched && isConstant(value)).findFirst();
  }

  private static boolean isConstant(Val value) {
    if (value instanceof Obj object) {
      return object.layout() instanceof Layout.Lambda
          && object.parts().stream().allMatch(InitialValues::isConstant);
    }
    return !(value instanceof Val.Mut) && Shapes.holes(Shapes.loosen(value)).isEmpty();
  }
}
