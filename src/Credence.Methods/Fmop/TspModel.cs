using Credence.Methods.Mip;

namespace Credence.Methods.Fmop;

/// <summary>
/// One cluster's travelling salesman problem as Dantzig, Fulkerson and Johnson's integer program. A subtour that misses
/// some nodes is forbidden when a solution shows it.
/// </summary>
internal sealed class TspModel
{
    public const int MostStops = 100;

    private const double LeastUsed = 1e-6;

    private readonly LinearModel model = new();
    private readonly int[] nodes;
    private readonly bool isSymmetric;
    private readonly Leg[] legs;
    private readonly Sum length;

    private TspModel(Customers customers, int[] cluster)
    {
        nodes = [customers.Depot, .. cluster];
        isSymmetric = nodes.All(from => nodes.All(to => customers.Distance(from, to) == customers.Distance(to, from)));

        // Where direction makes no difference, one variable stands for both, which bounds far better.
        legs =
        [
            .. from start in nodes
               from end in nodes
               where isSymmetric ? start < end : start != end
               select new Leg(start, end, model.Choice("drives"), customers.Distance(start, end)),
        ];
        double unit = Math.Max(legs.Max(leg => leg.Length), 1 / Limits.Number);
        length = Sum.Of(legs, leg => leg.Length / unit * leg.Driven);
        foreach (int node in nodes)
        {
            model.Equal("meets", Count(leg => leg.From == node || leg.To == node), 2);
            if (!isSymmetric)
            {
                model.Equal("leaves", Count(leg => leg.From == node), 1);
            }
        }
    }

    /// <summary>The shortest tour; null if the budget ends first, or the cluster is too large.</summary>
    public static int[]? Shortest(Customers customers, int[] cluster, SolverBudget budget, int seed) =>
        cluster.Length switch
        {
            <= 2 => customers.RouteByInsertion(cluster),
            <= MostStops => new TspModel(customers, cluster).Solve(budget, seed),
            _ => null,
        };

    private int[]? Solve(SolverBudget budget, int seed)
    {
        SolverCall call = new(length, [], budget, budget.DeadlineAfter(1), seed);
        int[]? tour = null;

        // For most small clusters the relaxation is a tour already, and no branching is needed.
        LinearSolver.Tighten(model, call, (_, values) => CutOrRead(values));
        while (tour is null
            && LinearSolver.BranchAndBound(model, call, long.MaxValue) is { IsFinal: true, Values: { } whole }
            && CutOrRead(whole))
        {
        }

        return tour;

        bool CutOrRead(double[] values)
        {
            Leg[] used = Array.FindAll(legs, leg => values[leg.Driven.Index] > LeastUsed);
            bool wasCut = ForbidSubtours(used);
            tour = !wasCut && used.Length == nodes.Length ? Walk([.. used]) : null;
            return wasCut;
        }
    }

    private Sum Count(Func<Leg, bool> counts) => Sum.Of(legs.Where(counts), leg => leg.Driven);

    /// <summary>Forbids each group of nodes that the used legs do not join to the rest, if there is any.</summary>
    private bool ForbidSubtours(Leg[] used)
    {
        Dictionary<int, HashSet<int>> groupOf = nodes.ToDictionary(node => node, node => new HashSet<int> { node });
        foreach (Leg leg in used.Where(leg => groupOf[leg.From] != groupOf[leg.To]))
        {
            HashSet<int> joined = groupOf[leg.From];
            foreach (int node in groupOf[leg.To])
            {
                joined.Add(node);
                groupOf[node] = joined;
            }
        }

        HashSet<int>[] subtours = [.. groupOf.Values.Distinct().Where(group => group.Count < nodes.Length)];
        foreach (HashSet<int> subtour in subtours)
        {
            model.AtMost(
                "loop", Count(leg => subtour.Contains(leg.From) && subtour.Contains(leg.To)), subtour.Count - 1);
        }

        return subtours.Length > 0;
    }

    private int[] Walk(List<Leg> unwalked)
    {
        int[] tour = new int[nodes.Length - 1];
        int node = nodes[0];
        for (int position = 0; position < tour.Length; position++)
        {
            Leg next = unwalked.First(leg => leg.From == node || (isSymmetric && leg.To == node));
            unwalked.Remove(next);
            tour[position] = node = next.From == node ? next.To : next.From;
        }

        return tour;
    }

    private sealed record Leg(int From, int To, Variable Driven, double Length);
}
