package dev.glassbox.internal.runtime.text;

import dev.glassbox.internal.runtime.GiveUp;
import dev.glassbox.internal.runtime.Helper;
import java.util.regex.Pattern;
import scala.util.matching.Regex;
import scala.util.matching.UnanchoredRegex;

/** Reads a Scala {@code Regex} that was made outside the kernel. */
@Helper
public final class ScalaRegexes {
  private ScalaRegexes() {}

  /** Gives up on a subclass that may have the user's code. */
  @Helper(mayThrow = true)
  public static Pattern pattern(Regex regex) {
    if (!regex.getClass().getName().startsWith(Regex.class.getName())) {
      throw GiveUp.onRow();
    }
    return regex.pattern();
  }

  public static boolean isUnanchored(Regex regex) {
    return regex instanceof UnanchoredRegex;
  }

  /** The names that were given beside the pattern. */
  public static Text[] groupNames(Regex regex) {
    try {
      // The field's type differs between the Scala versions, so it cannot be linked.
      Object names = Regex.class.getField("scala$util$matching$Regex$$groupNames").get(regex);
      Pieces texts = new Pieces();
      for (var each = ((scala.collection.Iterable<?>) names).iterator(); each.hasNext(); ) {
        texts.add(Text.of(String.valueOf(each.next())));
      }
      return texts.toArray(-1);
    } catch (ReflectiveOperationException changed) {
      throw GiveUp.onRow();
    }
  }
}
