using Credence.Maps.Extracts;
using Credence.Maps.Pbf;
using Credence.Maps.Profiles;

namespace Credence.Maps.Graph;

/// <summary>Makes the arcs of the edge-based graph: each drives one edge to its end, and turns onto another.</summary>
internal sealed class TurnBuilder
{
    /// <summary>For entering where through traffic is banned: longer than any detour that avoids it.</summary>
    private const double DestinationPenaltySeconds = 2 * 3600;

    private readonly StreetNetwork streets;
    private readonly VehicleRules rules;
    private readonly TurnRestrictions restrictions;
    private readonly Dictionary<int, Control> controls = [];

    public TurnBuilder(AreaExtract extract, StreetNetwork streets, VehicleRules rules)
    {
        (this.streets, this.rules) = (streets, rules);
        restrictions = new TurnRestrictions(extract, streets, rules);
        CopiedEdges = restrictions.CopiedEdges;
        foreach (OsmNode node in extract.TaggedNodes)
        {
            bool isSignal = node.Tags["highway"] == "traffic_signals";
            string? facing = node.Tags["traffic_signals:direction"];
            controls[extract.Nodes.IndexOf(node.Id)] = new Control(
                rules.AtBarrier(node.Tags), isSignal && facing != "backward", isSignal && facing != "forward");
        }
    }

    /// <inheritdoc cref="TurnRestrictions.CopiedEdges"/>
    public int[] CopiedEdges { get; }

    public AdjacencyArray Build() => AdjacencyArray.Build((2 * streets.Segments.Length) + CopiedEdges.Length, AddTurns);

    private void AddTurns(int node, List<Arc> arcs)
    {
        int edge = node < 2 * streets.Segments.Length ? node : CopiedEdges[node - (2 * streets.Segments.Length)];
        Cost drive = streets.Segments[edge / 2].CostOf(edge);
        if (!drive.IsReachable)
        {
            return;
        }

        int junction = streets.EndOf(edge);
        Control control = controls.GetValueOrDefault(junction, new Control(Access.Open, false, false));
        double wait = (edge % 2 == 0 ? control.StopsForward : control.StopsBackward) ? VehicleRules.SignalSeconds : 0;
        int arms = 0;
        for (int next = streets.FirstLeaving(junction); next >= 0; next = streets.NextLeaving(next))
        {
            arms++;
        }

        bool hasOpenExit = false;
        for (int next = streets.FirstLeaving(junction); next >= 0; next = streets.NextLeaving(next))
        {
            if (next != (edge ^ 1) && control.Access != Access.Closed)
            {
                double angle = streets[next].Bearing - streets[edge ^ 1].Bearing + Math.PI;
                hasOpenExit |= Add(next, arms > 2 ? rules.TurnSeconds(angle) : 0, control.Access);
            }
        }

        // A vehicle turns round only where it must, or where a sign tells it to.
        if (!hasOpenExit)
        {
            Add(edge ^ 1, rules.UTurnSeconds, Access.Open);
        }

        // True if through traffic can take the turn.
        bool Add(int next, double seconds, Access barrier)
        {
            if (streets[next].Access == Access.Closed || restrictions.Turn(node, next) is not (>= 0 and var head))
            {
                return false;
            }

            bool enters = streets[edge].Access == Access.Open
                && (barrier == Access.Destination || streets[next].Access == Access.Destination);
            arcs.Add(new Arc(head, drive + Cost.Of(wait + seconds, 0, enters ? DestinationPenaltySeconds : 0)));
            return !enters;
        }
    }

    /// <summary>A barrier, or signals for the traffic in either direction of the way.</summary>
    private readonly record struct Control(Access Access, bool StopsForward, bool StopsBackward);
}
