package workbook.classroom.layout;

/** Where a download came from. It says what kind of identifier {@link Student#id} is. */
public enum Platform {
  PLAIN("a folder or zip for each student"),
  SINGLE("one student's submission"),
  CANVAS("a Canvas download"),
  MOODLE("a Moodle download"),
  BLACKBOARD("a Blackboard download"),
  BRIGHTSPACE("a Brightspace download"),
  GRADESCOPE("a Gradescope export");

  private final String description;

  Platform(String description) {
    this.description = description;
  }

  /** Returns a phrase that can follow "read as". */
  public String description() {
    return description;
  }
}
