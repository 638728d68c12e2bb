package dev.glassbox.internal.jvm.models.text;

import static dev.glassbox.internal.jvm.models.core.Nulls.notNull;

import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.Model;
import dev.glassbox.internal.jvm.model.StandIn;
import dev.glassbox.internal.runtime.text.CompiledRegex;
import dev.glassbox.internal.runtime.text.Found;
import dev.glassbox.internal.runtime.text.Text;
import org.jspecify.annotations.Nullable;

/** What every view of a match can tell, in Java and in Scala. */
abstract class Groups implements StandIn {
  final CompiledRegex regex;

  Groups(CompiledRegex regex) {
    this.regex = regex;
  }

  /** Throws if there is no match. */
  abstract Found found();

  public int groupCount() {
    return regex.groupCount();
  }

  @Model(name = {"group", "matched"})
  public Text group() {
    return found().matched();
  }

  public @Nullable Text group(int group) {
    return found().group(checked(group));
  }

  public @Nullable Text group(Text name) {
    return found().group(numberOf(notNull(name)));
  }

  public int start() {
    return found().start(0);
  }

  public int start(int group) {
    return found().start(checked(group));
  }

  public int end() {
    return found().end(0);
  }

  public int end(int group) {
    return found().end(checked(group));
  }

  int numberOf(Text name) {
    int group = regex.groupNamed(name);
    if (group < 0) {
      throw Eval.rare("names a group that it may not have");
    }
    return group;
  }

  int checked(int group) {
    if (group < 0 || group > regex.groupCount()) {
      throw Eval.failure(IndexOutOfBoundsException.class);
    }
    return group;
  }
}
