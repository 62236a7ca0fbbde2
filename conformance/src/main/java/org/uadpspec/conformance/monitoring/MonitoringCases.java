package org.uadpspec.conformance.monitoring;

import java.util.List;

/** All cases of the monitoring extension. */
public final class MonitoringCases {
  public static final List<Class<?>> CLASSES =
      List.of(
          ReaderCases.class,
          WriterCases.class,
          MethodCases.class,
          ChainCases.class,
          PlainReaderCases.class);

  private MonitoringCases() {}
}
