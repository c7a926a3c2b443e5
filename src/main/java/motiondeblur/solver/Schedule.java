package motiondeblur.solver;

/** The parameters. */
public final class Schedule {
  public double lambda = 100;
  public double alphaX = 5;
  public double betaX = 30;
  public double gammaX = 100;
  public double rhoX = 1.7;
  public int imageIterations = 10;
}
