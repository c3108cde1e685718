package workbook.grader.worker;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import workbook.grader.source.SourceFile;
import workbook.harness.Verdict;

/** Requests and outcomes as bytes. */
final class Wire {
  private static final int COMPILE = -1;
  private static final int LONGEST_MESSAGE = 12_000;

  private Wire() {}

  static void write(DataOutputStream out, Request request) throws IOException {
    if (request instanceof Request.Compile compile) {
      out.writeInt(COMPILE);
      out.writeUTF(compile.exercise());
      out.writeLong(compile.seed());
      out.writeInt(compile.sources().size());
      for (SourceFile source : compile.sources()) {
        writeText(out, source.path());
        writeText(out, source.text());
      }
    } else {
      out.writeInt(((Request.Check) request).index());
    }
    out.flush();
  }

  static Request readRequest(DataInputStream in) throws IOException {
    int index = in.readInt();
    if (index != COMPILE) {
      return new Request.Check(index);
    }
    String exercise = in.readUTF();
    long seed = in.readLong();
    List<SourceFile> sources = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      sources.add(new SourceFile(readText(in), readText(in)));
    }
    return new Request.Compile(exercise, sources, seed);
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

  private static void writeText(DataOutputStream out, String text) throws IOException {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  private static String readText(DataInputStream in) throws IOException {
    return new String(in.readNBytes(in.readInt()), StandardCharsets.UTF_8);
  }
}
