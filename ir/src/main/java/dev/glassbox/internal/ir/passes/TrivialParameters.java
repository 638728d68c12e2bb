package dev.glassbox.internal.ir.passes;

import static java.util.Objects.requireNonNull;

import dev.glassbox.internal.ir.Parameter;
import dev.glassbox.internal.ir.Value;
import java.util.List;
import java.util.Map;

/** Replaces a parameter that only ever gets one value by that value. */
final class TrivialParameters {
  private TrivialParameters() {}

  static boolean run(Flow flow) {
    Map<Parameter, List<Value>> incoming = Values.incoming(flow.blocks());
    Substitution substitution = new Substitution();
    int before;
    do {
      before = incoming.size();
      incoming
          .entrySet()
          .removeIf(entry -> replace(entry.getKey(), entry.getValue(), substitution));
    } while (incoming.size() < before);
    if (substitution.isEmpty()) {
      return false;
    }
    Values.dropParameters(flow.blocks(), substitution.replaced());
    substitution.applyTo(flow.blocks());
    return true;
  }

  private static boolean replace(
      Parameter parameter, List<Value> arguments, Substitution substitution) {
    Value only = null;
    for (Value argument : arguments) {
      Value value = substitution.apply(argument);
      if (!value.equals(parameter)) {
        if (only != null && !only.equals(value)) {
          return false;
        }
        only = value;
      }
    }
    substitution.replace(parameter, requireNonNull(only, "a parameter only gets itself"));
    return true;
  }
}
