package dev.glassbox.internal.benchmarks;

import dev.glassbox.internal.runtime.text.Cases;
import dev.glassbox.internal.runtime.text.Parsing;
import dev.glassbox.internal.runtime.text.Printing;
import dev.glassbox.internal.runtime.text.Searches;
import dev.glassbox.internal.runtime.text.Splitting;
import dev.glassbox.internal.runtime.text.Text;
import dev.glassbox.internal.runtime.time.Days;
import java.time.LocalDate;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.apache.spark.unsafe.types.UTF8String;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The hot helpers, each beside what stock Spark does for the same work, conversions included. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 400, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 200, timeUnit = TimeUnit.MILLISECONDS)
public class HelperBenchmark {
  private static final Text SLASH = Text.of("/");
  private static final Text PRODUCT = Text.of("product");

  public UTF8String url = UTF8String.fromString("https://shop.Example.com/product/48213?ref=mail");
  public UTF8String korean = UTF8String.fromString("서울특별시 강남구 테헤란로 152");
  public UTF8String digits = UTF8String.fromString("48213");
  public double price = 1234.56;
  public int day = 19_782;

  @Benchmark
  public int koreanLength() {
    return Text.decode(korean).length();
  }

  @Benchmark
  public int koreanLengthStock() {
    return korean.toString().length();
  }

  @Benchmark
  public int indexOf() {
    return Searches.indexOf(Text.decode(url), PRODUCT, 0);
  }

  @Benchmark
  public int indexOfStock() {
    return url.toString().indexOf("product");
  }

  @Benchmark
  public UTF8String lowerCase() {
    return Cases.convert(Text.decode(url), /* toUpper= */ false, Locale.ROOT, /* isPlain= */ true)
        .encode();
  }

  @Benchmark
  public UTF8String lowerCaseStock() {
    return UTF8String.fromString(url.toString().toLowerCase(Locale.ROOT));
  }

  @Benchmark
  public UTF8String split() {
    return Splitting.split(Text.decode(url), SLASH, 0)[3].encode();
  }

  @Benchmark
  public UTF8String splitStock() {
    return UTF8String.fromString(url.toString().split("/", 0)[3]);
  }

  @Benchmark
  public long parse() {
    return Parsing.toLong(Text.decode(digits), 10);
  }

  @Benchmark
  public long parseStock() {
    return Long.parseLong(digits.toString());
  }

  @Benchmark
  public UTF8String print() {
    return Printing.ofDouble(price).encode();
  }

  @Benchmark
  public UTF8String printStock() {
    return UTF8String.fromString(Double.toString(price));
  }

  @Benchmark
  public int year() {
    return Days.year(day);
  }

  @Benchmark
  public int yearStock() {
    return LocalDate.ofEpochDay(day).getYear();
  }
}
