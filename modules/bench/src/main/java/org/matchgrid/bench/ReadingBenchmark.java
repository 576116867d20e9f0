package org.matchgrid.bench;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.concurrent.atomic.DoubleAdder;
import org.matchgrid.core.Matrix;
import org.matchgrid.io.MatrixFiles;
import org.matchgrid.io.Purpose;
import org.matchgrid.io.ReadOptions;

/**
 * Times the readers. The arguments are a number of runs, and then a purpose and a file in turn. For
 * each file it prints the fewest seconds, the bytes allocated, the entries and their sum.
 */
public final class ReadingBenchmark {
  private ReadingBenchmark() {}

  /** Runs the benchmark. */
  public static void main(String[] arguments) {
    int runs = Integer.parseInt(arguments[0]);
    for (int k = 1; k < arguments.length; k += 2) {
      ReadOptions options = ReadOptions.defaults().withPurpose(Purpose.valueOf(arguments[k]));
      measure(Path.of(arguments[k + 1]), options, runs);
    }
  }

  /** Counts the common pool too, whose threads outlive a read. */
  private static long allocated() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long total = 0;
    for (long bytes : threads.getThreadAllocatedBytes(threads.getAllThreadIds())) {
      total += Math.max(bytes, 0);
    }
    return total;
  }

  private static void measure(Path file, ReadOptions options, int runs) {
    long fewest = Long.MAX_VALUE;
    for (int run = 1; run <= runs; run++) {
      long before = allocated();
      long started = System.nanoTime();
      Matrix matrix = MatrixFiles.read(file, options).matrix();
      fewest = Math.min(fewest, System.nanoTime() - started);
      long bytes = allocated() - before;
      if (run == runs) {
        DoubleAdder sum = new DoubleAdder();
        matrix.sendTo((row, column, value) -> sum.add(Math.abs(value)));
        System.out.println(fewest / 1e9 + " " + bytes + " " + matrix.entries() + " " + sum.sum());
      }
    }
  }
}
