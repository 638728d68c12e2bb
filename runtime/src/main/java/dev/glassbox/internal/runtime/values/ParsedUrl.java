package dev.glassbox.internal.runtime.values;

import dev.glassbox.internal.runtime.GiveUp;
import dev.glassbox.internal.runtime.Helper;
import dev.glassbox.internal.runtime.text.Text;
import java.net.MalformedURLException;
import java.net.URL;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A valid {@code URL}. The real one stays inside, since even its {@code equals} uses the network.
 */
@Helper
public final class ParsedUrl {
  /** Any other protocol is looked up in a factory that the application may have installed. */
  private static final Pattern BUILT_IN = Pattern.compile("(?i)\\s*(https?|ftp|file):");

  private static final Pattern ANY_PROTOCOL = Pattern.compile("[^/:]*:");

  private final Text text;
  private final @Nullable PlainAddress plain;
  private @Nullable URL url;

  private ParsedUrl(Text text, @Nullable PlainAddress plain, @Nullable URL url) {
    this.text = text;
    this.plain = plain;
    this.url = url;
  }

  /** Null for a {@code MalformedURLException}. */
  @Helper(value = Helper.Kind.AMBIENT, mayThrow = true)
  public static @Nullable ParsedUrl parse(Text text) {
    PlainAddress plain = PlainAddress.scan(text);
    if (plain != null) {
      return new ParsedUrl(text, plain, null);
    }
    String chars = text.toString();
    if (!ANY_PROTOCOL.matcher(chars).lookingAt()) {
      return null;
    }
    if (!BUILT_IN.matcher(chars).lookingAt()) {
      throw GiveUp.onRow();
    }
    URL url = construct(chars);
    return url == null ? null : new ParsedUrl(text, null, url);
  }

  public Text protocol() {
    return plain != null ? plain.scheme() : Text.of(url().getProtocol());
  }

  public @Nullable Text host() {
    return plain != null ? plain.host() : Text.ofNullable(url().getHost());
  }

  public int port() {
    return plain != null ? plain.port() : url().getPort();
  }

  public @Nullable Text path() {
    return plain != null ? plain.path() : Text.ofNullable(url().getPath());
  }

  public @Nullable Text query() {
    return plain != null ? plain.query() : Text.ofNullable(url().getQuery());
  }

  public @Nullable String authority() {
    return url().getAuthority();
  }

  public @Nullable String userInfo() {
    return url().getUserInfo();
  }

  public @Nullable String file() {
    return url().getFile();
  }

  public @Nullable String fragment() {
    return url().getRef();
  }

  public String externalForm() {
    return url().toExternalForm();
  }

  private URL url() {
    if (url == null) {
      url = construct(text.toString());
    }
    if (url == null) {
      throw new IllegalStateException("a plain address is a valid URL");
    }
    return url;
  }

  private static @Nullable URL construct(String chars) {
    try {
      return new URL(chars);
    } catch (MalformedURLException e) {
      return null;
    }
  }
}
