namespace Credence.Risk;

/// <summary>A drive to the next door, which takes time × pace × spread + access.</summary>
internal sealed record RandomLeg(Variate Distance, Variate Time, double Pace, Variate Spread, Variate Access)
{
    /// <summary>The last leg of an open route.</summary>
    public static RandomLeg OpenEnd { get; } = new(default, default, 0, default, default);

    /// <summary>The road between two nodes, or null where there is none.</summary>
    public static RandomLeg? Between(Problem problem, int period, int from, int to)
    {
        Network network = problem.NetworkIn(period);
        if (network.Between(from, to) is not { } leg)
        {
            return null;
        }

        DrawKey key = WithNode(WithNode(DrawKey.Of("leg"), from), to).And(problem.PeriodName(period) ?? "");
        Variate distance = new(leg.Distance, key.And("distance"), VariateKind.Traffic);
        return new RandomLeg(
            distance,
            network.Travel.Duration is null ? distance : new(leg.Time, key.And("duration"), VariateKind.Traffic),
            leg.Pace,
            new Variate(network.Travel.Spread, key.And("spread"), VariateKind.Traffic),
            to < problem.Stops.Count && !leg.SamePlace ? Variate.Access(problem.Stops[to]) : default);

        DrawKey WithNode(DrawKey start, int node) => node < problem.Stops.Count
            ? start.And("stop").And(problem.Stops[node].Id)
            : start.And("depot").And(problem.Depots[node - problem.Stops.Count].Id);
    }
}
