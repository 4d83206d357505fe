namespace Credence.Checking;

/// <summary>
/// The routes that could serve a single stop, for each type and period. Of many depots, only those count that no other
/// beats in every way, so a thousand of them do not make a million routes.
/// </summary>
internal sealed class SingleStopRoutes(Problem problem, ShortestPaths shortestPaths)
{
    private readonly Dictionary<(int Vehicle, bool IsLater), (int Key, int[] Starts)> starts = [];
    private readonly Dictionary<string, int> keys = [];

    /// <summary>For the stop in hand. Types with the same depots share them.</summary>
    private readonly Dictionary<(int Key, Network Network), (int Start, int? End)[]> pairs = [];
    private int stopInHand = -1;

    /// <summary>How many legs it has measured.</summary>
    public long Legs { get; private set; }

    /// <summary>The routes whose skills and period suit the stop.</summary>
    /// <param name="stop">The stop.</param>
    /// <param name="vehicle">The vehicle type.</param>
    /// <param name="mayHaveMoved">Whether the vehicle may have driven in an earlier period.</param>
    public IEnumerable<IndexedRoute> For(int stop, int vehicle, bool mayHaveMoved)
    {
        VehicleType type = problem.Vehicles[vehicle];
        if (type.Count == 0 || !type.HasSkillsFor(problem.Stops[stop]))
        {
            return [];
        }

        // Periods with the same roads and depots would only repeat each other.
        return Enumerable.Range(0, problem.PeriodCount)
            .Where(period => problem.Stops[stop].AllowsPeriod(problem.PeriodName(period)))
            .Select(period => (Period: period, Pairs: PairsFor(stop, vehicle, period, mayHaveMoved && period > 0)))
            .DistinctBy(each => each.Pairs)
            .SelectMany(each => each.Pairs.Select(
                pair => new IndexedRoute(vehicle, 1, each.Period, pair.Start, pair.End, [stop])));
    }

    private (int Start, int? End)[] PairsFor(int stop, int vehicle, int period, bool isLater)
    {
        if (stop != stopInHand)
        {
            stopInHand = stop;
            pairs.Clear();
        }

        (DepotOptions depots, bool isOpen) = (problem.DepotsOf(vehicle), problem.Vehicles[vehicle].Open);
        if (!starts.TryGetValue((vehicle, isLater), out (int Key, int[] Starts) choice))
        {
            int[] own = depots.StartsIn(isLater ? 1 : 0);
            string text = $"{string.Join(' ', own)} to {(isOpen ? "open" : string.Join(' ', depots.Ends))}";
            keys.TryAdd(text, keys.Count);
            starts[(vehicle, isLater)] = choice = (keys[text], own);
        }

        (int, Network) key = (choice.Key, problem.NetworkIn(period));
        return pairs.GetValueOrDefault(key) ?? (pairs[key] = depots.Ends.Length == 0
            ? [.. Best(choice.Starts, stop, period, outward: true, back: !isOpen)
                .Select(start => (start, isOpen ? null : (int?)start))]
            : Combine(
                Best(choice.Starts, stop, period, outward: true, back: false),
                Best(depots.Ends, stop, period, outward: false, back: true)));

        static (int, int?)[] Combine(IEnumerable<int> starts, IEnumerable<int> ends) =>
            [.. from start in starts from end in ends select (start, (int?)end)];
    }

    /// <summary>The depots that are not dominated, by direct legs or by paths through other stops.</summary>
    private IEnumerable<int> Best(int[] depots, int stop, int period, bool outward, bool back)
    {
        if (depots.Length == 1)
        {
            return depots;
        }

        IEnumerable<int> direct = ParetoFront((depot, isOut) => isOut
            ? CheckedLeg.Between(problem, period, problem.DepotNode(depot), stop, problem.Credibility)
            : CheckedLeg.Between(problem, period, stop, problem.DepotNode(depot), problem.Credibility));
        return shortestPaths.CanDiffer(period)
            ? direct.Union(ParetoFront((depot, isOut) => shortestPaths.Paths(period, depot, isOut)[stop]))
            : direct;

        IEnumerable<int> ParetoFront(Func<int, bool, CheckedLeg> measure)
        {
            List<Option> front = [];
            Legs += depots.Length;
            foreach (int depot in depots)
            {
                Option option = new(
                    depot,
                    problem.Depots[depot].Window,
                    outward ? measure(depot, true) : CheckedLeg.OpenEnd,
                    back ? measure(depot, false) : CheckedLeg.OpenEnd);
                if (!front.Exists(other => other.IsAsGoodAs(option)))
                {
                    front.RemoveAll(other => option.IsAsGoodAs(other));
                    front.Add(option);
                }
            }

            return front.Select(option => option.Depot);
        }
    }

    private readonly record struct Option(int Depot, TimeWindow Hours, CheckedLeg Out, CheckedLeg Back)
    {
        private bool HasRoads => Out.Exists && Back.Exists;

        public bool IsAsGoodAs(in Option other) => !other.HasRoads || (HasRoads
            && Hours.Opens <= other.Hours.Opens && Hours.Closes >= other.Hours.Closes
            && Out.Minutes <= other.Out.Minutes && Back.Minutes <= other.Back.Minutes
            && Out.Length + Back.Length <= other.Out.Length + other.Back.Length);
    }
}
