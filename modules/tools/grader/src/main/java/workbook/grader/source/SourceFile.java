package workbook.grader.source;

/**
 * A decoded Java source. Its path is only a label, with forward slashes; nothing is written to it.
 */
public record SourceFile(String path, String text) {
  /** Accepts backslashes in the path too. */
  public SourceFile {
    path = path.replace('\\', '/');
  }

  /** The last part of the path. */
  public String name() {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  /** The path without its last part. */
  public String folder() {
    return path.substring(0, path.lastIndexOf('/') + 1);
  }
}
