package org.cuspoid.study.internal.store;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.cuspoid.study.internal.store.ResultsException.Reason;
import org.cuspoid.study.result.StepResult;
import org.cuspoid.study.result.StudyResult;
import org.cuspoid.study.result.SweepResult;

/**
 * A results folder, held by one run. Whenever the process dies or the disk fills, the folder holds
 * the last result that was written, whole. One thread at a time may use an instance.
 */
public final class ResultsFolder implements AutoCloseable {
  /** The file that lists the results and names the others. */
  public static final String RESULT = "result.json";

  /** How the names of exported files begin. */
  public static final String EXPORTS = "export/";

  /** Partial results may take one part in this many of a run's time. */
  private static final int TIME_SHARE = 10;

  private static final long ROUTINE_NANOS = 5_000_000_000L;

  private final Path folder;
  private final FolderLock lock;
  private final OwnFiles files;
  private Commit current;
  private long lastWrite = System.nanoTime();
  private long lastCost;
  private boolean unsavedMilestone;

  private ResultsFolder(Path folder, FolderLock lock) throws IOException {
    this.folder = folder;
    this.lock = lock;
    Map<String, String> listed = ResultReader.listedFiles(folder);
    files = new OwnFiles(folder, listed);
    current = new Commit(files, listed);
  }

  /** Creates the folder if need be, and locks it. A folder that is refused stays untouched. */
  public static ResultsFolder open(Path folder) throws ResultsException {
    try {
      ResultReader.listedFiles(folder);
      Path own = Files.createDirectories(folder.resolve(OwnFiles.PRIVATE));
      return locked(folder, FolderLock.tryAcquire(own));
    } catch (IOException e) {
      throw notWritable(folder, e, "Choose another folder.");
    }
  }

  /**
   * Returns the result in a folder, if it has one. This needs no lock and writes nothing. A step
   * whose files were removed or changed comes back empty, as failed, with a note that says so.
   */
  public static Optional<StudyResult> read(Path folder) throws ResultsException {
    return ResultReader.read(folder);
  }

  /** Returns where the folder is. */
  public Path path() {
    return folder;
  }

  /** Replaces the result. Points and curves already stored, by identity, are not written again. */
  public void write(StudyResult result) throws ResultsException {
    long start = System.nanoTime();
    try {
      commit(result);
      if (!isRunning(result) && current.releaseDisplaced()) {
        commit(result);
      }
      for (SweepResult sweep : result.sweeps()) {
        attach(SweepTable.name(sweep), Content.of(SweepTable.text(result.parameters(), sweep)));
      }
    } catch (IOException e) {
      throw notWritable(folder, e, "The results written before are intact.");
    }
    unsavedMilestone = false;
    lastWrite = System.nanoTime();
    lastCost = lastWrite - start;
  }

  /**
   * Writes a partial result if it is time to: as soon after a milestone as keeps writing a small
   * share of the run, and otherwise every few seconds. Call it on every advance of a step.
   */
  public void offer(Supplier<StudyResult> partial, boolean milestone) throws ResultsException {
    unsavedMilestone |= milestone;
    long waited = System.nanoTime() - lastWrite;
    if (waited >= TIME_SHARE * lastCost && (unsavedMilestone || waited > ROUTINE_NANOS)) {
      write(partial.get());
    }
  }

  /**
   * Writes a further file atomically, such as the report, and returns where it is: beside the name
   * asked for, if a file that Cuspoid did not write is there.
   *
   * @param name a relative path with forward slashes, built with {@link FileNames#stem}
   */
  public Path attach(String name, Content content) throws ResultsException {
    if (!FileNames.isSafe(name) || name.equalsIgnoreCase(RESULT) || isData(name)) {
      throw new IllegalArgumentException("not a name for an attachment: " + name);
    }
    try {
      return folder.resolve(files.put(name, content, Set.of()));
    } catch (IOException e) {
      throw notWritable(folder, e, name + " was not written; the results are intact.");
    }
  }

  /**
   * Deletes the exports and the sweeps' tables that Cuspoid wrote and nobody has changed, and
   * returns how many exports that were.
   */
  public int discardDerived() throws ResultsException {
    int exports = 0;
    try {
      for (String name : files.names()) {
        if (name.startsWith(SweepTable.PREFIX)) {
          files.discard(name);
        } else if (name.startsWith(EXPORTS) && files.discard(name)) {
          exports++;
        }
      }
    } catch (IOException e) {
      throw notWritable(folder, e, "The results written before are intact.");
    }
    return exports;
  }

  @Override
  public void close() throws ResultsException {
    try {
      lock.close();
    } catch (IOException e) {
      throw notWritable(folder, e, "Its lock ends with this process.");
    }
  }

  private void commit(StudyResult result) throws IOException {
    Commit next = new Commit(current);
    files.replace(folder.resolve(RESULT), Content.of(ResultJson.stored(result, next)));
    current = next;
    for (String name : files.names()) {
      if (isData(name) && !next.checksums().containsKey(name)) {
        files.discard(name);
      }
    }
  }

  private static boolean isData(String name) {
    return name.startsWith(CurveTable.FOLDER)
        || name.startsWith(StateWriter.STATES)
        || name.startsWith(StateWriter.GEOMETRY);
  }

  private static boolean isRunning(StudyResult result) {
    for (StepResult step : result.steps()) {
      if (step.status() == StepResult.Status.RUNNING) {
        return true;
      }
    }
    return false;
  }

  private static ResultsFolder locked(Path folder, FolderLock lock) throws IOException {
    if (lock == null) {
      String mend = ". Wait for it to end, or choose another folder.";
      throw new ResultsException(Reason.LOCKED, "Another run is writing to " + folder + mend, null);
    }
    try {
      return new ResultsFolder(folder, lock);
    } catch (IOException | RuntimeException e) {
      lock.close();
      throw e;
    }
  }

  private static ResultsException notWritable(Path folder, IOException cause, String mend) {
    if (cause instanceof ResultsException known) {
      return known;
    }
    String why =
        switch (cause) {
          case AccessDeniedException e -> "no permission for " + e.getFile();
          case FileAlreadyExistsException e -> e.getFile() + " is not a folder";
          case NoSuchFileException e -> e.getFile() + " cannot be reached";
          case FileSystemException e when e.getReason() != null -> e.getReason();
          default -> cause.getMessage();
        };
    String message = "Cannot write results to " + folder + ": " + why + ". " + mend;
    return new ResultsException(Reason.NOT_WRITABLE, message, cause);
  }
}
