package dev.glassbox.internal.jvm.models.text;

import static dev.glassbox.internal.jvm.model.Model.Kind.CONSTRUCTOR;
import static dev.glassbox.internal.jvm.models.core.Nulls.notNull;

import dev.glassbox.internal.jvm.model.Any;
import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.Model;
import dev.glassbox.internal.jvm.model.ModelsOf;
import dev.glassbox.internal.jvm.model.StandIn;
import dev.glassbox.internal.jvm.models.collections.Boundary;
import dev.glassbox.internal.jvm.models.collections.Source;
import dev.glassbox.internal.runtime.text.Text;

/** A {@code StringContext}, for the interpolations that scalac has not made a concatenation. */
@ModelsOf(Interpolation.CLASS)
final class Interpolation implements StandIn {
  static final String CLASS = "scala.StringContext";

  private final Object parts;

  private Interpolation(Object parts) {
    this.parts = parts;
  }

  @Model(CONSTRUCTOR)
  static Interpolation of(@Any Object parts) {
    return new Interpolation(parts);
  }

  @Override
  public boolean isInstanceOf(String className) {
    return Eval.isSubclass(CLASS, className);
  }

  public Object parts() {
    return parts;
  }

  public Text s(@Any Object arguments) {
    return join(Boundary.elements(arguments), true);
  }

  public Text raw(@Any Object arguments) {
    return join(Boundary.elements(arguments), false);
  }

  private Text join(Source arguments, boolean hasEscapes) {
    Source literals = Boundary.elements(parts);
    if (!Eval.isConstant(literals.size()) || literals.size() != arguments.size() + 1) {
      throw Eval.unsupported("interpolates an unknown or wrong number of values");
    }
    return appendFrom(0, Builder.ofStringBuilder(), literals, arguments, hasEscapes).text();
  }

  private static Builder appendFrom(
      int index, Builder result, Source literals, Source arguments, boolean hasEscapes) {
    String literal = (String) literals.get(index);
    result.append(
        hasEscapes && literal.contains("\\")
            ? scala.StringContext$.MODULE$.processEscapes(literal)
            : notNull(literal));
    return index + 1 == literals.size()
        ? result
        : appendFrom(
            index + 1, result.append(arguments.get(index)), literals, arguments, hasEscapes);
  }
}
