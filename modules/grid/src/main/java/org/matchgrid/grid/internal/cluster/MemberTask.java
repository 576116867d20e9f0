package org.matchgrid.grid.internal.cluster;

import com.hazelcast.core.HazelcastInstance;
import com.hazelcast.core.HazelcastInstanceAware;
import com.hazelcast.spi.exception.RetryableHazelcastException;
import java.io.Serializable;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.matchgrid.grid.internal.format.Wire;

/**
 * Work that is sent to a member. It runs on an executor's thread, and may run twice.
 *
 * @param <T> the answer
 */
public interface MemberTask<T extends Serializable> extends Serializable {
  /** Does the work on the member that has received it. */
  T run(HazelcastInstance member);

  /** Carries a task to Hazelcast's executor, and its answer or {@link Failure} back as bytes. */
  final class Carrier implements Callable<byte[]>, HazelcastInstanceAware, Serializable {
    private static final long serialVersionUID = 1;

    private final byte[] task;
    private transient @Nullable HazelcastInstance member;

    Carrier(MemberTask<?> task) {
      this.task = Wire.write(task);
    }

    @Override
    public void setHazelcastInstance(HazelcastInstance instance) {
      member = instance;
    }

    @Override
    public byte[] call() {
      HazelcastInstance here = Objects.requireNonNull(member);
      try {
        MemberTask<?> received = Wire.read(task, MemberTask.class);
        return Wire.write(received.run(here));
      } catch (RuntimeException | OutOfMemoryError e) {
        if (!here.getLifecycleService().isRunning()) {
          throw new RetryableHazelcastException("the member stops");
        }
        return Wire.write(Failure.of(e));
      }
    }
  }
}
