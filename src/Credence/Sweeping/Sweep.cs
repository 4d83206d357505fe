using Credence.Checking;

namespace Credence;

/// <summary>Cost against risk, level by level.</summary>
public sealed record Sweep
{
    internal Sweep(IReadOnlyList<SweepLevel> levels, SweepOptions options)
    {
        Levels = levels;
        WasCancelled = levels.Count < options.Levels.Count;
        if (levels.Count > 0)
        {
            int fewestLeftOut = levels.Min(level => level.Plan.RequiredLeftOut);
            SweepLevel[] fullest = [.. levels.Where(level => level.Plan.RequiredLeftOut == fewestLeftOut)];
            double enough = Math.Min(options.Punctuality, fullest.Max(level => level.Punctuality));
            Cheapest = CheapestOf(fullest);
            Recommended = CheapestOf([.. fullest.Where(level => !Tolerance.Exceeds(enough, level.Punctuality))]);
        }
    }

    /// <summary>
    /// The levels, lowest first. None has a worse plan than a higher one, so among complete plans the planned cost
    /// never falls as the level rises. With <see cref="Objective.Vehicles"/> the number of routes never falls, and the
    /// cost never falls while that number stays the same.
    /// </summary>
    public IReadOnlyList<SweepLevel> Levels { get; }

    /// <summary>
    /// Of the levels that leave the fewest required stops out, the one with the least expected cost, and the highest
    /// on a tie; null if no level was finished.
    /// </summary>
    public SweepLevel? Cheapest { get; }

    /// <summary>
    /// As <see cref="Cheapest"/>, but among the levels that reach <see cref="SweepOptions.Punctuality"/> or, if none
    /// does, come nearest. Missing a hard window costs no money, so cost alone would favour plans that are often late.
    /// </summary>
    public SweepLevel? Recommended { get; }

    /// <summary>Whether it was cancelled before every level was done. The highest levels are done first.</summary>
    public bool WasCancelled { get; }

    private static SweepLevel CheapestOf(SweepLevel[] rising)
    {
        double least = rising.Min(level => level.Simulation.ExpectedCost.Value);
        return rising.Last(level => !Tolerance.Exceeds(level.Simulation.ExpectedCost.Value, least));
    }
}
