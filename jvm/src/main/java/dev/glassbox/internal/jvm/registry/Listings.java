package dev.glassbox.internal.jvm.registry;

import dev.glassbox.internal.jvm.model.PureCalls;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The listed calls of all libraries. */
final class Listings implements PureCalls {
  private final Map<String, Listed> byMember = new HashMap<>();

  @Override
  public Listing of(String className) {
    return new OfClass(className, false);
  }

  @Nullable Listed find(String className, String name, String descriptor) {
    String member = className + "." + name;
    Listed overload = byMember.get(member + descriptor.substring(0, descriptor.indexOf(')') + 1));
    return overload != null ? overload : byMember.get(member);
  }

  private final class OfClass implements Listing {
    private final String className;
    private final boolean neverNull;

    OfClass(String className, boolean neverNull) {
      this.className = className;
      this.neverNull = neverNull;
    }

    private Listing add(Listed.Kind kind, String[] members) {
      for (String member : members) {
        if (byMember.put(className + "." + member, new Listed(kind, neverNull)) != null) {
          throw new IllegalStateException("listed twice: " + className + "." + member);
        }
      }
      return this;
    }

    @Override
    public Listing neverNull() {
      return new OfClass(className, true);
    }

    @Override
    public Listing total(String... members) {
      return add(Listed.Kind.TOTAL, members);
    }

    @Override
    public Listing totalButForLastBit(String... members) {
      return add(Listed.Kind.TOTAL_BUT_FOR_LAST_BIT, members);
    }

    @Override
    public Listing pure(String... members) {
      return add(Listed.Kind.PURE, members);
    }

    @Override
    public Listing ambient(String... members) {
      return add(Listed.Kind.AMBIENT, members);
    }

    @Override
    public Listing reads(String... members) {
      return add(Listed.Kind.READS, members);
    }

    @Override
    public Listing creates(String... members) {
      return add(Listed.Kind.CREATES, members);
    }

    @Override
    public Listing mutates(String... members) {
      return add(Listed.Kind.MUTATES, members);
    }
  }
}
