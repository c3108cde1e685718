package workbook.grader.source;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What a source declares and mentions, read in one pass. It needs no valid syntax, and unlike the
 * compiler it cannot be made to take long, so it may run outside a worker.
 */
final class Outline {
  private static final Set<String> DECLARERS = Set.of("class", "interface", "enum", "record");

  private final SourceFile file;
  private final String text;
  private final Set<String> topLevelTypes = new LinkedHashSet<>();
  private final Set<String> types = new HashSet<>();
  private final Set<String> words = new HashSet<>();
  private final StringBuilder packageName = new StringBuilder();
  private int packageStart;
  private int packageEnd;
  private int position;

  Outline(SourceFile file) {
    this.file = file;
    this.text = file.text();
    int depth = 0;
    String previous = "";
    for (String token = nextToken(); token != null; token = nextToken()) {
      if (token.equals("package") && previous.isEmpty()) {
        readPackage();
      } else if (token.equals("{") || token.equals("}")) {
        depth += token.equals("{") ? 1 : -1;
      } else if (Character.isJavaIdentifierStart(token.charAt(0))) {
        words.add(token);
        if (DECLARERS.contains(previous)) {
          types.add(token);
          if (depth <= 0) {
            topLevelTypes.add(token);
          }
        }
      }
      previous = token;
    }
  }

  SourceFile file() {
    return file;
  }

  /** The declared package; empty if there is none. */
  String packageName() {
    return packageName.toString();
  }

  Set<String> topLevelTypes() {
    return topLevelTypes;
  }

  /** Whether it uses this name without declaring a type of that name itself. */
  boolean needs(String name) {
    return words.contains(name) && !types.contains(name);
  }

  /** Every name that it {@linkplain #needs needs}. */
  Stream<String> needed() {
    return words.stream().filter(this::needs);
  }

  /** The text with another package declaration, and every line where it was. */
  String withPackage(String declaration) {
    String lineEnds = text.substring(packageStart, packageEnd).replaceAll("[^\n]", "");
    return text.substring(0, packageStart) + declaration + lineEnds + text.substring(packageEnd);
  }

  private void readPackage() {
    packageStart = position - "package".length();
    packageEnd = position;
    boolean wantsName = true;
    for (String token = nextToken(); token != null; token = nextToken()) {
      if (token.equals(";")) {
        packageEnd = position;
        return;
      }
      if (!wantsName && !token.equals(".") && !token.equals("-")) {
        position = packageEnd; // The semicolon is missing.
        return;
      }
      packageName.append(token);
      packageEnd = position;
      wantsName = !wantsName;
    }
  }

  /** The next word or symbol, passing over comments and literals; null at the end. */
  private String nextToken() {
    while (position < text.length()) {
      char c = text.charAt(position);
      if (text.startsWith("//", position)) {
        skipPast("\n");
      } else if (text.startsWith("/*", position)) {
        skipPast("*/");
      } else if (text.startsWith("\"\"\"", position)) {
        skipLiteral("\"\"\"");
      } else if (c == '"' || c == '\'') {
        skipLiteral(String.valueOf(c));
      } else if (Character.isWhitespace(c)) {
        position++;
      } else {
        int start = position++;
        while (Character.isJavaIdentifierPart(c)
            && position < text.length()
            && Character.isJavaIdentifierPart(text.charAt(position))) {
          position++;
        }
        return text.substring(start, position);
      }
    }
    return null;
  }

  private void skipPast(String end) {
    int found = text.indexOf(end, position + 2);
    position = found < 0 ? text.length() : found + end.length();
  }

  private void skipLiteral(String quote) {
    position += quote.length();
    while (position < text.length() && !text.startsWith(quote, position)) {
      if (quote.length() == 1 && text.charAt(position) == '\n') {
        return;
      }
      position += text.charAt(position) == '\\' ? 2 : 1;
    }
    position = Math.min(text.length(), position + quote.length());
  }
}
