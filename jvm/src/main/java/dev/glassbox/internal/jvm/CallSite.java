package dev.glassbox.internal.jvm;

import dev.glassbox.internal.ir.SqlType;
import java.util.List;

/**
 * How Spark calls a function: everything but the function itself that a translation depends on.
 *
 * @param method the method that Spark invokes, {@code apply} or {@code call}
 * @param parameters a binding for each argument; with {@code spreadArguments}, one product, bean or
 *     row whose fields are the arguments
 * @param result the binding of the only result; with {@code spreadResults}, a product, bean or row
 *     whose fields are the results. For {@code flatMap} it is a sequence, which takes an iterator.
 *     Spread results may also be an option of these, or of one value; then a last result says
 *     whether it is defined
 * @param freezeCaptures whether to take the present value of a mutable capture as a constant
 */
public record CallSite(
    String method,
    List<SqlType.Slot> arguments,
    List<Binding> parameters,
    boolean spreadArguments,
    List<SqlType.Slot> results,
    Binding result,
    boolean spreadResults,
    boolean freezeCaptures) {

  public CallSite {
    arguments = List.copyOf(arguments);
    parameters = List.copyOf(parameters);
    results = List.copyOf(results);
  }
}
