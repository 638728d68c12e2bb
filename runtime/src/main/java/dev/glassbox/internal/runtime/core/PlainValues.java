package dev.glassbox.internal.runtime.core;

import dev.glassbox.internal.runtime.GiveUp;
import dev.glassbox.internal.runtime.Helper;
import dev.glassbox.internal.runtime.text.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;
import scala.Enumeration;
import scala.Product;

/** Tells the libraries' own values from objects that could run a user's code. */
@Helper(Helper.Kind.READS)
public final class PlainValues {
  /** Classes whose instances hold nothing but other such classes. */
  private static final List<String> PLAIN =
      List.of(
          "java.lang.String",
          "java.lang.Integer",
          "java.lang.Long",
          "java.lang.Double",
          "java.lang.Float",
          "java.lang.Short",
          "java.lang.Byte",
          "java.lang.Boolean",
          "java.lang.Character",
          "java.math.",
          "java.time.",
          "java.text.",
          "java.sql.Date",
          "java.sql.Time",
          "java.net.URI",
          "java.util.Date",
          "java.util.Locale",
          "java.util.UUID",
          "java.util.Base64",
          "java.util.HexFormat",
          "java.util.Currency",
          "java.util.GregorianCalendar",
          "java.util.SimpleTimeZone",
          "java.util.regex.Pattern",
          "java.util.concurrent.TimeUnit",
          "sun.nio.cs.",
          "sun.util.calendar.",
          "scala.None$",
          "scala.math.BigDecimal",
          "scala.math.BigInt",
          "scala.Enumeration$Val",
          "scala.util.matching.Regex",
          "org.joda.time.",
          "org.apache.spark.ml.linalg.",
          "org.apache.spark.mllib.linalg.",
          "org.apache.spark.sql.types.Decimal",
          "com.fasterxml.jackson.databind.node.",
          "com.google.common.hash.",
          "com.google.common.io.BaseEncoding",
          "com.google.gson.JsonParser",
          "org.apache.commons.lang3.time.FastDateFormat",
          "java.nio.ByteOrder");

  private static final ClassValue<Boolean> IS_PLAIN =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          return type.isArray()
              ? type.getComponentType().isPrimitive() || type == String[].class
              : Enumeration.class.isAssignableFrom(type)
                  || PLAIN.stream().anyMatch(type.getName()::startsWith);
        }
      };

  private PlainValues() {}

  public static boolean isPlainClass(Class<?> type) {
    return IS_PLAIN.get(type);
  }

  public static boolean isPlain(@Nullable Object value) {
    if (value == null
        || value instanceof String
        || value instanceof Text
        || isPlainClass(value.getClass())) {
      return true;
    }
    String name = value.getClass().getName();
    if (value instanceof Product product
        && (name.startsWith("scala.Tuple") || name.equals("scala.Some"))) {
      for (int i = 0; i < product.productArity(); i++) {
        if (!isPlain(product.productElement(i))) {
          return false;
        }
      }
      return true;
    }
    return false;
  }

  @Helper(value = Helper.Kind.READS, mayThrow = true)
  public static boolean areEqual(Object a, Object b) {
    return plain(a).equals(plain(b));
  }

  @Helper(value = Helper.Kind.READS, mayThrow = true)
  public static int hashOf(Object value) {
    return plain(value).hashCode();
  }

  @Helper(value = Helper.Kind.READS, mayThrow = true)
  public static String textOf(Object value) {
    return plain(value).toString();
  }

  @Helper
  @SuppressWarnings("EnumOrdinal")
  public static int ordinal(Enum<?> constant) {
    return constant.ordinal();
  }

  @Helper
  public static String name(Enum<?> constant) {
    return constant.name();
  }

  private static Object plain(Object value) {
    // An array goes by identity, and the kernel's need not be the one that the original has.
    if (!isPlain(value) || value.getClass().isArray()) {
      throw GiveUp.onRow();
    }
    return value instanceof Text ? value.toString() : value;
  }
}
