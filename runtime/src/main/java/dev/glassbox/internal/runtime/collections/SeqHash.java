package dev.glassbox.internal.runtime.collections;

import dev.glassbox.internal.runtime.Helper;

/** The hash of a Scala sequence, which differs between versions, by the library's own code. */
@Helper(Helper.Kind.READS)
public final class SeqHash {
  private SeqHash() {}

  @SuppressWarnings("unchecked") // Nil is a list of anything.
  public static int of(int[] elementHashes) {
    Object list = scala.collection.immutable.Nil$.MODULE$;
    for (int i = elementHashes.length - 1; i >= 0; i--) {
      list =
          new scala.collection.immutable.$colon$colon<Object>(
              elementHashes[i], (scala.collection.immutable.List<Object>) list);
    }
    return list.hashCode();
  }
}
