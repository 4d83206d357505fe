using Credence.Search.Routes;

namespace Credence.Search.Rules;

/// <summary>
/// A rule that only some problems use. It is made only for those, and each thread has its own. A rule that can forbid
/// or price an insertion is also an <see cref="IStopFilter"/>, an <see cref="IInsertionRule"/> or both.
/// </summary>
internal interface IRouteRule
{
    /// <summary>A blank summary for one route, if the rule keeps any.</summary>
    RuleSummary? NewSummary() => null;

    /// <summary>Brings its summary up to date, and adds its violations and its cost to the route's totals.</summary>
    void Evaluate(WorkingRoute route);
}

/// <summary>Judges a stop for a whole route, before any position is looked at.</summary>
internal interface IStopFilter
{
    /// <summary>What the stop adds under this rule at any position; infinite if it cannot join the route.</summary>
    double LeastCost(WorkingRoute route, int stop);
}

/// <summary>Judges a stop at one position of a feasible route, once the filters have let it through.</summary>
internal interface IInsertionRule
{
    /// <summary>Adds to the move's cost, makes that infinite, or asks for a trial.</summary>
    void Evaluate(ref InsertionMove move);
}
