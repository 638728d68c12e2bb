package dev.glassbox.internal.runtime.python.text;

import dev.glassbox.internal.runtime.GiveUp;
import dev.glassbox.internal.runtime.python.Model;
import dev.glassbox.internal.runtime.text.Utf8;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.jspecify.annotations.Nullable;

/** {@code zlib.decompress} and {@code gzip.decompress}, for one sound stream and nothing after. */
public final class Decompression {
  private static final int GZIP_HEADER = 10;
  private static final int GZIP_TRAILER = 8;
  private static final int HAS_FILE_NAME = 8;

  /** The first byte of a zlib stream that has the largest window. */
  private static final int ZLIB_START = 0x78;

  // What wbits says of the wrapping, with the largest window.
  private static final int RAW = -15;
  private static final int ZLIB = 15;
  private static final int GZIP = 31;
  private static final int EITHER = 47;

  private Decompression() {}

  @Model("zlib.decompress(data, /, wbits=15)")
  public static PyBytes zlib(@Nullable Object data, long wrapping) {
    byte[] bytes = PyBytes.contentsOf(data);
    boolean isZlib = bytes.length > 0 && bytes[0] == ZLIB_START;
    if (wrapping == RAW || (isZlib && (wrapping == ZLIB || wrapping == EITHER))) {
      return PyBytes.of(inflate(bytes, 0, bytes.length, wrapping == RAW));
    }
    GiveUp.unless(wrapping == GZIP || wrapping == EITHER);
    return gzip(data);
  }

  @Model("gzip.decompress(data)")
  public static PyBytes gzip(@Nullable Object data) {
    GiveUp.unless(data instanceof PyBytes);
    byte[] bytes = PyBytes.contentsOf(data);
    int end = bytes.length - GZIP_TRAILER;
    GiveUp.unless(end > GZIP_HEADER);
    ByteBuffer fields = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    GiveUp.unless((fields.getInt(0) & ~(HAS_FILE_NAME << 24)) == 0x088b1f);
    int start = bytes[3] == 0 ? GZIP_HEADER : Utf8.find(bytes, GZIP_HEADER, end, (byte) 0) + 1;
    GiveUp.unless(start > 0);
    PyBytes result = PyBytes.of(inflate(bytes, start, end, true));
    GiveUp.unless(fields.getInt(end) == (int) Hashing.crc32(result));
    GiveUp.unless(fields.getInt(end + 4) == result.length());
    return result;
  }

  private static byte[] inflate(byte[] bytes, int from, int to, boolean isRaw) {
    Inflater inflater = new Inflater(isRaw);
    try {
      inflater.setInput(bytes, from, to - from);
      byte[] result = new byte[Strings.checkedSize(2L * (to - from) + 256)];
      int size = inflater.inflate(result);
      while (!inflater.finished()) {
        GiveUp.unless(size == result.length);
        result = Arrays.copyOf(result, Strings.checkedSize(2L * size));
        size += inflater.inflate(result, size, result.length - size);
      }
      GiveUp.unless(inflater.getRemaining() == 0);
      return Arrays.copyOf(result, size);
    } catch (DataFormatException e) {
      throw GiveUp.onRow();
    } finally {
      inflater.end();
    }
  }
}
