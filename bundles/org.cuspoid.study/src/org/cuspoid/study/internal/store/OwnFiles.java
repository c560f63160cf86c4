package org.cuspoid.study.internal.store;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Replaces and deletes files in a folder, but only those that Cuspoid wrote and nobody has changed.
 *
 * <p>A file is written under a private name, entered in a journal with its checksum, and only then
 * renamed into place. So after a crash at any moment each file is whole and known to be ours.
 */
final class OwnFiles {
  static final String PRIVATE = ".cuspoid";

  private final Path folder;
  private final Path journal;
  private final Path pending;

  /** For each name, the checksums that a file of ours may have there. */
  private final Map<String, Set<String>> written = new TreeMap<>();

  /** The checksums of files known to be in place. */
  private final Map<String, String> present = new HashMap<>();

  /** Reads the journal, and also takes as ours the given files with their checksums. */
  OwnFiles(Path folder, Map<String, String> listed) throws IOException {
    this.folder = folder;
    journal = folder.resolve(PRIVATE).resolve("written");
    pending = folder.resolve(PRIVATE).resolve("pending");
    for (Map.Entry<String, String> file : listed.entrySet()) {
      remember(file.getKey(), file.getValue());
    }
    if (Files.exists(journal)) {
      for (String line : Files.readAllLines(journal, StandardCharsets.ISO_8859_1)) {
        String[] words = line.split(" ");
        if (words.length == 2) {
          remember(words[1], words[0]);
        }
      }
    }
    compact();
  }

  /**
   * Stores content under a name, or under an alternative where that is taken by a foreign file or
   * by different content that must be kept, and returns the name used.
   *
   * @param kept names in lower case, since some file systems ignore case
   */
  String put(String name, Content content, Set<String> kept) throws IOException {
    try {
      String checksum = stage(content);
      for (int attempt = 1; ; attempt++) {
        String candidate = FileNames.alternative(name, attempt);
        String held = heldAt(candidate);
        if (held.equals(checksum)) {
          return candidate;
        }
        boolean free = !held.isEmpty() || isAbsent(candidate);
        if (free && !kept.contains(candidate.toLowerCase(Locale.ROOT))) {
          install(candidate, checksum);
          return candidate;
        }
      }
    } finally {
      Files.deleteIfExists(pending);
    }
  }

  /** Replaces a file that the caller knows to be ours. */
  void replace(Path file, Content content) throws IOException {
    try {
      stage(content);
      Files.move(pending, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(pending);
    }
  }

  /** Returns the checksum of a file that {@link #put} returned. */
  String checksum(String name) {
    return present.get(name);
  }

  /** Returns the names at which files of ours may be. */
  List<String> names() {
    return new ArrayList<>(written.keySet());
  }

  boolean isAbsent(String name) {
    return !Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS);
  }

  /** Deletes a file if it is ours, forgets it, and tells whether it was deleted. */
  boolean discard(String name) throws IOException {
    boolean ours = !heldAt(name).isEmpty();
    if (ours) {
      Files.delete(folder.resolve(name));
    }
    written.remove(name);
    present.remove(name);
    return ours;
  }

  private String stage(Content content) throws IOException {
    Files.deleteIfExists(pending);
    return Checksums.write(pending, content);
  }

  private void install(String name, String checksum) throws IOException {
    // The leading line break ends a line that a full disk cut short.
    String line = "\n" + checksum + " " + name;
    Files.writeString(journal, line, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    remember(name, checksum);
    Path file = folder.resolve(name);
    if (!Files.isDirectory(file.getParent())) {
      Files.createDirectories(file.getParent());
    }
    Files.move(pending, file, StandardCopyOption.ATOMIC_MOVE);
    present.put(name, checksum);
  }

  /** Returns the checksum of the file with this name if it is ours, otherwise an empty text. */
  private String heldAt(String name) throws IOException {
    String checksum = written.containsKey(name) ? Checksums.of(folder.resolve(name)) : "";
    if (checksum.isEmpty() || !written.get(name).contains(checksum)) {
      return "";
    }
    present.put(name, checksum);
    return checksum;
  }

  private void remember(String name, String checksum) {
    if (FileNames.isSafe(name)) {
      written.putIfAbsent(name, new LinkedHashSet<>());
      written.get(name).add(checksum);
    }
  }

  /** Drops the entries of files that are gone or were replaced, so the journal stays short. */
  private void compact() throws IOException {
    StringBuilder lines = new StringBuilder();
    for (String name : names()) {
      if (written.get(name).size() > 1) {
        written.get(name).retainAll(Set.of(heldAt(name)));
      }
      if (isAbsent(name) || written.get(name).isEmpty()) {
        written.remove(name);
      } else {
        lines.append('\n').append(written.get(name).iterator().next()).append(' ').append(name);
      }
    }
    replace(journal, Content.of(lines.toString()));
  }
}
