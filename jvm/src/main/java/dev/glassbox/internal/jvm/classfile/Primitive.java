package dev.glassbox.internal.jvm.classfile;

import dev.glassbox.internal.ir.Constant;
import dev.glassbox.internal.ir.Type;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** The JVM's primitive types, with their boxes. */
public enum Primitive {
  BOOLEAN(boolean.class, Boolean.class),
  CHAR(char.class, Character.class),
  FLOAT(float.class, Float.class),
  DOUBLE(double.class, Double.class),
  BYTE(byte.class, Byte.class),
  SHORT(short.class, Short.class),
  INT(int.class, Integer.class),
  LONG(long.class, Long.class),
  VOID(void.class, Void.class);

  private static final Map<Object, Primitive> BY_DESCRIPTOR_OR_BOX = new HashMap<>();

  static {
    for (Primitive primitive : values()) {
      BY_DESCRIPTOR_OR_BOX.put(primitive.descriptor(), primitive);
      BY_DESCRIPTOR_OR_BOX.put(primitive.box, primitive);
    }
  }

  private final Class<?> type;
  private final Class<?> box;

  Primitive(Class<?> type, Class<?> box) {
    this.type = type;
    this.box = box;
  }

  public static boolean isDescriptor(String descriptor) {
    return descriptor.length() == 1;
  }

  public static Primitive ofDescriptor(String descriptor) {
    return Objects.requireNonNull(BY_DESCRIPTOR_OR_BOX.get(descriptor), descriptor);
  }

  /** The type of the JVM's {@code newarray} instruction. */
  public static Primitive ofArrayCode(int code) {
    return values()[code - Opcodes.T_BOOLEAN];
  }

  public static @Nullable Primitive ofBox(Class<?> box) {
    return box == Void.class ? null : BY_DESCRIPTOR_OR_BOX.get(box);
  }

  /** A boxed primitive as the IR holds it. */
  public static Constant constant(Object boxed) {
    if (boxed instanceof Boolean truth) {
      return Constant.of(truth);
    } else if (boxed instanceof Character unit) {
      return Constant.of((int) unit);
    } else if (boxed instanceof Byte || boxed instanceof Short) {
      return Constant.of(((Number) boxed).intValue());
    }
    Primitive primitive = Objects.requireNonNull(ofBox(boxed.getClass()));
    return new Constant(primitive.machineType(), boxed);
  }

  /** The box that holds this constant. */
  public Object boxed(Constant constant) {
    Number number = constant.number();
    return switch (this) {
      case BOOLEAN -> number.intValue() != 0;
      case CHAR -> (char) number.intValue();
      case BYTE -> number.byteValue();
      case SHORT -> number.shortValue();
      default -> number;
    };
  }

  public Class<?> type() {
    return type;
  }

  public Class<?> box() {
    return box;
  }

  public String descriptor() {
    return type.descriptorString();
  }

  public Type machineType() {
    return Type.ofDescriptor(descriptor());
  }
}
