package org.matchgrid.cli.internal.assign.rules;

import java.io.File;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.matchgrid.cli.internal.run.Session;
import org.matchgrid.core.InputException;
import org.matchgrid.io.internal.input.Place;

/**
 * One of the options for capacities and minimums. Its value is a number, a file, or the label of
 * numbers in the input itself.
 *
 * @param text as the user gave it
 * @param usual what holds where nothing is given
 */
record QuotaSource(String option, @Nullable String text, long usual) {
  private static final Pattern NUMBER =
      Pattern.compile("(?i)[-+]?((\\d+\\.?\\d*|\\.\\d+)(e[-+]?\\d{1,3})?|inf|infinity)");

  /** Returns the label, if the value is neither a number nor a file. */
  Optional<String> label() {
    return Optional.ofNullable(text).filter(each -> !isNumber(each) && !isFile(each));
  }

  private static boolean isNumber(String text) {
    return NUMBER.matcher(text).matches();
  }

  private static boolean isFile(String text) {
    return text.equals("-") || new File(text).exists();
  }

  /** Returns the value of an option that must be a number. */
  long number() {
    if (text == null) {
      return usual;
    }
    Place place = cause -> new InputException(option + ": " + cause);
    if (!isNumber(text)) {
      throw place.fault(Place.quote(text) + " is neither a number nor inf");
    }
    double value = Double.parseDouble(text.replaceFirst("(?i)inf.*", "Infinity"));
    if (Double.isFinite(value)
        && value >= 0x1p53
        && new BigDecimal(text).compareTo(new BigDecimal(value)) > 0) {
      value = Math.nextUp(value);
    }
    return Quota.count(value, usual > 0, place);
  }

  Quota read(Session session, Side side) {
    if (text == null || isNumber(text)) {
      return Quota.of(number());
    }
    String file = text;
    if (isFile(file)) {
      QuotaFile quotas = new QuotaFile(file, side, usual);
      session.noteInput(file, option + ", " + session.reading(quotas::read));
      return Quota.of(quotas.values());
    }
    double[] margin = side.margins().get(file.toLowerCase(Locale.ROOT));
    if (margin == null) {
      throw new InputException(
          option
              + " "
              + Place.printable(file)
              + ": this is no number, no file, and no label of numbers that the input has for each "
              + side.noun());
    }
    return Quota.of(
        IntStream.range(0, margin.length)
            .mapToLong(
                k ->
                    Quota.count(
                        margin[k],
                        usual > 0,
                        cause ->
                            new InputException(
                                option
                                    + " "
                                    + file
                                    + ", for "
                                    + Place.printable(side.name(k))
                                    + ": "
                                    + cause)))
            .toArray());
  }
}
