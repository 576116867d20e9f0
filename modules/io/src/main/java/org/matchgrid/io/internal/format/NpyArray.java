package org.matchgrid.io.internal.format;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.StringTokenizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.matchgrid.core.InputException;
import org.matchgrid.io.internal.input.Input;
import org.matchgrid.io.internal.input.Place;
import org.matchgrid.io.internal.read.Target;

/** A cursor over the values of a NumPy .npy file, in the order in which they are stored. */
final class NpyArray implements Closeable, Place {
  static final String MAGIC = "\u0093NUMPY";

  private static final int BUFFER = 1 << 16;
  private static final Pattern TYPE =
      Pattern.compile("['\"]descr['\"]\\s*:\\s*['\"]([<>|=]?)(\\w)(\\d{0,3})['\"]");
  private static final Pattern ORDER =
      Pattern.compile("['\"]fortran_order['\"]\\s*:\\s*(True|False)");
  private static final Pattern SHAPE =
      Pattern.compile("['\"]shape['\"]\\s*:\\s*\\(([\\d\\s,L]{0,200})\\)");

  private final Input input;
  private final InputStream bytes;
  private final ByteBuffer buffer = ByteBuffer.allocate(BUFFER).limit(0);
  private final char kind;
  private final int width;
  private final boolean byColumns;
  private final long[] shape;
  private final int headerBytes;
  private long taken;

