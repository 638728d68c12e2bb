package dev.glassbox.internal.jvm.models.values;

import static dev.glassbox.internal.jvm.models.values.Members.names;

import dev.glassbox.internal.jvm.model.PureCalls;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.UUID;
import java.util.zip.Adler32;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** Digests, checksums and encodings of bytes. Whatever takes an array reads it, and is not pure. */
final class BinaryCalls {
  private static final String TEXT = "(Ljava/lang/String;)";
  private static final String BYTES = "([B)";
  private static final String CODEC = "org.apache.commons.codec.";
  private static final String GUAVA = "com.google.common.";

  private BinaryCalls() {}

  static void list(PureCalls calls) {
    listJdkDigests(calls);
    listJdkEncodings(calls);
    listCommonsCodec(calls);
    listGuava(calls);
    calls.of("scala.util.hashing.MurmurHash3$").pure("stringHash").reads("bytesHash");
  }

  private static void listJdkDigests(PureCalls calls) {
    calls
        .of(MessageDigest.class)
        .neverNull()
        .creates("getInstance(Ljava/lang/String;)")
        .mutates(names("update(B) update([B) update([BII) digest() digest([B) reset"))
        .reads(names("isEqual getDigestLength getAlgorithm"));
    calls.of(SecretKeySpec.class).reads("<init>");
    calls
        .of(Mac.class)
        .neverNull()
        .creates("getInstance" + TEXT)
        .mutates(names("init(Ljava/security/Key;) update([B) doFinal() doFinal([B)"));
    for (Class<?> checksum : List.of(CRC32.class, CRC32C.class, Adler32.class, Checksum.class)) {
      calls
          .of(checksum)
          .mutates(names("update(I) update([B) update([BII) reset"))
          .reads("getValue");
      if (!checksum.isInterface()) {
        calls.of(checksum).creates("<init>");
      }
    }
    calls
        .of(UUID.class)
        .neverNull()
        .total(
            names(
                "<init>(JJ) toString hashCode getMostSignificantBits getLeastSignificantBits version variant"))
        .pure(names("fromString timestamp equals compareTo"))
        .reads("nameUUIDFromBytes");
  }

  private static void listJdkEncodings(PureCalls calls) {
    calls
        .of(Base64.class)
        .neverNull()
        .total(
            names(
                "getEncoder getUrlEncoder getMimeEncoder() getDecoder getUrlDecoder getMimeDecoder"));
    calls
        .of(Base64.Encoder.class)
        .neverNull()
        .total("withoutPadding")
        .reads("encodeToString")
        .creates("encode" + BYTES);
    calls.of(Base64.Decoder.class).neverNull().creates("decode" + BYTES, "decode" + TEXT);
    calls
        .of(HexFormat.class)
        .neverNull()
        .pure(names("of ofDelimiter withUpperCase withLowerCase withPrefix withDelimiter"))
        .pure(names("toHexDigits fromHexDigits fromHexDigitsToLong"))
        .reads(names("formatHex([B) formatHex([BII)"))
        .creates("parseHex");
    calls
        .of(ByteBuffer.class)
        .neverNull()
        .creates("allocate")
        .reads(names("array remaining hasRemaining capacity position() limit()"))
        .mutates(
            names(
                """
            order(Ljava/nio/ByteOrder;) position(I) flip rewind clear put(B) put([B) put([BII)
            putShort putInt putLong putFloat putDouble get() get(I) getShort getInt getLong getFloat
            getDouble
            """));
  }

  private static void listCommonsCodec(PureCalls calls) {
    PureCalls.Listing digests = calls.of(CODEC + "digest.DigestUtils").neverNull();
    for (String name : names("md5 sha1 sha256 sha384 sha512 sha3_256 sha3_512")) {
      digests
          .creates(name + TEXT, name + BYTES)
          .pure(name + "Hex" + TEXT)
          .reads(name + "Hex" + BYTES);
    }
    calls
        .of(CODEC + "digest.MurmurHash3")
        .reads(names("hash32 hash32x86 hash64"))
        .creates("hash128x64");
    calls
        .of(CODEC + "binary.Hex")
        .neverNull()
        .reads("encodeHexString([BZ)")
        .creates("encodeHex" + BYTES, "decodeHex" + TEXT, "decodeHex([C)");
    calls
        .of(CODEC + "binary.Base64")
        .reads(names("encodeBase64String encodeBase64URLSafeString isBase64"))
        .creates(names("encodeBase64 encodeBase64URLSafe decodeBase64"));
  }

  private static void listGuava(PureCalls calls) {
    calls
        .of(GUAVA + "hash.Hashing")
        .neverNull()
        .pure(
            names(
                """
            md5 sha1 sha256 sha512 crc32 adler32 murmur3_32 murmur3_32_fixed murmur3_128 sipHash24
            farmHashFingerprint64 consistentHash
            """));
    calls
        .of(GUAVA + "hash.HashFunction")
        .neverNull()
        .pure(names("hashString hashUnencodedChars hashInt hashLong"))
        .reads(names("hashBytes([B) hashBytes([BII)"))
        .creates("newHasher");
    calls
        .of(GUAVA + "hash.Hasher")
        .neverNull()
        .mutates(
            names(
                "putString putUnencodedChars putBytes([B) putInt putLong putDouble putBoolean hash"));
    calls
        .of(GUAVA + "hash.HashCode")
        .neverNull()
        .pure(names("asInt asLong padToLong toString hashCode"))
        .creates("asBytes");
    calls
        .of(GUAVA + "io.BaseEncoding")
        .neverNull()
        .pure(names("base16 base32 base64 base64Url lowerCase upperCase omitPadding"))
        .reads("encode")
        .creates("decode");
  }
}
