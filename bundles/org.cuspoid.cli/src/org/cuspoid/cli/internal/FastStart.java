package org.cuspoid.cli.internal;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Prepares, once for each build and JDK, what the launcher starts from: the class path as one jar,
 * and an archive of the classes that a training run loads. The jars are merged because EMF's are
 * signed, and the JVM verifies signed classes at every start and never archives them.
 */
public final class FastStart {
  /** The first JDK that makes an ahead-of-time cache in one step; before it, classes are shared. */
  private static final int FIRST_WITH_AOT = 25;

  private FastStart() {}

  /** Writes to the folder that the argument names, for JVMs with the options of this one. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Path folder = Path.of(args[0]).toAbsolutePath();
    Path jar = folder.resolve("cuspoid.jar");
    try (ZipOutputStream out =
        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(jar)))) {
      out.setLevel(1);
      Set<String> names = new HashSet<>();
      for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
        Path path = Path.of(entry);
        try (FileSystem zip = Files.isDirectory(path) ? null : FileSystems.newFileSystem(path)) {
          copy(zip == null ? path : zip.getPath("/"), out, names);
        }
      }
    }
    archive(jar, folder);
  }

  private static void copy(Path root, ZipOutputStream out, Set<String> names) throws IOException {
    try (Stream<Path> walk = Files.walk(root)) {
      for (Path file : walk.filter(Files::isRegularFile).toList()) {
        String name = root.relativize(file).toString().replace('\\', '/');
        if (!name.startsWith("META-INF/") && !name.equals("module-info.class") && names.add(name)) {
          out.putNextEntry(new ZipEntry(name));
          Files.copy(file, out);
        }
      }
    }
  }

  /** Without the archive Cuspoid only starts more slowly, so a failure here is no error. */
  private static void archive(Path jar, Path folder) throws IOException, InterruptedException {
    boolean ahead = Runtime.version().feature() >= FIRST_WITH_AOT;
    Path pending = folder.resolve("pending");
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    command.add(
        (ahead ? "-XX:AOTCacheOutput=" : "-XX:ArchiveClassesAtExit=") + pending.getFileName());
    command.addAll(List.of("-cp", jar.toString(), ClassArchiveTraining.class.getName()));
    Process training =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("training.log").toFile())
            .start();
    if (training.waitFor() == 0 && Files.exists(pending)) {
      Files.move(pending, folder.resolve(ahead ? "classes.aot" : "classes.jsa"));
    }
  }
}
