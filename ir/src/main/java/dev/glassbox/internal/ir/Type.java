package dev.glassbox.internal.ir;

/** The machine type of a value. A truth value is an {@link #I32} that is 0 or 1. */
public enum Type {
  I32,
  I64,
  F32,
  F64,
  /** An object or null. Operations say which class they expect. */
  REF,
  VOID;

  /** The type that holds a JVM value with this descriptor. */
  public static Type ofDescriptor(String descriptor) {
    return switch (descriptor.charAt(0)) {
      case 'Z', 'B', 'C', 'S', 'I' -> I32;
      case 'J' -> I64;
      case 'F' -> F32;
      case 'D' -> F64;
      case 'V' -> VOID;
      default -> REF;
    };
  }
}
