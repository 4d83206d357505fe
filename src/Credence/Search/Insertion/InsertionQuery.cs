namespace Credence.Search.Insertion;

/// <summary>How to look for a stop's place.</summary>
/// <param name="Limit">The cost to beat.</param>
/// <param name="BlinkRate">The chance of passing over each position, so that the search does not repeat itself.</param>
/// <param name="Scope">Which routes to look at.</param>
internal readonly record struct InsertionQuery(double Limit, double BlinkRate, RouteScope Scope)
{
    /// <summary>The cheapest place at any cost.</summary>
    public static InsertionQuery Thorough => new(double.PositiveInfinity, 0, RouteScope.UntilFound);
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
