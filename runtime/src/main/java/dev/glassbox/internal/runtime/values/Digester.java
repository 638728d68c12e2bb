package dev.glassbox.internal.runtime.values;

import dev.glassbox.internal.runtime.Helper;
import dev.glassbox.internal.runtime.text.Text;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** A digest algorithm that one task has looked up. Between calls it holds no input. */
public final class Digester {
  private final MessageDigest digest;

  private Digester(MessageDigest digest) {
    this.digest = digest;
  }

  @Helper(value = Helper.Kind.AMBIENT, mayThrow = true)
  public static Digester of(String algorithm) throws NoSuchAlgorithmException {
    return new Digester(MessageDigest.getInstance(algorithm));
  }

  /** The digest of the UTF-8 form, in lower-case hex. */
  @Helper
  public Text hexOfText(Text text) {
    digest.update(text.utf8Array(), text.utf8Offset(), text.utf8Size());
    return hex(digest.digest());
  }

  @Helper(Helper.Kind.READS)
  public Text hexOfBytes(byte[] bytes) {
    return hex(digest.digest(bytes));
  }

  /** In lower case. */
  @Helper(Helper.Kind.READS)
  public static Text hex(byte[] bytes) {
    String alphabet = "0123456789abcdef";
    byte[] digits = new byte[2 * bytes.length];
    for (int i = 0; i < bytes.length; i++) {
      digits[2 * i] = (byte) alphabet.charAt((bytes[i] >> 4) & 15);
      digits[2 * i + 1] = (byte) alphabet.charAt(bytes[i] & 15);
    }
    return Text.ofAscii(digits, 0, digits.length);
  }
}
