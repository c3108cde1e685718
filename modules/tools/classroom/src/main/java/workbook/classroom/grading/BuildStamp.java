package workbook.classroom.grading;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import workbook.classroom.output.Digest;

/** Identifies the code that grades, so that a mended suite does not inherit the old results. */
final class BuildStamp {
  private BuildStamp() {}

  /** Returns a digest of the class path. Rebuilding a jar from the same sources keeps it. */
  static String ofClassPath() throws IOException {
    Digest digest = new Digest();
    String separator = Pattern.quote(File.pathSeparator);
    for (String entry : System.getProperty("java.class.path").split(separator, -1)) {
      Path path = Path.of(entry);
      if (Files.isRegularFile(path)) {
        addJar(path, digest);
      } else if (!entry.isEmpty() && Files.isDirectory(path)) {
        addFolder(path, digest);
      }
    }
    return digest.hex();
  }

  private static void addJar(Path jar, Digest digest) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      zip.stream()
          .filter(entry -> entry.getName().endsWith(".class"))
          .map(entry -> entry.getName() + " " + entry.getCrc())
          .sorted()
          .forEach(digest::add);
    }
  }

  private static void addFolder(Path folder, Digest digest) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(f -> f.toString().endsWith(".class")).sorted().toList()) {
        digest.add(Files.readAllBytes(file));
      }
    }
  }
}
