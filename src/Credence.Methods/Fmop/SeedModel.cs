using Credence.Methods.Mip;

namespace Credence.Methods.Fmop;

/// <summary>Equations 7 to 10 with one objective: the model chooses the seed customers, and who joins each.</summary>
internal sealed class SeedModel
{
    private readonly LinearModel model = new();
    private readonly Customers customers;
    private readonly Clustering start;
    private readonly Link[] links;
    private readonly Sum toMinimise;

    /// <param name="customers">Those to cluster.</param>
    /// <param name="objective">What to maximise.</param>
    /// <param name="start">A solution, which also gives the number of clusters.</param>
    /// <param name="candidates">See <see cref="FmopMethod.Candidates"/>.</param>
    public SeedModel(Customers customers, ClusteringObjective objective, Clustering start, int candidates)
    {
        (this.customers, this.start) = (customers, start);
        links =
        [
            .. Candidates.Pairs(customers, objective, start, candidates).Select(pair =>
                new Link(pair.Customer, pair.Seed, model.Choice("joins"), customers.Link(pair.Customer, pair.Seed))),
        ];
        AddClusters();
        foreach (LinearFunction floor in objective.Floors)
        {
            double unit = UnitOf(floor);
            model.AtMost("floor", Loss(floor, unit), floor.Constant / unit);
        }

        toMinimise = objective.Parts is [LinearFunction only] ? Loss(only, UnitOf(only)) : -1 * AddLevel(objective);
    }

    /// <summary>The best clustering that the solver found, and whether it proved that there is no better.</summary>
    public Answer Solve(SolverBudget budget, int seed)
    {
        HashSet<Variable> known =
            [.. links.Where(link => start.SeedOf[link.Customer] == link.Seed).Select(link => link.Chosen)];
        SolverCall call = new(toMinimise.Merged(), known, budget, budget.DeadlineAfter(1), seed);
        SolverResult result = LinearSolver.BranchAndBound(model, call, long.MaxValue);
        Clustering found = result.Values is { } values
            ? new(customers, [.. links.Where(link => values[link.Chosen.Index] > 0.5).Select(link => link.Seed)])
            : start;

        // The solver's tolerance can let a slight overload through.
        return new Answer(found.Fits ? found : start, result.IsFinal);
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
    private Variable AddLevel(ClusteringObjective objective)
    {
        double unit = UnitOf(objective.Parts);
        Variable level = model.Continuous("level", 1 + (2 * customers.Count));
        foreach (LinearFunction part in objective.Parts)
        {
            model.AtMost("part", Loss(part, unit) + level, 1 + ((part.Constant - objective.At(start.Totals)) / unit));
        }

        return level;
    }

    private Sum Loss(LinearFunction function, double unit) =>
        Sum.Of(links, link => -function.Gain(link.Adds) / unit * link.Chosen);

    /// <summary>The largest coefficient, by which all are divided to suit the solver's tolerances.</summary>
    private double UnitOf(params LinearFunction[] functions) =>
        functions.Max(function => links.Max(link => Math.Abs(function.Gain(link.Adds)))) is > 0 and double most
            ? most
            : 1;

    public sealed record Answer(Clustering Best, bool IsProved);

    private sealed record Link(int Customer, int Seed, Variable Chosen, Totals Adds);
}
