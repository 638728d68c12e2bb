package dev.glassbox.internal.harness;

import java.util.ArrayList;
import java.util.List;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.sql.types.DataType;

/** SQL types, written as {@code "map<string,int>, vector -> double"}. */
record Signature(List<DataType> arguments, DataType result) {
  static Signature parse(String text) {
    String[] sides = text.split("->", 2);
    List<DataType> arguments = new ArrayList<>();
    StringBuilder type = new StringBuilder();
    int depth = 0;
    for (char next : (sides[0] + ",").toCharArray()) {
      depth += "<(".indexOf(next) >= 0 ? 1 : ">)".indexOf(next) >= 0 ? -1 : 0;
      if (next == ',' && depth == 0) {
        arguments.add(type(type.toString()));
        type.setLength(0);
      } else {
        type.append(next);
      }
    }
    return new Signature(arguments, type(sides[1]));
  }

  private static DataType type(String text) {
    return text.strip().equals("vector") ? SQLDataTypes.VectorType() : DataType.fromDDL(text);
  }
}
