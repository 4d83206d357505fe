using Credence.Methods.Mip;

namespace Credence.Methods.Exact;

/// <summary>
/// A layer's times: waiting, soft windows and the longest duration. Hard windows bound the clock itself.
/// </summary>
internal sealed class ScheduleRules
{
    private readonly LayerArcs arcs;
    private readonly CostTerms costs;
    private readonly Flow clock;

    private ScheduleRules(LayerArcs arcs, CostTerms costs, Flow clock) =>
        (this.arcs, this.costs, this.clock) = (arcs, costs, clock);

    private Layer Layer => arcs.Layer;

    public static void Add(LayerArcs arcs, CostTerms costs)
    {
        Flow? duration = arcs.Graph.Duration is { } limited ? new Flow(arcs, limited) : null;
        if (arcs.Graph.Clock is not { } clock)
        {
            duration?.Conserved();
            return;
        }

        ScheduleRules rules = new(arcs, costs, new Flow(arcs, clock));
        rules.AddWaiting(duration);
        rules.AddWaitingAtTheEnd(clock, duration);
        rules.AddPenalties();
    }

    private void AddWaiting(Flow? duration)
    {
        Dictionary<int, Sum> waits = arcs.Stops.ToDictionary(
            stop => stop, stop => Minutes("wait", stop, Layer.NameOf(stop), clock.Range, Layer.Vehicle.DurationCost));
        clock.Conserved(stop => waits[stop]);
        duration?.Conserved(stop => waits[stop]);
    }

    /// <summary>A route lasts until its end depot opens.</summary>
    private void AddWaitingAtTheEnd(Resource times, Flow? duration)
    {
        double rate = Layer.Vehicle.DurationCost;
        foreach (Arc arc in arcs.All.Where(arc => arc.IsLast && (duration is not null || rate > 0)))
        {
            double inTime = (Layer.DepotAt(arc.To)?.Window.Opens ?? 0) - arc.Minutes;
            if (times.Least(arc) < inTime)
            {
                string name = Layer.NameOf(arc);
                Sum wait = Minutes("wait_at_end", arc.From, name, inTime - times.Least(arc), rate);
                clock.AtMostZero($"depot_open({name})", Sum.Zero - clock.Past(inTime, arc) - wait);
                duration?.AtMostZero(
                    $"max_duration({name})",
                    duration.Past(Layer.Vehicle.MaxDuration.GetValueOrDefault() - arc.Minutes, arc) + wait);
            }
        }
    }

    private void AddPenalties()
    {
        foreach (int index in arcs.Stops)
        {
            Stop stop = Layer.Problem.Stops[index];
            AddPenalty("too_early", index, stop.EarlyPenalty, stop.Window.From, direction: -1);
            AddPenalty("too_late", index, stop.LatePenalty, stop.Window.To, direction: 1);
        }
    }

    private void AddPenalty(string item, int stop, double? rate, double? edge, int direction)
    {
        if (rate is not > 0 || edge is not { } mark || arcs.Graph.Clock is not { } times)
        {
            return;
        }

        double most = arcs.Leaving[stop].Max(arc => direction > 0 ? times.Most(arc) - mark : mark - times.Least(arc));
        if (most > 0)
        {
            Sum beyond = direction * Sum.Of(arcs.Leaving[stop], arc => clock.Past(mark, arc));
            string name = Layer.NameOf(stop);
            clock.AtMostZero($"{item}_by({name})", beyond - Minutes(item, stop, name, most, rate.Value));
        }
    }

    /// <summary>A new span of time, which is paid for by the minute.</summary>
    private Sum Minutes(string item, int stop, string name, double most, double rate)
    {
        Sum minutes = clock.Unit * arcs.Model.Continuous($"{item}({name})", most / clock.Unit);
        costs.Add(item, stop, rate * minutes);
        return minutes;
    }
}
