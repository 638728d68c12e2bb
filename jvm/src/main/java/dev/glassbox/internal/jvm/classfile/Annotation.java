package dev.glassbox.internal.jvm.classfile;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AnnotationNode;

/** An annotation as a class file holds it. Members that have their default value are absent. */
public final class Annotation {
  private final Map<Object, Object> members = new HashMap<>();

  private Annotation(@Nullable List<Object> namesAndValues) {
    for (int i = 0; namesAndValues != null && i < namesAndValues.size(); i += 2) {
      members.put(namesAndValues.get(i), namesAndValues.get(i + 1));
    }
  }

  static Optional<Annotation> find(@Nullable List<AnnotationNode> nodes, Class<?> type) {
    for (AnnotationNode node : nodes == null ? List.<AnnotationNode>of() : nodes) {
      if (node.desc.equals(type.descriptorString())) {
        return Optional.of(new Annotation(node.values));
      }
    }
    return Optional.empty();
  }

  public List<String> strings(String member) {
    return members.get(member) instanceof List<?> values
        ? values.stream().map(String::valueOf).toList()
        : List.of();
  }

  public boolean flag(String member) {
    return members.get(member) instanceof Boolean set && set;
  }

  public <E extends Enum<E>> E constant(String member, E fallback) {
    return members.get(member) instanceof String[] typeAndName
        ? Enum.valueOf(fallback.getDeclaringClass(), typeAndName[1])
        : fallback;
  }
}
