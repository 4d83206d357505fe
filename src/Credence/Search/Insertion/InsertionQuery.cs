using Credence.Search.Parameters;

namespace Credence.Search.Insertion;

/// <summary>How to look for a stop's place.</summary>
/// <param name="Limit">The cost to beat.</param>
/// <param name="BlinkRate">The chance of passing over each position, so that the search does not repeat itself.</param>
/// <param name="Scope">Which routes to look at.</param>
internal readonly record struct InsertionQuery(double Limit, double BlinkRate, RouteScope Scope)
{
    /// <summary>Whether to look at the routes of near places, where the nearest stops would all be at one.</summary>
    public bool SeesPastPlace { get; init; }

    /// <summary>The cheapest place at any cost.</summary>
    public static InsertionQuery Thorough =>
        new(double.PositiveInfinity, 0, RouteScope.UntilFound) { SeesPastPlace = true };

    /// <summary>The query of a step that may still add so much to the cost.</summary>
    public static InsertionQuery Within(double margin, RouteScope scope) =>
        new(margin, SearchParameters.BlinkRate, double.IsFinite(margin) ? scope : RouteScope.UntilFound);
}

internal enum RouteScope
{
    /// <summary>The routes that the step has touched, and those of the stop's very nearest neighbours.</summary>
    Narrow,

    /// <summary>Every route with room or, where those are many, the routes of its near neighbours.</summary>
    Wide,

    /// <summary>As <see cref="Wide"/>, and then every route if no place was found.</summary>
    UntilFound,
}
