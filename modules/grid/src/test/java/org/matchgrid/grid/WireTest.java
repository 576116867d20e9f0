package org.matchgrid.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.matchgrid.grid.internal.format.Wire;

/** The encoding of messages, which needs no code for each class. */
class WireTest {
  enum Side {
    ROW {
      @Override
      public String toString() {
        return "a constant with a body";
      }
    }
  }

  record Mixed(
      boolean flag,
      char letter,
      long count,
      double value,
      String text,
      Side side,
      UUID id,
      List<Object> list,
      Map<String, Integer> map,
      double[][] table,
      Mixed[] others)
      implements Serializable {}

  record Bulk(boolean[] flags, byte[] odd, int[] ints, double[] doubles, long[] longs)
      implements Serializable {}

  static final class Node implements Serializable {
    private static final long serialVersionUID = 1;
    final int[] shared;
    Node next;
    transient int cache = 7;

    Node(int[] shared) {
      this.shared = shared;
    }
  }

  record Growing(int[] room, int size) implements Serializable {
    private Object writeReplace() {
      return new Growing(Arrays.copyOf(room, size), size);
    }
  }

  record Before(int count) implements Serializable {}

  record Behind(long count) implements Serializable {}

  private static final Mixed MIXED =
      new Mixed(
          true,
          'é',
          Long.MIN_VALUE,
          -0.0,
          "Zürich 𝄞",
          Side.ROW,
          new UUID(1, -2),
          Arrays.asList(1, null, "x", (short) 2, 1.5f),
          Map.of("k", 3),
          new double[][] {{1e300}, {}},
          new Mixed[1]);

  @Test
  void aRecordOfPlainDataArrivesEqual() {
    assertThat(Wire.read(Wire.write(MIXED), Mixed.class))
        .usingRecursiveComparison()
        .isEqualTo(MIXED);
  }

  @Test
  void largeArraysTravelInBoundedPiecesAndReadApartOrJoined() {
    Random random = new Random(1);
    for (int size : new int[] {0, 32_761, 65_530, 300_001}) {
      boolean[] flags = new boolean[size];
      for (int k = 0; k < size; k++) {
        flags[k] = random.nextBoolean();
      }
      Bulk bulk =
          new Bulk(
              flags,
              new byte[3],
              random.ints(size).toArray(),
              random.doubles(size).toArray(),
              random.longs(size).toArray());
      List<byte[]> pieces = new ArrayList<>();
      Wire.write(bulk, pieces::add);
      assertThat(pieces).allMatch(piece -> piece.length <= Wire.PIECE_BYTES);
      for (Bulk read :
          List.of(
              Wire.read(pieces.iterator(), Bulk.class), Wire.read(Wire.write(bulk), Bulk.class))) {
        assertThat(read.flags).isEqualTo(bulk.flags);
        assertThat(read.ints).isEqualTo(bulk.ints);
        assertThat(read.doubles).isEqualTo(bulk.doubles);
        assertThat(read.longs).isEqualTo(bulk.longs);
      }
    }
  }

  @Test
  void aPlainClassKeepsWhatItSharesAndDropsWhatIsTransient() {
    Node first = new Node(new int[] {4});
    first.next = new Node(first.shared);
    first.next.next = first;
    Node read = Wire.read(Wire.write(first), Node.class);
    assertThat(read.shared).containsExactly(4).isSameAs(read.next.shared);
    assertThat(read.next.next).isSameAs(read);
    assertThat(read.cache).isZero();
  }

  @Test
  void aReplacementIsSentInItsPlace() {
    assertThat(Wire.read(Wire.write(new Growing(new int[99], 2)), Growing.class).room).hasSize(2);
  }

  private static byte[] renamed(String from, String to) {
    String bytes = new String(Wire.write(new Before(1)), StandardCharsets.ISO_8859_1);
    return bytes.replace(from, to).getBytes(StandardCharsets.ISO_8859_1);
  }

  @Test
  void aForeignClassIsRefusedAtBothEnds() {
    assertThatThrownBy(() -> Wire.write(new File("x"))).hasMessageContaining("not allowed");
    assertThatThrownBy(() -> Wire.read(renamed("org.matchgrid", "com.otherfirm"), Object.class))
        .hasMessageContaining("not allowed");
  }

  @Test
  void aClassWithOtherFieldsIsTakenForAnotherRelease() {
    assertThatThrownBy(() -> Wire.read(renamed("Before", "Behind"), Behind.class))
        .hasMessageContainingAll("Behind has other fields", "one release");
  }

  @Test
  void aMessageThatIsCutShortIsRefused() {
    byte[] whole = Wire.write(MIXED);
    for (int length = 0; length < whole.length; length++) {
      byte[] cut = Arrays.copyOf(whole, length);
      assertThatThrownBy(() -> Wire.read(cut, Mixed.class))
          .isInstanceOf(ClusterException.class)
          .hasMessageContaining("damaged");
    }
  }
}
