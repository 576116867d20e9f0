package org.matchgrid.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.hazelcast.internal.serialization.InternalSerializationService;
import com.hazelcast.internal.serialization.impl.DefaultSerializationServiceBuilder;
import com.hazelcast.internal.serialization.impl.HeapData;
import com.hazelcast.internal.serialization.impl.compact.Schema;
import com.hazelcast.internal.serialization.impl.compact.SchemaService;
import com.hazelcast.nio.serialization.genericrecord.GenericRecord;
import com.hazelcast.nio.serialization.genericrecord.GenericRecordBuilder;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.matchgrid.core.Matching;
import org.matchgrid.core.Objective;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.core.Verifier;
import org.matchgrid.core.internal.sparse.CompressedMatrix;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.grid.internal.format.Fields;
import org.matchgrid.grid.internal.store.FormatOneResult;
import org.matchgrid.grid.internal.store.Labels;
import org.matchgrid.grid.internal.store.Manifest;
import org.matchgrid.grid.internal.store.Memory;
import org.matchgrid.grid.internal.store.Slot;
import org.matchgrid.grid.internal.store.Stored;
import org.matchgrid.grid.internal.store.StoredBlock;
import org.matchgrid.grid.internal.store.StoredResult;

/** What a release keeps in a cluster. Later releases must open it, so never rewrite the files. */
class StoredFormatTest {
  private static final Slot KEY = new Slot("load", "block 0", "home");

  private static byte[] bytes(int format, String name) {
    String path = "/stored-v" + format + "/" + name + ".bin";
    try (InputStream in = StoredFormatTest.class.getResourceAsStream(path)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Fields fields(int format, String name) {
    return Fields.read(bytes(format, name));
  }

  private static InternalSerializationService service(ClassLoader classes) {
    return new DefaultSerializationServiceBuilder()
        .setClassLoader(classes)
        .setSchemaService(new Schemas())
        .build();
  }

  /** Reads a value as Hazelcast keeps it. */
  private static <T> T fromHazelcast(String name) {
    return service(StoredFormatTest.class.getClassLoader()).toObject(new HeapData(bytes(2, name)));
  }

  private static RowBlock block(int format) {
    return format == 1
        ? Stored.rows(fields(1, "block"))
        : (RowBlock) StoredFormatTest.<StoredBlock>fromHazelcast("block").block();
  }

  private static JobResult result(int format) {
    return format == 1 ? FormatOneResult.read(fields(1, "result")) : fromHazelcast("result");
  }

  /** Stands in for the cluster's register of Compact schemas; the file brings its own. */
  private static final class Schemas implements SchemaService {
    private final Map<Long, Schema> known = new HashMap<>();

    @Override
    public Schema get(long id) {
      return known.get(id);
    }

    @Override
    public void put(Schema schema) {
      putLocal(schema);
    }

    @Override
    public void putLocal(Schema schema) {
      known.put(schema.getSchemaId(), schema);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void opensAMatrix(int format) {
    List<Manifest.Part> parts = List.of(new Manifest.Part(KEY, 0, 3, 48));
    assertThat(Stored.manifest(fields(format, "manifest")))
        .isEqualTo(
            new Manifest(
                "load", 2, 2, 2, false, false, 1, parts, new Slot("load", "labels", "home")));
    RowBlock block = block(format);
    assertThat(block.firstRow()).isZero();
    assertThat(block.columns()).isEqualTo(2);
    assertThat(block.start()).containsExactly(0, 2, 3);
    assertThat(block.column()).containsExactly(0, 1, 0);
    assertThat(block.value()).containsExactly(1, 4, 3);
    assertThat(Stored.labels(fields(format, "labels")))
        .isEqualTo(new Labels(List.of("a", "b"), List.of("x", "y")));
    Memory.Recalled prices = Stored.prices(fields(format, "prices"));
    assertThat(prices.version()).isEqualTo(2);
    assertThat(prices.start().columnOfRow()).containsExactly(1, 0);
    assertThat(prices.start().columnDuals()).containsExactly(0, 0);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void opensAJobResult(int format) {
    JobResult result = result(format);
    Matching matching = result.matching();
    assertThat(result.options().objective()).isEqualTo(Objective.PRODUCT);
    assertThat(result.options().auction().tolerance()).isEqualTo(1e-3);
    assertThat(matching.rowOfColumn()).containsExactly(1, 0);
    assertThat(matching.entries()).isEqualTo(3);
    assertThat(matching.bound()).isEqualTo(2.4849066497880004);
    assertThat(matching.scaling().orElseThrow().rowFactors()).containsExactly(0.5, 2.0 / 3);
    assertThat(matching.scaling().orElseThrow().columnFactors()).containsExactly(0.5, 0.5);
    assertThat(matching.report().solveSeconds()).isEqualTo(0.026104413);
    SparseMatrix matrix = CompressedMatrix.of(block(format));
    assertThat(Verifier.verify(matrix, result.options(), matching).proved()).isTrue();
  }

  @Test
  void aKeyIsWrittenAsItWasStored() {
    assertThat(service(getClass().getClassLoader()).toData(KEY).toByteArray())
        .isEqualTo(bytes(2, "key"));
  }

  @Test
  void aClientWithoutOurClassesReadsAResult() {
    ClassLoader bare =
        new ClassLoader(getClass().getClassLoader()) {
          @Override
          protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            if (name.startsWith("org.matchgrid.")) {
              throw new ClassNotFoundException(name);
            }
            return super.loadClass(name, resolve);
          }
        };
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    thread.setContextClassLoader(bare);
    try {
      GenericRecord result = service(bare).toObject(new HeapData(bytes(2, "result")));
      assertThat(result.getArrayOfInt32("columnOfRow")).containsExactly(1, 0);
      assertThat(result.getBoolean("optimal")).isTrue();
      assertThat(result.getGenericRecord("asked").getString("objective")).isEqualTo("PRODUCT");
    } finally {
      thread.setContextClassLoader(before);
    }
  }

  @Test
  void aResultMayLackFieldsOrHaveMore() {
    InternalSerializationService service = service(getClass().getClassLoader());
    GenericRecord other =
        GenericRecordBuilder.compact(StoredResult.class.getName())
            .setInt32("rows", 7)
            .setFloat64("later", 1)
            .build();
    StoredResult read = service.toObject(service.toData(other));
    assertThat(read.rows()).isEqualTo(7);
    assertThat(read.prices()).isNull();
  }

  @Test
  void aFieldOfALaterReleaseIsSkipped() {
    byte[] later = fields(2, "labels").with("weights", new long[] {1}).bytes();
    assertThat(Stored.labels(Fields.read(later)).rows()).containsExactly("a", "b");
  }

  @Test
  void aLaterFormatIsRefused() {
    assertThatThrownBy(() -> Fields.read(new byte[] {3, 0}))
        .isInstanceOf(ClusterException.class)
        .hasMessageContaining("format 3");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aValueThatIsCutShortIsRefused(int format) {
    byte[] whole = bytes(format, "manifest");
    for (int length = 0; length < whole.length; length++) {
      byte[] cut = Arrays.copyOf(whole, length);
      assertThatThrownBy(() -> Fields.read(cut))
          .isInstanceOf(ClusterException.class)
          .hasMessageContaining("damaged");
    }
  }
}
