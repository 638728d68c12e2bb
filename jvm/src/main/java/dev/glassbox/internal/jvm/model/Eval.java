package dev.glassbox.internal.jvm.model;

import dev.glassbox.internal.runtime.text.Text;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a model can ask of the evaluator, which gives these methods their meaning. */
@SuppressWarnings({"DoNotCallSuggester", "TypeParameterUnusedInFormals"})
public final class Eval {
  private Eval() {}

  public static Text text(CharSequence string) {
    throw neverRun();
  }

  public static String string(Text text) {
    throw neverRun();
  }

  /** The same value under another static type, with no check. */
  public static <T> T as(@Nullable Object value) {
    throw neverRun();
  }

  /**
   * Replays the row because its value is unusual. The real method must have no effect here, call no
   * closure, and return nothing that the model's other paths could not.
   */
  public static Error rare(String reason) {
    throw neverRun();
  }

  /** Replays the row, or declines the function if most rows would. The reason follows "which". */
  public static Error unsupported(String reason) {
    throw neverRun();
  }

  /**
   * An exception to throw, known only to be an instance of this class. A handler that would need to
   * know more, or that reads the message, replays the row.
   */
  public static RuntimeException failure(Class<? extends Exception> bound) {
    throw neverRun();
  }

  /** Whether the value is known while planning. */
  public static boolean isConstant(int value) {
    throw neverRun();
  }

  /** Whether the value is null, a literal string, a box of a constant, or an enum constant. */
  public static boolean isConstant(@Nullable Object value) {
    throw neverRun();
  }

  /** Whether the value is known to be the same for every row of a task. */
  public static boolean isPerTask(@Nullable Object value) {
    throw neverRun();
  }

  /** Whether the value is a real object, as opposed to null, text or one that has dissolved. */
  public static boolean isReal(@Nullable Object value) {
    throw neverRun();
  }

  /** Whether the value is an array that does not exist at run time, so that recursion unrolls. */
  public static boolean isDissolvedArray(Object array) {
    throw neverRun();
  }

  /**
   * A real object for the value: a String, a box, a tuple, an option, or a stand-in's {@code
   * real()}. Its {@code equals}, {@code hashCode} and {@code toString} are the library's own.
   */
  public static Object real(@Nullable Object value) {
    throw neverRun();
  }

  /**
   * The object behind a capture or a static, as the driver has it, if it is an instance of a
   * library's immutable class that the task is certain to have an equal copy of; else null. Pure
   * helpers on it that return a primitive, text or another such object are run while planning.
   */
  public static @Nullable Object whilePlanning(Object value) {
    throw neverRun();
  }

  /** Tells the evaluator that a real object is of this very class, which a helper has checked. */
  public static <T> T exactly(Object value, Class<T> type) {
    throw neverRun();
  }

  /**
   * The same value, known to be a Scala set or map if the class tag in its captured holder says so.
   * The compiler often casts one only to a trait that sequences have too.
   */
  public static @Nullable Object asTagged(@Nullable Object value, Object holder) {
    throw neverRun();
  }

  /** An array for flattened elements, of which none is read before it is written. */
  public static Object[] buffer(int capacity) {
    throw neverRun();
  }

  /** A copy of any array with another length. New elements of a {@link #buffer} are unwritten. */
  public static <T> T resized(T array, int length) {
    throw neverRun();
  }

  /** A new array whose element class is constant while planning. It may be a primitive. */
  public static Object newArray(Class<?> element, int length) {
    throw neverRun();
  }

  /** The length of an array of any type. */
  public static int length(Object array) {
    throw neverRun();
  }

  /** An element of an array of any type, boxed. The index must be in range. */
  public static Object get(Object array, int index) {
    throw neverRun();
  }

  /** Sets an element of an array of any type. The index must be in range; null unboxes to zero. */
  public static void set(Object array, int index, @Nullable Object value) {
    throw neverRun();
  }

  /**
   * The position of a non-null String, Integer or Long in a dissolved array of constants, or -1.
   */
  public static int indexIn(Object[] constants, Object key) {
    throw neverRun();
  }

