using System.Collections.Immutable;

namespace Credence;

/// <summary>Which credibility levels to compare, and how to plan and simulate each.</summary>
public sealed record SweepOptions
{
    /// <summary>
    /// At least one level, each above 0 and at most 1; 0.1 to 1 in steps of 0.1 unless given. They are kept in rising
    /// order, each once.
    /// </summary>
    public IReadOnlyList<double> Levels { get; init => field = Ordered(value); } =
        [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1];

    /// <summary>
    /// How to search. Its time is for the whole sweep, simulation included; its iterations are for each level, and make
    /// the sweep repeat exactly. It may not set a credibility, a service level, a change cost or the expected cost as
    /// the aim.
    /// </summary>
    public SolveOptions Solve { get; init => field = AtAnyLevel(value); } = new();

    /// <summary>The days on which every level's plan is driven.</summary>
    public SimulationOptions Simulation { get; init => field = value ?? new(); } = new();

    /// <summary>
    /// The <see cref="SweepLevel.Punctuality"/> that a level needs to be recommended, from 0 to 1; 0.95 unless given.
    /// At 0, cost alone decides.
    /// </summary>
    public double Punctuality { get; init => field = Require.Between(value, 0, 1, "punctuality"); } = 0.95;

    private static ImmutableArray<double> Ordered(IEnumerable<double> levels)
    {
        ArgumentNullException.ThrowIfNull(levels);
        return levels.Select(InRange).Distinct().Order().ToImmutableArray() is { IsEmpty: false } ordered
            ? ordered
            : throw new InputException("levels", "the list is empty; give one level at least, such as 0.8.");
    }

    private static double InRange(double level) => level is > 0 and <= 1
        ? level
        : throw new InputException("levels", $"{Wording.Exact(level)} is out of range; give above 0 and at most 1.");

    private static SolveOptions AtAnyLevel(SolveOptions? options) => options switch
    {
        { ServiceLevel: not null } => throw Pooled("serviceLevel"),
        { MinimizeExpectedCost: true } => throw Pooled("minimize"),
        { ChangeCost: > 0 } => throw new InputException(
            "changeCost", "a sweep compares costs without it; leave it out, or solve with it."),
        { Credibility: not null } => throw new InputException(
            "credibility", "a sweep sets the credibility itself; give the levels to compare instead."),
        _ => options ?? new(),
    };

    private static InputException Pooled(string place) => new(
        place, "a sweep compares credibility levels, which this would replace; leave it out, or solve with it.");
}
