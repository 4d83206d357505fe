using Credence.Crisp;

namespace Credence.Solving.Replanning;

/// <summary>
/// A problem in which each vehicle of an earlier plan is a type of its own. The search takes the vehicles of one type
/// to be interchangeable, which they are not once a change of vehicle has a price.
/// </summary>
internal sealed class NamedFleet
{
    /// <summary>By new type: the original type, and the units that it stands for.</summary>
    private readonly List<(int Type, IEnumerable<int> Units)> originals = [];
    private readonly Dictionary<(int Type, int Unit), int> ownTypes = [];

    public NamedFleet(Problem problem, EarlierPlan earlier, double changeCost)
    {
        ILookup<int, int> driven = earlier.Routes.ToLookup(route => route.Vehicle, route => route.Unit);
        List<VehicleType> types = [];
        foreach ((int index, VehicleType type) in problem.Vehicles.Index())
        {
            int[] named = [.. driven[index].Where(unit => unit <= type.Count).Distinct().Order()];
            foreach (int unit in named)
            {
                ownTypes[(index, unit)] = types.Count;
                Add(1, [unit]);
            }

            if (type.Count > named.Length || named.Length == 0)
            {
                Add(type.Count - named.Length, Enumerable.Range(1, type.Count).Except(named));
            }

            void Add(int count, IEnumerable<int> units)
            {
                originals.Add((index, units));
                types.Add(type with { Id = FormattableString.Invariant($"{types.Count}"), Count = count });
            }
        }

        Problem = problem.With(vehicles: types);
        Routes = [.. earlier.Routes.Where(route => ownTypes.ContainsKey((route.Vehicle, route.Unit)))
            .Select(route => route with { Vehicle = ownTypes[(route.Vehicle, route.Unit)], Unit = 1 })];
        Changes = new VehicleChanges(changeCost, [.. Enumerable.Range(0, problem.Stops.Count).Select(EarlierType)]);

        // A stop whose vehicle is gone must move in any plan, which need not be priced.
        int EarlierType(int stop) =>
            earlier.VehicleOf(stop) is { } was
                ? ownTypes.GetValueOrDefault(was, VehicleChanges.None)
                : VehicleChanges.None;
    }

    public Problem Problem { get; }

    /// <summary>The earlier routes, on their new types.</summary>
    public IReadOnlyList<IndexedRoute> Routes { get; }

    public VehicleChanges Changes { get; }

    /// <summary>A route with the vehicle that it has in the original problem.</summary>
    public IndexedRoute ToOriginal(IndexedRoute route) => route with
    {
        Vehicle = originals[route.Vehicle].Type,
        Unit = originals[route.Vehicle].Units.ElementAt(route.Unit - 1),
    };
}
