package dev.glassbox.internal.runtime.text;

import dev.glassbox.internal.runtime.Helper;
import dev.glassbox.internal.runtime.Helper.Kind;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** The patterns of one task, so that even those that vary by row are seldom compiled. */
@Helper(Kind.AMBIENT)
public final class RegexCache {
  private static final int MAX_ENTRIES = 512;

  private record Key(String source, int flags) {}

  private final Map<Key, CompiledRegex> bySource = new HashMap<>();
  private final IdentityHashMap<Pattern, CompiledRegex> byPattern = new IdentityHashMap<>();

  private RegexCache() {}

  public static RegexCache create() {
    return new RegexCache();
  }

  @Helper(value = Kind.AMBIENT, mayThrow = true)
  public CompiledRegex compile(Text source, int flags) {
    Key key = new Key(source.toString(), flags);
    CompiledRegex regex = bySource.get(key);
    if (regex == null) {
      regex = of(Pattern.compile(key.source(), flags));
      bySource.put(key, regex);
    }
    return regex;
  }

  public CompiledRegex of(Pattern pattern) {
    if (byPattern.size() == MAX_ENTRIES) {
      byPattern.clear();
      bySource.clear();
    }
    return byPattern.computeIfAbsent(pattern, CompiledRegex::new);
  }
}