  /**
   * The position of a key among those of a set or map from {@link #whilePlanning}, or -1. They are
   * all of the key's class, which is String, Integer or Long.
   */
  public static int indexInPlanned(Object planned, Object key) {
    throw neverRun();
  }

  /** One of the keys or values of a collection from {@link #whilePlanning}, which are all text. */
  public static String plannedString(Object planned, int part, int index) {
    throw neverRun();
  }

  /** The same for integers, longs or booleans. */
  public static long plannedLong(Object planned, int part, int index) {
    throw neverRun();
  }

  public static double plannedDouble(Object planned, int part, int index) {
    throw neverRun();
  }

  /** Whether one class extends another. Both names are constant; a missing class gives false. */
  public static boolean isSubclass(String className, String superName) {
    throw neverRun();
  }

  /** {@code instanceof} by a constant name, for a class that one Scala version lacks. */
  public static boolean isInstance(@Nullable Object value, String className) {
    throw neverRun();
  }

  /** Reads a library's static field by constant names, such as a Scala object's {@code MODULE$}. */
  public static Object staticField(String className, String field) {
    throw neverRun();
  }

  /** Calls the receiver's only method with this constant name and number of arguments, boxing. */
  public static Object call(Object receiver, String method, Object... arguments) {
    throw neverRun();
  }

  /** Whether the Scala library is 2.13 rather than 2.12. */
  public static boolean isScala213() {
    throw neverRun();
  }

  /** Whether the user's code would catch an exception thrown here. */
  public static boolean isInTry() {
    throw neverRun();
  }

  /**
   * Whether calling this closure later, interleaved with others, cannot be told from calling it
   * now: nothing catches exceptions, it captures nothing that can change, and no earlier pass saw a
   * change to what deferred work holds.
   */
  public static boolean mayDefer(Object closure) {
    throw neverRun();
  }

  /**
   * The same value, which the library would read later. So from here on, a change to anything that
   * it holds is unsupported.
   */
  public static <T> T readEarly(T value) {
    throw neverRun();
  }

  /**
   * Does work that calls the user's code more or less often than the library, or in another order.
   * A change meanwhile to anything that the value holds declines the function.
   */
  public static <T> T whileUnchanged(@Nullable Object value, Supplier<T> work) {
    throw neverRun();
  }

  /** The same for a collection whose elements may change, so long as they keep their places. */
  public static <T extends @Nullable Object> T whileInPlace(Object collection, Supplier<T> work) {
    throw neverRun();
  }

  /**
   * The same element, which may be read again. If it changes, no work is deferred, and any {@link
   * #whileUnchanged} that is under way fails.
   */
  public static Object mayRecur(Object element) {
    throw neverRun();
  }

  /** Whether the closure captures nothing that can change. */
  public static boolean isStateless(Object closure) {
    throw neverRun();
  }

  /** Whether this is inside a loop of the user's or of a model. */
  public static boolean isInLoop() {
    throw neverRun();
  }

  /** Whether the call that led into the models is declared to return {@code Object}. */
  public static boolean returnsObject() {
    throw neverRun();
  }

  /** Whether the int that the call into the models gives is at once compared with zero. */
  public static boolean isOnlySignUsed() {
    throw neverRun();
  }

  /** Whether the value holds an object whose {@code equals} the user wrote, not a compiler. */
  public static boolean hasWrittenEquals(@Nullable Object value) {
    throw neverRun();
  }

  /** The element class of an array, as a constant. */
  public static Class<?> elementClass(Object array) {
    throw neverRun();
  }

  /** A new array of the class with this constant name, such as {@code "[I"}. */
  public static Object newArrayOf(String arrayClassName, int length) {
    throw neverRun();
  }

  /** The same value, to which any write is unsupported. */
  public static <T> T readOnly(T value) {
    throw neverRun();
  }

  /** The constants of an enum that is known while planning, as a dissolved array. */
  public static Enum<?>[] enumConstants(Class<?> type) {
    throw neverRun();
  }

  /** An instance with every field null or zero, of a class whose constructor is out of reach. */
  public static Object blank(Class<?> type) {
    throw neverRun();
  }

  private static IllegalStateException neverRun() {
    return new IllegalStateException("models are read by the evaluator, and never run");
  }
}
