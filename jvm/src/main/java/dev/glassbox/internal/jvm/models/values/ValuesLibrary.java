package dev.glassbox.internal.jvm.models.values;

import dev.glassbox.internal.jvm.model.Library;
import dev.glassbox.internal.jvm.model.PureCalls;
import java.util.List;

/** Dates and times, decimals, bytes and digests, addresses, JSON, ML vectors and broadcasts. */
public final class ValuesLibrary implements Library {
  @Override
  public List<Class<?>> models() {
    return List.of(
        LocalDateModels.class,
        InstantModels.class,
        FormatterModels.class,
        LegacyDateModels.class,
        DateFormatModels.class,
        CalendarModels.class,
        DecimalModels.class,
        BinaryModels.class,
        AddressModels.class,
        JsonModels.class,
        BroadcastModels.class);
  }

  @Override
  public void list(PureCalls calls) {
    JavaTimeCalls.list(calls);
    FormatterCalls.list(calls);
    LegacyTimeCalls.list(calls);
    JodaCalls.list(calls);
    DecimalCalls.list(calls);
    BinaryCalls.list(calls);
    AddressModels.list(calls);
    JsonModels.list(calls);
    VectorCalls.list(calls);
  }
}
