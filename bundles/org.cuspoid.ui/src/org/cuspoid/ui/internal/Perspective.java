package org.cuspoid.ui.internal;

import java.util.List;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** The study in the middle, its pictures on the right and its numbers below. */
public final class Perspective implements IPerspectiveFactory {
  /** The perspective's identifier. */
  public static final String ID = "org.cuspoid.ui.perspective";

  /** Returns the identifier of one of the bundle's views. */
  public static String view(String name) {
    return "org.cuspoid.ui.view." + name;
  }

  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editors = layout.getEditorArea();
    IFolderLayout files = layout.createFolder("files", IPageLayout.LEFT, 0.18f, editors);
    files.addView(IPageLayout.ID_PROJECT_EXPLORER);
    add(layout, layout.createFolder("details", IPageLayout.BOTTOM, 0.36f, "files"), "details");
    add(
        layout,
        layout.createFolder("diagrams", IPageLayout.RIGHT, 0.53f, editors),
        "diagram",
        "space",
        "slice",
        "sweep");
    add(
        layout,
        layout.createFolder("states", IPageLayout.BOTTOM, 0.54f, "diagrams"),
        "solution",
        "tests",
        "convergence");
    IFolderLayout numbers = layout.createFolder("numbers", IPageLayout.BOTTOM, 0.67f, editors);
    add(layout, numbers, "points", "steps", "equations");
    numbers.addView(IPageLayout.ID_PROBLEM_VIEW);
    numbers.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);
    layout.addShowViewShortcut(IPageLayout.ID_PROBLEM_VIEW);
    layout.addShowViewShortcut(IPageLayout.ID_PROJECT_EXPLORER);
    for (String wizard : List.of("project", "study", "examples")) {
      layout.addNewWizardShortcut("org.cuspoid.ui.wizard." + wizard);
    }
    layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.folder");
  }

  private static void add(IPageLayout layout, IFolderLayout folder, String... views) {
    for (String view : views) {
      folder.addView(view(view));
      layout.addShowViewShortcut(view(view));
    }
  }
}
