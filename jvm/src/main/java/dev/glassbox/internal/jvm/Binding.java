package dev.glassbox.internal.jvm;

import java.util.List;

/**
 * How Spark turns one of its values into an object for a function, or a result back. It goes with
 * an {@code SqlType} of the same structure. Classes are given by {@code Class.getName()}, so that a
 * binding pins no class loader.
 */
public sealed interface Binding {
  /**
   * A primitive ({@code "int"}), a box, a String, a {@code byte[]}, a date, a time, a decimal, an
   * enum or an ML vector. Any other class is declined, if the function reads or returns it.
   */
  record Leaf(String className, OnNull onNull) implements Binding {
    public Leaf(String className) {
      this(className, OnNull.NULL);
    }
  }

  /** What a NULL becomes on the way in. */
  enum OnNull {
    NULL,
    /** Spark fails, or does something that we do not model: the row is replayed. */
    REPLAY
  }

  /** On the way in, Spark fails on a NULL. */
  record NotNull(Binding value) implements Binding {}

  /** On the way out, Spark fails on an object that is of none of these classes. */
  record Checked(List<String> classNames, Binding value) implements Binding {
    public Checked {
      classNames = List.copyOf(classNames);
    }
  }

  /** A whole result that Spark writes to a row and reads back, so that it shares no object. */
  record Copied(Binding value) implements Binding {}

  /** A {@code scala.Option}. */
  record Optional(Binding value) implements Binding {}

  /**
   * An array, or a sequence or set of Scala or Java. On the way in, the class is the very one that
   * Spark builds ({@code scala.collection.immutable.List} stands for both of its cases). On the way
   * out it is the declared one, or {@code java.lang.Object} if Spark goes by what it is given.
   */
  record Sequence(String className, Binding element) implements Binding {}

  /**
   * A map of Scala or Java. On the way in, {@code scala.collection.immutable.Map} means one that is
   * built by adding the entries in order. The class is otherwise as for {@link Sequence}.
   */
  record Mapping(String className, Binding key, Binding value) implements Binding {}

  /** A case class or a tuple: built by its constructor, and read by these accessors. */
  record Product(String className, List<Property> fields) implements Binding {
    public Product {
      fields = List.copyOf(fields);
    }
  }

  /** A Java bean: built by its constructor and setters, and read by its getters. */
  record Bean(String className, List<Property> fields) implements Binding {
    public Bean {
      fields = List.copyOf(fields);
    }
  }

  /**
   * A field of a product or a bean.
   *
   * @param ordinal its position in the struct, or among the arguments or results if spread
   * @param accessor the method that is used in this direction: a setter for a bean on the way in
   */
  record Property(int ordinal, String accessor, Binding binding) {}

  /**
   * A {@code GenericRowWithSchema} on the way in. On the way out, a {@code Row} or a {@code
   * scala.Product}, read by position.
   */
  record Row(List<Binding> fields) implements Binding {
    public Row {
      fields = List.copyOf(fields);
    }
  }

  /** A conversion that we do not model. The function is declined if it depends on it. */
  record Unknown(String description) implements Binding {}
}
