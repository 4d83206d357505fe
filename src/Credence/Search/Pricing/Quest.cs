namespace Credence.Search.Pricing;

/// <summary>How to look for a stop's place.</summary>
/// <param name="Limit">The price to beat.</param>
/// <param name="BlinkRate">The chance of passing over each position, so that the search does not repeat itself.</param>
/// <param name="Reach">Which tours to look at.</param>
internal readonly record struct Quest(double Limit, double BlinkRate, Reach Reach)
{
    /// <summary>The cheapest place at any price.</summary>
    public static Quest Thorough => new(double.PositiveInfinity, 0, Reach.UntilFound);
}

internal enum Reach
{
    /// <summary>The tours that the step has touched, and those of the stop's very nearest neighbours.</summary>
    Narrow,

    /// <summary>Every tour with room or, where those are many, the tours of its near neighbours.</summary>
    Wide,

    /// <summary>As <see cref="Wide"/>, and then every tour if no place was found.</summary>
    UntilFound,
}
