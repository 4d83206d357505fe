namespace Credence.Methods.Mip;

/// <summary>What a solver found.</summary>
/// <param name="Values">Its best solution, variable by variable; null if it found none.</param>
/// <param name="Bound">An objective that no solution beats; infinite if there is no solution.</param>
/// <param name="IsFinal">Whether it searched to the end.</param>
internal sealed record SolverResult(double[]? Values, double Bound, bool IsFinal)
{
    public static SolverResult Nothing { get; } = new(null, 0, IsFinal: false);

    public static SolverResult Infeasible { get; } = new(null, double.PositiveInfinity, IsFinal: true);
}
