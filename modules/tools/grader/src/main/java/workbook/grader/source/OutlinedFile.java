package workbook.grader.source;

import workbook.grader.internal.lexer.Outline;

/**
 * One file of a submission.
 *
 * @param file what is compiled: the given file without its pasted spaces
 */
record OutlinedFile(SourceFile given, SourceFile file, Outline outline) {
  static OutlinedFile of(SourceFile given) {
    Outline outline = Outline.of(given.text());
    return new OutlinedFile(given, new SourceFile(given.path(), outline.text()), outline);
  }

  /** A submission outlines each file once, so the outline alone tells one from another. */
  @Override
  public boolean equals(Object other) {
    return other instanceof OutlinedFile that && outline.equals(that.outline);
  }

  @Override
  public int hashCode() {
    return outline.hashCode();
  }

  /** Whether pasted spaces had to be mended. */
  boolean wasMended() {
    return !file.text().equals(given.text());
  }

  String packageName() {
    return outline.packageName();
  }

  /** Whether it is other work than that file is: neither a copy of it nor a stub. */
  boolean rivals(OutlinedFile chosen) {
    return !outline.isStub() && !file.text().strip().equals(chosen.file.text().strip());
  }
}
