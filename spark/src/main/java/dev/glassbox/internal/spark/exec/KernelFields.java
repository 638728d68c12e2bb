package dev.glassbox.internal.spark.exec;

import dev.glassbox.internal.kernel.Kernel;
import dev.glassbox.internal.kernel.KernelCall;
import dev.glassbox.internal.kernel.KernelCall.Variable;
import dev.glassbox.internal.kernel.KernelCode;
import java.util.List;
import org.apache.spark.sql.catalyst.expressions.codegen.CodegenContext;

/** The fields of a generated class through which it runs one kernel. */
public final class KernelFields {
  private final KernelCode code;
  private final String kernel;
  private final String gate;
  private final String meter;

  /** The method is the one of {@link CompiledFunction} that starts the kernel. */
  public KernelFields(CodegenContext context, CompiledFunction function, String method) {
    String start = Java.reference(context, function) + "." + method + "()";
    String running = Java.field(context, CompiledFunction.Running.class, start);
    this.code = function.code();
    this.kernel = Java.field(context, Kernel.class, running + ".kernel()");
    this.gate = Java.field(context, ReplayGate.class, running + ".gate()");
    this.meter = running + ".meter()";
  }

  /**
   * A condition that says whether to try the kernel, and counts the row. Spark lets a NULL through
   * some expressions that claim to have none; a kernel expects none.
   */
  public String admits(List<Variable> arguments) {
    StringBuilder condition = new StringBuilder();
    for (int i = 0; i < arguments.size(); i++) {
      String isNull = arguments.get(i).isNull();
      if (!code.arguments().get(i).nullable() && !isNull.equals("false")) {
        condition.append("(!(%s) || %s.refuseNull()) && ".formatted(isNull, meter));
      }
    }
    return condition + ReplayGate.admitCode(gate);
  }

  /** A statement that assigns the results, or else sets {@code done} to false. */
  public String run(List<Variable> arguments, List<Variable> results, String done) {
    String giveUp = done + " = false; " + meter + ".gaveUp();";
    return KernelCall.source(code, kernel, arguments, results, giveUp);
  }
}
