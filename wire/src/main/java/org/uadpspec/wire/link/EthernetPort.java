package org.uadpspec.wire.link;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pcap4j.core.BpfProgram.BpfCompileMode;
import org.pcap4j.core.NotOpenException;
import org.pcap4j.core.PcapHandle;
import org.pcap4j.core.PcapNativeException;
import org.pcap4j.core.PcapNetworkInterface;
import org.pcap4j.core.PcapNetworkInterface.PromiscuousMode;
import org.pcap4j.core.Pcaps;
import org.uadpspec.wire.capture.Frame;
import org.uadpspec.wire.framing.Address;

/** A network interface as libpcap knows it, with its own MAC address. */
record EthernetPort(String name, Address.Mac mac) {
  /** Room for a jumbo frame. */
  private static final int SNAP_LENGTH = 9216;

  static EthernetPort find(NetworkUrl.Ethernet url, @Nullable String name) {
    if (name == null) {
      throw new LinkException(url + " needs a network interface; name one");
    }
    List<PcapNetworkInterface> all = interfaces(name);
    for (PcapNetworkInterface found : all) {
      if (found.getName().equals(name)) {
        Address.Mac mac =
            found.getLinkLayerAddresses().stream()
                .filter(address -> address.length() == 6)
                .map(address -> Address.Mac.of(address.getAddress(), 0))
                .findFirst()
                .orElse(Address.Mac.UNKNOWN);
        return new EthernetPort(name, mac);
      }
    }
    String names =
        all.stream()
            .filter(other -> !other.getLinkLayerAddresses().isEmpty())
            .map(PcapNetworkInterface::getName)
            .sorted()
            .collect(Collectors.joining(", "));
    throw new LinkException("there is no interface '" + name + "'; choose one of " + names);
  }

  private static List<PcapNetworkInterface> interfaces(String wanted) {
    try {
      return Pcaps.findAllDevs();
    } catch (PcapNativeException e) {
      throw failure(wanted, e);
    } catch (LinkageError | IllegalCallerException e) {
      throw new LinkException(
          "opc.eth needs libpcap, which cannot be loaded; install it (on Windows, Npcap)", e);
    }
  }

  /** Opens a handle that hands over, at once, the frames that pass {@code filter}. */
  PcapHandle open(String filter, boolean promiscuous, int bufferSize) {
    PcapHandle handle;
    try {
      handle =
          new PcapHandle.Builder(name)
              .snaplen(SNAP_LENGTH)
              .bufferSize(bufferSize)
              .promiscuousMode(
                  promiscuous ? PromiscuousMode.PROMISCUOUS : PromiscuousMode.NONPROMISCUOUS)
              .immediateMode(true)
              .timestampPrecision(PcapHandle.TimestampPrecision.NANO)
              .build();
    } catch (PcapNativeException e) {
      throw failure(name, e);
    }
    if (handle.getDlt().value() != Frame.ETHERNET) {
      handle.close();
      throw new LinkException("'" + name + "' is not an Ethernet interface; name one that is");
    }
    try {
      handle.setFilter(filter, BpfCompileMode.OPTIMIZE);
      return handle;
    } catch (PcapNativeException | NotOpenException e) {
      handle.close();
      throw failure(name, e);
    }
  }

  static LinkException failure(String name, Exception e) {
    String reason = String.valueOf(e.getMessage()).replaceAll("\\s+", " ");
    String lower = reason.toLowerCase(Locale.ROOT);
    if (lower.contains("permi")) {
      reason = "no capture rights; run as root or with CAP_NET_RAW";
    } else if (lower.contains("not up") || lower.contains("is down")) {
      reason = "it is down; bring it up";
    }
    return new LinkException("cannot use interface '" + name + "': " + reason, e);
  }
}
