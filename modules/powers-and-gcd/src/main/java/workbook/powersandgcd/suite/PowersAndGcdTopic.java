package workbook.powersandgcd.suite;

import java.util.List;
import workbook.harness.Suite;
import workbook.harness.Topic;
import workbook.harness.experiment.Experiment;

/** Powers in few multiplications, and greatest common divisors. */
public final class PowersAndGcdTopic implements Topic {
  @Override
  public String id() {
    return "powers-and-gcd";
  }

  @Override
  public String title() {
    return "Powers and greatest common divisors";
  }

  @Override
  public int position() {
    return 7;
  }

  @Override
  public List<Class<? extends Suite<?>>> suites() {
    return List.of(
        BinaryChainSuite.class,
        ChainPowerSuite.class,
        FactorChainSuite.class,
        PowerTreeSuite.class,
        ShortestChainSuite.class,
        EuclidGcdSuite.class,
        BinaryGcdSuite.class);
  }

  @Override
  public List<Experiment> experiments() {
    return List.of(new ChainsExperiment());
  }
}
