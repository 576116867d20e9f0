package org.matchgrid.cli.internal.run;

import java.util.Arrays;
import java.util.List;
import org.matchgrid.cli.internal.output.Words;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.TypeConversionException;

/** Reads a constant such as {@code PUSH_RELABEL} as users type it: {@code push-relabel}. */
public record EnumConverter<T>(Class<T> type) implements ITypeConverter<T> {
  /** Serves every option of a command and its subcommands whose type is an enum. */
  public static void register(CommandLine line) {
    for (OptionSpec option : line.getCommandSpec().options()) {
      for (Class<?> type : option.auxiliaryTypes()) {
        if (type.isEnum()) {
          register(line, type);
        }
      }
    }
    line.getSubcommands().values().forEach(EnumConverter::register);
  }

  private static <T> void register(CommandLine line, Class<T> type) {
    line.registerConverter(type, new EnumConverter<>(type));
  }

  @Override
  public T convert(String text) {
    T[] constants = type.getEnumConstants();
    List<String> names = Arrays.stream(constants).map(c -> Words.of((Enum<?>) c)).toList();
    for (int k = 0; k < constants.length; k++) {
      if (names.get(k).equalsIgnoreCase(text.replace('_', '-'))) {
        return constants[k];
      }
    }
    throw new TypeConversionException("'" + text + "' is not one of " + String.join(", ", names));
  }
}
