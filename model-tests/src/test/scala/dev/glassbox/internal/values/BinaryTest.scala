package dev.glassbox.internal.values

import java.nio.{ByteBuffer, ByteOrder}
import java.nio.charset.StandardCharsets.UTF_8
import java.security.MessageDigest
import java.util.{Base64, HexFormat, UUID}
import java.util.zip.CRC32
import javax.crypto.Mac
import javax.crypto.spec.SecretKeySpec

import scala.util.Try
import scala.util.hashing.MurmurHash3

import com.google.common.hash.Hashing
import org.apache.commons.codec.binary.{Base64 => CodecBase64, Hex}
import org.apache.commons.codec.digest.DigestUtils
import org.junit.jupiter.api.Test

import dev.glassbox.internal.harness.Choices._
import dev.glassbox.internal.harness.ScalaDifferential

class BinaryTest extends ScalaDifferential {
  @Test def digests(): Unit = {
    check((b: Array[Byte]) => MessageDigest.getInstance("SHA-256").digest(b))
    check((s: String) =>
      MessageDigest.getInstance("MD5").digest(s.getBytes(UTF_8)).map("%02x".format(_)).mkString)
    check((a: Array[Byte], b: Array[Byte]) => {
      val first = MessageDigest.getInstance("MD5")
      val second = MessageDigest.getInstance("MD5")
      first.update(a)
      second.update(b)
      first.update(second.digest)
      first.digest
    })
    check(
      (b: Array[Byte], name: String) => Try(MessageDigest.getInstance(name).digest(b)).toOption,
      inputs(1, "MD5", "SHA-1", "none", null))
    check((s: String) => (DigestUtils.md5Hex(s), DigestUtils.sha1Hex(s), DigestUtils.sha256Hex(s)))
    check((s: String) => (DigestUtils.sha512Hex(s), DigestUtils.sha384Hex(s), DigestUtils.md5(s)))
    check((b: Array[Byte]) => (DigestUtils.md5Hex(b), DigestUtils.sha256Hex(b)))
  }

  @Test def hashes(): Unit = {
    check((key: Array[Byte], b: Array[Byte]) => {
      val mac = Mac.getInstance("HmacSHA256")
      mac.init(new SecretKeySpec(key, "HmacSHA256"))
      mac.doFinal(b)
    })
    check((b: Array[Byte]) => { val crc = new CRC32; crc.update(b); crc.getValue })
    check((s: String) => MurmurHash3.stringHash(s) ^ MurmurHash3.stringHash(s, 7))
    check((s: String) => Hashing.murmur3_128.hashString(s, UTF_8).asLong)
    check((s: String) => Hashing.sha256.newHasher.putInt(1).putString(s, UTF_8).hash.toString)
    check((b: Array[Byte]) => UUID.nameUUIDFromBytes(b).toString)
    check((s: String) =>
      Try(UUID.fromString(s).version).toOption, also(0, new UUID(1L << 14, 2).toString))
    check((s: String) => s + UUID.randomUUID, declined("randomUUID"))
  }

  @Test def encodings(): Unit = {
    check((b: Array[Byte]) => Base64.getUrlEncoder.withoutPadding.encodeToString(b))
    check((s: String) =>
      Try(new String(Base64.getDecoder.decode(s), UTF_8)).toOption, also(0, "7ZWc6riA"))
    check((b: Array[Byte]) => (CodecBase64.encodeBase64String(b), CodecBase64.decodeBase64(b)))
    check((b: Array[Byte]) => Hex.encodeHexString(b) + HexFormat.of.withUpperCase.formatHex(b))
  }

  @Test def buffers(): Unit = {
    check((a: Long, b: Int) => ByteBuffer.allocate(12).putLong(a).putInt(b).array)
    check((b: Array[Byte]) => {
      val in = ByteBuffer.wrap(b).order(ByteOrder.LITTLE_ENDIAN)
      (in.get, in.getShort, in.getInt, in.getLong, in.getFloat, in.getDouble, in.remaining)
    })
    check((b: Array[Byte]) => {
      val in = ByteBuffer.wrap(b, 1, 9)
      in.position(3)
      (in.get(0), in.getShort(1), in.getInt(2), in.getLong(0), in.getFloat(1), in.getDouble(2),
        in.hasRemaining)
    })
  }

  @Test def anArgumentIsNeverWritten(): Unit = {
    check((b: Array[Byte]) => { ByteBuffer.wrap(b).putInt(1); b }, declined(""))
    check((b: Array[Byte]) => { b(0) = 1; b }, declined(""))
  }
}
