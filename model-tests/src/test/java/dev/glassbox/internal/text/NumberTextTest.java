package dev.glassbox.internal.text;

import dev.glassbox.internal.harness.Choice;
import dev.glassbox.internal.harness.Differential;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.MessageFormat;
import java.text.NumberFormat;
import java.text.ParseException;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class NumberTextTest extends Differential {
  private static final Choice NUMBERS =
      also(
          0,
          "0",
          "-7",
          "+12",
          "127",
          "128",
          "32768",
          "2147483648",
          "-9223372036854775808",
          "1.5",
          " 2e3f ",
          "NaN",
          "٣",
          "TRUE",
          "ff",
          "1,234.5");
  private static final DecimalFormat SHARED =
      new DecimalFormat("#,##0.00", DecimalFormatSymbols.getInstance(Locale.US));

  @Test
  void parses() {
    check("string -> tinyint", (String s) -> Byte.parseByte(s), NUMBERS);
    check("string -> smallint", (String s) -> Short.valueOf(s), NUMBERS);
    check("string -> int", (String s) -> Integer.valueOf(s), NUMBERS);
    check("string -> int", (String s) -> Integer.parseInt(s, 16), NUMBERS);
    check("string -> long", (String s) -> Long.valueOf(s), NUMBERS);
    check("string -> float", (String s) -> Float.valueOf(s), NUMBERS);
    check("string -> double", (String s) -> Double.valueOf(s), NUMBERS);
    check("string -> boolean", (String s) -> Boolean.valueOf(s), NUMBERS);
    check("string -> int", (String s) -> Integer.decode(s), NUMBERS);
    check(
        "string -> double",
        (String s) -> {
          try {
            return (double) Long.parseLong(s);
          } catch (NumberFormatException notWhole) {
            try {
              return Double.parseDouble(s);
            } catch (NumberFormatException notANumber) {
              return -1.0;
            }
          }
        },
        NUMBERS);
  }

  @Test
  void prints() {
    check(
        "int -> string",
        (Integer x) ->
            x.toString()
                + Integer.toString(x)
                + String.valueOf((int) x)
                + Integer.toHexString(x)
                + Integer.toOctalString(x)
                + Integer.toBinaryString(x)
                + Integer.toString(x, 36));
    check(
        "long -> string",
        (Long x) ->
            x.toString()
                + Long.toString(x)
                + String.valueOf((long) x)
                + Long.toHexString(x)
                + Long.toOctalString(x)
                + Long.toBinaryString(x));
    check(
        "double -> string",
        (Double x) -> x.toString() + Double.toString(x) + String.valueOf((double) x));
    check(
        "float -> string",
        (Float x) -> x.toString() + Float.toString(x) + String.valueOf((float) x));
    check(
        "boolean -> string",
        (Boolean x) -> x.toString() + Boolean.toString(x) + String.valueOf((boolean) x));
    check(
        "tinyint, smallint -> string",
        (Byte x, Short y) ->
            x.toString()
                + Byte.toString(x)
                + y.toString()
                + Short.toString(y)
                + String.valueOf((char) (short) y));
  }

  @Test
  void formatsLiteralPatternsFieldByField() {
    Choice unrolled = without("FormatCall");
    check(
        "double -> string",
        (Double x) ->
            String.format("%.2f%% of %,10.1f and %+f", (double) x, (double) x, (float) (double) x),
        unrolled,
        anywhere());
    check(
        "long -> string",
        (Long x) ->
            String.format(
                "%d %05d %,d %-6d|", (long) x, (int) (long) x, (long) x, (short) (long) x),
        unrolled,
        anywhere());
    check(
        "long -> string",
        (Long x) ->
            String.format(
                "%x %02X %4x %08x", (long) x, (byte) (long) x, (short) (long) x, (int) (long) x),
        unrolled);
    check(
        "string, int -> string",
        (String s, Integer i) -> "%2$s: %1$-8s|%1$5.2S|%3$c%4$b".formatted(s, i, 'c', true),
        unrolled,
        anywhere());
    check(
        "double, int -> string",
        (Double x, Integer i) -> String.format(Locale.GERMANY, "%,.3f %d%n", x, i));
  }

  @Test
  void leavesOtherPatternsToTheFormatter() {
    check(
        "double, int -> string",
        (Double x, Integer i) -> String.format("%e %(d %o % d %b", x, i, i, i, x),
        anywhere());
    check("int -> string", (Integer i) -> String.format("%d %<x", i));
    check(
        "string, int -> string",
        (String s, Integer i) -> MessageFormat.format("{0}: {1}", s, i),
        anywhere());
    check(
        "string, double -> string",
        (String pattern, Double x) -> String.format(pattern, x),
        inputs(0, "%.1f", "%s", "%d", "%", "%s %s", "x", null));
    check("decimal(10,3) -> string", (BigDecimal x) -> String.format("%.2f %s", x, x));
  }

  @Test
  void formatsWithDecimalFormat() {
    check(
        "double, long -> string",
        (Double x, Long n) ->
            new DecimalFormat("#.##").format(x) + new DecimalFormat("000,000").format((long) n),
        anywhere());
    check("double -> string", (Double x) -> SHARED.format((double) x));
    check(
        "double -> string",
        (Double x) -> {
          DecimalFormatSymbols symbols =
              x > 0 ? new DecimalFormatSymbols() : DecimalFormatSymbols.getInstance();
          symbols.setDecimalSeparator(',');
          symbols.setGroupingSeparator(' ');
          return new DecimalFormat("#,##0.00", symbols).format(x);
        },
        anywhere());
    check(
        "decimal(10,3) -> string",
        (BigDecimal x) ->
            new DecimalFormat("0.0", new DecimalFormatSymbols(Locale.FRANCE)).format(x));
    check(
        "double -> string",
        (Double x) -> {
          DecimalFormat format = (DecimalFormat) NumberFormat.getInstance();
          format.applyPattern("#,##0.#");
          format.setRoundingMode(RoundingMode.HALF_UP);
          format.setMinimumIntegerDigits(2);
          format.setMaximumIntegerDigits(20);
          format.setMinimumFractionDigits(1);
          format.setMaximumFractionDigits(x > 1 ? 2 : 3);
          format.setGroupingSize(4);
          format.setGroupingUsed(x > 0);
          return format.format(x);
        },
        anywhere());
    check(
        "double -> string",
        (Double x) ->
            NumberFormat.getCurrencyInstance().format(x)
                + NumberFormat.getPercentInstance().format(x)
                + NumberFormat.getIntegerInstance().format(x),
        anywhere());
    check(
        "string -> double",
        (String s) -> {
          try {
            return NumberFormat.getInstance(Locale.US).parse(s).doubleValue();
          } catch (ParseException notANumber) {
            return null;
          }
        },
        NUMBERS);
  }

  @Test
  void declinesToChangeASharedFormat() {
    check(
        "double -> string",
        (Double x) -> {
          SHARED.setGroupingUsed(true);
          return SHARED.format(x);
        },
        declined("shares"));
  }
}
