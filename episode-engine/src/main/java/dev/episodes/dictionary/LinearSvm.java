package dev.episodes.dictionary;

import de.bwaldvogel.liblinear.Feature;
import de.bwaldvogel.liblinear.FeatureNode;
import de.bwaldvogel.liblinear.Linear;
import de.bwaldvogel.liblinear.Model;
import de.bwaldvogel.liblinear.Parameter;
import de.bwaldvogel.liblinear.Problem;
import de.bwaldvogel.liblinear.SolverType;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * LIBLINEAR's SVM: squared hinge loss, C = 1, a bias, each class against the rest. The same vectors
 * always give the same model. Immutable once trained.
 */
public final class LinearSvm {
  private static final double TOLERANCE = 0.01;
  private static final int MAX_ITERATIONS = 1_000;

  private final Model model;
  private final Labels labels;
  private final int dimension;

  private LinearSvm(Model model, Labels labels, int dimension) {
    this.model = model;
    this.labels = labels;
    this.dimension = dimension;
  }

  /** Trains on a vector for each sequence. Sequences without a label are left out. */
  public static LinearSvm train(List<SparseVector> vectors, Labels labels) {
    int[] labelled = labels.labelled();
    int dimension = labels.dimensionOf(vectors);
    Problem problem = new Problem();
    problem.l = labelled.length;
    problem.n = dimension + 1;
    problem.bias = 1;
    problem.x =
        Arrays.stream(labelled).mapToObj(s -> features(vectors.get(s))).toArray(Feature[][]::new);
    problem.y = Arrays.stream(labelled).mapToDouble(labels::classOf).toArray();
    Parameter parameter =
        new Parameter(SolverType.L2R_L2LOSS_SVC_DUAL, 1, TOLERANCE, MAX_ITERATIONS, 0);
    parameter.setRandom(new Random(0));
    Linear.disableDebugOutput();
    return new LinearSvm(Linear.train(problem, parameter), labels, dimension);
  }

  /** Returns the label of a vector. */
  public String classify(SparseVector vector) {
    vector.requireDimension(dimension);
    return labels.names().get((int) Linear.predict(model, features(vector)));
  }

  /** Returns, for each dimension, the sum of its squared weights over the classes. */
  double[] squaredWeights() {
    double[] weights = model.getFeatureWeights();
    int columns = weights.length / (dimension + 1);
    double[] squares = new double[dimension];
    for (int i = 0; i < dimension * columns; i++) {
      squares[i / columns] += weights[i] * weights[i];
    }
    return squares;
  }

  private static Feature[] features(SparseVector vector) {
    Feature[] features = new Feature[vector.size() + 1];
    for (int k = 0; k < vector.size(); k++) {
      features[k] = new FeatureNode(vector.index(k) + 1, vector.value(k));
    }
    features[vector.size()] = new FeatureNode(vector.dimension() + 1, 1);
    return features;
  }
}
