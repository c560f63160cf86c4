package org.cuspoid.ui.internal.welcome;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Comparator;
import java.util.Enumeration;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cuspoid.model.StudyDocument;
import org.cuspoid.model.study.Mesh;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.IPath;
import org.osgi.framework.FrameworkUtil;

/**
 * A study that comes with the product.
 *
 * @param description the first sentence of the comment at its top
 */
public record Example(String fileName, String title, String description) {
  private static final String FOLDER = "/examples/";
  private static final String MAIN = "bratu-swallowtail.study";

  /** The project that examples are copied into, unless the user names another. */
  public static final String PROJECT = "Examples";

  /** Returns all examples, the main one first. */
  public static List<Example> all() {
    return entries("*.study", false).stream()
        .map(Example::describe)
        .sorted(
            Comparator.comparing((Example example) -> !example.fileName.equals(MAIN))
                .thenComparing(Example::title))
        .toList();
  }

  /** Copies the example and its mesh into a project. Files that are there already are kept. */
  public IFile copyTo(IProject project) throws CoreException {
    String text = new String(bytes(fileName), StandardCharsets.UTF_8);
    if (StudyDocument.read(text).study().getProblem().getDomain() instanceof Mesh mesh) {
      copy(mesh.getFile(), project);
    }
    return copy(fileName, project);
  }

  private static IFile copy(String name, IProject project) throws CoreException {
    IFile file = project.getFile(name);
    file.refreshLocal(IResource.DEPTH_ZERO, null);
    if (!file.exists()) {
      Projects.createFile(file, bytes(name));
    }
    return file;
  }

  private static List<String> entries(String pattern, boolean recursive) {
    Enumeration<URL> found =
        FrameworkUtil.getBundle(Example.class).findEntries(FOLDER, pattern, recursive);
    return found == null
        ? List.of()
        : Collections.list(found).stream()
            .map(url -> url.getPath().substring(FOLDER.length()))
            .toList();
  }

  private static Example describe(String fileName) {
    String text = new String(bytes(fileName), StandardCharsets.UTF_8);
    Matcher comment =
        Pattern.compile("<!--(.*?)(?:(?<=\\.)\\s+(?=\\p{Lu})|-->)", Pattern.DOTALL).matcher(text);
    return new Example(
        fileName,
        Objects.requireNonNullElse(StudyDocument.read(text).study().getName(), fileName),
        comment.find() ? comment.group(1).strip().replaceAll("\\s+", " ") : "");
  }

  private static byte[] bytes(String name) {
    try (InputStream in =
        FileLocator.openStream(
            FrameworkUtil.getBundle(Example.class),
            IPath.fromPortableString(FOLDER + name),
            false)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
