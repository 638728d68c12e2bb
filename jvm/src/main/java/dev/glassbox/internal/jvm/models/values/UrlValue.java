package dev.glassbox.internal.jvm.models.values;

import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.Model;
import dev.glassbox.internal.jvm.model.StandIn;
import dev.glassbox.internal.runtime.text.Text;
import dev.glassbox.internal.runtime.values.ParsedUrl;
import java.net.URI;
import java.net.URISyntaxException;
import org.jspecify.annotations.Nullable;

/** A {@code URL}. It is never made real, so nothing can open it or resolve its host. */
final class UrlValue implements StandIn {
  private final ParsedUrl url;

  UrlValue(ParsedUrl url) {
    this.url = url;
  }

  @Override
  public boolean isInstanceOf(String className) {
    return Eval.isSubclass("java.net.URL", className);
  }

  public int getPort() {
    return url.port();
  }

  public Text getProtocol() {
    return url.protocol();
  }

  public @Nullable Text getHost() {
    return url.host();
  }

  public @Nullable Text getPath() {
    return url.path();
  }

  public @Nullable Text getQuery() {
    return url.query();
  }

  public @Nullable String getAuthority() {
    return url.authority();
  }

  public @Nullable String getUserInfo() {
    return url.userInfo();
  }

  public @Nullable String getFile() {
    return url.file();
  }

  public @Nullable String getRef() {
    return url.fragment();
  }

  @Model(name = {"toString", "toExternalForm"})
  public String toExternalForm() {
    return url.externalForm();
  }

  public URI toURI() throws URISyntaxException {
    return new URI(toExternalForm());
  }
}
