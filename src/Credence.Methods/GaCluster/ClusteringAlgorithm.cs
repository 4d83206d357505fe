namespace Credence.Methods;

/// <summary>How <see cref="GaClusterMethod"/> finds the centres of its clusters.</summary>
public enum ClusteringAlgorithm
{
    /// <summary>A genetic algorithm on the centres, which is the paper's own proposal.</summary>
    Genetic,

    /// <summary>K-means, from one random start.</summary>
    KMeans,

    /// <summary>Fuzzy c-means, from one random start.</summary>
    FuzzyCMeans,
}
