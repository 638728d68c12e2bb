package dev.glassbox.internal.jvm.models.values;

import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.StandIn;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * A {@code ByteBuffer} over existing bytes. It is never made real, so nothing can write to them.
 */
final class WrappedBuffer implements StandIn {
  private final ByteBuffer buffer;

  WrappedBuffer(ByteBuffer buffer) {
    this.buffer = buffer;
  }

  @Override
  public boolean isInstanceOf(String className) {
    return Eval.isSubclass("java.nio.ByteBuffer", className);
  }

  public Object order(ByteOrder order) {
    buffer.order(order);
    return this;
  }

  public Object position(int position) {
    buffer.position(position);
    return this;
  }

  public int remaining() {
    return buffer.remaining();
  }

  public boolean hasRemaining() {
    return buffer.hasRemaining();
  }

  public byte get() {
    return buffer.get();
  }

  public byte get(int index) {
    return buffer.get(index);
  }

  public short getShort() {
    return buffer.getShort();
  }

  public short getShort(int index) {
    return buffer.getShort(index);
  }

  public int getInt() {
    return buffer.getInt();
  }

  public int getInt(int index) {
    return buffer.getInt(index);
  }

  public long getLong() {
    return buffer.getLong();
  }

  public long getLong(int index) {
    return buffer.getLong(index);
  }

  public float getFloat() {
    return buffer.getFloat();
  }

  public float getFloat(int index) {
    return buffer.getFloat(index);
  }

  public double getDouble() {
    return buffer.getDouble();
  }

  public double getDouble(int index) {
    return buffer.getDouble(index);
  }
}
