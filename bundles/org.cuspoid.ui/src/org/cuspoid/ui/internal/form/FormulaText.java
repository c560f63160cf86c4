package org.cuspoid.ui.internal.form;

import java.util.List;
import java.util.function.Supplier;
import org.cuspoid.ui.internal.Theme;
import org.cuspoid.ui.internal.Ui;
import org.eclipse.jface.bindings.keys.KeyStroke;
import org.eclipse.jface.fieldassist.ContentProposal;
import org.eclipse.jface.fieldassist.ContentProposalAdapter;
import org.eclipse.jface.fieldassist.IContentProposal;
import org.eclipse.jface.fieldassist.IControlContentAdapter;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;

/** A field for a formula: it wraps, completes names and underlines the place of an error. */
public final class FormulaText extends StyledText {
  private static final char[] LETTERS =
      "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_".toCharArray();

  private static final int MOST_LINES = 12;

  private final Supplier<List<String>> names;

  FormulaText(Composite parent, int lines, Supplier<List<String>> names) {
    super(parent, SWT.BORDER | (lines > 1 ? SWT.WRAP : SWT.SINGLE));
    this.names = names;
    Theme.onPaper(this);
    setFont(JFaceResources.getTextFont());

    setMargins(6, 6, 6, 6);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(50, lines * getLineHeight())
        .applyTo(this);
    if (lines > 1) {
      Listener grow = event -> Ui.later(this, () -> fitHeight(lines));
      addListener(SWT.Modify, grow);
      addListener(SWT.Resize, grow);
    }
    // A formula is one line of the file, so Tab moves on and a pasted line break is a space.
    addTraverseListener(
        event ->
            event.doit |=
                event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    addVerifyKeyListener(
        event -> event.doit &= event.character != SWT.CR && event.character != SWT.TAB);
    addVerifyListener(event -> event.text = event.text.replaceAll("\\R|\\t", " "));
    ContentProposalAdapter completion =
        new ContentProposalAdapter(
            this, new Contents(), this::proposals, KeyStroke.getInstance(SWT.CTRL, ' '), LETTERS);
    completion.setProposalAcceptanceStyle(ContentProposalAdapter.PROPOSAL_INSERT);
    completion.setAutoActivationDelay(250);
    completion.setPopupSize(new Point(220, 150));
  }

  /** Underlines the word or sign at a column, counted from 1; at 0, nothing. */
  void underline(int column) {
    setStyleRange(null);
    String text = getText();
    if (column > 0 && !text.isEmpty()) {
      int indent = text.length() - text.stripLeading().length();
      int start = Math.min(indent + column, text.length()) - 1;
      int end = start + 1;
      while (end < text.length()
          && isNamePart(text.charAt(start))
          && isNamePart(text.charAt(end))) {
        end++;
      }
      StyleRange range = new StyleRange(start, end - start, Theme.error(), null, SWT.BOLD);
      range.underline = true;
      range.underlineStyle = SWT.UNDERLINE_ERROR;
      setStyleRange(range);
    }
  }

  /** Returns the names that complete the word before the caret. */
  public IContentProposal[] proposals(String text, int caret) {
    int start = caret;
    while (start > 0 && isNamePart(text.charAt(start - 1))) {
      start--;
    }
    String prefix = text.substring(start, caret);
    return names.get().stream()
        .filter(name -> name.startsWith(prefix) && !name.equals(prefix))
        .map(name -> new ContentProposal(name.substring(prefix.length()), name, null))
        .toArray(IContentProposal[]::new);
  }

  /** A long formula is shown whole, up to a height that still leaves the page in sight. */
  private void fitHeight(int leastLines) {
    int needed = getLocationAtOffset(getCharCount()).y - getLocationAtOffset(0).y + getLineHeight();
    int height = Math.clamp(needed, leastLines * getLineHeight(), MOST_LINES * getLineHeight());
    GridData data = (GridData) getLayoutData();
    if (getSize().x > 0 && data.heightHint != height) {
      data.heightHint = height;
      Forms.reflow(this);
    }
  }

  private static boolean isNamePart(char character) {
    return Character.isLetterOrDigit(character) || character == '_';
  }

  private final class Contents implements IControlContentAdapter {
    @Override
    public void setControlContents(Control control, String contents, int caret) {
      setText(contents);
      setCaretOffset(caret);
    }

    @Override
    public void insertControlContents(Control control, String contents, int caret) {
      int start = getSelection().x;
      insert(contents);
      setCaretOffset(start + caret);
    }

    @Override
    public String getControlContents(Control control) {
      return getText();
    }

    @Override
    public int getCursorPosition(Control control) {
      return getCaretOffset();
    }

    @Override
    public Rectangle getInsertionBounds(Control control) {
      Point caret = getLocationAtOffset(getCaretOffset());
      return new Rectangle(caret.x, caret.y, 1, getLineHeight());
    }

    @Override
    public void setCursorPosition(Control control, int index) {
      setCaretOffset(index);
    }
  }
}
