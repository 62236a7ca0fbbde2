package org.uadpspec.conformance.replay;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.replay.source.Cue;
import org.uadpspec.conformance.replay.source.CueGaps;
import org.uadpspec.conformance.replay.source.Recording;
import org.uadpspec.conformance.replay.source.Reel;
import org.uadpspec.wire.capture.CaptureException;

/**
 * The cues of all loops with their offsets. A thread reads ahead, so that a slow disk, foreign
 * traffic or the start of a loop does not make the sender late.
 */
final class Playlist implements AutoCloseable {
  private static final int BATCH = 256;
  private static final int BATCH_BYTES = 128 << 10;
  private static final int BATCHES = 16;

  /** A capture with no more than this is read only once. */
  private static final int KEPT = 8192;

  private static final int KEPT_BYTES = 4 << 20;

  /** {@code offset} is in the capture's time, and {@code loop} counts from 1. */
  record Entry(Cue cue, long offset, long loop) {}

  private final Recording recording;
  private final Schedule schedule;
  private final BlockingQueue<List<Entry>> batches = new ArrayBlockingQueue<>(BATCHES);
  private final CountDownLatch ahead = new CountDownLatch(1);
  private final Thread reader;
  private volatile List<String> notes = List.of();
  private volatile @Nullable Throwable failure;
  private Iterator<Entry> current = Collections.emptyIterator();
  private List<Entry> filling = new ArrayList<>();
  private int fillingBytes;

  Playlist(Recording recording, Schedule schedule) throws CaptureException {
    this.recording = recording;
    this.schedule = schedule;
    Reel first = recording.open(1);
    reader = new Thread(() -> read(first), "replay reader");
    reader.setDaemon(true);
    reader.start();
  }

  /** The next entry, or null at the end. */
  @Nullable Entry next() throws CaptureException, InterruptedException {
    if (!current.hasNext()) {
      ahead.await();
      current = batches.take().iterator();
    }
    if (current.hasNext()) {
      return current.next();
    }
    if (failure instanceof CaptureException e) {
      throw e;
    }
    if (failure != null) {
      throw new IllegalStateException("reading the capture failed", failure);
    }
    return null;
  }

  /** The notes of the first loop, once it has been read. */
  List<String> notes() {
    return notes;
  }

  private void read(Reel first) {
    try {
      try {
        readLoops(first);
      } catch (CaptureException | RuntimeException | OutOfMemoryError e) {
        failure = e;
      }
      if (!filling.isEmpty()) {
        handOver();
      }
      handOver();
      ahead.countDown();
    } catch (InterruptedException closed) {
      // Nobody wants the rest.
    }
  }

  private void readLoops(Reel first) throws CaptureException, InterruptedException {
    boolean measure = schedule.loops() > 1 && schedule.loopGap() == null;
    LoopGap gap = new LoopGap(recording.profile().decoder());
    List<Entry> kept = new ArrayList<>();
    long count = 0;
    long bytes = 0;
    long span = 0;
    try (first) {
      CueGaps gaps = new CueGaps();
      for (Cue cue = first.next(); cue != null; cue = first.next()) {
        span += gaps.gapBefore(cue);
        Entry entry = new Entry(cue, span, 1);
        bytes += cue.bytes().length;
        if (++count <= KEPT && bytes <= KEPT_BYTES) {
          kept.add(entry);
        }
        if (measure) {
          gap.add(cue, span);
        }
        add(entry);
      }
      notes = first.notes();
    }
    long length = span + (schedule.loopGap() == null ? gap.nanos() : schedule.loopGap());
    for (long done = 1; done < schedule.loops() && count > 0; done++) {
      if (kept.size() == count) {
        for (Entry entry : kept) {
          add(new Entry(entry.cue(), done * length + entry.offset(), done + 1));
        }
      } else {
        readAgain(done * length, done + 1);
      }
    }
  }

  private void readAgain(long start, long loop) throws CaptureException, InterruptedException {
    try (Reel reel = recording.open(1)) {
      CueGaps gaps = new CueGaps();
      long offset = start;
      for (Cue cue = reel.next(); cue != null; cue = reel.next()) {
        offset += gaps.gapBefore(cue);
        add(new Entry(cue, offset, loop));
      }
    }
  }

  private void add(Entry entry) throws InterruptedException {
    filling.add(entry);
    fillingBytes += entry.cue().bytes().length;
    if (filling.size() == BATCH || fillingBytes >= BATCH_BYTES) {
      handOver();
    }
  }

  /** An empty batch marks the end. */
  private void handOver() throws InterruptedException {
    if (!batches.offer(filling)) {
      ahead.countDown();
      batches.put(filling);
    }
    filling = new ArrayList<>();
    fillingBytes = 0;
  }

  @Override
  public void close() {
    reader.interrupt();
  }
}
