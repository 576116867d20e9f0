package org.matchgrid.cli.released;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.matchgrid.cli.Cli;
import org.matchgrid.core.testing.SharedData;
import org.matchgrid.grid.MatchGrid;
import org.matchgrid.grid.testing.TestCluster;
import org.matchgrid.io.MatrixFiles;

/**
 * Runs each command in the ways that show all its fields, and lists these with their types: those
 * of {@code --json}, and those of {@code --out}.
 */
final class JsonSurface {
  private static final Path EXAMPLES = SharedData.root().resolve("docs/examples");

  private final SortedSet<String> lines = new TreeSet<>();
  private final Path folder;

  private JsonSurface(Path folder) {
    this.folder = folder;
  }

  static SortedSet<String> list(Path folder) throws IOException {
    JsonSurface surface = new JsonSurface(folder);
    surface.inProcess();
    try (TestCluster cluster = new TestCluster(1)) {
      surface.on(cluster);
    }
    return surface.lines;
  }

  private void inProcess() throws IOException {
    Files.write(folder.resolve("sides.csv"), Collections.nCopies(300, "1.5,2.5"));
    Cli.file(folder, "crowded.csv", "who,a,b", "x,1,", "y,2,");
    Cli.file(folder, "unscalable.csv", "1e-300,1e300,0", "0,1e-300,1e300", "0,0,1e-300");
    run("match unscalable.csv");
    run("match circuit.mtx");
    run("verify circuit.mtx match.json");
    run("match singular.mtx");
    run("match saddle.mtx --symmetric");
    run("match circuit.mtx --objective bottleneck");
    run("match circuit.mtx --method auction");
    run("assign crowded.csv");
    run("assign jobs.csv --best 2");
    run("assign tracks.csv detections.csv --max-cost 3");
    run("blocks singular.mtx");
    run("pair-columns circuit.mtx");
    run("partition circuit.mtx --model medium-grain");
    run("align network-a.el network-b.el --prior network-prior.csv");
    run("dense-subgraph circuit.mtx --size 10");
    run("solve circuit.mtx --rhs sides.csv");
    run("solve circuit.mtx --tolerance 1e-300");
  }

  private void on(TestCluster cluster) throws IOException {
    var members = cluster.members();
    String[] there = {"--cluster", members.addresses().get(0), "--cluster-name", members.name()};
    MatchGrid.on(cluster.member(0))
        .submit("nightly", MatrixFiles.read(EXAMPLES.resolve("circuit.mtx")).sparse());
    run("grid result nightly", there);
    run("grid load circuit.mtx --name c", there);
    run("match grid:c", there);
    run("grid update c circuit-changes.mtx", there);
    run("grid list", there);
    run("grid status", there);
    run("grid drop c", there);
  }

  private void run(String command, String... more) throws IOException {
    List<Object> arguments = new ArrayList<>();
    for (String word : command.split(" ")) {
      arguments.add(word.contains(".") ? file(word) : word);
    }
    Path stored = folder.resolve(arguments.get(0) + ".json");
    arguments.addAll(List.of("--json", "--out", stored));
    arguments.addAll(List.of(more));
    Cli done = Cli.run(arguments.toArray());
    assertThat(done.status()).as("%s: %s", command, done.err()).isLessThan(2);
    addFields(command + " --json: ", done.out());
    addFields(command + " --out: ", Files.readString(stored));
  }

  private Path file(String name) {
    return (Files.exists(folder.resolve(name)) ? folder : EXAMPLES).resolve(name);
  }

  private void addFields(String prefix, String json) throws IOException {
    try (JsonParser parser = new JsonFactory().createParser(json)) {
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        JsonStreamContext place = parser.getParsingContext();
        if (token == JsonToken.START_ARRAY) {
          lines.add(prefix + path(place.getParent()) + " array");
        } else if (token.isScalarValue() && (place.inObject() || !mayBeEmpty(place))) {
          lines.add(prefix + path(place) + " " + type(token));
        }
      }
    }
  }

  /** Which side a cover or a shortage lies on is the solver's choice. */
  private static boolean mayBeEmpty(JsonStreamContext array) {
    return path(array).matches("\\.(cover|heavierCover|shortage).*");
  }

  private static String path(JsonStreamContext place) {
    if (place.inRoot()) {
      return "";
    }
    return path(place.getParent()) + (place.inArray() ? "[]" : "." + place.getCurrentName());
  }

  private static String type(JsonToken token) {
    if (token.isNumeric()) {
      return "number";
    }
    return token.isBoolean() ? "boolean" : token == JsonToken.VALUE_NULL ? "null" : "string";
  }
}
