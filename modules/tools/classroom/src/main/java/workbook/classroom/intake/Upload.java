package workbook.classroom.intake;

/**
 * A file or folder that a student handed in, under the name it had before the platform's prefix.
 */
public record Upload(String name, Item item) {}
