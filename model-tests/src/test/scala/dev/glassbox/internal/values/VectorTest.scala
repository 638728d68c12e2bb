package dev.glassbox.internal.values

import scala.util.Try

import org.apache.spark.ml.linalg.{DenseVector, SparseVector, Vector, Vectors}
import org.apache.spark.mllib.{linalg => old}
import org.junit.jupiter.api.Test

import dev.glassbox.internal.harness.Choices._
import dev.glassbox.internal.harness.ScalaDifferential

class VectorTest extends ScalaDifferential {
  private def oldVectors =
    inputs(0, old.Vectors.dense(1.0, -2.0), old.Vectors.sparse(4, Array(1, 3), Array(0.5, 2.0)),
      null)

  @Test def readInPlace(): Unit = {
    check((v: Vector) => v)
    check((v: Vector, i: Int) => Try(v(i)).getOrElse(-1.0), small(), without("Vectors"))
    check((v: Vector) => (v.size, v.numActives, v.toArray))
    check((v: Vector) => {
      var sum = 0.0
      v.foreachActive((i, x) => sum += i * x)
      sum
    })
    check((v: Vector) =>
      v match {
        case dense: DenseVector => dense.values.length
        case sparse: SparseVector => -sparse.indices.length
      })
  }

  @Test def algebra(): Unit = {
    val centre = Vectors.dense(1.0, 2.0, 3.0)
    check((v: Vector) => (v.argmax, v.numNonzeros, Vectors.norm(v, 2), v.toString))
    check((v: Vector) => (Vectors.sqdist(v, centre), v.dot(centre)))
    check((v: Vector) => v.toSparse.toDense.compressed)
  }

  @Test def factories(): Unit = {
    check((xs: Array[Double]) => Vectors.dense(xs))
    check((a: Double, b: Double) => Vectors.dense(a, b, a * b))
    check((i: Int, x: Double) => Vectors.sparse(8, Array(i), Array(x)), small())
    check((v: Vector) => new DenseVector(v.toArray.map(_ * 2)))
  }

  @Test def aVectorSharesItsArray(): Unit =
    check((x: Double) => {
      val values = Array(1.0, 2.0)
      val vector = Vectors.dense(values)
      values(0) = x
      vector
    })

  @Test def mllib(): Unit = {
    check((v: old.Vector) => (v(1), v.size, v.argmax), oldVectors)
    check((v: old.Vector) => v.asML, oldVectors)
    check((v: Vector) => old.Vectors.fromML(v))
  }
}
