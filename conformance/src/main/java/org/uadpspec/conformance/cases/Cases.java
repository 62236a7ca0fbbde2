package org.uadpspec.conformance.cases;

import java.util.List;
import org.uadpspec.conformance.bench.CaseMethod;

/** All cases of the standard. */
public final class Cases {
  public static final List<CaseMethod> ALL =
      CaseMethod.in(
          List.of(
              FilterCases.class,
              HeaderCases.class,
              PayloadCases.class,
              EncodingCases.class,
              SequenceCases.class,
              TimeoutCases.class,
              SecurityCases.class,
              DiscoveryCases.class,
              OverflowCases.class,
              RobustnessCases.class));

  private Cases() {}
}
