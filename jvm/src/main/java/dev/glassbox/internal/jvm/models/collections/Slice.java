package dev.glassbox.internal.jvm.models.collections;

/** A part of a source. A part of a part nests no deeper, so that a loop can carry it. */
record Slice(Source whole, int from, int size) implements Source {
  @Override
  public Object get(int index) {
    return whole.get(from + index);
  }

  @Override
  public boolean canChange() {
    return whole.canChange();
  }

  @Override
  public int version() {
    return whole.version();
  }

  @Override
  public Source slice(int start, int length) {
    return new Slice(whole, from + start, length);
  }
}
