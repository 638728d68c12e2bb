package dev.glassbox.internal.harness;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.SpecializedGetters;
import org.apache.spark.sql.catalyst.util.ArrayData;
import org.apache.spark.sql.catalyst.util.MapData;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.Decimal;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.types.UserDefinedType;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;

/** Shows Spark's internal values so that two are equal just if their text is. All NaNs are one. */
final class Rendering {
  private static final int TRACE_FRAMES = 8;

  private Rendering() {}

  static String of(@Nullable Object value, DataType type) {
    if (value == null) {
      return "NULL";
    } else if (type instanceof UserDefinedType<?> custom) {
      return of(value, custom.sqlType());
    } else if (type instanceof ArrayType array) {
      return elements((ArrayData) value, array.elementType());
    } else if (type instanceof MapType map) {
      MapData entries = (MapData) value;
      return elements(entries.keyArray(), map.keyType())
          + " to "
          + elements(entries.valueArray(), map.valueType());
    } else if (type instanceof StructType struct) {
      InternalRow row = (InternalRow) value;
      return parts(row, row.numFields(), i -> struct.fields()[i].dataType(), "(", ")");
    }
    return scalar(value);
  }

  static Throwable rootCause(Throwable thrown) {
    return thrown.getCause() == null ? thrown : rootCause(thrown.getCause());
  }

  static String trace(Throwable thrown) {
    Throwable root = rootCause(thrown);
    StringBuilder text = new StringBuilder(thrown.toString());
    text.append(root.equals(thrown) ? "" : "\ncaused by " + root.getClass().getName());
    Arrays.stream(root.getStackTrace())
        .limit(TRACE_FRAMES)
        .forEach(frame -> text.append("\n  at ").append(frame));
    return text.toString();
  }

  private static String elements(ArrayData array, DataType element) {
    return parts(array, array.numElements(), i -> element, "[", "]");
  }

  private static String parts(
      SpecializedGetters whole, int count, IntFunction<DataType> types, String open, String close) {
    StringJoiner text = new StringJoiner(", ", open, close);
    for (int i = 0; i < count; i++) {
      text.add(of(whole.isNullAt(i) ? null : whole.get(i, types.apply(i)), types.apply(i)));
    }
    return text.toString();
  }

  /** The suffixes tell a box of the wrong class from the right one. */
  private static String scalar(Object value) {
    if (value instanceof UTF8String string) {
      String decoded = string.toString();
      return UTF8String.fromString(decoded).equals(string)
          ? '"' + escaped(decoded) + '"'
          : "invalid UTF-8 " + scalar(string.getBytes());
    } else if (value instanceof byte[] bytes) {
      return "0x" + HexFormat.of().formatHex(bytes);
    } else if (value instanceof Decimal decimal) {
      return decimal.toJavaBigDecimal() + "BD";
    } else if (value instanceof Integer || value instanceof Boolean) {
      return value.toString();
    }
    return value + ":" + value.getClass().getSimpleName();
  }

  private static String escaped(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char next = text.charAt(i);
      if (next < ' ' || next == '"' || next == '\\') {
        escaped.append("\\x").append(HexFormat.of().toHexDigits((byte) next));
      } else {
        escaped.append(next);
      }
    }
    return escaped.toString();
  }
}
