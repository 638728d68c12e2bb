package dev.glassbox.internal.jvm.models.values;

import static dev.glassbox.internal.jvm.model.Model.Kind.CONSTRUCTOR;
import static dev.glassbox.internal.jvm.model.Model.Kind.STATIC;
import static dev.glassbox.internal.jvm.models.core.Nulls.notNull;
import static dev.glassbox.internal.jvm.models.values.Members.names;

import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.Model;
import dev.glassbox.internal.jvm.model.ModelsOf;
import dev.glassbox.internal.jvm.model.PureCalls;
import dev.glassbox.internal.runtime.values.ParsedUri;
import dev.glassbox.internal.runtime.values.ParsedUrl;
import java.net.IDN;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import org.jspecify.annotations.Nullable;

/** Parsing of {@code URI} and {@code URL}, and their encodings. Nothing here uses the network. */
@ModelsOf("java.net.URI")
final class AddressModels {
  private AddressModels() {}

  static void list(PureCalls calls) {
    calls
        .of(URI.class)
        .total(
            names(
                """
            getScheme getAuthority getRawAuthority getUserInfo getRawUserInfo getHost getPort
            getPath getRawPath getQuery getRawQuery getFragment getRawFragment
            getSchemeSpecificPart getRawSchemeSpecificPart isAbsolute isOpaque
            """))
        .neverNull()
        .pure(
            names(
                "<init> normalize resolve relativize toString toASCIIString equals hashCode compareTo"));
    calls.of(URLEncoder.class).neverNull().ambient("encode");
    calls.of(URLDecoder.class).neverNull().ambient("decode");
    calls.of(IDN.class).neverNull().ambient("toASCII", "toUnicode");
  }

  @Model(CONSTRUCTOR)
  static Object newUri(String text) {
    return uri(text, URISyntaxException.class);
  }

  @Model(STATIC)
  static Object create(String text) {
    return uri(text, IllegalArgumentException.class);
  }

  @Model(value = CONSTRUCTOR, owner = "java.net.URL")
  static Object newUrl(@Nullable String text) {
    ParsedUrl parsed = text == null ? null : ParsedUrl.parse(Eval.text(text));
    if (parsed == null) {
      throw Eval.failure(MalformedURLException.class);
    }
    return new UrlValue(parsed);
  }

  private static Object uri(String text, Class<? extends Exception> failure) {
    ParsedUri parsed = ParsedUri.parse(Eval.text(notNull(text)));
    if (parsed == null) {
      throw Eval.failure(failure);
    }
    return new UriValue(parsed);
  }
}
