package dev.glassbox.internal.jvm.models.values;

import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.StandIn;
import dev.glassbox.internal.runtime.values.StoredVector;
import org.apache.spark.sql.catalyst.InternalRow;
import org.jspecify.annotations.Nullable;
import scala.Function2;
import scala.Option;
import scala.Tuple3;

/** A vector of {@code ml} or {@code mllib} that is read in place from its column. */
final class VectorValue implements StandIn {
  private static final String ML = "org.apache.spark.ml.linalg.";
  private static final String MLLIB = "org.apache.spark.mllib.linalg.";

  private final StoredVector stored;
  private final Family family;

  private VectorValue(StoredVector stored, Family family) {
    this.stored = stored;
    this.family = family;
  }

  /** The names of one package's classes, which need not be on the class path. */
  private record Family(String dense, String sparse, String sparseExtractor, String factory) {
    static @Nullable Family of(String className) {
      if (Eval.isSubclass(className, ML + "Vector")) {
        return new Family(
            ML + "DenseVector", ML + "SparseVector", ML + "SparseVector$", ML + "Vectors$");
      } else if (Eval.isSubclass(className, MLLIB + "Vector")) {
        return new Family(
            MLLIB + "DenseVector",
            MLLIB + "SparseVector",
            MLLIB + "SparseVector$",
            MLLIB + "Vectors$");
      }
      return null;
    }
  }

  static Object decode(InternalRow row, String className) {
    Family family = Family.of(className);
    if (family == null) {
      throw Leaves.unknownArgument();
    }
    VectorValue vector = new VectorValue(StoredVector.read(row), family);
    if (!vector.isInstanceOf(className)) {
      throw Eval.rare("is given a vector of another kind than it declares");
    }
    return vector;
  }

  static InternalRow encode(Object value, String className) {
    Family family = Family.of(className);
    if (family != null && Eval.isInstance(value, family.dense)) {
      return StoredVector.storeDense((double[]) Eval.call(value, "toArray"));
    } else if (family != null && Eval.isInstance(value, family.sparse)) {
      Object extractor = Eval.staticField(family.sparseExtractor, "MODULE$");
      Tuple3<Integer, int[], double[]> parts =
          Eval.<Option<Tuple3<Integer, int[], double[]>>>as(Eval.call(extractor, "unapply", value))
              .get();
      return StoredVector.storeSparse(parts._1(), parts._2(), parts._3());
    }
    throw Leaves.unknownResult();
  }

  @Override
  public boolean isInstanceOf(String className) {
    boolean ifDense = Eval.isSubclass(family.dense, className);
    boolean ifSparse = Eval.isSubclass(family.sparse, className);
    return ifDense == ifSparse ? ifDense : stored.isDense() == ifDense;
  }

  @Override
  public Object real() {
    Object factory = Eval.staticField(family.factory, "MODULE$");
    return stored.isDense()
        ? Eval.call(factory, "dense", (Object) stored.values())
        : Eval.call(factory, "sparse", stored.size(), stored.indices(), stored.values());
  }

  public int size() {
    return stored.size();
  }

  public int numActives() {
    return stored.activeCount();
  }

  public double apply(int index) {
    if (index < 0 || index >= stored.size()) {
      throw Eval.failure(IndexOutOfBoundsException.class);
    }
    return stored.get(index);
  }

  public double[] toArray() {
    return stored.toArray();
  }

  public double[] values() {
    return stored.values();
  }

  public int[] indices() {
    return stored.indices();
  }

  public void foreachActive(Function2<Object, Object, ?> action) {
    for (int i = 0; i < stored.activeCount(); i++) {
      action.apply(stored.activeIndex(i), stored.activeValue(i));
    }
  }
}
