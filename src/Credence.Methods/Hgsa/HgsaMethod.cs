using Credence.Methods.Hgsa;
using Credence.Methods.Shared;

namespace Credence.Methods;

/// <summary>
/// Saffarian, Niksirat and Kazemi's (2021) hybrid of a genetic algorithm, simulated annealing and an auction, for
/// several periods and depots with a free end depot. An iteration is a generation.
/// </summary>
public sealed class HgsaMethod : PublishedMethod
{
    /// <inheritdoc/>
    public override string Name => "hgsa";

    /// <summary>The number of chromosomes, from 2 to 10,000.</summary>
    public int PopulationSize { get; init => field = (int)Require.Between(value, 2, 10_000, "population-size"); } = 10;

    /// <summary>The chance that two parents exchange their later periods, from 0 to 1.</summary>
    public double CrossoverRate { get; init => field = Require.Between(value, 0, 1, "crossover-rate"); } = 0.8;

    /// <summary>The chance that a child is mutated, from 0 to 1.</summary>
    public double MutationRate { get; init => field = Require.Between(value, 0, 1, "mutation-rate"); } = 0.5;

    /// <summary>The small changes that one mutation tries for each stop of the problem, 1 or more.</summary>
    public int ChangesPerStop { get; init => field = Require.AtLeastOne(value, "changes-per-stop"); } = 200;

    /// <summary>How the temperature falls from one generation to the next.</summary>
    public CoolingSchedule Cooling { get; init => field = Require.Defined(value, "cooling"); } =
        CoolingSchedule.Fitness;

    /// <summary>β in the schedules that have it, from 0.8 to 0.99.</summary>
    public double CoolingRate { get; init => field = Require.Between(value, 0.8, 0.99, "cooling-rate"); } = 0.9;

    /// <summary>The first temperature, in units of cost and above 0.</summary>
    public double InitialTemperature { get; init => field = Require.Positive(value, "initial-temperature"); } = 20;

    /// <summary>The temperature at which the run counts as cold, in units of cost and above 0.</summary>
    public double FinalTemperature { get; init => field = Require.Positive(value, "final-temperature"); } = 0.1;

    /// <summary>The cold generations without gain that end the run, 1 or more.</summary>
    public int Patience { get; init => field = Require.AtLeastOne(value, "patience"); } = 10;

    internal override Rule Handles =>
        Rule.SeveralDepots | Rule.MixedFleet | Rule.ChosenStart | Rule.ChosenEnd | Rule.OtherEnd | Rule.OpenRoutes
        | Rule.Periods | Rule.ChosenPeriod | Rule.Pickups | Rule.SeveralDimensions | Rule.HardWindows
        | Rule.SoftWindows | Rule.Hours | Rule.RouteLimits | Rule.DurationCost | Rule.Skills | Rule.MissingRoads
        | Rule.NoCoordinates;

    internal override void Search(MethodRun run) => new GeneticAlgorithm(this, run).Run();
}
