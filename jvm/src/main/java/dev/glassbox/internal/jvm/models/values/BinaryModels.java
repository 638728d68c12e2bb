package dev.glassbox.internal.jvm.models.values;

import static dev.glassbox.internal.jvm.model.Model.Kind.STATIC;
import static dev.glassbox.internal.jvm.models.core.Nulls.notNull;

import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.Model;
import dev.glassbox.internal.jvm.model.ModelsOf;
import dev.glassbox.internal.runtime.values.Buffers;
import dev.glassbox.internal.runtime.values.Digester;
import java.security.NoSuchAlgorithmException;

/**
 * The common digests of commons-codec, which are looked up once per task, and buffers over bytes
 * that may be Spark's.
 */
@ModelsOf("org.apache.commons.codec.digest.DigestUtils")
final class BinaryModels {
  private BinaryModels() {}

  @Model(STATIC)
  static String md5Hex(String text) throws NoSuchAlgorithmException {
    return hexOfText("MD5", text);
  }

  @Model(STATIC)
  static String md5Hex(byte[] bytes) throws NoSuchAlgorithmException {
    return hexOfBytes("MD5", bytes);
  }

  @Model(
      value = STATIC,
      name = {"sha1Hex", "shaHex"})
  static String sha1Hex(String text) throws NoSuchAlgorithmException {
    return hexOfText("SHA-1", text);
  }

  @Model(STATIC)
  static String sha256Hex(String text) throws NoSuchAlgorithmException {
    return hexOfText("SHA-256", text);
  }

  @Model(STATIC)
  static String sha256Hex(byte[] bytes) throws NoSuchAlgorithmException {
    return hexOfBytes("SHA-256", bytes);
  }

  @Model(STATIC)
  static String sha512Hex(String text) throws NoSuchAlgorithmException {
    return hexOfText("SHA-512", text);
  }

  @Model(value = STATIC, owner = "org.apache.commons.codec.binary.Hex")
  static String encodeHexString(byte[] bytes) {
    return Eval.string(Digester.hex(notNull(bytes)));
  }

  @Model(value = STATIC, owner = "java.nio.ByteBuffer")
  static Object wrap(byte[] bytes) {
    return wrap(bytes, 0, bytes.length);
  }

  @Model(value = STATIC, owner = "java.nio.ByteBuffer")
  static Object wrap(byte[] bytes, int offset, int length) {
    return new WrappedBuffer(Buffers.over(notNull(bytes), offset, length));
  }

  private static String hexOfText(String algorithm, String text) throws NoSuchAlgorithmException {
    return Eval.string(Digester.of(algorithm).hexOfText(Eval.text(notNull(text))));
  }

  private static String hexOfBytes(String algorithm, byte[] bytes) throws NoSuchAlgorithmException {
    return Eval.string(Digester.of(algorithm).hexOfBytes(notNull(bytes)));
  }
}
