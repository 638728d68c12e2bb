package dev.glassbox.internal.runtime.text;

import dev.glassbox.internal.runtime.Helper;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;

/** What a kernel holds where the original holds a {@code java.lang.String}. */
@Helper
public final class Text {
  private final String chars;

  private Text(String chars) {
    this.chars = chars;
  }

  public static Text decode(UTF8String stored) {
    return new Text(stored.toString());
  }

  public static Text of(String chars) {
    return new Text(chars);
  }

  public static @Nullable Text ofNullable(@Nullable String chars) {
    return chars == null ? null : of(chars);
  }

  public static @Nullable String toNullableString(@Nullable Text text) {
    return text == null ? null : text.toString();
  }

  public UTF8String encode() {
    return UTF8String.fromString(chars);
  }

  public boolean isEqualTo(Text other) {
    return chars.equals(other.chars);
  }

  public boolean hasPrefix(Text prefix) {
    return chars.startsWith(prefix.chars);
  }

  public boolean hasSuffix(Text suffix) {
    return chars.endsWith(suffix.chars);
  }

  public boolean contains(Text part) {
    return chars.contains(part.chars);
  }

  public boolean isEmpty() {
    return chars.isEmpty();
  }

  public int length() {
    return chars.length();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Text text && isEqualTo(text);
  }

  /** The hash of the {@code String}. */
  @Override
  public int hashCode() {
    return chars.hashCode();
  }

  @Override
  public String toString() {
    return chars;
  }
}
