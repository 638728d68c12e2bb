package dev.glassbox.internal.jvm.value;

import dev.glassbox.internal.ir.Constant;
import dev.glassbox.internal.ir.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the evaluator knows of a JVM value. Only {@link #NULL} and a {@link Choice} can be null, and
 * only the IR values at the leaves exist when the kernel runs.
 */
public sealed interface Val {
  Val NULL = Simple.NULL;

  /** No value: a dead local, a void result, an impossible alternative. */
  Val NONE = Simple.NONE;

  /** The values without parts. */
  enum Simple implements Val {
    NULL,
    NONE
  }

  /** A primitive. */
  record Num(Value ir) implements Val {
    public static Num of(int value) {
      return new Num(Constant.of(value));
    }

    public static Num of(boolean value) {
      return new Num(Constant.of(value));
    }
  }

  /** A {@code String}, held as the runtime's {@code Text}. */
  record Str(Value ir) implements Val {
    public static Str of(String literal) {
      return new Str(Constant.text(literal));
    }

    public @Nullable String literal() {
      return ir instanceof Constant constant
              && constant.value() instanceof Constant.TextLiteral text
          ? text.chars()
          : null;
    }
  }

  /** An object that exists when the kernel runs, of this class or, unless exact, a subclass. */
  record Ref(Value ir, Class<?> type, boolean exact, Origin origin) implements Val {
    public Ref with(Value other) {
      return new Ref(other, type, exact, origin);
    }
  }

  /** Where a real object comes from. */
  enum Origin {
    /** The kernel made it, and may change it. */
    OWNED,
    /** A library's own object, with none of the user's code in it. */
    TRUSTED,
    /** It could be anything. */
    FOREIGN
  }

  /** A capture or a static that is the same object for a whole task, of exactly this class. */
  record Known(Access access, Class<?> type) implements Val {}

  /**
   * An object that cannot change, dissolved into its parts.
   *
   * @param identity the same for two values only if they are one object; null if unknown
   */
  record Obj(Layout layout, List<Val> parts, @Nullable Integer identity) implements Val {
    public Obj(Layout layout, Val... parts) {
      this(layout, List.of(parts), null);
    }

    public Val part(int index) {
      return parts.get(index);
    }

    public Obj withParts(List<Val> others) {
      return new Obj(layout, others, identity);
    }
  }

  /** A dissolved object that can change. Its parts are in the {@link Heap}. */
  record Mut(int id) implements Val {}

  /** The alternative at position {@code tag}. None of them is itself a choice. */
  record Choice(Value tag, List<Val> alternatives) implements Val {
    public static Val nullable(Value isNull, Val otherwise) {
      return new Choice(isNull, List.of(otherwise, NULL));
    }
  }
}
