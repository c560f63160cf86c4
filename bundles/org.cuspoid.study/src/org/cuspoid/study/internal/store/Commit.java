package org.cuspoid.study.internal.store;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * The data files of one version of result.json. No file of the version before is touched, so the
 * folder is whole until result.json is replaced, and whole after.
 */
final class Commit {
  private final OwnFiles files;
  private final Map<Object, Entry> earlier;
  private final Map<Object, Entry> entries = new HashMap<>();
  private final Map<String, String> checksums = new TreeMap<>();
  private final Set<String> kept = new HashSet<>();

  /** A file's name, and the name that it should have. */
  private record Entry(String name, String wanted) {}

  /** An immutable object, by identity, in its role as the content of a named file. */
  private record Key(Object source, String name) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Key key && key.source == source && key.name.equals(name);
    }

    @Override
    public int hashCode() {
      return name.hashCode();
    }
  }

  /** Stands for the files that an earlier run listed. */
  Commit(OwnFiles files, Map<String, String> listed) {
    this.files = files;
    earlier = Map.of();
    checksums.putAll(listed);
  }

  /** Begins the version that follows another. */
  Commit(Commit previous) {
    files = previous.files;
    earlier = previous.entries;
    for (String name : previous.checksums.keySet()) {
      kept.add(name.toLowerCase(Locale.ROOT));
    }
  }

  /** Returns the name of the file for an immutable source, which is written only when it is new. */
  String put(String name, Object source, Content content) throws IOException {
    Key key = new Key(source, name);
    Entry entry = entries.getOrDefault(key, earlier.get(key));
    if (entry == null) {
      entry = new Entry(files.put(name, content, kept), name);
    }
    entries.put(key, entry);
    checksums.put(entry.name(), files.checksum(entry.name()));
    kept.add(entry.name().toLowerCase(Locale.ROOT));
    return entry.name();
  }

  /** Returns the checksum of each file. */
  Map<String, String> checksums() {
    return checksums;
  }

  /** Lets the next version move files whose own names have come free; tells if there are any. */
  boolean releaseDisplaced() {
    int before = entries.size();
    entries.values().removeIf(e -> !e.name().equals(e.wanted()) && files.isAbsent(e.wanted()));
    return entries.size() < before;
  }
}
