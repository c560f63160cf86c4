package org.cuspoid.cli.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.HexFormat;
import java.util.UUID;
import java.util.zip.CRC32;
import org.cuspoid.model.StudyDocument;
import org.cuspoid.model.study.Mesh;
import org.cuspoid.model.study.Study;
import org.cuspoid.study.ContinuationService;
import org.cuspoid.study.StudyJob;
import org.cuspoid.study.internal.places.KeptPlaces;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * Writes the study of --save. Its last line is a seal, by which a later save knows its own file.
 */
final class SavedStudy {
  private static final String SEAL = " Saved by cuspoid, which replaces it only while unedited: ";

  private SavedStudy() {}

  /** The copy has no results beside it, so it takes along the places that the stored ones hold. */
  static void write(StudyJob job, ContinuationService service, Path file) throws IOException {
    Path target = file.toAbsolutePath();
    if (Files.exists(target, LinkOption.NOFOLLOW_LINKS) && !isSealed(target)) {
      throw new BadInput(
          Option.SAVE,
          file
              + " exists, and was edited or not written by --save; choose another name, or delete it");
    }
    Study study = EcoreUtil.copy(job.document().study());
    if (KeptPlaces.areLacking(study)) {
      service.load(job).ifPresent(stored -> KeptPlaces.adopt(study, stored));
    }
    try {
      Path folder = Files.createDirectories(target.getParent()).toRealPath();
      study.getCommentsAfter().removeIf(comment -> comment.startsWith(SEAL));
      if (study.getProblem().getDomain() instanceof Mesh mesh) {
        Path path = job.base().resolve(mesh.getFile().replace('\\', '/')).toRealPath();
        Path relative = path.getRoot().equals(folder.getRoot()) ? folder.relativize(path) : path;
        mesh.setFile(relative.toString().replace('\\', '/'));
      }
      replace(target, sealed(StudyDocument.toText(study)));
    } catch (IOException e) {
      throw new BadInput(
          Option.SAVE, "cannot write " + file + " (" + e.getMessage() + "); choose another place");
    }
  }

  private static String sealed(String text) {
    CRC32 checksum = new CRC32();
    checksum.update(text.getBytes(StandardCharsets.UTF_8));
    return text + "<!--" + SEAL + HexFormat.of().toHexDigits((int) checksum.getValue()) + " -->\n";
  }

  private static boolean isSealed(Path file) {
    try {
      String text =
          Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
              ? StudyDocument.read(file).text()
              : "";
      int seal = text.lastIndexOf("<!--" + SEAL);
      return seal > 0 && text.equals(sealed(text.substring(0, seal)));
    } catch (IOException e) {
      return false;
    }
  }

  private static void replace(Path target, String text) throws IOException {
    Path pending = target.resolveSibling(".cuspoid-" + UUID.randomUUID());
    try {
      Files.writeString(pending, text, StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC);
      Files.move(pending, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(pending);
    }
  }
}
