package org.matchgrid.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.matchgrid.core.EntrySource;
import org.matchgrid.core.InputException;
import org.matchgrid.core.Matchings;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.io.internal.report.Figure;
import org.matchgrid.io.internal.report.Report;
import org.matchgrid.io.internal.report.ReportFiles;
import org.matchgrid.io.internal.report.StoredResult;
import org.w3c.dom.Document;

class WritingTest extends ReadingTestBase {
  private static final SparseMatrix SMALL =
      SparseMatrix.of(new double[][] {{0, 2}, {3, 0}, {0, 1}});

  private String written(String name, Report report) throws IOException {
    ReportFiles.write(List.of(folder.resolve(name)), report);
    return Files.readString(folder.resolve(name));
  }

  @ParameterizedTest
  @ValueSource(strings = {"m.mtx", "m.mtx.gz"})
  void writesMatricesThatReadBackExactly(String name) {
    Random random = new Random(2);
    double[] values =
        random.doubles(500).map(x -> Math.scalb(x - 0.5, random.nextInt(2000) - 1000)).toArray();
    MatrixFiles.write(folder.resolve(name), SparseMatrix.of(new double[][] {values}));
    SparseMatrix back = MatrixFiles.read(folder.resolve(name)).sparse();
    assertThat(IntStream.range(0, values.length).mapToDouble(k -> back.get(0, k)).toArray())
        .isEqualTo(values);
  }

  @Test
  void writesComplexEntriesAndPairs() {
    MatrixFiles.write(
        folder.resolve("c.mtx"), SparseMatrix.builder(1, 1).add(0, 0, 3, -0.5).build());
    assertThat(folder.resolve("c.mtx")).content().contains("complex").endsWith("1 1 3 -0.5\n");
    MatrixFiles.writePairs(folder.resolve("p.csv"), Matchings.match(SMALL));
    assertThat(folder.resolve("p.csv")).hasContent("row,column\n0,1\n1,0\n");
  }

  @Test
  void leavesEveryOldFileWhenOneCannotBeWritten() {
    Path old = save("r.json", "old");
    Report failing =
        new Report("match")
            .withMatrix(
                sink -> {
                  throw new InputException("broken");
                });
    assertThatThrownBy(() -> ReportFiles.write(List.of(old, folder.resolve("m.mtx")), failing))
        .hasMessage("broken");
    assertThat(old).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("r.json");
  }

  @Test
  void anInterruptedWriteIsCancelledAndLeavesNothing() {
    Thread.currentThread().interrupt();
    Throwable thrown = catchThrowable(() -> MatrixFiles.write(folder.resolve("m.mtx"), SMALL));
    assertThat(Thread.interrupted()).isTrue();
    assertThat(thrown).isInstanceOf(CancellationException.class);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void refusesUnknownFormsAndMissingFolders() {
    assertThatThrownBy(() -> ReportFiles.check(folder.resolve("r.txt")))
        .hasMessageContaining(".json");
    assertThatThrownBy(() -> ReportFiles.check(folder.resolve("no/r.json")))
        .hasMessageContaining("does not exist");
    assertThatThrownBy(() -> written("r.csv", new Report("solve")))
        .hasMessageContaining("no table");
  }

  @Test
  void keepsNamesFromActingAsFormulas() throws IOException {
    List<Object> cells = List.of("=1+1", " @x", "-5", -2.5, "a;=b", "c,d");
    Report report =
        new Report("match")
            .withTable(
                () -> new Report.Table(List.of("+a", "b", "c", "d", "e", "f"), List.of(cells)));
    assertThat(written("r.csv", report))
        .isEqualTo("'+a,b,c,d,e,f\n'=1+1,' @x,-5,-2.5,\"a;=b\",\"c,d\"\n");
  }

  @Test
  void storesResultsThatReadBack() throws IOException {
    written(
        "r.json",
        new Report("match")
            .field("bound", Double.POSITIVE_INFINITY)
            .field("optimal", true)
            .array("columnOfRow", new int[] {1, -1})
            .array("duals", new double[] {0.1})
            .array("best", List.of(Map.of("objective", 7))));
    StoredResult result = StoredResult.read(folder.resolve("r.json"));
    assertThat(result.text("command")).isEqualTo("match");
    assertThat(result.flag("optimal")).isTrue();
    assertThat(result.has("bound")).isFalse();
    assertThat(result.ints("columnOfRow")).containsExactly(1, -1);
    assertThat(result.objects("best").get(0).number("objective")).isEqualTo(7);
    assertThatThrownBy(() -> result.ints("duals")).hasMessageContaining("0.1 at position 0");
    assertThatThrownBy(() -> result.number("gone")).hasMessageContaining("\"gone\" is missing");
  }

  @Test
  void refusesNewerAndBrokenResults() {
    assertThatThrownBy(() -> StoredResult.read(save("r.json", "{\"formatVersion\": 2}")))
        .hasMessageContaining("newer");
    assertThatThrownBy(() -> StoredResult.read(save("r.json", "{\"a\":\n[1,")))
        .hasMessageContaining("line 2: this is not valid JSON");
  }

  @Test
  void drawsASmallPageInWhichNamesStayText() throws Exception {
    Random random = new Random(3);
    EntrySource large =
        sink -> {
          sink.start(1_000_000, 1_000_000, -1);
          for (int row = 0; row < 1_000_000; row++) {
            sink.add(row, random.nextInt(1_000_000), random.nextGaussian());
          }
        };
    String name = "<script>'&";
    Report report =
        new Report("match")
            .line(name, name)
            .figure(
                () ->
                    new Figure.Spy(name, large, IntStream.range(0, 900_000).toArray(), new int[0]))
            .figure(() -> new Figure.Spy("empty", SparseMatrix.of(new double[0][0])))
            .figure(
                () ->
                    new Figure.Curve(name, name, name, new double[] {1, 0, Double.NaN, 1e-9}, true))
            .figure(() -> new Figure.Curve("long", "", "", new double[100_000], false))
            .figure(() -> new Figure.Bars(name, List.of(name), new double[] {0}));
    assertThat(written("r.html", report))
        .doesNotContain("<script", "'NaN", "NaN,", "Infinity")
        .contains("&lt;script&gt;")
        .hasSizeLessThan(100_000);

    written("r.svg", report);
    Document svg =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(folder.resolve("r.svg").toFile());
    assertThat(svg.getElementsByTagName("image").getLength()).isEqualTo(2);
  }

  @Test
  void drawsEachEntryInItsPlace() throws IOException {
    String page =
        written("r.html", new Report("match").figure(() -> new Figure.Spy("small", SMALL)));
    byte[] png = Base64.getDecoder().decode(page.replaceFirst("(?s).*base64,([^']*).*", "$1"));
    Raster pixels = ImageIO.read(new ByteArrayInputStream(png)).getRaster();
    int[] shades = pixels.getPixels(0, 0, 2, 3, (int[]) null);
    assertThat(new int[] {shades[0], shades[3], shades[4]}).containsOnly(0);
    assertThat(new int[] {0, shades[5], shades[1], shades[2]}).isSorted().doesNotHaveDuplicates();
  }
}
