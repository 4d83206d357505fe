using System.Runtime.CompilerServices;
using Credence.Common;
using Credence.Crisp;
using Credence.Search.Routes;

namespace Credence.Search.Rules;

/// <summary>A route may be no longer than its vehicle may drive.</summary>
internal sealed class MaxDistanceRule : IRouteRule, IInsertionRule
{
    public static IRouteRule? For(CrispProblem problem) =>
        problem.Vehicles.Any(vehicle => vehicle.MaxDistance < double.MaxValue) ? new MaxDistanceRule() : null;

    public RuleSummary NewSummary() => new Summary();

    [MethodImpl(HotPath.Options)]
    public void Evaluate(WorkingRoute route)
    {
        double length = 0;
        foreach (ref readonly CrispLeg leg in route.Legs.AsSpan(0, route.Count + 1))
        {
            if (!leg.IsMissing)
            {
                length += leg.Length;
            }
        }

        route.Summary<Summary>().Length = length;
        route.Totals.Violations += length > route.Vehicle.MaxDistance ? 1 : 0;
    }

    [MethodImpl(HotPath.Options)]
    public void Evaluate(ref InsertionMove move)
    {
        WorkingRoute route = move.Route;
        double length = route.Summary<Summary>().Length + move.Inward.Length + move.Outward.Length;
        if (length - route.Legs[move.Position].Length > route.Vehicle.MaxDistance)
        {
            move.Cost = double.PositiveInfinity;
        }
    }

    private sealed class Summary : RuleSummary
    {
        public double Length { get; set; }

        public override void CopyFrom(RuleSummary source, int nodes) => Length = ((Summary)source).Length;
    }
}
