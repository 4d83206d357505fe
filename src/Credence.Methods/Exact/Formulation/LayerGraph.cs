namespace Credence.Methods.Exact;

/// <summary>
/// The resources that one layer's rules need, and the arcs that they leave. A limit out of reach needs none.
/// </summary>
internal sealed class LayerGraph
{
    private readonly Layer layer;

    public LayerGraph(Layer layer, LoadDimension[] dimensions, SamePlaceSymmetry symmetry)
    {
        this.layer = layer;
        Arcs = [.. layer.Arcs().Where(arc => !symmetry.ShouldSwap(layer.Period, arc.From, arc.To))];
        Arcs.RemoveAll(arc =>
            arc.IsLast && NumericTolerance.Exceeds(layer.DepotAt(arc.To)?.Window.Opens ?? 0, LatestFinish(arc)));
        foreach (LoadDimension dimension in dimensions)
        {
            TrackLoad(dimension);
        }

        if (layer.Vehicle.MaxDistance is { } farthest && LongestRoute(arc => arc.Length) > farthest)
        {
            Totals.Add(Resource.UpTo("distance", farthest, arc => arc.Length));
        }

        TrackTime();
        Narrow();

        // Whatever grows on every leg between stops rules out loops that touch no depot. Else count the stops.
        if (!Resources.Any(GrowsOnEveryLeg))
        {
            Totals.Add(Resource.UpTo("position", layer.Stops.Length, arc => arc.IsLast ? 0 : 1));
            Narrow();
        }
    }

    public Layer Layer => layer;

    public List<Arc> Arcs { get; }

    /// <summary>The time of day, where it matters.</summary>
    public Resource? Clock { get; private set; }

    /// <summary>The time since the departure, where it is limited.</summary>
    public Resource? Duration { get; private set; }

    /// <summary>
    /// Where goods go both ways: the room left by the deliveries aboard, and the pickups that must fit in it.
    /// </summary>
    public List<(Resource Room, Resource Collected)> MixedLoads { get; } = [];

    /// <summary>The resources that have a limit and no other rule.</summary>
    public List<Resource> Totals { get; } = [];

    /// <summary>The resources whose limits do not depend on each other.</summary>
    public IEnumerable<Resource> Independent => Totals.Append(Clock).Append(Duration).OfType<Resource>();

    private IEnumerable<Resource> Resources =>
        Independent.Concat(MixedLoads.SelectMany(load => new[] { load.Room, load.Collected }));

    private void TrackLoad(LoadDimension dimension)
    {
        double capacity = dimension.CapacityOf(layer.Vehicle);
        if (layer.Stops.Sum(stop => Math.Max(dimension.Delivered[stop], dimension.Collected[stop])) <= capacity)
        {
            return;
        }

        Arcs.RemoveAll(arc =>
            !arc.IsFirst && !arc.IsLast
            && NumericTolerance.Exceeds(dimension.Collected[arc.From] + dimension.Delivered[arc.To], capacity));
        Resource room = Resource.UpTo(
            $"room{dimension.Name}", capacity, arc => dimension.Delivered.ElementAtOrDefault(arc.To),
            beginsEmpty: false);
        Resource collected = Resource.UpTo(
            $"collected{dimension.Name}", capacity, arc => dimension.Collected.ElementAtOrDefault(arc.To));
        if (layer.Stops.All(stop => dimension.Collected[stop] <= dimension.Delivered[stop]))
        {
            Totals.Add(room);
        }
        else if (layer.Stops.All(stop => dimension.Collected[stop] >= dimension.Delivered[stop]))
        {
            Totals.Add(collected);
        }
        else
        {
            MixedLoads.Add((room, collected));
        }
    }

    private void TrackTime()
    {
        TimeWindow[] windows =
        [
            layer.Vehicle.Shift,
            .. layer.Problem.Depots.Select(depot => depot.Window),
            .. layer.Stops.Select(stop => layer.Problem.Stops[stop].Window),
        ];

        // Once everything is open, waiting gains nothing. So some cheapest schedule ends by this time.
        double longestBusy = LongestRoute(arc => arc.Minutes);
        double horizon = windows.Max(window => window.Opens) + longestBusy;

        // Where nothing closes, a route can leave so late that it never waits.
        bool closes = windows.Any(window => window.Closes < horizon);
        if (closes)
        {
            Clock = new Resource("clock", arc => arc.Minutes, arc => AllowedTimes(arc, horizon));
        }

        if (layer.Vehicle.MaxDuration is { } longest && longest < (closes ? horizon : longestBusy))
        {
            Duration = Resource.UpTo("time_out", longest, arc => arc.Minutes);
        }
    }

    private (double Least, double Most) AllowedTimes(Arc arc, double horizon)
    {
        (double earliest, double latest) = layer.DepotAt(arc.From) is { } start
            ? (Math.Max(start.Window.Opens, layer.Vehicle.Shift.Opens), start.Window.Closes)
            : (layer.Problem.Stops[arc.From].EarliestBegin, layer.Problem.Stops[arc.From].LatestBegin);
        return (earliest, arc.IsLast ? Math.Min(latest, Math.Min(LatestFinish(arc), horizon) - arc.Minutes) : latest);
    }

    private double LatestFinish(Arc last) =>
        Math.Min(layer.Vehicle.Shift.Closes, layer.DepotAt(last.To)?.Window.Closes ?? double.PositiveInfinity);

    /// <summary>A total that no route passes: it reaches each stop once at most, and one end.</summary>
    private double LongestRoute(Func<Arc, double> measure) =>
        Arcs.GroupBy(arc => arc.IsLast ? Arc.OpenEnd : arc.To).Sum(arriving => arriving.Max(measure));

    private bool GrowsOnEveryLeg(Resource resource)
    {
        double clearGain = 1e-4 * Arcs.Select(resource.Most).DefaultIfEmpty().Max();
        return Arcs.All(arc => arc.IsFirst || arc.IsLast || resource.Gain(arc) > clearGain);
    }

    private void Narrow()
    {
        // An arc that one resource drops may have been another's shortest path.
        while (Resources.Sum(resource => resource.Narrow(Arcs)) > 0)
        {
        }
    }
}
