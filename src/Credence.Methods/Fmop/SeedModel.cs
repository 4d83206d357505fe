using Credence.Methods.Exact;

namespace Credence.Methods.Fmop;

/// <summary>Equations 7 to 10 with one aim: the model chooses the seed customers, and who joins each.</summary>
internal sealed class SeedModel
{
    private readonly LinearModel model = new();
    private readonly Customers customers;
    private readonly Clustering start;
    private readonly Link[] links;
    private readonly Sum objective;

    /// <param name="customers">Those to cluster.</param>
    /// <param name="aim">What to maximise.</param>
    /// <param name="start">A solution, which also gives the number of clusters.</param>
    /// <param name="candidates">See <see cref="FmopMethod.Candidates"/>.</param>
    public SeedModel(Customers customers, Aim aim, Clustering start, int candidates)
    {
        (this.customers, this.start) = (customers, start);
        links =
        [
            .. Candidates.Pairs(customers, aim, start, candidates).Select(pair =>
                new Link(pair.Customer, pair.Seed, model.Choice("joins"), customers.Link(pair.Customer, pair.Seed))),
        ];
        AddClusters();
        foreach (Blend floor in aim.Floors)
        {
            double unit = UnitOf(floor);
            model.AtMost("floor", Loss(floor, unit), floor.Constant / unit);
        }

        objective = aim.Parts is [Blend only] ? Loss(only, UnitOf(only)) : -1 * AddLevel(aim);
    }

    /// <summary>The best clustering that the solver found, and whether it proved that there is no better.</summary>
    public Answer Solve(Budget budget, int seed)
    {
        HashSet<Variable> known =
            [.. links.Where(link => start.SeedOf[link.Customer] == link.Seed).Select(link => link.Chosen)];
        Attempt attempt = new(objective.Merged(), known, budget, budget.DeadlineAfter(1), seed);
        Outcome outcome = LinearSolver.BranchAndBound(model, attempt, long.MaxValue);
        Clustering found = outcome.Values is { } values
            ? new(customers, [.. links.Where(link => values[link.Chosen.Index] > 0.5).Select(link => link.Seed)])
            : start;

        // The solver's tolerance can let a slight overload through.
        return new Answer(found.Fits ? found : start, outcome.IsFinal);
    }

    private void AddClusters()
    {
        Dictionary<int, Variable> isSeed =
            links.Where(link => link.Customer == link.Seed).ToDictionary(link => link.Seed, link => link.Chosen);
        model.Equal("seeds", Sum.Of(isSeed.Values, chosen => chosen), start.Clusters.Length);
        foreach (IGrouping<int, Link> choices in links.GroupBy(link => link.Customer))
        {
            model.Equal("once", Sum.Of(choices, link => link.Chosen), 1);
        }

        foreach (IGrouping<int, Link> cluster in links.GroupBy(link => link.Seed))
        {
            Sum filled = Sum.Of(cluster, link => customers.Demands[link.Customer] / customers.Capacity * link.Chosen);
            model.AtMost("capacity", filled - isSeed[cluster.Key]);
        }

        // The capacities imply these for any customer with a demand, but bound far less without them.
        foreach (Link link in links)
        {
            model.AtMost("open", (Sum)link.Chosen - isSeed[link.Seed]);
        }
    }

    /// <summary>The paper's λ, which no part is under. It is shifted and scaled so that the start has 1.</summary>
    private Variable AddLevel(Aim aim)
    {
        double unit = UnitOf(aim.Parts);
        Variable level = model.Continuous("level", 1 + (2 * customers.Count));
        foreach (Blend part in aim.Parts)
        {
            model.AtMost("part", Loss(part, unit) + level, 1 + ((part.Constant - aim.At(start.Totals)) / unit));
        }

        return level;
    }

    private Sum Loss(Blend blend, double unit) => Sum.Of(links, link => -blend.Gain(link.Adds) / unit * link.Chosen);

    /// <summary>The largest coefficient, by which all are divided to suit the solver's tolerances.</summary>
    private double UnitOf(params Blend[] blends) =>
        blends.Max(blend => links.Max(link => Math.Abs(blend.Gain(link.Adds)))) is > 0 and double most ? most : 1;

    public sealed record Answer(Clustering Best, bool IsProved);

    private sealed record Link(int Customer, int Seed, Variable Chosen, Totals Adds);
}
