package org.uadpspec.conformance.survey;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One DataSetMessage of a group, as a reader would look for it.
 *
 * @param dataSetWriterId null if no PayloadHeader names it
 * @param networkMessageNumber 0 unless it has no id and the group numbers its messages
 * @param offset of a slot among RawData, from the start of the NetworkMessage; else 0
 * @param size of such a slot; else 0
 * @param rawSizes the bytes that its RawData fields and padding took
 * @param rawUsed how many of them come before the trailing zeros
 * @param exact whether those are its bytes alone, with no other writer's behind them
 */
public record WriterSlot(
    @Nullable Integer dataSetWriterId,
    int networkMessageNumber,
    int offset,
    int size,
    List<Integer> rawSizes,
    int rawUsed,
    boolean exact,
    SeenWriter writer) {}
