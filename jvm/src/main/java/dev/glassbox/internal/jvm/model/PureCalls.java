package dev.glassbox.internal.jvm.model;

/**
 * Lists the library methods that a kernel may simply call. A member is a name, which stands for all
 * its public overloads, or a name with parameter descriptors such as {@code "abs(I)"}; constructors
 * are {@code "<init>"}. List methods one by one: {@code Math.random} lives among the pure ones.
 *
 * <p>Arguments are made real first. One that comes from outside the kernel, and could be a user's
 * subclass, is checked at run time. A result may be null unless the listing says otherwise.
 */
public interface PureCalls {
  /** Starts listing members that are called on this class, given by {@code Class.getName()}. */
  Listing of(String className);

  default Listing of(Class<?> type) {
    return of(type.getName());
  }

  /** The members of one class. Each method returns a listing for the same class. */
  interface Listing {
    /** A listing whose members never return null. */
    Listing neverNull();

    /** Functions of immutable operands that never throw, given operands that are not null. */
    Listing total(String... members);

    /** Like {@link #total}, but machines may round differently, so the driver never calls them. */
    Listing totalButForLastBit(String... members);

    /** Functions of immutable operands, with a result that never changes. They may throw. */
    Listing pure(String... members);

    /** Like {@link #pure}, but they read the default time zone or locale. */
    Listing ambient(String... members);

    /** They read an object that can change, and return one that the kernel must not change. */
    Listing reads(String... members);

    /** They return a fresh object, which the kernel may change. */
    Listing creates(String... members);

    /** They change their receiver, which must be the kernel's own, and may return it. */
    Listing mutates(String... members);
  }
}
