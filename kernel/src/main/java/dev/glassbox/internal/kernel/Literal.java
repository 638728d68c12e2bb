package dev.glassbox.internal.kernel;

import dev.glassbox.internal.ir.Constant;
import dev.glassbox.internal.ir.Instruction;
import dev.glassbox.internal.ir.Meaning;
import dev.glassbox.internal.ir.SqlType;
import dev.glassbox.internal.ir.Value;
import dev.glassbox.internal.runtime.text.Text;
import java.io.Serializable;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The recipe for a constant that a class file cannot hold. It is built once for each class. */
sealed interface Literal extends Serializable {
  String descriptor();

  Object build();

  /** A text or a {@code String}, of any length. */
  record Chars(String chars, boolean isText) implements Literal {
    static Chars of(Constant constant) {
      return constant.value() instanceof Constant.TextLiteral text
          ? new Chars(text.chars(), true)
          : new Chars(String.valueOf(constant.value()), false);
    }

    @Override
    public String descriptor() {
      return isText ? Descriptors.TEXT : Descriptors.STRING;
    }

    @Override
    public Object build() {
      return isText ? Text.of(chars) : chars.intern();
    }
  }

  /** A text as Spark stores it. */
  record Stored(String chars) implements Literal {
    /** The result of an instruction that only encodes a literal. */
    static @Nullable Stored of(Value value) {
      return value instanceof Instruction instruction
              && instruction.operands().size() == 1
              && instruction.operand(0) instanceof Constant constant
              && constant.value() instanceof Constant.TextLiteral text
              && Meaning.of(instruction.operation()).equals(Optional.of(Meaning.TEXT_ENCODE))
          ? new Stored(text.chars())
          : null;
    }

    @Override
    public String descriptor() {
      return Descriptors.of(SqlType.Scalar.STRING);
    }

    @Override
    public Object build() {
      return Text.of(chars).encode();
    }
  }

  /**
   * An array. Each entry is null, {@link Chars}, or a Long with the bits of a number: a boxed NaN
   * would lose its sign when it is compared or serialised.
   */
  record Entries(String element, List<@Nullable Object> entries) implements Literal {
    static Entries of(List<Constant> constants) {
      List<@Nullable Object> entries = new ArrayList<>();
      Set<String> kinds = new HashSet<>();
      for (Constant constant : constants) {
        Object value = constant.value();
        if (value == null) {
          entries.add(null);
        } else {
          entries.add(value instanceof Number ? BoxedKernel.bitsOf(value) : Chars.of(constant));
          kinds.add(Descriptors.of(constant));
        }
      }
      return new Entries(kinds.size() == 1 ? kinds.iterator().next() : Descriptors.OBJECT, entries);
    }

    @Override
    public String descriptor() {
      return "[" + element;
    }

    @Override
    public Object build() {
      Object array = Array.newInstance(elementClass(), entries.size());
      for (int i = 0; i < entries.size(); i++) {
        if (entries.get(i) instanceof Chars chars) {
          Array.set(array, i, chars.build());
        } else if (entries.get(i) instanceof Long bits) {
          setNumber(array, i, bits);
        }
      }
      return array;
    }

    private void setNumber(Object array, int index, long bits) {
      switch (element) {
        case "I" -> Array.setInt(array, index, (int) bits);
        case "F" -> Array.setFloat(array, index, Float.intBitsToFloat((int) bits));
        case "D" -> Array.setDouble(array, index, Double.longBitsToDouble(bits));
        default -> Array.setLong(array, index, bits);
      }
    }

    private Class<?> elementClass() {
      return switch (element) {
        case "I" -> int.class;
        case "J" -> long.class;
        case "F" -> float.class;
        case "D" -> double.class;
        case Descriptors.STRING -> String.class;
        case Descriptors.OBJECT -> Object.class;
        default -> Text.class;
      };
    }
  }

  /** A {@link TextIndex} or a {@link NumberIndex} of these keys. */
  record Index(Entries keys) implements Literal {
    @Override
    public String descriptor() {
      boolean isText = keys.element().equals(Descriptors.TEXT);
      return (isText ? TextIndex.class : NumberIndex.class).descriptorString();
    }

    @Override
    public Object build() {
      if (keys.build() instanceof Text[] texts) {
        return TextIndex.of(texts);
      }
      return NumberIndex.of(keys.entries().stream().mapToLong(BoxedKernel::bitsOf).toArray());
    }
  }
}
