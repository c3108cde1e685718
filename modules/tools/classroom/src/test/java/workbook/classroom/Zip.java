package workbook.classroom;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Builds a zip for a test. */
public final class Zip {
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final ZipOutputStream zip;

  public Zip() {
    this(UTF_8);
  }

  public Zip(Charset names) {
    zip = new ZipOutputStream(bytes, names);
  }

  public Zip with(String path, String text) throws IOException {
    return with(path, text.getBytes(UTF_8));
  }

  public Zip with(String path, Zip inner) throws IOException {
    return with(path, inner.bytes());
  }

  public Zip with(String path, byte[] content) throws IOException {
    zip.putNextEntry(new ZipEntry(path));
    zip.write(content);
    return this;
  }

  public Zip withZeros(String path, int mebibytes) throws IOException {
    zip.setLevel(1);
    zip.putNextEntry(new ZipEntry(path));
    byte[] block = new byte[1 << 20];
    for (int i = 0; i < mebibytes; i++) {
      zip.write(block);
    }
    return this;
  }

  public byte[] bytes() throws IOException {
    zip.close();
    return bytes.toByteArray();
  }

  public Path saveAs(Path file) throws IOException {
    return Files.write(file, bytes());
  }
}
