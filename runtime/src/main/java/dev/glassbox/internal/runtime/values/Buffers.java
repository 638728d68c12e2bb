package dev.glassbox.internal.runtime.values;

import dev.glassbox.internal.runtime.Helper;
import java.nio.ByteBuffer;

/** A new position in bytes that may not be the kernel's own, for reading only. */
@Helper(value = Helper.Kind.READS, mayThrow = true)
public final class Buffers {
  private Buffers() {}

  public static ByteBuffer over(byte[] bytes, int offset, int length) {
    return ByteBuffer.wrap(bytes, offset, length);
  }
}
