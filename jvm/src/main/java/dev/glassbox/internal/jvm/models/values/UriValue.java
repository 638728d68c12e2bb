package dev.glassbox.internal.jvm.models.values;

import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.StandIn;
import dev.glassbox.internal.runtime.text.Text;
import dev.glassbox.internal.runtime.values.ParsedUri;
import org.jspecify.annotations.Nullable;

/** A {@code URI} that was parsed from one text. */
final class UriValue implements StandIn {
  private final ParsedUri uri;

  UriValue(ParsedUri uri) {
    this.uri = uri;
  }

  @Override
  public boolean isInstanceOf(String className) {
    return Eval.isSubclass("java.net.URI", className);
  }

  @Override
  public Object real() {
    return uri.toUri();
  }

  public int getPort() {
    return uri.port();
  }

  public @Nullable Text getScheme() {
    return uri.scheme();
  }

  public @Nullable Text getHost() {
    return uri.host();
  }

  public @Nullable Text getPath() {
    return uri.path();
  }

  public @Nullable Text getQuery() {
    return uri.query();
  }

  public @Nullable Text getRawQuery() {
    return uri.rawQuery();
  }
}
