package org.matchgrid.io.internal.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;

/**
 * Encodes a picture with a palette as PNG. ImageIO would need the desktop module, which servers
 * lack.
 */
final class Png {
  private Png() {}

  /**
   * Returns a picture as a data URL.
   *
   * @param pixels row after row, each an index into the palette
   * @param palette colours as 0xRRGGBB
   */
  static String dataUrl(int width, int height, byte[] pixels, int[] palette) {
    ByteArrayOutputStream rows = new ByteArrayOutputStream();
    try (DeflaterOutputStream packed = new DeflaterOutputStream(rows)) {
      for (int y = 0; y < height; y++) {
        packed.write(0); // The row is not filtered.
        packed.write(pixels, y * width, width);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    ByteBuffer colours = ByteBuffer.allocate(3 * palette.length);
    for (int colour : palette) {
      colours.put((byte) (colour >> 16)).putShort((short) colour);
    }
    byte bitsAPixel = 8;
    byte indexed = 3;
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.writeBytes("\u0089PNG\r\n\u001a\n".getBytes(StandardCharsets.ISO_8859_1));
    file.writeBytes(
        chunk(
            "IHDR",
            ByteBuffer.allocate(13)
                .putInt(width)
                .putInt(height)
                .put(bitsAPixel)
                .put(indexed)
                .array()));
    file.writeBytes(chunk("PLTE", colours.array()));
    file.writeBytes(chunk("IDAT", rows.toByteArray()));
    file.writeBytes(chunk("IEND", new byte[0]));
    return "data:image/png;base64," + Base64.getEncoder().encodeToString(file.toByteArray());
  }

  private static byte[] chunk(String type, byte[] data) {
    ByteBuffer chunk = ByteBuffer.allocate(12 + data.length).putInt(data.length);
    chunk.put(type.getBytes(StandardCharsets.ISO_8859_1)).put(data);
    CRC32 checksum = new CRC32();
    checksum.update(chunk.array(), 4, 4 + data.length);
    return chunk.putInt((int) checksum.getValue()).array();
  }
}
