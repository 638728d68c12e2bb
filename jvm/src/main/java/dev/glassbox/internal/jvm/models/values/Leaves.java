package dev.glassbox.internal.jvm.models.values;

import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.runtime.values.StoredDecimals;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import org.apache.spark.sql.types.Decimal;
import scala.math.BigInt;

/**
 * Converts between Spark's stored values and dates, times, decimals, bytes and vectors, as Spark
 * does at a function's boundary. It is a model: all arguments but the first are constants.
 */
public final class Leaves {
  private static final String ANY = "java.lang.Object";

  private Leaves() {}

  /** What the function is given for a stored value that is not null. */
  public static Object decode(
      Object stored, String className, String sqlType, int precision, int scale) {
    if (sqlType.equals("DATE")) {
      return decodeDate((Integer) stored, className);
    } else if (sqlType.equals("TIMESTAMP") && className.equals("java.sql.Timestamp")) {
      return TimestampValue.ofStored((Long) stored);
    } else if (sqlType.equals("TIMESTAMP") && className.equals("java.time.Instant")) {
      return InstantValue.ofMicros((Long) stored);
    } else if (sqlType.equals("TIMESTAMP_NTZ") && className.equals("java.time.LocalDateTime")) {
      return LocalDateTimeValue.ofMicros((Long) stored);
    } else if (sqlType.equals("DECIMAL")) {
      return decodeDecimal(Eval.exactly(stored, Decimal.class), className);
    } else if (sqlType.equals("BINARY") && className.equals("[B")) {
      return Eval.exactly(stored, byte[].class);
    } else if (sqlType.equals("STRUCT")) {
      return VectorValue.decode(Eval.as(stored), className);
    }
    throw unknownArgument();
  }

  /**
   * What Spark stores for a result that is not null.
   *
   * @param className the declared class, or {@code java.lang.Object} if Spark goes by the value
   */
  @SuppressWarnings("JavaLocalDateTimeGetNano")
  public static Object encode(
      Object value, String className, String sqlType, int precision, int scale) {
    if (sqlType.equals("STRUCT")) {
      return VectorValue.encode(value, className);
    } else if (!className.equals(ANY) && !Eval.isInstance(value, className)) {
      throw unknownResult();
    } else if (sqlType.equals("DATE")) {
      return encodeDate(value);
    } else if (sqlType.equals("TIMESTAMP") && value instanceof Timestamp timestamp) {
      return TimestampValue.of(timestamp).toStored();
    } else if (sqlType.equals("TIMESTAMP") && value instanceof Instant instant) {
      return Moment.micros(instant.getEpochSecond(), instant.getNano());
    } else if (sqlType.equals("TIMESTAMP_NTZ") && value instanceof LocalDateTime time) {
      return Moment.micros(LocalDateTimeValue.secondOf(time), time.getNano());
    } else if (sqlType.equals("DECIMAL") && isStorableDecimal(value, className)) {
      return StoredDecimals.store(Eval.real(value), precision, scale);
    } else if (sqlType.equals("BINARY") && value instanceof byte[]) {
      return value;
    }
    throw unknownResult();
  }

  static Error unknownArgument() {
    return Eval.unsupported("takes an argument of a class that Glassbox does not convert");
  }

  static Error unknownResult() {
    return Eval.unsupported("returns a value that Glassbox does not convert to the declared type");
  }

  private static Object decodeDate(int day, String className) {
    if (className.equals("java.time.LocalDate")) {
      return new LocalDateValue(day);
    } else if (className.equals("java.sql.Date")) {
      return SqlDateValue.ofStored(day);
    }
    throw unknownArgument();
  }

  private static Object decodeDecimal(Decimal stored, String className) {
    if (className.equals("java.math.BigDecimal")) {
      return Eval.exactly(StoredDecimals.toJava(stored), BigDecimal.class);
    } else if (className.equals("scala.math.BigDecimal")) {
      return StoredDecimals.toScala(stored);
    } else if (className.equals("java.math.BigInteger")) {
      return Eval.exactly(StoredDecimals.toJavaInteger(stored), BigInteger.class);
    } else if (className.equals("scala.math.BigInt")) {
      return StoredDecimals.toScalaInteger(stored);
    } else if (className.equals("org.apache.spark.sql.types.Decimal")) {
      return stored;
    }
    throw unknownArgument();
  }

  private static int encodeDate(Object value) {
    if (value instanceof LocalDate) {
      return LocalDateValue.narrow(LocalDateValue.dayOf(value));
    } else if (value instanceof java.sql.Date date) {
      return SqlDateValue.of(date).toStored();
    }
    throw unknownResult();
  }

  /** Only an encoder takes a {@code BigInt}, and none rounds a {@code Decimal}. */
  private static boolean isStorableDecimal(Object value, String className) {
    return value instanceof BigDecimal
        || value instanceof scala.math.BigDecimal
        || value instanceof BigInteger
        || (value instanceof Decimal && className.equals(ANY))
        || (value instanceof BigInt && !className.equals(ANY));
  }
}
