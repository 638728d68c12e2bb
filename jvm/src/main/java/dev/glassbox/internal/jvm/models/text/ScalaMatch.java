package dev.glassbox.internal.jvm.models.text;

import static dev.glassbox.internal.jvm.model.Model.Kind.STATIC;

import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.Model;
import dev.glassbox.internal.jvm.models.collections.Boundary;
import dev.glassbox.internal.jvm.models.collections.Source;
import dev.glassbox.internal.runtime.text.CompiledRegex;
import dev.glassbox.internal.runtime.text.Found;
import dev.glassbox.internal.runtime.text.Text;
import scala.Option;
import scala.Some;
import scala.util.matching.Regex;

/** A {@code Regex.Match}. */
final class ScalaMatch extends Groups {
  private final Source groupNames;
  private final Found found;

  ScalaMatch(ScalaRegex owner, Found found) {
    super(owner.compiled);
    this.groupNames = owner.groupNames;
    this.found = found;
  }

  @Model(value = STATIC, owner = "scala.util.matching.Regex$Groups$")
  static Option<Object> unapplySeq(Regex.Match match) {
    return match.groupCount() > 0 ? new Some<>(Eval.call(match, "subgroups")) : Option.empty();
  }

  @Override
  public boolean isInstanceOf(String className) {
    return Eval.isSubclass("scala.util.matching.Regex$Match", className);
  }

  @Override
  Found found() {
    return found;
  }

  @Override
  int numberOf(Text name) {
    for (int group = groupNames.size(); group > 0; group--) {
      if (name.equals(groupNames.get(group - 1))) {
        return checked(group);
      }
    }
    return super.numberOf(name);
  }

  @Model(name = "toString")
  public Text text() {
    return found.matched();
  }

  public Text source() {
    return found.source();
  }

  public Text before() {
    return found.gapAfter(null);
  }

  public Text after() {
    return found.rest();
  }

  public Object subgroups() {
    return Boundary.sequence("scala.collection.immutable.List", new Subgroups(regex, found));
  }

  private record Subgroups(CompiledRegex regex, Found found) implements Source {
    @Override
    public int size() {
      return regex.groupCount();
    }

    @Override
    public Object get(int index) {
      return Eval.as(found.group(index + 1));
    }
  }
}
