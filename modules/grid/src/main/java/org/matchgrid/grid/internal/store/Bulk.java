package org.matchgrid.grid.internal.store;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.matchgrid.grid.internal.cluster.Call;
import org.matchgrid.grid.internal.cluster.Window;
import org.matchgrid.grid.internal.format.Fields;
import org.matchgrid.grid.internal.format.Wire;

/**
 * A value of any size in a {@link Store}, written and read a few pieces at a time. A small one is
 * its slot's bytes. The pieces of a large one are spread over the members, and its slot gets their
 * names last, so that no reader sees half of a value.
 */
public record Bulk(Store store, Slot slot) {
  private static final int PIECES_AT_ONCE = 8;

  /** Stores a message; its pieces go to the partitions of these keys. */
  public void write(Serializable message, List<String> homes) {
    replace(pieces -> Wire.write(message, pieces), homes);
  }

  /** Stores fields; their pieces go to the partitions of these keys. */
  public void write(Fields fields, List<String> homes) {
    replace(fields::writeTo, homes);
  }

  /** Returns the message, unless there is none or part of it has gone. */
  public <T> Optional<T> message(Class<T> type) {
    return read(bytes -> Wire.read(bytes, type), pieces -> Wire.read(pieces, type));
  }

  /** Returns the fields, unless there are none or part of them has gone. */
  public Optional<Fields> fields() {
    return read(Fields::read, Fields::read);
  }

  private void replace(Consumer<Consumer<byte[]>> encode, List<String> homes) {
    Writer writer = new Writer(homes);
    encode.accept(writer);
    Object head = writer.finish();
    Object old = Call.async(() -> store.map().putAsync(slot, head)).join();
    // If the call was sent twice, the old value is this one.
    if (old instanceof String[] names && !Objects.deepEquals(names, head)) {
      store.delete(pieces(names));
    }
  }

  /** A head holds a mark that is new for each value, then the home of each piece. */
  private List<Slot> pieces(String[] head) {
    return IntStream.range(1, head.length).mapToObj(k -> piece(head[0], k, head[k])).toList();
  }

  private Slot piece(String mark, int number, String home) {
    return slot.piece(mark + "." + number, home);
  }

  private <T> Optional<T> read(Function<byte[], T> whole, Function<Iterator<byte[]>, T> inPieces) {
    Optional<Object> head = store.find(slot, Object.class);
    if (!(head.orElse(null) instanceof String[] names)) {
      return head.map(bytes -> whole.apply((byte[]) bytes));
    }
    try {
      return Optional.of(inPieces.apply(store.readAll(pieces(names))));
    } catch (NoSuchElementException gone) {
      return Optional.empty();
    }
  }

  /** Stays one piece behind, as only a second shows that the value is large. */
  private final class Writer implements Consumer<byte[]> {
    private final List<String> homes;
    private final List<String> head = new ArrayList<>(List.of(UUID.randomUUID().toString()));
    private final Window window = new Window(PIECES_AT_ONCE);
    private byte[] last = {};

    Writer(List<String> homes) {
      this.homes = homes;
    }

    @Override
    public void accept(byte[] piece) {
      if (last.length > 0) {
        send();
      }
      last = piece;
    }

    private void send() {
      String home = homes.get(ThreadLocalRandom.current().nextInt(homes.size()));
      window.add(store.write(piece(head.get(0), head.size(), home), last)::join);
      head.add(home);
    }

    Object finish() {
      if (head.size() == 1) {
        return last;
      }
      send();
      window.drain();
      return head.toArray(String[]::new);
    }
  }
}
