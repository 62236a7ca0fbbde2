package org.uadpspec.junit;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.opentest4j.TestAbortedException;
import org.uadpspec.conformance.bench.Bench;
import org.uadpspec.conformance.bench.CaseEnded;
import org.uadpspec.conformance.bench.Script;
import org.uadpspec.conformance.bench.Subscriber;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.run.Additions;
import org.uadpspec.conformance.traffic.Message;
import org.uadpspec.conformance.verdict.Evidence;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.conformance.verdict.Selection;
import org.uadpspec.spec.catalogue.VendorRequirement;

/** Fits a vendor's checks to the suite's rules and cases. */
record VendorChecks(Profile profile, List<VendorCheck> checks) {

  List<VendorRequirement> requirements() {
    return checks.stream().map(check -> check.requirement).toList();
  }

  Additions additions(Selection selection) {
    List<BiConsumer<Message, Findings>> rules = new ArrayList<>();
    List<Script> cases = new ArrayList<>();
    boolean hasReaders = !profile.readers().isEmpty() && profile.transport().subscribes() != null;
    for (VendorCheck check : checks) {
      if (selection.includes(check.requirement) && check.rule != null) {
        rules.add(new OwnRule(check.requirement, check.rule, profile));
      } else if (selection.includes(check.requirement) && check.script != null) {
        cases.add(new OwnCase(check.requirement, check.script, hasReaders));
      }
    }
    return new Additions(requirements(), rules, cases);
  }

  /** Assertions spread their text over lines, and evidence has one. */
  private static String text(Throwable thrown) {
    return requireNonNullElse(thrown.getMessage(), thrown.toString())
        .strip()
        .replaceAll("\\s*\\R\\s*", " ");
  }

  private record OwnRule(VendorRequirement requirement, Consumer<UadpMessage> rule, Profile profile)
      implements BiConsumer<Message, Findings> {
    @Override
    public void accept(Message message, Findings findings) {
      if (message.decoded().error() != null || message.isTruncated() || findings.isOverlooking()) {
        return;
      }
      try {
        rule.accept(UadpMessage.of(message, profile));
        findings.pass(requirement);
      } catch (TestAbortedException notApplicable) {
        findings.skip(requirement, text(notApplicable));
      } catch (AssertionError breach) {
        findings.fail(
            requirement,
            () ->
                Evidence.of(
                    message.datagram().frame(), message.origin(), "the rule holds", text(breach)));
      }
    }
  }

  private record OwnCase(
      VendorRequirement requirement, Consumer<Tester> script, boolean isPerReader)
      implements Script {
    @Override
    public String name() {
      return requirement.id();
    }

    @Override
    public void run(Object target) {
      Subscriber reader = target instanceof Subscriber subscriber ? subscriber : null;
      Bench bench = reader == null ? (Bench) target : reader.bench();
      Tester tester = new Tester(bench, reader);
      try {
        script.accept(tester);
      } catch (TestAbortedException notApplicable) {
        throw new CaseEnded.Skipped(text(notApplicable));
      } catch (AssertionError breach) {
        throw new CaseEnded.Failed(
            CaseEnded.Failed.Kind.MISSING,
            Evidence.of(bench.frames(), "case " + name(), "the case holds", text(breach)));
      }
      bench.require(tester.hasLooked(), "its case observed nothing of the device");
    }
  }
}
