package dev.glassbox.internal.ir.drawn;

import java.nio.charset.StandardCharsets;

/** A string as Spark stores it: bytes that may be invalid UTF-8, here one to a character. */
public record Stored(String bytes) {
  public static Stored of(String text) {
    return new Stored(
        new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1));
  }

  public byte[] toBytes() {
    return bytes.getBytes(StandardCharsets.ISO_8859_1);
  }

  String decode() {
    return new String(toBytes(), StandardCharsets.UTF_8);
  }
}
