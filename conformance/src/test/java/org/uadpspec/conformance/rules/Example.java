package org.uadpspec.conformance.rules;

import static java.util.Objects.requireNonNullElse;
import static org.uadpspec.conformance.profile.Durations.MILLISECOND;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.profile.ProfileReader;
import org.uadpspec.spec.catalogue.Edition;
import org.uadpspec.spec.catalogue.Requirement;
import org.uadpspec.wire.framing.Datagram;

/**
 * A requirement with traffic that keeps it and traffic that breaks it. The profile's group has the
 * id 100 and belongs to publisher UInt16 2234; its writer has the id 1.
 */
final class Example {
  /** UADPFlags to WriterGroupId, with a PayloadHeader to follow. */
  static final String GROUP = "f1 01 ba08 01 6400 ";

  /** All that comes before the one DataSetMessage of writer 1. */
  static final String HEAD = GROUP + "01 0100 ";

  /** A key frame of one UInt32. */
  static final String KEY = "01 0100 07 2a000000 ";

  static final String FIELD = "fields: [{name: a, type: UInt32}]";

  final Requirement requirement;
  List<Datagram> good;
  List<Datagram> bad;
  String text;
  String field;
  boolean sawStart;
  boolean onlyWarns;
  Edition onlyIn;
  private String top = "";
  private String group = "";
  private String badGroup;
  private String writers;

  private Example(Requirement requirement) {
    this.requirement = requirement;
  }

  static Example of(Requirement requirement) {
    return new Example(requirement);
  }

  /** The same with a group SequenceNumber. */
  static String counted(int number) {
    return "f1 01 ba08 09 6400 " + Wires.u16(number) + "01 0100 ";
  }

  /** Messages at a steady pace. */
  static List<Datagram> every(long nanos, int count, IntFunction<String> message) {
    return IntStream.range(0, count).mapToObj(i -> Wires.udp(i * nanos, message.apply(i))).toList();
  }

  Example top(String keys) {
    top = keys + ",";
    return this;
  }

  Example group(String keys) {
    group = keys + ",";
    return this;
  }

  /** For a requirement on the configuration itself. */
  Example badGroup(String keys) {
    badGroup = keys + ",";
    return this;
  }

  Example writer(String keys) {
    return writers("{dataSetWriterId: 1, " + keys + "}");
  }

  Example writers(String list) {
    writers = list;
    return this;
  }

  Example good(String... hex) {
    return good(every(20 * MILLISECOND, hex.length, i -> hex[i]));
  }

  Example good(List<Datagram> capture) {
    good = capture;
    return this;
  }

  Example bad(String... hex) {
    return bad(every(20 * MILLISECOND, hex.length, i -> hex[i]));
  }

  Example bad(List<Datagram> capture) {
    bad = capture;
    return this;
  }

  /** The field that the evidence marks. */
  Example at(String path) {
    field = path;
    return this;
  }

  /** The same, within the first DataSetMessage. */
  Example in(String path) {
    return at("DataSetMessage[0]" + (path.isEmpty() ? "" : "." + path));
  }

  Example says(String part) {
    text = part;
    return this;
  }

  Example fromItsStart() {
    sawStart = true;
    return this;
  }

  Example unproven() {
    onlyWarns = true;
    return this;
  }

  Example under(Edition edition) {
    onlyIn = edition;
    return this;
  }

  Profile profile(Edition edition, boolean breaking) {
    String keys = breaking && badGroup != null ? badGroup : group;
    String publisher =
        keys.isEmpty() && writers == null
            ? ""
            : "publisher: {publisherId: {type: UInt16, value: 2234}, writerGroups: [{%s writerGroupId: 100, writers: [%s]}]},"
                .formatted(keys, requireNonNullElse(writers, "{dataSetWriterId: 1}"));
    return ProfileReader.parse(
        "{%s %s name: d, standard: '%s'}".formatted(top, publisher, edition.label()));
  }

  @Override
  public String toString() {
    return requirement.id() + (text == null ? "" : ": " + text);
  }
}
