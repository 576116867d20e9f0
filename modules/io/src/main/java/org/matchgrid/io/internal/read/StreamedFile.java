package org.matchgrid.io.internal.read;

import java.nio.file.Path;
import java.util.List;
import org.matchgrid.core.EntrySink;
import org.matchgrid.io.MatrixStream;
import org.matchgrid.io.ReadOptions;
import org.matchgrid.io.internal.input.Input;

/** The one implementation of {@link MatrixStream}. */
public final class StreamedFile implements MatrixStream {
  private final Path path;
  private final ReadOptions options;
  private volatile boolean started;
  private volatile Findings findings = new Findings();

  /** Prepares to read a file, without opening it. */
  public StreamedFile(Path path, ReadOptions options) {
    this.path = path;
    this.options = options;
  }

  @Override
  public void sendTo(EntrySink sink) {
    if (started && Input.isPipe(path)) {
      throw Input.placeOf(path)
          .fault("it is needed twice, but a pipe can be read once; save it to a file");
    }
    started = true;
    findings = Reading.stream(path, options, sink);
  }

  @Override
  public List<String> rowNames() {
    return findings.rowNames;
  }

  @Override
  public List<String> columnNames() {
    return findings.columnNames;
  }

  @Override
  public String description() {
    return findings.description();
  }

  @Override
  public boolean rounded() {
    return findings.rounded;
  }
}
