using System.Text.Json;
using Credence.Methods.Mip;
using Credence.Methods.Shared;

namespace Credence.Methods.Fmop;

/// <summary>The paper's six steps, in order.</summary>
internal sealed class FmopRun
{
    private readonly MethodRun run;
    private readonly FuzzyOperator[] operators;
    private readonly (int Type, int Unit)[] fleet;
    private readonly StageBudgets stages;
    private readonly Customers customers;
    private readonly Clusterer clusterer;
    private readonly Dictionary<string, int[]> provedRoutes = [];

    public FmopRun(FmopMethod method, MethodRun run)
    {
        this.run = run;
        operators = method.Operator is { } only ? [only] : Enum.GetValues<FuzzyOperator>();
        fleet =
        [
            .. run.Crisp.Vehicles
                .SelectMany(type => Enumerable.Range(1, type.Count), (type, unit) => (type.Index, unit))
                .Take(run.Stops.Length),
        ];
        if (method.Clusters is { } wanted)
        {
            Require.Between(wanted, 1, fleet.Length, "clusters");
        }

        // Four extremes; a model and a routing for each operator; and the first of two phases, if it is not among them.
        stages =
            new StageBudgets(run, 4 + (2 * operators.Length) + (method.Operator == FuzzyOperator.TwoPhase ? 1 : 0));
        int candidates = Candidates.Choose(method.Candidates, run.Stops.Length);
        (customers, Clustering first) = Packing.Pack(run, method.Clusters, fleet.Length, stages);
        clusterer = new Clusterer(run, customers, first, stages, candidates, method.Nodes);
        run.Record("clusters", first.Clusters.Length);
        Offer(first.Clusters.Select(customers.RouteByInsertion));
    }

    public void Run()
    {
        Compromise compromise = FindCompromise();
        Clustering? maxMin = null;
        foreach (FuzzyOperator each in operators)
        {
            Clustering clustering = each == FuzzyOperator.MaxMin
                ? FirstPhase()
                : clusterer.Solve(compromise.ObjectiveOf(each, () => FirstPhase().Totals));
            int[][] routed = Route(clustering);
            int[][] improved = LocalSearch.Improve(customers, routed, () => run.IsCutOff);
            Offer(improved);

            string name = JsonNamingPolicy.CamelCase.ConvertName(each.ToString());
            run.Record($"{name}DistanceMembership", Math.Clamp(compromise.Distance.At(clustering.Totals), 0, 1));
            run.Record($"{name}SavingMembership", Math.Clamp(compromise.Saving.At(clustering.Totals), 0, 1));
            run.Record($"{name}Routed", routed.Sum(customers.Length));
            run.Record($"{name}Improved", improved.Sum(customers.Length));
            if (run.IsCutOff && each != operators[^1])
            {
                run.Note("Time ended before every operator was tried.");
                return;
            }
        }

        Clustering FirstPhase() => maxMin ??= clusterer.Solve(compromise.MaxMin);
    }

    private Compromise FindCompromise()
    {
        ClusteringObjective[] extremes =
        [
            new(-1 * LinearFunction.Distance), new(LinearFunction.Saving),
            new(LinearFunction.Distance), new(-1 * LinearFunction.Saving),
        ];
        foreach (ClusteringObjective objective in extremes)
        {
            clusterer.Solve(objective);
        }

        // A model that was cut short may be beaten by a later one's answer.
        Totals[] found = [.. extremes.Select(objective => clusterer.BestKnown(objective).Totals)];
        Compromise compromise = new(found[0], found[1], new Totals(found[2].Distance, found[3].Saving));
        run.Record("idealDistance", found[0].Distance);
        run.Record("antiIdealDistance", found[2].Distance);
        run.Record("idealSaving", found[1].Saving);
        run.Record("antiIdealSaving", found[3].Saving);
        run.Record("distanceWeight", compromise.Weights.Distance);
        run.Record("savingWeight", compromise.Weights.Saving);
        return compromise;
    }

    private int[][] Route(Clustering clustering)
    {
        SolverBudget budget = stages.Next();
        return Array.ConvertAll(clustering.Clusters, cluster =>
        {
            // The operators agree on many clusters.
            string key = string.Join(' ', cluster);
            int[]? route = provedRoutes.GetValueOrDefault(key)
                ?? stages.Within(budget, () => TspModel.Shortest(customers, cluster, budget, run.Seed));
            if (route is not null)
            {
                return provedRoutes[key] = route;
            }

            run.Note(cluster.Length > TspModel.MostStops
                ? $"A cluster of more than {TspModel.MostStops} stops was routed by cheapest insertion."
                : "Time ended before a cluster's shortest route was found; it was routed by cheapest insertion.");
            return customers.RouteByInsertion(cluster);
        });
    }

    private void Offer(IEnumerable<int[]> routes) => run.Offer(routes.Zip(fleet, (route, vehicle) =>
        new IndexedRoute(vehicle.Type, vehicle.Unit, Period: 0, Start: 0, End: 0, customers.StopsOf(route))));
}
