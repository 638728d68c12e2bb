package dev.glassbox.internal.jvm.models.text;

import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.Model;
import dev.glassbox.internal.jvm.model.StandIn;
import dev.glassbox.internal.runtime.text.Text;
import scala.Function1;

/** What a string's {@code withFilter} gives in Scala 2.13, whose overloads may give a string. */
final class FilteredString implements StandIn {
  private final Object filtered;

  FilteredString(Object filtered) {
    this.filtered = filtered;
  }

  @Override
  public boolean isInstanceOf(String className) {
    return Eval.isSubclass("scala.collection.StringOps$WithFilter", className);
  }

  public FilteredString withFilter(Function1<Object, Object> test) {
    return new FilteredString(Eval.call(filtered, "withFilter", test));
  }

  public void foreach(Function1<Object, Object> action) {
    Eval.call(filtered, "foreach", action);
  }

  public Object map(Function1<Object, Object> function) {
    return Eval.call(filtered, "map", function);
  }

  public Object flatMap(Function1<Object, Object> function) {
    return Eval.call(filtered, "flatMap", function);
  }

  @Model(name = {"map", "flatMap"})
  public Text mapToText(Function1<Object, Object> function) {
    return StringOperations.joined(map(function));
  }
}
