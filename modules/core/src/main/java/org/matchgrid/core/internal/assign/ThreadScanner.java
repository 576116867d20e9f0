package org.matchgrid.core.internal.assign;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.matchgrid.core.internal.engine.Control;

/** Scans rows on the threads of this process. Their number does not change an answer. */
final class ThreadScanner implements Scanner {
  /** The numbers that a task reads, about: enough to pay for waking a thread. */
  private static final int TASK_WORK = 1 << 16;

  private record Task(CostRows block, int from, int to) {}

  private final List<? extends CostRows> blocks;
  private final Control control;
  private final Queue<double[]> buffers = new ConcurrentLinkedQueue<>();

  ThreadScanner(List<? extends CostRows> blocks, Control control) {
    this.blocks = blocks;
    this.control = control;
  }

  @Override
  public Candidates ask(Question question, Prices prices) {
    prices.settle();
    Candidates answers = Candidates.empty(question.rows().length, question.width());
    List<Task> tasks = tasks(question);
    control.parallel(
        tasks.size(),
        k -> {
          if (!control.shouldStop()) {
            control.progress("scanning rows", k, tasks.size());
            run(tasks.get(k), question, prices, answers);
          }
        });
    return answers;
  }

  private void run(Task task, Question question, Prices prices, Candidates answers) {
    double[] spare = buffers.poll();
    double[] buffer = spare == null ? new double[task.block.columns()] : spare;
    new RowGroup(question, prices, task.block.depth(), buffer)
        .answer(task.block, task.from, task.to, answers, task.from);
    buffers.add(buffer);
  }

  private List<Task> tasks(Question question) {
    List<Task> tasks = new ArrayList<>();
    for (CostRows block : blocks) {
      int size = (int) (TASK_WORK / Math.max(1, block.work()));
      size = Math.max(16, size / 16 * 16);
      int end = question.rank(block.firstRow() + block.rows());
      for (int from = question.rank(block.firstRow()); from < end; from += size) {
        tasks.add(new Task(block, from, Math.min(end, from + size)));
      }
    }
    return tasks;
  }

  @Override
  public int freeRows() {
    return 0;
  }

  @Override
  public Control control() {
    return control;
  }
}
