package org.uadpspec.conformance.opcua.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.enumerated.BrowseDirection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uadpspec.conformance.device.Faults;
import org.uadpspec.conformance.device.HostedDevice;
import org.uadpspec.conformance.opcua.Desk;
import org.uadpspec.conformance.profile.Profile;

/** What a server can make the client hold. */
class LimitsTest {
  @Test
  void browsingEndsWithItsLimitNamedAndNeverWithAPartOfTheReferences() throws Exception {
    Profile profile = Desk.profile(Desk.PLAIN);
    try (HostedDevice device = new HostedDevice(profile, Faults.of(List.of()))) {
      device.start();
      Session session = new Dialler(profile.control().opcua(), name -> null).connect();
      try {
        int each = session.browse(NodeIds.Structure, BrowseDirection.Forward).size();
        for (int i = 1; i < 100_000 / each; i++) {
          assertThat(session.browse(NodeIds.Structure, BrowseDirection.Forward)).hasSize(each);
        }

        assertThatThrownBy(() -> session.browse(NodeIds.Structure, BrowseDirection.Forward))
            .hasMessageContaining("more than 100000 references");
      } finally {
        session.close();
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 1024", "1048576, 4", "9000000, 1"})
  void onlyTheLatestUnreadAnswersAreKept(int length, int kept) {
    List<Reading.Target> value = List.of(new Reading.Target(0, 0, "x".repeat(length), true));
    Unread unread = new Unread();
    for (int time = 0; time < 2000; time++) {
      unread.add(new Reading(time, time, value, List.of()));
    }

    assertThat(unread.poll().asked()).isEqualTo(2000 - kept);
  }
}
