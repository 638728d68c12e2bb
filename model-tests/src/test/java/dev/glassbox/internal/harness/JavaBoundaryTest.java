package dev.glassbox.internal.harness;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;

/** Each kind of value makes the trip into a Java function and back out. */
class JavaBoundaryTest extends Differential {
  @Test
  void scalars() {
    check("int -> int", (Integer x) -> x);
    check("double, boolean -> double", (Double x, Boolean keep) -> keep ? x : null);
    check("string -> string", (String x) -> x, also(0, "extra"));
    check("binary -> binary", (byte[] x) -> x);
    check("date -> date", (LocalDate x) -> x, javaTime());
    check("decimal(10,2) -> decimal(10,2)", (BigDecimal x) -> x);
  }

  @Test
  void composites() {
    check("array<string> -> array<string>", (scala.collection.Seq<String> x) -> x);
    check("struct<a:int,b:string> -> struct<a:int,b:string>", (Row x) -> x);
    check("int, int -> array<int>", (Integer a, Integer b) -> Arrays.asList(a, b));
  }
}
