package dev.glassbox.internal.jvm.models.values;

import static dev.glassbox.internal.jvm.models.values.Members.names;

import dev.glassbox.internal.jvm.model.PureCalls;
import java.util.List;

/** The methods of real ML vectors. They only read, since a vector shares the arrays it is given. */
final class VectorCalls {
  private static final String OF_ANY_VECTOR =
      """
      size apply toArray argmax numActives numNonzeros toDense toSparse compressed copy dot
      toString hashCode equals
      """;

  private VectorCalls() {}

  static void list(PureCalls calls) {
    for (String family : List.of("org.apache.spark.ml.linalg.", "org.apache.spark.mllib.linalg.")) {
      calls.of(family + "Vector").neverNull().reads(names(OF_ANY_VECTOR));
      calls.of(family + "DenseVector").reads(names(OF_ANY_VECTOR, "<init> values"));
      calls.of(family + "SparseVector").reads(names(OF_ANY_VECTOR, "<init> values indices"));
      calls
          .of(family + "Vectors$")
          .neverNull()
          .reads(names("dense([D) sparse(I[I[D) zeros norm sqdist"));
    }
    calls.of("org.apache.spark.mllib.linalg.Vector").neverNull().reads("asML");
    calls.of("org.apache.spark.mllib.linalg.Vectors$").neverNull().reads("fromML");
  }
}
