package org.matchgrid.io;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.HashCommon;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntBinaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.matchgrid.core.InputException;

/**
 * However a problem is saved, reading gives that problem, or a refusal that names options which do.
 * The property {@code layouts.problems} raises the number of problems.
 */
class LayoutPropertyTest extends ReadingTestBase {
  private static final Pattern CHOICE =
      Pattern.compile("\\((--[^)]+)\\)|(?<!\\()(--(?:no-)?(?:header|row-names)|--skip-lines \\d+)");

  /** The layouts in which nothing but a pattern may set the labels apart from the values. */
  private static final Set<String> UNMARKED =
      Set.of(
          "DataFrame(array).to_csv(index=False)",
          "DataFrame(array).to_csv(header=False)",
          "DataFrame(triples).to_csv(index=False)",
          "to_csv(index=False)",
          "to_csv(header=False)",
          "list with a further column",
          "write.table(m, sep=tab, quote=FALSE)");

  @Test
  void everyLayoutGivesTheSameProblemOrNamesTheOption() {
    int problems = Integer.getInteger("layouts.problems", 120);
    Map<String, Integer> asked = new TreeMap<>();
    Map<String, String> wrong = new TreeMap<>();
    for (int seed = 0; seed < problems; seed++) {
      Random random = new Random(HashCommon.mix(seed));
      SavedProblem problem = new SavedProblem(random);
      SavedLayouts.of(problem, random)
          .forEach(
              (call, text) -> {
                Path file = save("saved.csv", text);
                try {
                  MatrixFile read = MatrixFiles.read(file, COSTS);
                  if (!problem.isIn(read)) {
                    wrong.putIfAbsent(call, text + "is misread as " + read + "\n");
                  }
                } catch (InputException refusal) {
                  asked.merge(call, 1, Integer::sum);
                  if (!leadsToProblem(refusal, COSTS, file, problem, 2)) {
                    wrong.putIfAbsent(
                        call, text + "is refused in vain: " + refusal.getMessage() + "\n");
                  }
                }
              });
    }
    assertThat(wrong).isEmpty();
    asked.keySet().removeAll(UNMARKED);
    assertThat(asked)
        .allSatisfy((call, count) -> assertThat(count).as(call).isLessThan(problems / 5));
  }

  /** Tries each choice that a refusal names, and those of a second refusal too. */
  private static boolean leadsToProblem(
      InputException refusal, ReadOptions options, Path file, SavedProblem problem, int steps) {
    for (Matcher choice = CHOICE.matcher(refusal.getMessage()); steps > 0 && choice.find(); ) {
      ReadOptions chosen = with(options, choice.group(choice.group(1) == null ? 2 : 1));
      try {
        if (problem.isIn(MatrixFiles.read(file, chosen))) {
          return true;
        }
      } catch (InputException next) {
        if (leadsToProblem(next, chosen, file, problem, steps - 1)) {
          return true;
        }
      }
    }
    return false;
  }

  private static ReadOptions with(ReadOptions given, String flags) {
    ReadOptions options = given;
    for (Iterator<String> words = List.of(flags.split(" ")).iterator(); words.hasNext(); ) {
      String flag = words.next();
      options =
          switch (flag) {
            case "--format" ->
                options.withFormat(Format.valueOf(words.next().toUpperCase(Locale.ROOT)));
            case "--columns" -> options.withColumns(List.of(words.next().split(",")));
            case "--skip-lines" -> options.withSkippedLines(Integer.parseInt(words.next()));
            case "--header", "--no-header" -> options.withHeader(flag.equals("--header"));
            case "--row-names", "--no-row-names" ->
                options.withRowNames(flag.equals("--row-names"));
            default -> throw new AssertionError("no such option: " + flag);
          };
    }
    return options;
  }

  /** Small costs often count or repeat by chance, and those of a formula always do. */
  @Test
  void anOrdinarySquareTableIsNeverMisreadAndRarelyAskedAbout() {
    Random random = new Random(1);
    List<IntBinaryOperator> costs =
        List.of(
            (i, j) -> Math.abs(i - j),
            (i, j) -> i + j,
            (i, j) -> (i + 1) * (j + 1),
            (i, j) -> random.nextInt(2),
            (i, j) -> 1 + random.nextInt(3),
            (i, j) -> random.nextInt(10));
    List<String> names = List.of("ann", "bob", "cyril", "dora", "emil", "fay", "gus", "hal");
    int asked = 0;
    for (int round = 0; round < 600; round++) {
      int size = 3 + random.nextInt(6);
      IntBinaryOperator cost = costs.get(round % costs.size());
      String corner = List.of("", "crew", "no header", "no names").get(random.nextInt(4));
      boolean named = !corner.startsWith("no ");
      StringBuilder text = new StringBuilder(named ? corner + "," : "");
      text.append(
          corner.equals("no header") ? "" : String.join("'s,", names.subList(0, size)) + "\n");
      for (int i = 0; i < size; i++) {
        int row = i;
        text.append(named ? names.get(row) + "," : "");
        text.append(
            IntStream.range(0, size)
                .mapToObj(j -> "" + cost.applyAsInt(row, j))
                .collect(Collectors.joining(",", "", "\n")));
      }
      try {
        MatrixFile read =
            read("t.csv", text.toString(), round / costs.size() % 2 == 0 ? COSTS : MATRIX);
        assertThat(List.<Object>of(read.format(), read.matrix().rows(), read.matrix().columns()))
            .as(text.toString())
            .containsExactly(Format.TABLE, size, size);
      } catch (InputException question) {
        assertThat(question).hasMessageContaining("--");
        asked++;
      }
    }
    assertThat(asked).isLessThan(6);
  }
}
