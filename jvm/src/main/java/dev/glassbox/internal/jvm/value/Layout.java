package dev.glassbox.internal.jvm.value;

import dev.glassbox.internal.jvm.classfile.Author;
import dev.glassbox.internal.jvm.classfile.ClassFile;
import dev.glassbox.internal.jvm.classfile.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Handle;

/** What kind of thing a dissolved object is. Objects with equal layouts merge part by part. */
public interface Layout {
  /** The object's class, or the most specific one that is known. */
  Class<?> type();

  /** An instance of a class. Its parts are its {@link #fields}. */
  record Instance(Class<?> type) implements Layout {
    private static final ClassValue<List<Field>> FIELDS =
        new ClassValue<>() {
          @Override
          protected List<Field> computeValue(Class<?> type) {
            if (type == Throwable.class) {
              return List.of(
                  new Field(type, "message", "Ljava/lang/String;", Modifier.FINAL, null));
            }
            List<Field> fields = new ArrayList<>();
            if (type.getSuperclass() != null) {
              fields.addAll(get(type.getSuperclass()));
            }
            if (!Throwable.class.isAssignableFrom(type) || Author.of(type) != Author.JDK) {
              ClassFile.of(type).fields().stream().filter(f -> !f.isStatic()).forEach(fields::add);
            }
            return List.copyOf(fields);
          }
        };

    /** Inherited ones first. Of the JDK's part of an exception, only the message is kept. */
    public List<Field> fields() {
      return FIELDS.get(type);
    }
  }

  /** What {@code new} gives before the constructor has run. */
  record Unconstructed(Class<?> type) implements Layout {}

  /**
   * A lambda or a method reference. Its parts are what it captured.
   *
   * @param type the functional interface
   * @param host the class that links {@code body}
   * @param instantiated the descriptor of {@code method} with its type arguments filled in
   */
  record Lambda(Class<?> type, String method, Class<?> host, Handle body, String instantiated)
      implements Layout {}

  /** An exception of the JDK or a library, known only to be an instance of this class. */
  record Failure(Class<?> type) implements Layout {}

  /** A {@code Class} object. */
  record ClassLiteral(Class<?> value) implements Layout {
    @Override
    public Class<?> type() {
      return Class.class;
    }
  }

  /** An array whose parts are its elements. */
  record DissolvedArray(Class<?> type, Site site, int length) implements Layout {}

  /**
   * An array of objects, as a JVM array for each leaf of its elements. Its parts are its length and
   * then those columns. All arrays of one site have elements of one shape.
   */
  record FlatArray(Class<?> type, Site site, boolean writable) implements Layout {}

  /** Where an object keeps a field in real memory. Its one part is a flat array of one element. */
  record Slot() implements Layout {
    @Override
    public Class<?> type() {
      return Object.class;
    }
  }

  /** An object that is not null, and of which nothing else is known; any use is unsupported. */
  record Opaque(String description) implements Layout {
    @Override
    public Class<?> type() {
      return Object.class;
    }
  }

  /** A place in the code, with the calls that led to it. */
  record Site(List<Object> trail) {}
}
