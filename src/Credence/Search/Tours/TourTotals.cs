namespace Credence.Search.Tours;

/// <summary>What a tour adds up to. All zero while it has no stops.</summary>
internal struct TourTotals
{
    /// <summary>The distance that is paid for.</summary>
    public double Price;

    /// <summary>The distance that counts towards the limit.</summary>
    public double Length;

    /// <summary>The cost of its duration, and its window penalties.</summary>
    public double TimeCost;

    /// <summary>What a risk rule adds.</summary>
    public double RiskCost;

    /// <summary>The chance of an extra depot trip, where there is a risk rule.</summary>
    public double FailureChance;

    public double Cost;

    /// <summary>How many missing roads and broken rules it has.</summary>
    public int Flaws;
}
