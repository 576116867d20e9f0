package org.matchgrid.grid.internal.job;

import com.hazelcast.jet.config.EdgeConfig;
import com.hazelcast.jet.core.DAG;
import com.hazelcast.jet.core.Edge;
import com.hazelcast.jet.core.ProcessorMetaSupplier;
import com.hazelcast.jet.core.ProcessorSupplier;
import com.hazelcast.jet.core.Vertex;
import org.matchgrid.grid.internal.format.Wire;

/**
 * The one job of a solve.
 *
 * <pre>
 * program --broadcast--&gt; visit ------------all to one------------&gt; gather
 *    ^                     +--by column--&gt; reduce --all to one--&gt;    |
 *    +---------------------------------------------------------------+
 * </pre>
 *
 * Program and gather are on the coordinator, visit and reduce on every member. Only large replies
 * take the way through reduce. A DAG has no cycles, so the way back is a queue in the coordinator's
 * memory.
 */
final class SolveDag {
  /** {@link Post} bounds what is in flight, so Jet's flow control could only add waits. */
  private static final int RECEIVE_WINDOW = 1024;

  private static final int QUEUE = 16;

  private SolveDag() {}

  static DAG of(Ticket ticket) {
    DAG dag = new DAG();
    // Jet sends the vertices by Java serialisation, so they hold only bytes and strings.
    byte[] bytes = Wire.write(ticket);
    Vertex program =
        dag.newVertex(
            "program",
            onCoordinator(
                ProcessorSupplier.of(() -> new ProgramVertex(ticket(bytes))), ticket.home()));

    Vertex visit = dag.newVertex("visit", () -> new VisitVertex(ticket(bytes))).localParallelism(1);
    String id = ticket.id();
    Vertex gather =
        dag.newVertex(
            "gather",
            onCoordinator(ProcessorSupplier.of(() -> new GatherVertex(id)), ticket.home()));
    Vertex reduce = dag.newVertex("reduce", () -> new ReduceVertex(id)).localParallelism(1);
    EdgeConfig edges =
        new EdgeConfig().setReceiveWindowMultiplier(RECEIVE_WINDOW).setQueueSize(QUEUE);
    return dag.edge(Edge.between(program, visit).distributed().broadcast().setConfig(edges))
        .edge(Edge.between(visit, gather).distributed().allToOne(ticket.home()).setConfig(edges))
        .edge(
            Edge.from(visit, 1)
                .to(reduce)
                .distributed()
                .partitioned(Parcel::to, (address, count) -> address)
                .setConfig(edges))
        .edge(
            Edge.from(reduce).to(gather, 1).distributed().allToOne(ticket.home()).setConfig(edges));
  }

  private static Ticket ticket(byte[] bytes) {
    return Wire.read(bytes, Ticket.class);
  }

  private static ProcessorMetaSupplier onCoordinator(ProcessorSupplier supplier, String home) {
    return ProcessorMetaSupplier.forceTotalParallelismOne(supplier, home);
  }
}
