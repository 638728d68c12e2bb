package dev.glassbox.internal.runtime.python.regex;

import dev.glassbox.internal.runtime.GiveUp;
import dev.glassbox.internal.runtime.python.Dialect;
import dev.glassbox.internal.runtime.text.Text;
import java.io.Serializable;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;

/** Compiled patterns, so that neither a new task nor a pattern that varies by row costs much. */
final class PatternCache {
  private static final int MAX_PATTERN_BYTES = 1 << 18;

  /** In bytes of source, each pattern counting for some more. */
  private static final int MAX_WEIGHT = 1 << 17;

  private static final int LEAST_WEIGHT = 64;
  private static final Map<Key, PyPattern> PATTERNS = new ConcurrentHashMap<>();
  private static final AtomicLong WEIGHT = new AtomicLong();

  /** All that makes a pattern, and so its serial form. */
  record Key(Text source, long flags, Dialect dialect) implements Serializable {
    private Object readResolve() {
      return get(this);
    }
  }

  private PatternCache() {}

  static PyPattern get(Key key) {
    PyPattern known = PATTERNS.get(key);
    return known != null ? known : compile(key);
  }

  private static PyPattern compile(Key key) {
    int size = key.source().utf8Size();
    GiveUp.unless((key.flags() & ~Flags.KNOWN) == 0 && size <= MAX_PATTERN_BYTES);
    // The source may be a view of a row, which the cache would outlive.
    Key kept = new Key(Text.of(key.source().toString()), key.flags(), key.dialect());
    PyPattern pattern = new PyPattern(kept);
    if (WEIGHT.getAndAdd(size + LEAST_WEIGHT) > MAX_WEIGHT) {
      PATTERNS.clear();
      WEIGHT.set(size + LEAST_WEIGHT);
    }
    PATTERNS.put(kept, pattern);
    return pattern;
  }
}
