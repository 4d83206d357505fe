using Credence.Methods.Mip;

namespace Credence.Methods.Exact;

/// <summary>One part of the objective, as the model states it and as the checker does.</summary>
/// <param name="Sum">Its expression in the model.</param>
/// <param name="Of">Its value for a checked plan.</param>
/// <param name="IsCount">Whether it is always a whole number.</param>
internal sealed record ObjectivePart(Sum Sum, Func<CheckedPlan, double> Of, bool IsCount)
{
    /// <summary>The share of a cost within which the solvers' arithmetic cannot tell two plans apart.</summary>
    public const double Precision = 1e-6;

    /// <summary>The parts of a problem's objective, in order of priority. The cost comes last.</summary>
    public static ObjectivePart[] InOrder(RoutingModel model)
    {
        ObjectivePart leftOut = new(model.LeftOut, plan => plan.RequiredLeftOut, IsCount: true);
        ObjectivePart routes = new(model.Routes, plan => plan.Routes.Count, IsCount: true);
        ObjectivePart cost = new(model.Cost, plan => plan.Cost.Total, IsCount: false);
        return model.Problem.Objective == Objective.Vehicles ? [leftOut, routes, cost] : [leftOut, cost];
    }

    /// <summary>Whether a bound leaves no room for anything better than this value.</summary>
    public bool Closes(double bound, double value) => bound >= value - (IsCount ? 0.99 : Precision * value);

    /// <summary>
    /// The sum in a unit that suits plans of about this value. A choice that alone costs over twice as much is priced
    /// at that: it is still never chosen, and no longer hides the differences that matter.
    /// </summary>
    public (Sum Sum, double Unit) Near(double value)
    {
        if (IsCount)
        {
            return (Sum, 1);
        }

        double unit = NumericTolerance.UnitFor(value);
        return (Sum.Of(Sum.Terms, term => Capped(term.Variable, term.Coefficient) / unit * term.Variable), unit);

        double Capped(Variable variable, double rate) =>
            Math.Min(rate, (variable.IsInteger ? 2 : 1 / Precision) * value);
    }
}
