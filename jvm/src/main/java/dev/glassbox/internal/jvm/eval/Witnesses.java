package dev.glassbox.internal.jvm.eval;

import dev.glassbox.internal.jvm.classfile.Field;
import dev.glassbox.internal.jvm.classfile.Primitive;
import dev.glassbox.internal.jvm.classfile.Unreadable;
import dev.glassbox.internal.jvm.value.Access;
import dev.glassbox.internal.runtime.core.Closures;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Looks at the objects that the driver has, by reflection and without running the user's code. It
 * keeps a record of what it saw of the function, since a translation holds for any other function
 * of which the same is seen.
 */
public final class Witnesses {
  /** Something that was seen of the function. It pins no class. */
  public interface Observation {
    /** Whether the same is seen of this function, given that all earlier observations hold. */
    boolean holdsFor(Object function);
  }

  /** The names of the user's classes that the function holds instances of. */
  private record Held(List<String> names) implements Observation {
    static Held of(List<Class<?>> classes) {
      return new Held(classes.stream().map(Class::getName).sorted().toList());
    }

    @Override
    public boolean holdsFor(Object function) {
      return equals(of(Reachable.classesFrom(function)));
    }
  }

  /** What was found at one place: a value, or only the class of an object. */
  private static final class Found implements Observation {
    private final List<Step> path;
    private final Object summary;
    private final @Nullable WeakReference<Object> identity;

    private Found(List<Step> path, Object summary, @Nullable Object identity) {
      this.path = path;
      this.summary = summary;
      this.identity = identity == null ? null : new WeakReference<>(identity);
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public boolean holdsFor(Object function) {
      Object found = function;
      for (Step step : path) {
        found = step.from(Objects.requireNonNull(found));
      }
      if (!summary.equals(summaryOf(found))) {
        return false;
      }
      Object expected = identity == null ? null : identity.get();
      return identity == null
          || (expected != null && (expected == found || expected == classOf(found)));
    }
  }

  /** A field by the names of its class and itself, or else an element or a capture by position. */
  private record Step(String owner, String field, int index) {
    @Nullable Object from(Object holder) {
      if (holder.getClass().isArray()) {
        return java.lang.reflect.Array.get(holder, index);
      }
      if (field.isEmpty()) {
        return Closures.captured(holder, index);
      }
      Class<?> type = holder.getClass();
      while (!type.getName().equals(owner)) {
        type = type.getSuperclass();
      }
      return readField(type, field, holder);
    }
  }

  private final Object function;
  private final Map<Access, Optional<Object>> seen = new HashMap<>();
  private final List<Observation> observations = new ArrayList<>();

  private @Nullable List<Class<?>> held;

  public Witnesses(Object function) {
    this.function = function;
  }

  public List<Observation> observations() {
    return List.copyOf(observations);
  }

  Object function() {
    return function;
  }

  /** The object at this place. The first answer stands, even if the place is written later. */
  @Nullable Object at(Access access) {
    Optional<Object> known = seen.get(access);
    if (known == null) {
      Object found = find(access);
      known = Optional.ofNullable(found);
      seen.put(access, known);
      observe(access, found, isValue(found) ? null : classOf(found));
    }
    return known.orElse(null);
  }

  /** The object at this place, of which more than its class will be relied on. */
  @Nullable Object wholeObjectAt(Access access) {
    Object found = at(access);
    observe(access, found, found);
    return found;
  }

  /** The user's classes of which the function holds instances now. */
  List<Class<?>> classesHeld() {
    if (held == null) {
      held = Reachable.classesFrom(function);
      observations.add(Held.of(held));
    }
    return held;
  }

  /** What a field holds now. Nothing may be relied on. */
  @Nullable Object peek(Access holder, Field field) {
    return readField(field.owner(), field.name(), at(holder));
  }

  private @Nullable Object find(Access access) {
    if (access instanceof Access.Static root) {
      return readField(root.field().owner(), root.field().name(), null);
    }
    return access instanceof Access.Root
        ? function
        : stepOf(access).from(Objects.requireNonNull(at(access.holder())));
  }

  private void observe(Access access, @Nullable Object found, @Nullable Object identity) {
    if (access.start() instanceof Access.Root) {
      List<Step> path = new ArrayList<>();
      for (Access at = access; !(at instanceof Access.Root); at = at.holder()) {
        path.add(0, stepOf(at));
      }
      observations.add(new Found(path, summaryOf(found), identity));
    }
  }

  private static Step stepOf(Access access) {
    if (access instanceof Access.Member member) {
      return new Step(member.field().owner().getName(), member.field().name(), 0);
    }
    return new Step(
        "",
        "",
        access instanceof Access.Capture capture
            ? capture.index()
            : ((Access.Element) access).index());
  }

  private static boolean isValue(@Nullable Object found) {
    return found == null || found instanceof String || Primitive.ofBox(found.getClass()) != null;
  }

  private static @Nullable Object classOf(@Nullable Object found) {
    return found == null || found instanceof Class ? found : found.getClass();
  }

  private static Object summaryOf(@Nullable Object found) {
    if (found == null || isValue(found)) {
      return Optional.ofNullable(found);
    } else if (found instanceof Enum<?> constant) {
      return constant.name();
    }
    return found.getClass().isArray()
        ? java.lang.reflect.Array.getLength(found)
        : found instanceof Class;
  }

  static boolean isReadable(Field field) {
    try {
      return field.owner().getDeclaredField(field.name()).trySetAccessible();
    } catch (NoSuchFieldException | LinkageError e) {
      return false;
    }
  }

  private static @Nullable Object readField(Class<?> owner, String name, @Nullable Object holder) {
    try {
      java.lang.reflect.Field field = owner.getDeclaredField(name);
      field.setAccessible(true);
      return field.get(holder);
    } catch (ReflectiveOperationException | LinkageError e) {
      throw new Unreadable(
          "uses the field " + owner.getName() + "." + name + ", which cannot be read: " + e);
    }
  }
}
