package workbook.grader.worker;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import workbook.grader.source.SourceFile;
import workbook.harness.Verdict;
import workbook.harness.internal.catalogue.CompiledCourse;
import workbook.harness.internal.diagnosis.Diagnosis;
import workbook.harness.internal.diagnosis.Repeat;

/** Requests and outcomes as bytes. */
final class Wire {
  private static final int COMPILE = -1;
  private static final int DIAGNOSE = -2;
  private static final int LONGEST_MESSAGE = 12_000;

  private Wire() {}

  static void write(DataOutputStream out, Request request) throws IOException {
    if (request instanceof Request.Compile compile) {
      out.writeInt(COMPILE);
      out.writeInt(compile.additions().size());
      for (CompiledCourse addition : compile.additions()) {
        writeFiles(out, addition.files());
      }
      out.writeUTF(compile.suite());
      out.writeUTF(compile.runOptions());
      out.writeLong(compile.seed());
      out.writeInt(compile.sources().size());
      for (SourceFile source : compile.sources()) {
        writeText(out, source.path());
        writeText(out, source.text());
      }
    } else {
      out.writeInt(request instanceof Request.Check check ? check.index() : DIAGNOSE);
    }
    out.flush();
  }

  static Request readRequest(DataInputStream in) throws IOException {
    int index = in.readInt();
    if (index != COMPILE) {
      return index == DIAGNOSE ? new Request.Diagnose() : new Request.Check(index);
    }
    List<CompiledCourse> additions = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      additions.add(CompiledCourse.of(readFiles(in)));
    }
    String suite = in.readUTF();
    String runOptions = in.readUTF();
    long seed = in.readLong();
    List<SourceFile> sources = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      sources.add(new SourceFile(readText(in), readText(in)));
    }
    return new Request.Compile(additions, suite, sources, seed, runOptions);
  }

  static void write(DataOutputStream out, Outcome outcome) throws IOException {
    String message = outcome.message();
    out.writeUTF(outcome.verdict().label());
    out.writeUTF(message.substring(0, Math.min(message.length(), LONGEST_MESSAGE)));
    out.writeLong(outcome.steps());
    out.flush();
  }

  static Outcome readOutcome(DataInputStream in) throws IOException {
    Verdict verdict =
        Verdict.labelled(in.readUTF()).orElseThrow(() -> new IOException("Not a verdict"));
    return new Outcome(verdict, in.readUTF(), in.readLong(), false);
  }

  static void write(DataOutputStream out, Optional<Diagnosis> found) throws IOException {
    out.writeBoolean(found.isPresent());
    if (found.isPresent()) {
      Diagnosis diagnosis = found.get();
      String text = diagnosis.text();
      out.writeUTF(text.substring(0, Math.min(text.length(), LONGEST_MESSAGE)));
      out.writeUTF(diagnosis.printed());
      out.writeBoolean(diagnosis.endless());
      out.writeBoolean(diagnosis.repeat().isPresent());
      if (diagnosis.repeat().isPresent()) {
        Repeat repeat = diagnosis.repeat().get();
        out.writeBoolean(repeat.metered());
        out.writeLong(repeat.budget());
        out.writeBoolean(repeat.fails());
        writeExactly(out, repeat.arguments());
        writeExactly(out, repeat.expected().stream().toList());
      }
    }
    out.flush();
  }

  static Optional<Diagnosis> readDiagnosis(DataInputStream in) throws IOException {
    if (!in.readBoolean()) {
      return Optional.empty();
    }
    return Optional.of(new Diagnosis(in.readUTF(), in.readUTF(), in.readBoolean(), readRepeat(in)));
  }

  private static Optional<Repeat> readRepeat(DataInputStream in) throws IOException {
    if (!in.readBoolean()) {
      return Optional.empty();
    }
    return Optional.of(
        new Repeat(
            in.readBoolean(),
            in.readLong(),
            in.readBoolean(),
            readExactly(in),
            readExactly(in).stream().findFirst()));
  }

  /** Writes each char as it is, since UTF-8 has no form for half a surrogate pair. */
  private static void writeExactly(DataOutputStream out, List<String> texts) throws IOException {
    out.writeInt(texts.size());
    for (String text : texts) {
      ByteBuffer bytes = ByteBuffer.allocate(Character.BYTES * text.length());
      bytes.asCharBuffer().put(text);
      writeBytes(out, bytes.array());
    }
  }

  private static List<String> readExactly(DataInputStream in) throws IOException {
    List<String> texts = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      texts.add(ByteBuffer.wrap(in.readNBytes(in.readInt())).asCharBuffer().toString());
    }
    return texts;
  }

  private static void writeFiles(DataOutputStream out, Map<String, byte[]> files)
      throws IOException {
    out.writeInt(files.size());
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      out.writeUTF(file.getKey());
      writeBytes(out, file.getValue());
    }
  }

  private static Map<String, byte[]> readFiles(DataInputStream in) throws IOException {
    Map<String, byte[]> files = new HashMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      files.put(in.readUTF(), in.readNBytes(in.readInt()));
    }
    return files;
  }

  private static void writeText(DataOutputStream out, String text) throws IOException {
    writeBytes(out, text.getBytes(StandardCharsets.UTF_8));
  }

  private static void writeBytes(DataOutputStream out, byte[] bytes) throws IOException {
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  private static String readText(DataInputStream in) throws IOException {
    return new String(in.readNBytes(in.readInt()), StandardCharsets.UTF_8);
  }
}
