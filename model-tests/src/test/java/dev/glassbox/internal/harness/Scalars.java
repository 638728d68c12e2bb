package dev.glassbox.internal.harness;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.Decimal;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.unsafe.types.UTF8String;

/** Edge values and random values of the types that have no parts. */
final class Scalars {
  private static final long[] SMALL = {0, 1, -1, 2, 3, 5, -7, 10, 16, 31, 33};
  private static final long[] LARGE = {
    64,
    65,
    127,
    -128,
    255,
    1000,
    0xD800,
    65_536,
    -123_456_789,
    Integer.MAX_VALUE,
    Integer.MIN_VALUE,
    1L << 31,
    (1L << 53) + 1,
    Long.MAX_VALUE,
    Long.MIN_VALUE
  };
  private static final double[] FLOATS = {
    0.0,
    -0.0,
    1,
    -1,
    0.5,
    -0.5,
    2.5,
    0.1,
    1.005,
    -273.15,
    1e-4,
    1e7,
    3e9,
    -1e19,
    Double.MIN_VALUE,
    Double.MAX_VALUE,
    Double.NaN,
    Double.POSITIVE_INFINITY,
    Double.NEGATIVE_INFINITY
  };
  private static final List<String> DECIMALS =
      List.of(
          "0", "1", "-1", "0.5", "2.5", "-2.675", "0.01", "100", "19.99", "123456789.123456789");

  /** Leap days, the calendar's reform, and the hours around changes of the clocks. */
  private static final List<Instant> INSTANTS =
      Stream.of(
              "1970-01-01T00:00:00Z",
              "1969-12-31T23:59:59.999999Z",
              "2000-02-29T12:00:00Z",
              "2020-12-31T23:59:59.999Z",
              "2021-01-03T00:00:00.000001Z",
              "2024-01-31T08:15:30.120Z",
              "2024-02-29T00:00:00Z",
              "2024-03-10T10:30:00Z",
              "2024-11-03T08:30:00Z",
              "2024-11-03T09:30:00Z",
              "2018-11-04T03:00:00Z",
              "2038-01-19T03:14:08Z",
              "1900-03-01T00:00:00Z",
              "1883-11-18T19:00:00Z",
              "1582-10-10T00:00:00Z",
              "0001-01-01T00:00:00Z",
              "9999-12-31T23:59:59.999999Z")
          .map(Instant::parse)
          .toList();

  private static final long MICROS_PER_DAY = 86_400_000_000L;

  private final Random random;
  private final boolean smallIntegers;
  private final Map<DataType, List<Object>> edges = new HashMap<>();

  Scalars(Random random, boolean smallIntegers) {
    this.random = random;
    this.smallIntegers = smallIntegers;
  }

  List<Object> edges(DataType type) {
    return edges.computeIfAbsent(
        type, key -> edgeStream(type).distinct().map(Object.class::cast).toList());
  }

  Object anyEdge(DataType type) {
    return edges(type).get(random.nextInt(edges(type).size()));
  }

  Object random(DataType type) {
    if (type instanceof DecimalType decimal) {
      int bits = 1 + random.nextInt(decimal.precision() * 3);
      BigDecimal any = new BigDecimal(new BigInteger(bits, random), decimal.scale());
      BigDecimal price = BigDecimal.valueOf(random.nextInt(100_000), 2);
      BigDecimal value = random.nextBoolean() || !fits(price, decimal) ? any : price;
      return decimal(random.nextInt(4) == 0 ? value.negate() : value, decimal);
    }
    return switch (type.typeName()) {
      case "boolean" -> random.nextBoolean();
      case "byte", "short", "integer", "long" -> integer(randomInteger(), type);
      case "float", "double" -> floating(randomFloat(), type);
      case "string" -> UTF8String.fromString(Strings.random(random));
      case "binary" -> randomBytes();
      default -> time(random.nextLong(-10_000 * MICROS_PER_DAY, 30_000 * MICROS_PER_DAY), type);
    };
  }

  private Stream<?> edgeStream(DataType type) {
    if (type instanceof DecimalType decimal) {
      BigDecimal largest =
          new BigDecimal(new BigInteger("9".repeat(decimal.precision())), decimal.scale());
      return Stream.concat(
              DECIMALS.stream().map(BigDecimal::new), Stream.of(largest, largest.negate()))
          .filter(value -> fits(value, decimal))
          .map(value -> decimal(value, decimal));
    }
    return switch (type.typeName()) {
      case "boolean" -> Stream.of(false, true);
      case "byte", "short", "integer", "long" ->
          Stream.of(SMALL, smallIntegers ? SMALL : LARGE)
              .flatMapToLong(Arrays::stream)
              .mapToObj(value -> integer(value, type));
      case "float", "double" -> Arrays.stream(FLOATS).mapToObj(value -> floating(value, type));
      case "string" -> Strings.edges();
      case "binary" -> Strings.edges().map(UTF8String::getBytes);
      default ->
          INSTANTS.stream()
              .map(at -> time(at.getEpochSecond() * 1_000_000 + at.getNano() / 1000, type));
    };
  }

  private long randomInteger() {
    return switch (random.nextInt(smallIntegers ? 2 : 4)) {
      case 0 -> random.nextInt(6);
      case 1 -> random.nextInt(-10, 40);
      case 2 -> random.nextInt(-200, 3000);
      default -> random.nextLong() >> random.nextInt(48);
    };
  }

  private double randomFloat() {
    return switch (random.nextInt(4)) {
      case 0 -> random.nextInt(-10, 40) / 2.0;
      case 1 -> random.nextInt(-10_000, 100_000) / 100.0;
      case 2 -> random.nextGaussian();
      default -> random.nextGaussian() * Math.pow(10, random.nextInt(-12, 22));
    };
  }

  private byte[] randomBytes() {
    byte[] bytes = new byte[random.nextInt(random.nextBoolean() ? 8 : 130)];
    random.nextBytes(bytes);
    return bytes;
  }

  private static Object integer(long value, DataType type) {
    return switch (type.typeName()) {
      case "byte" -> Byte.valueOf((byte) value);
      case "short" -> Short.valueOf((short) value);
      case "integer" -> Integer.valueOf((int) value);
      default -> Long.valueOf(value);
    };
  }

  private static Object floating(double value, DataType type) {
    return type.typeName().equals("float") ? (Object) (float) value : (Object) value;
  }

  private static Object time(long micros, DataType type) {
    return switch (type.typeName()) {
      case "date" -> Integer.valueOf((int) Math.floorDiv(micros, MICROS_PER_DAY));
      case "timestamp", "timestamp_ntz" -> Long.valueOf(micros);
      default -> throw new IllegalArgumentException("no samples of " + type + ": add inputs(...)");
    };
  }

  private static boolean fits(BigDecimal value, DecimalType type) {
    return value.setScale(type.scale(), RoundingMode.DOWN).precision() <= type.precision();
  }

  private static Decimal decimal(BigDecimal value, DecimalType type) {
    return Decimal.apply(
        value.setScale(type.scale(), RoundingMode.DOWN), type.precision(), type.scale());
  }
}
