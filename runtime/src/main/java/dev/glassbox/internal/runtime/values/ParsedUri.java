package dev.glassbox.internal.runtime.values;

import dev.glassbox.internal.runtime.Helper;
import dev.glassbox.internal.runtime.text.Text;
import java.net.URI;
import java.net.URISyntaxException;
import org.jspecify.annotations.Nullable;

/** A valid {@code URI}, which is built only if the address is unusual or more is asked of it. */
@Helper
public final class ParsedUri {
  private static final Text SPACE = Text.of(" ");

  private final Text text;
  private final @Nullable PlainAddress plain;
  private @Nullable URI uri;

  private ParsedUri(Text text, @Nullable PlainAddress plain, @Nullable URI uri) {
    this.text = text;
    this.plain = plain;
    this.uri = uri;
  }

  /** Null for a {@code URISyntaxException}. */
  public static @Nullable ParsedUri parse(Text text) {
    PlainAddress plain = PlainAddress.scan(text);
    if (plain != null) {
      return new ParsedUri(text, plain, null);
    }
    try {
      return text.contains(SPACE) ? null : new ParsedUri(text, null, new URI(text.toString()));
    } catch (URISyntaxException e) {
      return null;
    }
  }

  public URI toUri() {
    if (uri == null) {
      uri = URI.create(text.toString());
    }
    return uri;
  }

  public @Nullable Text scheme() {
    return plain != null ? plain.scheme() : Text.ofNullable(toUri().getScheme());
  }

  public @Nullable Text host() {
    return plain != null ? plain.host() : Text.ofNullable(toUri().getHost());
  }

  public int port() {
    return plain != null ? plain.port() : toUri().getPort();
  }

  public @Nullable Text path() {
    return plain != null && !plain.hasEscapes() ? plain.path() : Text.ofNullable(toUri().getPath());
  }

  public @Nullable Text query() {
    return plain != null && !plain.hasEscapes()
        ? plain.query()
        : Text.ofNullable(toUri().getQuery());
  }

  public @Nullable Text rawQuery() {
    return plain != null ? plain.query() : Text.ofNullable(toUri().getRawQuery());
  }
}
