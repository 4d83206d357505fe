using System.Collections.ObjectModel;

namespace Credence;

/// <summary>How a plan was found.</summary>
public sealed record SearchReport
{
    internal SearchReport(string method) => Method = method;

    /// <summary>The method's name; "default" for the default engine.</summary>
    public string Method { get; }

    /// <summary>How long the call took.</summary>
    public TimeSpan Elapsed { get; internal init; }

    /// <summary>The steps taken, on all threads together.</summary>
    public long Iterations { get; internal init; }

    /// <summary>Whether the search was cancelled before its end.</summary>
    public bool WasCancelled { get; internal init; }

    /// <summary>
    /// How many stops have another vehicle than in the plan that the search started from; null if there was none.
    /// </summary>
    public int? MovedStops { get; internal init; }

    /// <summary>Whether the method proved that no plan is better.</summary>
    public bool IsOptimal { get; internal init; }

    /// <summary>
    /// A cost that no plan can beat while it does as well on stops left out and, where they come first, on routes;
    /// null if the method proves none.
    /// </summary>
    public double? LowerBound { get; internal init; }

    /// <summary>A published method's intermediate results, by name.</summary>
    public IReadOnlyDictionary<string, double> Figures { get; internal init; } =
        ReadOnlyDictionary<string, double>.Empty;

    /// <summary>What else the method has to say of this run, in sentences.</summary>
    public IReadOnlyList<string> Notes { get; internal init; } = [];
}
