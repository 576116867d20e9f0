package org.matchgrid.io.internal.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes a report as one JSON object on one line. */
final class JsonWriter {
  private JsonWriter() {}

  static void writeSummary(Report report, OutputStream out) throws IOException {
    write(report.summary(), false, out);
  }

  static void writeResult(Report report, OutputStream out) throws IOException {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("formatVersion", StoredResult.FORMAT_VERSION);
    fields.put("command", report.command());
    fields.putAll(report.summary());
    fields.putAll(report.arrays());
    write(fields, true, out);
  }

  /** The fast way to write numbers takes longer to load than a summary takes to write. */
  private static void write(Map<String, Object> fields, boolean manyNumbers, OutputStream out)
      throws IOException {
    JsonFactory factory =
        JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .configure(StreamWriteFeature.USE_FAST_DOUBLE_WRITER, manyNumbers)
            .build();
    try (JsonGenerator json = factory.createGenerator(out)) {
      writeValue(fields, json);
      json.writeRaw('\n');
    }
  }

  private static void writeValue(@Nullable Object value, JsonGenerator json) throws IOException {
    if (value instanceof Map<?, ?> fields) {
      json.writeStartObject();
      for (Map.Entry<?, ?> field : fields.entrySet()) {
        json.writeFieldName(field.getKey().toString());
        writeValue(field.getValue(), json);
      }
      json.writeEndObject();
    } else if (value instanceof Iterable<?> items) {
      json.writeStartArray();
      for (Object item : items) {
        writeValue(item, json);
      }
      json.writeEndArray();
    } else if (value instanceof int[] numbers) {
      json.writeArray(numbers, 0, numbers.length);
    } else if (value instanceof long[] numbers) {
      json.writeArray(numbers, 0, numbers.length);
    } else if (value instanceof double[] numbers) {
      json.writeStartArray();
      for (double number : numbers) {
        writeReal(number, json);
      }
      json.writeEndArray();
    } else if (value instanceof Double || value instanceof Float) {
      writeReal(((Number) value).doubleValue(), json);
    } else {
      json.writeObject(value);
    }
  }

  private static void writeReal(double number, JsonGenerator json) throws IOException {
    if (Double.isFinite(number)) {
      json.writeNumber(number);
    } else {
      json.writeNull();
    }
  }
}
