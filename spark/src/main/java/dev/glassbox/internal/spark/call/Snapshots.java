package dev.glassbox.internal.spark.call;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.Serializable;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.AccumulatorV2;

/**
 * Private deep copies of functions. A pushed filter outlives the moment at which it was derived, so
 * the exact test above it, and any replay, must go on seeing the captures of that moment.
 */
public final class Snapshots {
  /** A larger closure takes too long to copy while planning, and its captures are not frozen. */
  private static final int MAX_BYTES = 1 << 20;

  private record Origin(WeakReference<Object> copy, WeakReference<Object> original) {}

  /** By the copy's identity hash, because a function's own {@code equals} may mean anything. */
  private static final Map<Integer, Origin> ORIGINS = new ConcurrentHashMap<>();

  private Snapshots() {}

  /** A copy such as a task would get, unless the function cannot be copied safely. */
  public static Optional<Object> of(Object function) {
    Object copy;
    try {
      copy = new Copier().copy(function);
    } catch (IOException | ClassNotFoundException | RuntimeException notCopyable) {
      return Optional.empty();
    }
    ORIGINS.values().removeIf(origin -> origin.copy().refersTo(null));
    Origin origin = new Origin(new WeakReference<>(copy), new WeakReference<>(function));
    // Spark keeps the old node of a tree where the new one is equal to it.
    boolean isNew =
        !copy.equals(function)
            && ORIGINS.putIfAbsent(System.identityHashCode(copy), origin) == null;
    return isNew ? Optional.of(copy) : Optional.empty();
  }

  public static boolean isSnapshot(Object function) {
    return origin(function).isPresent();
  }

  /** The function that this is a copy of, or else the function itself. */
  public static Object original(Object function) {
    return origin(function).map(origin -> origin.original().get()).orElse(function);
  }

  private static Optional<Origin> origin(Object function) {
    return Optional.ofNullable(ORIGINS.get(System.identityHashCode(function)))
        .filter(origin -> origin.copy().refersTo(function));
  }

  /** Stands in the stream for a broadcast, which the copy shares with the original. */
  private record Shared(int index) implements Serializable {}

  private static final class Copier {
    private final ByteArrayOutputStream bytes =
        new ByteArrayOutputStream() {
          @Override
          public synchronized void write(byte[] data, int offset, int length) {
            if (size() + length > MAX_BYTES) {
              throw new IllegalStateException("the closure is too large");
            }
            super.write(data, offset, length);
          }
        };
    private final Map<String, Class<?>> classes = new HashMap<>();
    private final List<Object> shared = new ArrayList<>();

    Object copy(Object function) throws IOException, ClassNotFoundException {
      try (ObjectOutputStream out = new Writer()) {
        out.writeObject(function);
      }
      try (ObjectInputStream in = new Reader()) {
        return in.readObject();
      }
    }

    private final class Writer extends ObjectOutputStream {
      Writer() throws IOException {
        super(bytes);
        enableReplaceObject(true);
      }

      @Override
      protected void annotateClass(Class<?> type) {
        classes.put(type.getName(), type);
      }

      @Override
      protected Object replaceObject(Object object) throws IOException {
        // An accumulator counts only if it is serialised exactly once on its way to a task.
        if (object instanceof AccumulatorV2) {
          throw new NotSerializableException(object.getClass().getName());
        }
        if (object instanceof Broadcast) {
          shared.add(object);
          return new Shared(shared.size() - 1);
        }
        return object;
      }
    }

    private final class Reader extends ObjectInputStream {
      Reader() throws IOException {
        super(new ByteArrayInputStream(bytes.toByteArray()));
        enableResolveObject(true);
      }

      @Override
      protected Class<?> resolveClass(ObjectStreamClass description)
          throws IOException, ClassNotFoundException {
        Class<?> type = classes.get(description.getName());
        return type != null ? type : super.resolveClass(description);
      }

      @Override
      protected Object resolveObject(Object object) {
        return object instanceof Shared handle ? shared.get(handle.index()) : object;
      }
    }
  }
}
