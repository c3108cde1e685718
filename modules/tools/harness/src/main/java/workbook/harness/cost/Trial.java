package workbook.harness.cost;

import java.util.Optional;
import workbook.harness.CheckFailure;

/** What some calls cost, up to their end or up to the failure that ended them. */
public record Trial(Sample sample, Optional<CheckFailure> failure) {}
