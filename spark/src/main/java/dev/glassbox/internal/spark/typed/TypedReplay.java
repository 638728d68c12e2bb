package dev.glassbox.internal.spark.typed;

import dev.glassbox.internal.spark.compat.Projections;
import java.io.Serializable;
import java.util.List;
import java.util.function.Function;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.jspecify.annotations.Nullable;
import scala.Function1;
import scala.Some;
import scala.collection.Iterator$;

/**
 * The original typed operators, for one row at a time.
 *
 * @param deserializer reads a row of the call's arguments
 */
public record TypedReplay(
    Expression deserializer, Step steps, TypedOutput.Form form, List<Expression> serializers)
    implements Serializable {

  /**
   * A function for one thread. It gives a boolean, a row or null, or an iterator of rows, by the
   * form. A row is valid until the next is asked for.
   */
  public Function<InternalRow, @Nullable Object> start() {
    return new Function<>() {
      private @Nullable Function<InternalRow, @Nullable Object> operators;

      @Override
      public @Nullable Object apply(InternalRow arguments) {
        // Most tasks replay nothing, and need not compile the encoders.
        if (operators == null) {
          operators = operators();
        }
        return operators.apply(arguments);
      }
    };
  }

  private Function<InternalRow, @Nullable Object> operators() {
    Function1<InternalRow, InternalRow> decode =
        Projections.safe(deserializer, /* alwaysGenerate= */ form != TypedOutput.Form.VERDICT);
    Function<InternalRow, Object> object = row -> decode.apply(row).get(0, deserializer.dataType());
    if (form == TypedOutput.Form.VERDICT) {
      return row -> steps.apply(object.apply(row));
    }
    Function1<Object, Object> encode = encoder();
    if (form == TypedOutput.Form.ROW) {
      return row ->
          steps.apply(object.apply(row)) instanceof Some<?> kept ? encode.apply(kept.get()) : null;
    }
    return row -> steps.over(Iterator$.MODULE$.single(object.apply(row))).map(encode);
  }

  private Function1<Object, Object> encoder() {
    Function1<InternalRow, InternalRow> encode = Projections.unsafe(serializers);
    InternalRow holder = new GenericInternalRow(1);
    return object -> {
      holder.update(0, object);
      return encode.apply(holder);
    };
  }
}
