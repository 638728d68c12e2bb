package dev.glassbox.internal.kernel;

import java.lang.reflect.Array;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** One task's way to a class that its kernel cannot name. The class is loaded when first needed. */
final class ClassLink {
  private static final ClassValue<AtomicBoolean> KNOWN_INITIALISED =
      new ClassValue<>() {
        @Override
        protected AtomicBoolean computeValue(Class<?> type) {
          return new AtomicBoolean();
        }
      };

  private final ClassLoader loader;
  private final String name;
  private @Nullable Class<?> type;
  private boolean leftToOriginal;
  private boolean initialised;

  ClassLink(ClassLoader loader, String internalName) {
    this.loader = loader;
    this.name = internalName.replace('/', '.');
  }

  Class<?> type() {
    if (type == null) {
      type = load(false);
    }
    return type;
  }

  boolean isInstance(@Nullable Object value) {
    return type().isInstance(value);
  }

  boolean isClassOf(@Nullable Object value) {
    return value != null && value.getClass() == type();
  }

  Object[] newArray(int length) {
    return (Object[]) Array.newInstance(type(), length);
  }

  /**
   * Returns once the class is initialised. The first row to find that it is not gets replayed, so
   * the original runs the initialiser: had it failed here, the replay would only see a {@code
   * NoClassDefFoundError}, and the query would lose its root cause.
   */
  void initialise() {
    if (initialised) {
      return;
    }
    AtomicBoolean known = KNOWN_INITIALISED.get(type());
    if (!leftToOriginal && !known.get() && !JdkInternals.isKnownInitialised(type())) {
      leftToOriginal = true;
      throw new InitialiserPending(name);
    }
    type = load(true);
    known.set(true);
    initialised = true;
  }

  private Class<?> load(boolean initialise) {
    try {
      return Class.forName(name, initialise, loader);
    } catch (ClassNotFoundException e) {
      throw new LinkageError(name, e);
    }
  }
}
