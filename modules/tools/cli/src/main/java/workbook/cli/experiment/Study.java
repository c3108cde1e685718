package workbook.cli.experiment;

import java.util.Optional;
import workbook.harness.CheckFailure;
import workbook.site.plot.Exhibit;

/** What was measured, and the failure of the answer that cut it short, if one did. */
public record Study(Exhibit exhibit, Optional<CheckFailure> failure) {}
