namespace Credence.Search.Routes;

/// <summary>What a route adds up to. All zero while it has no stops.</summary>
internal struct RouteTotals
{
    /// <summary>The distance that is paid for.</summary>
    public double Distance;

    /// <summary>The cost of its duration, and its window penalties.</summary>
    public double TimeCost;

    /// <summary>What a risk rule adds.</summary>
    public double RiskCost;

    public double Cost;

    /// <summary>How many missing roads and broken rules it has.</summary>
    public int Violations;

    public bool IsOverloaded;

    /// <summary>Whether it misses a hard window, its shift or its longest duration.</summary>
    public bool IsLate;
}
