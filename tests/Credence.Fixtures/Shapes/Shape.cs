namespace Credence.Fixtures.Shapes;

/// <summary>A seeded problem, and a good plan for it that is known without searching the problem itself.</summary>
/// <param name="Problem">The problem.</param>
/// <param name="Reference">
/// The planted plan, or one derived from easier problems, which the given function solves. It need not be optimal.
/// </param>
public sealed record Shape(Problem Problem, Func<Func<Problem, CheckedPlan>, Plan> Reference)
{
    /// <summary>Each kind by name, as a function of the number of stops and a seed.</summary>
    public static IReadOnlyDictionary<string, Func<int, int, Shape>> Kinds { get; } =
        new OrderedDictionary<string, Func<int, int, Shape>>
        {
            ["villages"] = OptionalShapes.Villages,
            ["fixed-cost"] = OptionalShapes.FixedCost,
            ["one-place"] = (stops, seed) => SharedPlaceShapes.Parcels(stops, seed, radius: 0),
            ["metres-apart"] = (stops, seed) => SharedPlaceShapes.Parcels(stops, seed, radius: 0.05),
            ["place-windows"] = SharedPlaceShapes.WithWindowsAndSkills,
            ["place-split"] = SharedPlaceShapes.NeedingSplits,
            ["sparse"] = MatrixShapes.Sparse,
            ["nearest-roads"] = MatrixShapes.NearestOnly,
            ["one-way"] = MatrixShapes.OneWay,
            ["fleet-mix"] = FleetShapes.Mixed,
            ["tight-fleet"] = FleetShapes.FullVehicles,
            ["tight-skills"] = FleetShapes.TightSkills,
            ["towns"] = ClusterShapes.Towns,
            ["remote-stops"] = ClusterShapes.RemoteStops,
        };

    /// <summary>The reference plan, priced on the problem itself.</summary>
    public CheckedPlan CheckedReference(Func<Problem, CheckedPlan> solve) =>
        Checker.Check(Problem, Reference(solve)) is var plan && plan is { IsValid: true, IsComplete: true }
            ? plan
            : throw new InvalidOperationException(
                $"The reference plan is wrong: {plan.Violations.Select(each => each.Message).FirstOrDefault()}.");

    /// <summary>A shape whose reference is the best of the plans for some variants of its problem.</summary>
    public static Shape FromVariants(Problem problem, params Problem[] variants) => new(
        problem,
        solve => variants.Select(variant => Checker.Check(problem, new Plan(solve(variant).Plan.Routes)))
            .OrderBy(plan => plan.Rank).First().Plan);
}
