package dev.glassbox.internal.jvm;

import dev.glassbox.internal.ir.Translation;
import dev.glassbox.internal.jvm.eval.Witnesses;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;

/**
 * Translations by code and constants. They hang from the function's class, and refer to no other
 * class of the user's, so they go when it does.
 */
final class TranslationCache {
  /** One lambda can be made into many UDFs, each with other captures. */
  private static final int MAX_PER_CLASS = 1024;

  private record Entry(
      CallSite site, List<Witnesses.Observation> observations, Translation translation) {
    boolean fits(Object function, CallSite other) {
      return site.equals(other) && observations.stream().allMatch(each -> each.holdsFor(function));
    }
  }

  private final ClassValue<Deque<Entry>> entries =
      new ClassValue<>() {
        @Override
        protected Deque<Entry> computeValue(Class<?> type) {
          return new ArrayDeque<>();
        }
      };

  Translation get(Object function, CallSite site) {
    Deque<Entry> recentFirst = entries.get(function.getClass());
    synchronized (recentFirst) {
      for (Iterator<Entry> rest = recentFirst.iterator(); rest.hasNext(); ) {
        Entry entry = rest.next();
        if (entry.fits(function, site)) {
          rest.remove();
          recentFirst.addFirst(entry);
          return entry.translation();
        }
      }
    }
    Witnesses witnesses = new Witnesses(function);
    Translation translation = new Translator(function, site, witnesses).translate();
    synchronized (recentFirst) {
      recentFirst.addFirst(new Entry(site, witnesses.observations(), translation));
      if (recentFirst.size() > MAX_PER_CLASS) {
        recentFirst.removeLast();
      }
    }
    return translation;
  }
}
