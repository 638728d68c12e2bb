package dev.glassbox.internal.jvm.boundary;

import dev.glassbox.internal.ir.SqlType;
import dev.glassbox.internal.ir.Terminator.Cause;
import dev.glassbox.internal.ir.Value;
import dev.glassbox.internal.jvm.Binding;
import dev.glassbox.internal.jvm.eval.Evaluator;
import dev.glassbox.internal.jvm.eval.Flow;
import dev.glassbox.internal.jvm.eval.Native;
import dev.glassbox.internal.jvm.models.core.ArrayLoops;
import dev.glassbox.internal.jvm.value.Val;
import dev.glassbox.internal.jvm.value.Val.Num;
import dev.glassbox.internal.jvm.value.Val.Obj;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * Spark decodes a whole collection before the function runs, and fails on a NULL where a primitive
 * should be. We decode only what is read, so we look for such a NULL beforehand, and run the
 * constructors. Plain ones leave no code.
 */
final class ElementChecks {
  /** Checks the element at a position, as an {@code IntConsumer}. */
  private record OfElement(SqlType.Array array, Binding element, List<Integer> path, Value data)
      implements Native {
    @Override
    public Class<?> type() {
      return IntConsumer.class;
    }

    @Override
    public Val invoke(Evaluator evaluator, Obj self, String method, List<Val> arguments) {
      Value index = evaluator.number(arguments.get(0));
      Stored stored = Stored.element(evaluator.flow(), data, array, path, index);
      check(evaluator, element, stored);
      if (runsUserCode(element)) {
        new Decoder(evaluator).decode(element, stored);
      }
      return Val.NONE;
    }
  }

  private ElementChecks() {}

  static boolean rejectsNull(Binding binding) {
    return binding instanceof Binding.NotNull
        || (binding instanceof Binding.Leaf leaf && leaf.onNull() == Binding.OnNull.REPLAY);
  }

  static void ofElements(
      Evaluator evaluator, SqlType.Array array, Binding element, List<Integer> path, Value data) {
    if ((array.containsNull() && rejectsNull(element))
        || rejectsNullWithin(element)
        || runsUserCode(element)) {
      Val size = new Num(evaluator.flow().emit(Stored.SIZE, data));
      evaluator
          .calls()
          .invokeOurs(
              ArrayLoops.class,
              "forEachIndex",
              size,
              new Obj(new OfElement(array, element, path, data)));
    }
  }

  /** Whether decoding calls a constructor or a setter, which may fail or have an effect. */
  private static boolean runsUserCode(Binding binding) {
    Binding content = contentOf(binding);
    return content instanceof Binding.Bean
        || (content instanceof Binding.Product product
            && !product.className().startsWith("scala.Tuple"))
        || partsOf(content).stream().anyMatch(ElementChecks::runsUserCode);
  }

  private static boolean rejectsNullWithin(Binding binding) {
    return partsOf(binding).stream().anyMatch(part -> rejectsNull(part) || rejectsNullWithin(part));
  }

  private static List<Binding> partsOf(Binding binding) {
    Binding content = contentOf(binding);
    if (content instanceof Binding.Sequence sequence) {
      return List.of(sequence.element());
    } else if (content instanceof Binding.Mapping mapping) {
      return List.of(mapping.key(), mapping.value());
    }
    return fieldsOf(content).stream().map(Binding.Property::binding).toList();
  }

  private static Binding contentOf(Binding binding) {
    if (binding instanceof Binding.NotNull wrapper) {
      return contentOf(wrapper.value());
    }
    return binding instanceof Binding.Optional option ? contentOf(option.value()) : binding;
  }

  private static List<Binding.Property> fieldsOf(Binding binding) {
    if (binding instanceof Binding.Product product) {
      return product.fields();
    }
    return binding instanceof Binding.Bean bean ? bean.fields() : List.of();
  }

  private static void check(Evaluator evaluator, Binding binding, Stored stored) {
    if (rejectsNull(binding)) {
      evaluator
          .flow()
          .endIf(
              stored.isNull(),
              () -> evaluator.replay(Cause.RARE_VALUE, "is given a NULL for a primitive"));
    }
    if (rejectsNullWithin(binding)) {
      evaluator
          .flow()
          .either(
              stored.isNull(),
              () -> Val.NONE,
              () -> checkWithin(evaluator, contentOf(binding), stored));
    }
  }

  private static Val checkWithin(Evaluator evaluator, Binding binding, Stored stored) {
    Flow flow = evaluator.flow();
    Value value = stored.read().get();
    List<Integer> inner = Stored.append(stored.path(), Stored.ELEMENT);
    if (binding instanceof Binding.Sequence sequence
        && stored.type() instanceof SqlType.Array array) {
      ofElements(evaluator, array, sequence.element(), inner, value);
    } else if (binding instanceof Binding.Mapping mapping
        && stored.type() instanceof SqlType.Map map) {
      ofElements(
          evaluator,
          new SqlType.Array(map.key(), false),
          mapping.key(),
          inner,
          flow.emit(Stored.KEYS, value));
      ofElements(
          evaluator,
          new SqlType.Array(map.value(), map.valueContainsNull()),
          mapping.value(),
          Stored.append(inner, Stored.ELEMENT),
          flow.emit(Stored.VALUES, value));
    } else if (stored.type() instanceof SqlType.Struct struct) {
      for (Binding.Property field : fieldsOf(binding)) {
        check(
            evaluator,
            field.binding(),
            Stored.field(
                flow, value, stored.path(), struct.fields().get(field.ordinal()), field.ordinal()));
      }
    }
    return Val.NONE;
  }
}
