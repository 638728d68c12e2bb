package dev.glassbox.internal.runtime.values;

import dev.glassbox.internal.runtime.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * An address such as {@code https://host.name:8080/path?query#fragment}, in ASCII, which {@code
 * URI} and {@code URL} both accept and cut in the same places. Positions are in the text's array.
 */
final class PlainAddress {
  private static final Text HTTP = Text.of("http://");
  private static final Text HTTPS = Text.of("https://");
  private static final int AFTER_SCHEME = "://".length();
  private static final int PORT_DIGITS = 5;
  private static final boolean[] IN_PATH = lettersDigitsAnd("_-!.~'()*:@&=+$,;/");
  private static final boolean[] IN_QUERY = lettersDigitsAnd("_-!.~'()*:@&=+$,;/?[]");

  private final byte[] bytes;
  private final int start;
  private final int end;
  private int hostStart;
  private int hostEnd;
  private int pathStart;
  private int pathEnd;
  private int queryEnd;
  private int port = -1;
  private boolean hasEscapes;

  private PlainAddress(Text text) {
    this.bytes = text.utf8Array();
    this.start = text.utf8Offset();
    this.end = text.end();
  }

  /** The address, or null if it is of any other form, valid or not. */
  static @Nullable PlainAddress scan(Text text) {
    Text scheme = text.hasPrefix(HTTPS) ? HTTPS : text.hasPrefix(HTTP) ? HTTP : null;
    // The bytes of lossy text have a question mark, which would seem to start a query.
    if (scheme == null || text.isLossy()) {
      return null;
    }
    PlainAddress address = new PlainAddress(text);
    address.hostStart = address.start + scheme.utf8Size();
    return address.scanHost() && address.scanPort() && address.scanRest() ? address : null;
  }

  boolean hasEscapes() {
    return hasEscapes;
  }

  Text scheme() {
    return slice(start, hostStart - AFTER_SCHEME);
  }

  Text host() {
    return slice(hostStart, hostEnd);
  }

  int port() {
    return port;
  }

  Text path() {
    return slice(pathStart, pathEnd);
  }

  @Nullable Text query() {
    return queryEnd == pathEnd ? null : slice(pathEnd + 1, queryEnd);
  }

  /** Labels of letters, digits and inner hyphens, of which the last starts with a letter. */
  private boolean scanHost() {
    int label = hostStart;
    int at = hostStart;
    while (true) {
      int b = peek(at);
      if (isLetter(b) || isDigit(b) || (b == '-' && at > label)) {
        at++;
      } else if (at == label || bytes[at - 1] == '-') {
        return false;
      } else if (b == '.') {
        label = ++at;
      } else {
        hostEnd = at;
        return isLetter(bytes[label]);
      }
    }
  }

  private boolean scanPort() {
    pathStart = hostEnd;
    if (peek(hostEnd) != ':') {
      return true;
    }
    port = 0;
    for (pathStart++; isDigit(peek(pathStart)); pathStart++) {
      port = port * 10 + bytes[pathStart] - '0';
    }
    int digits = pathStart - hostEnd - 1;
    return digits >= 1 && digits <= PORT_DIGITS;
  }

  private boolean scanRest() {
    pathEnd = peek(pathStart) == '/' ? skip(pathStart, IN_PATH) : pathStart;
    queryEnd = peek(pathEnd) == '?' ? skip(pathEnd + 1, IN_QUERY) : pathEnd;
    return (peek(queryEnd) == '#' ? skip(queryEnd + 1, IN_QUERY) : queryEnd) == end;
  }

  private int skip(int from, boolean[] allowed) {
    int at = from;
    while (at < end) {
      if (allowed[bytes[at] & 0xff]) {
        at++;
      } else if (bytes[at] == '%' && isHex(peek(at + 1)) && isHex(peek(at + 2))) {
        hasEscapes = true;
        at += 3;
      } else {
        break;
      }
    }
    return at;
  }

  private int peek(int at) {
    return at < end ? bytes[at] : 0;
  }

  private Text slice(int from, int to) {
    return Text.ofAscii(bytes, from, to - from);
  }

  private static boolean[] lettersDigitsAnd(String marks) {
    boolean[] allowed = new boolean[256];
    for (int b = 0; b < allowed.length; b++) {
      allowed[b] = isLetter(b) || isDigit(b) || marks.indexOf(b) >= 0;
    }
    return allowed;
  }

  private static boolean isLetter(int b) {
    return (b | 0x20) >= 'a' && (b | 0x20) <= 'z';
  }

  private static boolean isDigit(int b) {
    return b >= '0' && b <= '9';
  }

  private static boolean isHex(int b) {
    return isDigit(b) || ((b | 0x20) >= 'a' && (b | 0x20) <= 'f');
  }
}
