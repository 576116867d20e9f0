package org.matchgrid.grid.internal.live;

import com.hazelcast.core.EntryEventType;
import com.hazelcast.map.EventJournalMapEvent;
import com.hazelcast.projection.Projection;
import java.io.Serializable;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Turns a map's entries, and its journal's events, into facts on the members that own them. */
record Describer(Side side)
    implements Projection<Map.Entry<Object, Object>, Fact>,
        Function<EventJournalMapEvent<Object, Object>, Fact>,
        Serializable {

  private static final Set<EntryEventType> ENDS =
      EnumSet.of(EntryEventType.REMOVED, EntryEventType.EVICTED, EntryEventType.EXPIRED);

  @Override
  public Fact transform(Map.Entry<Object, Object> entry) {
    return side.describe(entry.getKey(), entry::getValue);
  }

  @Override
  public Fact apply(EventJournalMapEvent<Object, Object> event) {
    return ENDS.contains(event.getType())
        ? Fact.removed(event.getKey())
        : side.describe(event.getKey(), event::getNewValue);
  }
}
