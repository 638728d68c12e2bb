package dev.glassbox.internal.runtime.python.numbers;

import dev.glassbox.internal.runtime.GiveUp;
import dev.glassbox.internal.runtime.python.Model;
import dev.glassbox.internal.runtime.python.Operator;
import dev.glassbox.internal.runtime.python.PyError;
import dev.glassbox.internal.runtime.python.containers.PyTuple;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Functions of ints. */
public final class IntMath {
  private IntMath() {}

  @Model("abs(x, /)")
  public static long absolute(long x) {
    if (x == Long.MIN_VALUE) {
      throw GiveUp.onRow();
    }
    return Math.abs(x);
  }

  @Model(value = "int.bit_length(self, /)", mayFail = false)
  public static long bitLength(long x) {
    return 64L - Long.numberOfLeadingZeros(x < 0 ? -x : x);
  }

  @Model("int.bit_length(self, /)")
  public static long bitLengthOfValue(@Nullable Object x) {
    return Numbers.toInteger(x).abs().bitLength();
  }

  @Model(value = "int.bit_count(self, /)", mayFail = false)
  public static long bitCount(long x) {
    return Long.bitCount(x < 0 ? -x : x);
  }

  @Model("int.bit_count(self, /)")
  public static long bitCountOfValue(@Nullable Object x) {
    return Numbers.toInteger(x).abs().bitCount();
  }

  @Model(value = "int.is_integer(self, /)", mayFail = false)
  public static boolean isInteger(long x) {
    return true;
  }

  @Model("math.gcd(a, b, /)")
  public static long gcd(long a, long b) {
    long divisor = absolute(a);
    for (long rest = absolute(b); rest != 0; ) {
      long next = divisor % rest;
      divisor = rest;
      rest = next;
    }
    return divisor;
  }

  @Model(value = "math.gcd(*integers)", returns = "int")
  public static Object gcdOfAll(PyTuple integers) {
    BigInteger divisor = BigInteger.ZERO;
    for (int i = 0; i < integers.size(); i++) {
      divisor = divisor.gcd(Numbers.toInteger(integers.get(i)));
    }
    return Numbers.normalised(divisor);
  }

  @Model("math.lcm(*integers)")
  public static Object lcm(PyTuple integers) {
    Object multiple = 1L;
    for (int i = 0; i < integers.size(); i++) {
      BigInteger a = BigInts.of(multiple);
      BigInteger b = Numbers.toInteger(integers.get(i)).abs();
      multiple = Numbers.normalised(b.signum() == 0 ? b : a.divide(a.gcd(b)).multiply(b));
    }
    return multiple;
  }

  @Model(value = "math.isqrt(n, /)", rejectsNone = true)
  public static long isqrt(long n) {
    if (n < 0) {
      throw PyError.VALUE;
    }
    long root = (long) Math.sqrt((double) n);
    return root * root > n ? root - 1 : root;
  }

  @Model(
      value = {"math.factorial(n, /)", "math.perm(n, /)"},
      rejectsNone = true)
  public static Object factorial(long n) {
    return permutations(n, n);
  }

  @Model("math.perm(n, k, /)")
  public static Object permutations(long n, long k) {
    if (n < 0 || k < 0) {
      throw PyError.VALUE;
    } else if (k > n) {
      return 0L;
    }
    Object product = 1L;
    for (long i = 0; i < k; i++) {
      product = Numbers.binary(Operator.MUL, product, n - i);
    }
    return product;
  }

  @Model(value = "math.comb(n, k, /)", rejectsNone = true)
  public static Object combinations(long n, long k) {
    if (n < 0 || k < 0) {
      throw PyError.VALUE;
    } else if (k > n) {
      return 0L;
    }
    Object count = 1L;
    for (long i = 0; i < Math.min(k, n - k); i++) {
      count = Numbers.binary(Operator.FLOORDIV, Numbers.binary(Operator.MUL, count, n - i), i + 1);
    }
    return count;
  }
}