  NpyArray(Input input) throws IOException {
    this.input = input;
    if (!input.has(0, MAGIC)) {
      throw input.fault("it does not start as a NumPy file does");
    }
    bytes = input.own(input.open());
    String header = readHeader();
    headerBytes = header.length();
    Matcher type = TYPE.matcher(header);
    Matcher order = ORDER.matcher(header);
    Matcher sizes = SHAPE.matcher(header);
    if (!order.find() || !sizes.find()) {
      throw input.fault("the NumPy header is damaged");
    }
    if (!type.find() || type.group(3).isEmpty()) {
      throw input.fault("the array holds objects, records or dates; save it with astype(float)");
    }
    buffer.order(type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    kind = type.group(2).charAt(0);
    width = Integer.parseInt(type.group(3)) / (kind == 'c' ? 2 : 1);
    byColumns = order.group(1).equals("True");
    shape = sizes(sizes.group(1));
  }

  private NpyArray(NpyArray other, InputStream bytes, long taken) {
    this.bytes = bytes;
    this.taken = taken;
    input = other.input;
    kind = other.kind;
    width = other.width;
    byColumns = other.byColumns;
    shape = other.shape;
    headerBytes = other.headerBytes;
    buffer.order(other.buffer.order());
  }

  private static long[] sizes(String list) {
    StringTokenizer sizes = new StringTokenizer(list, ",L \t\n\r\f\u000b");
    long[] shape = new long[sizes.countTokens()];
    for (int axis = 0; axis < shape.length; axis++) {
      shape[axis] = (long) Double.parseDouble(sizes.nextToken());
    }
    return shape;
  }

  /** Returns whether the values are real, by rows, and just fill a file that is not packed. */
  boolean hasRealRowsInFile() throws IOException {
    return kind != 'c' && !byColumns && input.plainSize() == headerBytes + length() * width;
  }

  /** Returns another cursor, after so many values, if {@link #hasRealRowsInFile}. */
  NpyArray at(long skipped) throws IOException {
    return new NpyArray(this, input.openPlainAt(headerBytes + skipped * width), skipped);
  }

  private String readHeader() throws IOException {
    ByteBuffer start = ByteBuffer.wrap(input.head()).order(ByteOrder.LITTLE_ENDIAN);
    if (start.limit() < 12) {
      throw input.fault("the file is cut off in the NumPy header");
    }
    int version = start.get(6);
    if (version < 1 || version > 3) {
      throw input.fault("version " + version + " of the NumPy format is not known");
    }
    long end = version == 1 ? 10 + start.getChar(8) : 12 + Integer.toUnsignedLong(start.getInt(8));
    if (end > start.limit()) {
      throw input.fault("the NumPy header is cut off or longer than 64 KiB");
    }
    return new String(bytes.readNBytes((int) end), StandardCharsets.ISO_8859_1);
  }

  /** Returns the length along each axis. */
  long[] shape() {
    return shape;
  }

  /** Returns the number of values, or the largest long if there are more. */
  long length() {
    double length = 1;
    for (long size : shape) {
      length *= (double) size;
    }
    return (long) length;
  }

  boolean byColumns() {
    return byColumns;
  }

  /** Returns NumPy's name for the type, such as float64, once it is known to be a number. */
  String numberType() {
    String name =
        switch (kind) {
          case 'b' -> width == 1 ? "bool" : "";
          case 'i' -> "int";
          case 'u' -> "uint";
          case 'f' -> width > 1 ? "float" : "";
          case 'c' -> width > 1 ? "complex" : "";
          default -> "";
        };
    if (name.isEmpty() || width > 8 || Integer.bitCount(width) != 1) {
      throw input.fault(
          "the array's type is no number of up to 64 bits; save it with astype(float)");
    }
    return kind == 'b' ? name : name + (kind == 'c' ? 16 : 8) * width;
  }

  /** Reads the next value, real or complex, as an entry. */
  void sendNext(Target target, int row, int column) throws IOException {
    double value = next();
    if (kind == 'c') {
      target.add(row, column, value, next());
    } else {
      target.add(row, column, value);
    }
  }

  /** Reads the next value, and sends it as an entry if it is wanted and is not zero. */
  void sendNextUnlessZero(Target target, int row, int column, boolean wanted) throws IOException {
    double real = next();
    double imaginary = kind == 'c' ? next() : 0;
    if (wanted && imaginary != 0) {
      target.add(row, column, real, imaginary);
    } else if (wanted && real != 0) {
      target.add(row, column, real);
    }
  }

  /** Reads the next value, which must be a whole number from {@code least} to {@code most}. */
  long nextWhole(String what, long least, long most) throws IOException {
    double value = next();
    if (!(value >= least && value <= most) || value != Math.rint(value)) {
      String text =
          value == Math.rint(value) ? Long.toString((long) value) : Double.toString(value);
      throw fault(what + " " + text + " is outside the range " + least + " to " + most);
    }
    return (long) value;
  }

  /** Reads so many real values. */
  double[] next(int count) throws IOException {
    double[] values = new double[count];
    for (int k = 0; k < count; ) {
      values[k++] = next();
      if (kind == 'f' && width == Double.BYTES) {
        int more = Math.min(count - k, buffer.remaining() / width);
        buffer.asDoubleBuffer().get(values, k, more);
        buffer.position(buffer.position() + more * width);
        taken += more;
        k += more;
      }
    }
    return values;
  }

  private double next() throws IOException {
    if (buffer.remaining() < width) {
      refill();
    }
    taken++;
    if (kind == 'f' || kind == 'c') {
      return width == 8
          ? buffer.getDouble()
          : width == 4 ? buffer.getFloat() : half(buffer.getShort());
    }
    long signed =
        switch (width) {
          case 1 -> buffer.get();
          case 2 -> buffer.getShort();
          case 4 -> buffer.getInt();
          default -> buffer.getLong();
        };
    if (width == Long.BYTES) {
      return kind == 'i' ? input.rounding().of(signed) : input.rounding().ofUnsigned(signed);
    }
    return (double) (kind == 'i' || signed >= 0 ? signed : signed + (1L << (8 * width)));
  }

  private static double half(short bits) {
    int exponent = (bits >> 10) & 0x1f;
    int fraction = bits & 0x3ff;
    double magnitude;
    if (exponent == 0x1f) {
      magnitude = fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
    } else {
      magnitude =
          Math.scalb((double) (exponent == 0 ? 2 * fraction : 1024 + fraction), exponent - 25);
    }
    return bits < 0 ? -magnitude : magnitude;
  }

  private void refill() throws IOException {
    int read = bytes.readNBytes(buffer.array(), 0, BUFFER);
    buffer.clear().limit(read);
    if (read < width) {
      throw input.fault(
          "the file is cut off: it has "
              + valuesTaken()
              + " of the "
              + length()
              + " values that the header promises");
    }
  }

  /** Reads the whole array as a short string, of bytes or of Unicode characters. */
  String text() throws IOException {
    return new String(bytes.readNBytes(64), StandardCharsets.ISO_8859_1).replace("\0", "");
  }

  /** Checks that nothing is left, which also makes an archive compare its checksum. */
  void end() throws IOException {
    if (buffer.hasRemaining() || bytes.read() >= 0) {
      throw input.fault("there is more after the " + valuesTaken() + " values that are called for");
    }
  }

  @Override
  public void close() throws IOException {
    bytes.close();
  }

  private long valuesTaken() {
    return kind == 'c' ? taken / 2 : taken;
  }

  /** Names the value that was read last, by its index as NumPy writes it. */
  @Override
  public InputException fault(String cause) {
    long last = valuesTaken() - 1;
    if (last < 0) {
      return input.fault(cause);
    }
    String index = Long.toString(last);
    if (shape.length == 2 && length() > 0) {
      index =
          byColumns
              ? last % shape[0] + ", " + last / shape[0]
              : last / shape[1] + ", " + last % shape[1];
    }
    return new InputException(input.name() + ", at [" + index + "]: " + cause);
  }
}
