package dev.glassbox.internal.kernel;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.VarHandle;
import java.lang.reflect.Field;
import org.apache.spark.unsafe.Platform;
import org.jspecify.annotations.Nullable;

/**
 * One task's way to a field that its kernel cannot name. Each read sees the field's present value,
 * and is ordered like a volatile one. The receiver of a static field is null.
 */
final class FieldLink {
  private static final String LAMBDA = "$$Lambda";

  private final ClassLink declaredOwner;
  private final boolean isOfLambda;
  private final String name;

  private @Nullable Field field;
  private Class<?> addressedOwner = Void.class;
  private @Nullable Object staticBase;
  private long offset;

  FieldLink(ClassLoader loader, String owner, String name) {
    this.declaredOwner = new ClassLink(loader, owner);
    this.isOfLambda = owner.equals(LAMBDA);
    this.name = name;
  }

  /** A lambda's class has another name in each JVM, so it is found through its instance. */
  static String stableName(String owner) {
    return owner.contains(LAMBDA) ? LAMBDA : owner;
  }

  int readBoolean(@Nullable Object receiver) {
    Object base = base(receiver);
    return acquired(
        (base == null ? reflectBoolean(receiver) : Platform.getBoolean(base, offset)) ? 1 : 0);
  }

  int readByte(@Nullable Object receiver) {
    Object base = base(receiver);
    return acquired(base == null ? reflectInt(receiver) : Platform.getByte(base, offset));
  }

  int readChar(@Nullable Object receiver) {
    return readShort(receiver) & 0xFFFF;
  }

  int readShort(@Nullable Object receiver) {
    Object base = base(receiver);
    return acquired(base == null ? reflectInt(receiver) : Platform.getShort(base, offset));
  }

  int readInt(@Nullable Object receiver) {
    Object base = base(receiver);
    return acquired(base == null ? reflectInt(receiver) : Platform.getInt(base, offset));
  }

  long readLong(@Nullable Object receiver) {
    Object base = base(receiver);
    return acquired(base == null ? reflectLong(receiver) : Platform.getLong(base, offset));
  }

  float readFloat(@Nullable Object receiver) {
    return Float.intBitsToFloat(readInt(receiver));
  }

  double readDouble(@Nullable Object receiver) {
    return Double.longBitsToDouble(readLong(receiver));
  }

  @Nullable Object readObject(@Nullable Object receiver) {
    Object base = base(receiver);
    return base == null ? reflect(receiver) : Platform.getObjectVolatile(base, offset);
  }

  /** The object that holds the field at {@link #offset}, or null if only reflection can read it. */
  private @Nullable Object base(@Nullable Object receiver) {
    if (addressedOwner.isInstance(receiver)) {
      return receiver;
    }
    return staticBase != null ? staticBase : find(receiver);
  }

  private boolean reflectBoolean(@Nullable Object receiver) {
    return Boolean.TRUE.equals(reflect(receiver));
  }

  private int reflectInt(@Nullable Object receiver) {
    return (int) reflectLong(receiver);
  }

  private long reflectLong(@Nullable Object receiver) {
    Object box = reflect(receiver);
    return box instanceof Character character ? character : BoxedKernel.bitsOf(box);
  }

  private @Nullable Object reflect(@Nullable Object receiver) {
    try {
      return requireNonNull(field).get(receiver);
    } catch (IllegalAccessException | RuntimeException e) {
      throw new LinkageError("cannot read the field " + name, e);
    }
  }

  /** Like {@link #base}, for the first read and for fields that have no address. */
  private @Nullable Object find(@Nullable Object receiver) {
    if (field != null && (!isOfLambda || field.getDeclaringClass().isInstance(receiver))) {
      return null;
    } else if (receiver == null) {
      declaredOwner.initialise();
    }
    Class<?> owner = isOfLambda && receiver != null ? receiver.getClass() : declaredOwner.type();
    try {
      field = owner.getDeclaredField(name);
    } catch (NoSuchFieldException e) {
      throw new LinkageError("cannot find the field " + name, e);
    }
    JdkInternals.Address address = JdkInternals.addressOf(field);
    if (address == null) {
      field.trySetAccessible();
      return null;
    }
    offset = address.offset();
    staticBase = address.staticBase();
    addressedOwner = staticBase == null ? owner : Void.class;
    return base(receiver);
  }

  private static int acquired(int value) {
    VarHandle.acquireFence();
    return value;
  }

  private static long acquired(long value) {
    VarHandle.acquireFence();
    return value;
  }
}
