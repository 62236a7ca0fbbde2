package org.uadpspec.spec.configuration;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uadpspec.spec.message.GroupHeader;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.spec.message.PublisherId;

/** One publisher: its id and its groups. */
public record Publisher(@Nullable PublisherId publisherId, List<WriterGroup> writerGroups) {

  /** The group that a message with this header comes from, as far as its ids tell. */
  public @Nullable WriterGroup groupOf(NetworkMessageHeader header) {
    boolean named = header.group().has(GroupHeader.WRITER_GROUP_ID);
    List<Integer> writerIds = header.dataSetWriterIds();
    WriterGroup fallback = null;
    for (int i = 0; i < writerGroups.size(); i++) {
      WriterGroup group = writerGroups.get(i);
      Integer id = group.writerGroupId();
      if (named && id != null) {
        if (id == header.group().writerGroupId()) {
          return group;
        }
      } else if (!writerIds.isEmpty() && group.writer(writerIds.get(0)) != null) {
        return group;
      } else if (writerGroups.size() == 1) {
        fallback = group;
      }
    }
    return fallback;
  }
}
