package org.uadpspec.conformance.cases;

import java.util.List;
import java.util.stream.Stream;
import org.uadpspec.conformance.bench.CaseMethod;
import org.uadpspec.conformance.monitoring.MonitoringCases;

/** All cases, of the standard and of the monitoring extension. */
public final class Cases {
  public static final List<CaseMethod> ALL =
      CaseMethod.in(
          Stream.concat(
                  MonitoringCases.CLASSES.stream(),
                  Stream.<Class<?>>of(
                      FilterCases.class,
                      HeaderCases.class,
                      PayloadCases.class,
                      EncodingCases.class,
                      SequenceCases.class,
                      TimeoutCases.class,
                      SecurityCases.class,
                      DiscoveryCases.class,
                      OverflowCases.class,
                      ServerCases.class,
                      RobustnessCases.class))
              .toList());

  private Cases() {}
}
