package org.matchgrid.cli.internal.input;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.InputException;
import org.matchgrid.io.Format;
import org.matchgrid.io.Purpose;
import org.matchgrid.io.ReadOptions;
import org.matchgrid.io.Repeats;
import org.matchgrid.io.Symmetry;
import picocli.CommandLine.Option;

/** The options that override what the readers would guess. They hold for every input. */
public final class InputFlags {
  /** What becomes of a mark for a missing value. */
  enum Missing {
    REFUSE,
    FORBID
  }

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description =
          "matrix-market, harwell-boeing, npy, npz, matlab, xlsx, table, triplets, edges,"
              + " adjacency-list, sif, leda, dimacs, hmetis or metis.")
  private @Nullable Format format;

  @Option(names = "--encoding", paramLabel = "NAME", description = "Of text, such as windows-1251.")
  private @Nullable String encoding;

  @Option(
      names = "--delimiter",
      paramLabel = "MARK",
      description = "Between cells: comma, semicolon, tab, space or any one character.")
  private @Nullable String delimiter;

  @Option(names = "--decimal", paramLabel = "MARK", description = "In numbers: point or comma.")
  private @Nullable String decimal;

  @Option(
      names = "--skip-lines",
      paramLabel = "N",
      description = "Lines above the header or the data.")
  private @Nullable Integer skipLines;

  @Option(
      names = "--header",
      negatable = true,
      description = "Whether the first line names the columns.")
  private @Nullable Boolean header;

  @Option(
      names = "--row-names",
      negatable = true,
      description = "Whether a table's first column, or a list's numbers, are names.")
  private @Nullable Boolean rowNames;

  @Option(
      names = "--columns",
      paramLabel = "LIST",
      split = ",",
      hideParamSyntax = true,
      description =
          "A table's values, or a list's row, column and value: headings, numbers from 1 or ranges, as in 2-5,7.")
  private List<String> columns = new ArrayList<>();

  @Option(
      names = "--comments",
      negatable = true,
      description = "Whether lines that start with # or %% are comments.")
  private @Nullable Boolean comments;

  @Option(
      names = "--missing",
      paramLabel = "RULE",
      description = "NaN, NA, n/a, - and x: refuse (default), or forbid the pair.")
  private Missing missing = Missing.REFUSE;

  @Option(
      names = "--index-base",
      paramLabel = "0|1",
      description = "The first index in a list of entries.")
  private @Nullable Integer indexBase;

  @Option(
      names = "--symmetry",
      paramLabel = "NAME",
      description =
          "What the file implies across the diagonal: general (nothing), symmetric, skew-symmetric or hermitian.")
  private @Nullable Symmetry symmetry;

  @Option(
      names = "--repeats",
      paramLabel = "RULE",
      description =
          "For entries in the same place: sum, min or max (default: sum, but a list of costs is refused).")
  private @Nullable Repeats repeats;

  @Option(
      names = "--member",
      paramLabel = "NAME",
      description = "What to take: a file of an archive, a MATLAB variable or a sheet.")
  private @Nullable String member;

  @Option(
      names = "--max-unpacked",
      paramLabel = "SIZE",
      description = "The most that a file may unpack to (default: 64g).")
  private @Nullable String maxUnpacked;

  public ReadOptions options(Purpose purpose) {
    ReadOptions options = ReadOptions.defaults().withPurpose(purpose);
    options = format == null ? options : options.withFormat(format);
    options = encoding == null ? options : options.withEncoding(charset(encoding));
    options = delimiter == null ? options : options.withDelimiter(mark("--delimiter", delimiter));
    options = decimal == null ? options : options.withDecimalMark(mark("--decimal", decimal));
    options = skipLines == null ? options : options.withSkippedLines(skipLines);
    options = header == null ? options : options.withHeader(header);
    options = rowNames == null ? options : options.withRowNames(rowNames);
    options = options.withColumns(columns).withMissingForbidden(missing == Missing.FORBID);
    options = comments == null ? options : options.withComments(comments);
    options = indexBase == null ? options : options.withIndexBase(indexBase);
    options = symmetry == null ? options : options.withSymmetry(symmetry);
    options = repeats == null ? options : options.withRepeats(repeats);
    options = member == null ? options : options.withMember(member);
    return maxUnpacked == null ? options : options.withUnpackedLimit(bytes(maxUnpacked));
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new InputException(
          "--encoding " + name + " is not known; try a name such as utf-8 or windows-1252", e);
    }
  }

  private static char mark(String option, String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "comma" -> ',';
      case "point" -> '.';
      case "semicolon" -> ';';
      case "tab", "\\t" -> '\t';
      case "space" -> ' ';
      default -> {
        if (name.length() != 1) {
          throw new InputException(
              option + " " + name + " is neither one character nor the name of one");
        }
        yield name.charAt(0);
      }
    };
  }

  private static long bytes(String size) {
    String text = size.toLowerCase(Locale.ROOT);
    if (!text.matches("\\d{1,18}[kmgt]?")) {
      throw new InputException("--max-unpacked " + size + " is not a size such as 500m or 100g");
    }
    int power = "kmgt".indexOf(text.charAt(text.length() - 1)) + 1;
    double count = Double.parseDouble(power == 0 ? text : text.substring(0, text.length() - 1));
    return (long) Math.scalb(count, 10 * power);
  }
}
