package dev.glassbox.internal.ir;

import java.util.List;

/**
 * A member of a JVM class: a helper of the runtime, a library method that is listed as pure, or a
 * field. The receiver, if any, is the first operand and is not null.
 *
 * <p>Methods and constructors are public, and visible to Glassbox's own class loader. A field may
 * be private, and may belong to a class that only the function's loader sees.
 *
 * @param owner the internal name of the class; for a field, the class that declares it
 */
public record Routine(
    Kind kind, String owner, String name, String descriptor, Effect effect, boolean mayThrow)
    implements Operation {

  /** How the member is reached. */
  public enum Kind {
    STATIC,
    /** A static method of an interface. */
    INTERFACE_STATIC,
    VIRTUAL,
    INTERFACE,
    /** Allocates and constructs. */
    CONSTRUCTOR,
    FIELD,
    /** Initialises the owner first, as the JVM does. */
    STATIC_FIELD,
    /** Only initialises the owner. The name is {@code <clinit>} and the descriptor {@code ()V}. */
    INITIALISER
  }

  @Override
  public Type resultType(List<Value> operands) {
    return kind == Kind.CONSTRUCTOR
        ? Type.REF
        : Type.ofDescriptor(descriptor.substring(descriptor.indexOf(')') + 1));
  }
}
