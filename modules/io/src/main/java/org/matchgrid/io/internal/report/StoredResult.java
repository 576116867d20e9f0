package org.matchgrid.io.internal.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.matchgrid.core.InputException;
import org.matchgrid.io.ReadOptions;
import org.matchgrid.io.internal.input.Failures;
import org.matchgrid.io.internal.input.Input;
import org.matchgrid.io.internal.input.Place;
import org.matchgrid.io.internal.input.Unpacking;

/**
 * A result as {@code --out x.json} stores it, or an object inside one. A getter throws an {@link
 * InputException} if its field is missing or of another kind. JSON's null reads as NaN.
 */
public final class StoredResult {
  /** The version that is written, and the newest that is read. */
  static final int FORMAT_VERSION = 1;

  private static final Double NULL = Double.NaN;

  private final String file;

  /** Strings, booleans, doubles, {@code double[]} for lists of numbers, lists, nested results. */
  private final Map<String, Object> fields = new HashMap<>();

  private StoredResult(String file) {
    this.file = file;
  }

  /** Reads a result, which may be compressed. One without a version counts as the first. */
  public static StoredResult read(Path path) {
    String file = Input.nameOf(path);
    JsonFactory factory =
        JsonFactory.builder()
            .enable(
                StreamReadFeature.USE_FAST_DOUBLE_PARSER,
                StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();
    try (Input input = Input.of(path);
        InputStream bytes = Unpacking.unpack(input, ReadOptions.defaults()).open();
        JsonParser json = factory.createParser(bytes)) {
      if (json.nextToken() != JsonToken.START_OBJECT) {
        throw input.fault("a stored result is a JSON object, as --out result.json writes it");
      }
      StoredResult result = readObject(file, json);
      if (json.nextToken() != null) {
        throw input.fault("there is more after the end of the result");
      }
      result.checkVersion();
      return result;
    } catch (JsonProcessingException e) {
      String reason =
          Place.printable(e.getOriginalMessage())
              .replaceFirst(" ?[(\\[](start marker|for |Source).*", "");
      throw Place.line(file, e.getLocation() == null ? 1 : e.getLocation().getLineNr())
          .fault("this is not valid JSON: " + reason);
    } catch (IOException e) {
      throw Failures.reading(path, e);
    }
  }

  private void checkVersion() {
    if (has("formatVersion") && number("formatVersion") > FORMAT_VERSION) {
      throw fault(
          "formatVersion",
          "is "
              + Numerals.exact(number("formatVersion"))
              + ", but this release reads up to "
              + FORMAT_VERSION
              + "; use a newer matchgrid");
    }
  }

  private static StoredResult readObject(String file, JsonParser json) throws IOException {
    StoredResult object = new StoredResult(file);
    for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
      json.nextToken();
      object.fields.put(name, readValue(file, json));
    }
    return object;
  }

  private static Object readValue(String file, JsonParser json) throws IOException {
    return switch (json.currentToken()) {
      case START_OBJECT -> readObject(file, json);
      case START_ARRAY -> readArray(file, json);
      case VALUE_STRING -> json.getText();
      case VALUE_TRUE, VALUE_FALSE -> json.getBooleanValue();
      case VALUE_NULL -> NULL;
      default -> json.getDoubleValue();
    };
  }

  private static Object readArray(String file, JsonParser json) throws IOException {
    double[] numbers = new double[4];
    int count = 0;
    while (json.nextToken().isNumeric() || json.hasToken(JsonToken.VALUE_NULL)) {
      numbers = count < numbers.length ? numbers : Arrays.copyOf(numbers, 2 * count);
      numbers[count++] = json.hasToken(JsonToken.VALUE_NULL) ? Double.NaN : json.getDoubleValue();
    }
    if (json.hasToken(JsonToken.END_ARRAY)) {
      return Arrays.copyOf(numbers, count);
    }
    List<Object> items = new ArrayList<>(Arrays.stream(numbers, 0, count).boxed().toList());
    do {
      items.add(readValue(file, json));
    } while (json.nextToken() != JsonToken.END_ARRAY);
    return items;
  }

  /** Returns whether a field is there and is not null. */
  public boolean has(String name) {
    return fields.containsKey(name) && !NULL.equals(fields.get(name));
  }

  /** Returns whether a field is there, if only as null. */
  public boolean mentions(String name) {
    return fields.containsKey(name);
  }

  /** Returns a string. */
  public String text(String name) {
    return get(name, String.class, "text");
  }

  /** Returns a number; NaN for null, which stands for any number that is not finite. */
  public double number(String name) {
    return get(name, Double.class, "a number");
  }

  /** Returns a truth value. */
  public boolean flag(String name) {
    return get(name, Boolean.class, "true or false");
  }

  /** Returns a list of whole numbers. */
  public int[] ints(String name) {
    double[] numbers = get(name, double[].class, "a list of whole numbers");
    int[] whole = new int[numbers.length];
    for (int k = 0; k < whole.length; k++) {
      whole[k] = (int) numbers[k];
      if (whole[k] != numbers[k]) {
        throw fault(name, "has " + numbers[k] + " at position " + k + ", which is not an index");
      }
    }
    return whole;
  }

  /** Returns a copy of a list of numbers. */
  public double[] doubles(String name) {
    return get(name, double[].class, "a list of numbers").clone();
  }

  /** Returns a list of nested objects. */
  public List<StoredResult> objects(String name) {
    return list(name, StoredResult.class, "a list of objects");
  }

  /** Returns a list of strings, which is empty if the field is missing. */
  public List<String> texts(String name) {
    return has(name) ? list(name, String.class, "a list of texts") : List.of();
  }

  private <T> List<T> list(String name, Class<T> type, String kind) {
    if (fields.get(name) instanceof double[] numbers && numbers.length == 0) {
      return List.of();
    }
    List<?> items = get(name, List.class, kind);
    if (!items.stream().allMatch(type::isInstance)) {
      throw fault(name, "must be " + kind);
    }
    return items.stream().map(type::cast).toList();
  }

  private <T> T get(String name, Class<T> type, String kind) {
    Object value = fields.get(name);
    if (value == null) {
      throw fault(name, "is missing; is this a whole result, as --out result.json writes it?");
    }
    if (!type.isInstance(value)) {
      throw fault(name, "must be " + kind);
    }
    return type.cast(value);
  }

  /** Returns an exception that names the file and a field; the cause goes on from its name. */
  public InputException fault(String name, String cause) {
    return new InputException(file + ": the field \"" + name + "\" " + cause);
  }
}
