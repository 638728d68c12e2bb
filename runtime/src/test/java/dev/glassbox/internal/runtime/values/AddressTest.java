package dev.glassbox.internal.runtime.values;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.glassbox.internal.runtime.GiveUp;
import dev.glassbox.internal.runtime.text.Text;
import dev.glassbox.internal.runtime.time.Outcomes;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class AddressTest {
  private static final List<String> PLAIN =
      List.of(
          "http://a.invalid",
          "https://w-w.b2.invalid:8443/x/../y;z//?q=1&r[]=2#top",
          "http://h?x",
          "https://h.invalid/a%20b?c=%ED%95%9C",
          "http://1.a#f");
  private static final List<String> OTHER =
      List.of(
          "http://u:p@h.invalid/",
          "http://192.0.2.1/",
          "https://한.invalid/글",
          "http://h.invalid/a\ud83d",
          "file:/a",
          "/a/b:c",
          "");

  private final Random random = new Random(6);

  @Test
  void commonAddressesNeedNoRealObject() {
    assertThat(PLAIN).allMatch(address -> PlainAddress.scan(Text.of(address)) != null);
  }

  @Test
  void urisAreCutAsTheRealOnes() {
    texts()
        .forEach(
            text -> {
              URI real = Outcomes.orNull(URISyntaxException.class, () -> new URI(text));
              ParsedUri uri = ParsedUri.parse(Text.of(text));
              assertThat(
                      uri == null
                          ? null
                          : parts(
                              uri.scheme(),
                              uri.host(),
                              uri.port(),
                              uri.path(),
                              uri.query(),
                              uri.rawQuery()))
                  .as(text)
                  .isEqualTo(
                      real == null
                          ? null
                          : parts(
                              real.getScheme(),
                              real.getHost(),
                              real.getPort(),
                              real.getPath(),
                              real.getQuery(),
                              real.getRawQuery()));
            });
  }

  @Test
  void urlsAreCutAsTheRealOnes() {
    texts()
        .filter(text -> text.matches("(https?:|file:|/).*|[^:]*"))
        .forEach(
            text -> {
              URL real = Outcomes.orNull(MalformedURLException.class, () -> new URL(text));
              ParsedUrl url = ParsedUrl.parse(Text.of(text));
              assertThat(
                      url == null
                          ? null
                          : parts(
                              url.protocol(),
                              url.host(),
                              url.port(),
                              url.path(),
                              url.query(),
                              url.file()))
                  .as(text)
                  .isEqualTo(
                      real == null
                          ? null
                          : parts(
                              real.getProtocol(),
                              real.getHost(),
                              real.getPort(),
                              real.getPath(),
                              real.getQuery(),
                              real.getFile()));
            });
  }

  @Test
  void anotherProtocolIsLeftToTheOriginal() {
    assertThatThrownBy(() -> ParsedUrl.parse(Text.of("hdfs://a.invalid/b")))
        .isInstanceOf(GiveUp.class);
  }

  private Stream<String> texts() {
    return Stream.concat(PLAIN.stream(), OTHER.stream())
        .flatMap(
            text ->
                Stream.generate(() -> Outcomes.garble(text, "a1-._:/?#%@[] |é\\", random))
                    .limit(2000));
  }

  private static String parts(@Nullable Object... parts) {
    return Arrays.toString(parts);
  }
}
