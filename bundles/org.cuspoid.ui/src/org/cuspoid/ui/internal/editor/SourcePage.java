package org.cuspoid.ui.internal.editor;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.cuspoid.model.Issue;
import org.cuspoid.ui.internal.Theme;
import org.cuspoid.ui.internal.Ui;
import org.cuspoid.ui.internal.workingcopy.WorkingCopy;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DefaultIndentLineAutoEditStrategy;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IFindReplaceTarget;
import org.eclipse.jface.text.source.CompositeRuler;
import org.eclipse.jface.text.source.IVerticalRuler;
import org.eclipse.jface.text.source.LineNumberRulerColumn;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.IManagedForm;
import org.eclipse.ui.forms.editor.FormPage;

/** The XML of the study, coloured, with its errors underlined and the first of them spelt out. */
final class SourcePage extends FormPage {
  static final String ID = "source";

  private final WorkingCopy workingCopy;
  private final IDocument document = new Document();
  private SourceViewer viewer;
  private Label message;
  private boolean following;

  SourcePage(StudyEditor editor) {
    super(editor, ID, "Source");
    workingCopy = editor.workingCopy();
  }

  /** Puts the caret at a place in the file, counted from 1. */
  void reveal(int line, int column) {
    StyledText text = viewer.getTextWidget();
    text.setSelection(offset(line, column));
    text.setFocus();
  }

  IFindReplaceTarget findReplaceTarget() {
    return viewer.getFindReplaceTarget();
  }

  @Override
  public void setFocus() {
    viewer.getTextWidget().setFocus();
  }

  @Override
  protected void createFormContent(IManagedForm managed) {
    Composite body = managed.getForm().getBody();
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(body);
    viewer = new SourceViewer(body, lineNumbers(), SWT.MULTI | SWT.H_SCROLL | SWT.V_SCROLL);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(viewer.getControl());
    StyledText text = Theme.onPaper(viewer.getTextWidget());
    text.setFont(JFaceResources.getTextFont());

    text.setLeftMargin(6);
    viewer.prependAutoEditStrategy(
        new DefaultIndentLineAutoEditStrategy(), IDocument.DEFAULT_CONTENT_TYPE);
    document.set(workingCopy.text());
    viewer.setDocument(document);
    message = Theme.unstyled(new Label(body, SWT.WRAP));
    message.setForeground(Theme.error());
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .indent(8, 4)
        .hint(100, SWT.DEFAULT)
        .applyTo(message);
    viewer.addTextListener(
        event -> {
          if (event.getDocumentEvent() != null && !following) {
            workingCopy.type(document.get());
          }
        });
    workingCopy.changed().add(body, this::follow);
    workingCopy.checked().add(body, this::showIssues);
    showIssues();
  }

  private static IVerticalRuler lineNumbers() {
    LineNumberRulerColumn numbers = new LineNumberRulerColumn();
    numbers.setForeground(Theme.muted());
    numbers.setBackground(Theme.paper());
    numbers.setFont(JFaceResources.getTextFont());
    CompositeRuler ruler = new CompositeRuler();
    ruler.addDecorator(0, numbers);
    return ruler;
  }

  /** Replaces only what differs, so that an undo leaves the caret at the change. */
  private void follow() {
    String old = document.get();
    String next = workingCopy.text();
    if (!old.equals(next)) {
      int start = Arrays.mismatch(old.toCharArray(), next.toCharArray());
      int tail = 0;
      while (tail < Math.min(old.length(), next.length()) - start
          && old.charAt(old.length() - tail - 1) == next.charAt(next.length() - tail - 1)) {
        tail++;
      }
      following = true;
      try {
        document.replace(
            start, old.length() - tail - start, next.substring(start, next.length() - tail));
      } catch (BadLocationException e) {
        throw new IllegalStateException(e);
      } finally {
        following = false;
      }
      viewer.setSelectedRange(next.length() - tail, 0);
      viewer.revealRange(next.length() - tail, 0);
    }
    viewer.getTextWidget().setStyleRanges(XmlColours.of(next));
  }

  private void showIssues() {
    StyledText text = viewer.getTextWidget();
    text.setStyleRanges(XmlColours.of(document.get()));
    for (Issue issue : workingCopy.issues()) {
      int start = offset(issue.line(), issue.column());
      int line = text.getLineAtOffset(start);
      int end = text.getOffsetAtLine(line) + text.getLine(line).length();
      start = Math.max(0, Math.min(start, end - 1));
      StyleRange range = new StyleRange(start, end - start, Theme.error(), null);
      range.underline = true;
      range.underlineStyle = SWT.UNDERLINE_ERROR;
      text.setStyleRange(range);
    }
    message.setText(
        Ui.literal(
            workingCopy.issues().stream()
                .limit(3)
                .map(
                    issue ->
                        "Line "
                            + issue.line()
                            + ", column "
                            + issue.column()
                            + ": "
                            + issue.describe())
                .collect(Collectors.joining("\n"))));
    Ui.include(message, !workingCopy.issues().isEmpty());
    message.getParent().layout();
  }

  private int offset(int line, int column) {
    StyledText text = viewer.getTextWidget();
    int index = Math.clamp(line - 1, 0, text.getLineCount() - 1);
    return text.getOffsetAtLine(index) + Math.clamp(column - 1, 0, text.getLine(index).length());
  }
}
