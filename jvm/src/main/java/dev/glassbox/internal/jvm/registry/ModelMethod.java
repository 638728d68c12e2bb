package dev.glassbox.internal.jvm.registry;

import dev.glassbox.internal.jvm.classfile.Annotation;
import dev.glassbox.internal.jvm.classfile.Method;
import dev.glassbox.internal.jvm.classfile.Primitive;
import dev.glassbox.internal.jvm.classfile.Signature;
import dev.glassbox.internal.jvm.model.Any;
import dev.glassbox.internal.jvm.model.Gathered;
import dev.glassbox.internal.jvm.model.Model;
import dev.glassbox.internal.runtime.text.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A model, with the library signatures that it matches. */
public final class ModelMethod {
  private static final String TEXT = Text.class.descriptorString();
  private static final String ANY = "*";

  private final Method method;
  private final Model.Kind kind;
  private final List<String> names;
  private final List<String> parameters = new ArrayList<>();

  ModelMethod(Method method) {
    this.method = method;
    Optional<Annotation> annotation = method.annotation(Model.class);
    this.kind =
        annotation.map(a -> a.constant("value", Model.Kind.INSTANCE)).orElse(Model.Kind.INSTANCE);
    List<String> given = annotation.map(a -> a.strings("name")).orElse(List.of());
    this.names = namesOf(method, kind, given);
    List<String> declared = method.signature().parameters();
    boolean takesReceiver =
        method.isStatic() && (kind == Model.Kind.INSTANCE || kind == Model.Kind.ADAPTER);
    for (int i = takesReceiver ? 1 : 0; i < declared.size(); i++) {
      parameters.add(method.parameterHas(i, Any.class) ? ANY : asString(declared.get(i)));
    }
  }

  private static List<String> namesOf(Method method, Model.Kind kind, List<String> given) {
    if (kind == Model.Kind.CONSTRUCTOR || kind == Model.Kind.ADAPTER) {
      return List.of(kind.name());
    }
    if (given.isEmpty() || !method.isStatic()) {
      Set<String> names = new LinkedHashSet<>(List.of(method.name()));
      names.addAll(given);
      return List.copyOf(names);
    }
    return given;
  }

  private static String asString(String descriptor) {
    return descriptor.replace(TEXT, "Ljava/lang/String;");
  }

  public Method method() {
    return method;
  }

  Model.Kind kind() {
    return kind;
  }

  List<String> names() {
    return names;
  }

  List<String> parameters() {
    return parameters;
  }

  /** The best of these for a call; the first of equals. */
  static @Nullable ModelMethod best(List<ModelMethod> candidates, Signature called) {
    ModelMethod best = null;
    for (ModelMethod candidate : candidates) {
      if (candidate.matches(called.parameters())
          && (best == null || candidate.distance(called) < best.distance(called))) {
        best = candidate;
      }
    }
    return best;
  }

  /** Scala has overloads that differ only in whether they give a string. */
  private int distance(Signature called) {
    return 2 * Collections.frequency(parameters, ANY)
        + (givesText(method.signature()) == givesText(called) ? 0 : 1);
  }

  private static boolean givesText(Signature signature) {
    return asString(signature.result()).equals("Ljava/lang/String;");
  }

  boolean clashesWith(ModelMethod other) {
    return parameters.equals(other.parameters)
        && givesText(method.signature()) == givesText(other.method.signature());
  }

  /** Whether the model takes these parameters of a call as one array. */
  public static boolean gathers(Method model, List<String> called) {
    return model.signature().parameters().size() == 1
        && model.parameterHas(0, Gathered.class)
        && called.stream().allMatch(Object.class.descriptorString()::equals);
  }

  private boolean matches(List<String> called) {
    if (gathers(method, called)) {
      return true;
    }
    if (called.size() != parameters.size()) {
      return false;
    }
    for (int i = 0; i < called.size(); i++) {
      boolean fits =
          parameters.get(i).equals(ANY)
              ? !Primitive.isDescriptor(called.get(i))
              : parameters.get(i).equals(asString(called.get(i)));
      if (!fits) {
        return false;
      }
    }
    return true;
  }
}
